// Package settle finds the network that the engines get for a process with data.
//
// The parts of such a process are explored in advance, each further than the whole system
// may take it. The result is a [network.Draft], with marks where a part went wrong or was left
// unfinished. Whether the whole system reaches a mark is a question like any other, and is put
// to the engines: with all else hidden, has the draft a trace that 0 has not?
//
// A mistake that is reached is thrown, with its run. If no mark is reached, the draft is the
// process. If an unfinished state is, the next draft goes further. Most models have no marks,
// and then nothing is asked.
package settle

import (
	"math"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/fly"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/engine/share"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/engine/symbolic"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/mistake"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

const (
	// A process that outgrows one draft may be infinite, and then the time for the next is lost.
	// So the next may take only so many times the work of the last, plus about a second's.
	growth    = 16
	leastWork = 1 << 22

	// runWork is allowed to the search for a shortest run to a mistake: about a second.
	runWork = 1 << 24
)

// Process returns a process as a network of stored parts. If no draft will do, it returns the
// process with the name of the part that grows. One without data is returned as it is.
func Process(m *limit.Meter, p *network.Process) *network.Process {
	settled, _ := process(m, p)
	return settled
}

type keptKey struct{}

// Shared is [Process] for a check that shares its work on the process with others.
func Shared(m *limit.Meter, p *network.Process, work *share.Work) *network.Process {
	kept := share.Peek[network.Process](work, keptKey{})
	if kept != nil && kept.AddsLabels {
		// It did not settle, and so remembers how much earlier checks have explored.
		kept = share.Borrow[network.Process](work, keptKey{})
	}
	if kept != nil {
		return kept
	}
	settled, repeatable := process(m, p)
	if repeatable {
		work.Keep(keptKey{}, settled)
	}
	return settled
}

// process also reports whether another try would end the same way. One that was short of memory might not.
func process(m *limit.Meter, p *network.Process) (_ *network.Process, repeatable bool) {
	if p.Draft == nil {
		return p, true
	}
	m.Phase("finding values")
	s := &settler{meter: m, alphabet: p.Labels, budget: math.MaxInt64}
	unsettled := *p
	unsettled.Draft = nil
	for round := 0; ; round++ {
		draft := p.Draft(m, round)
		if draft == nil {
			return &unsettled, true
		}
		unsettled.Growing = draft.Unfinished
		var exact bool
		err := limit.Try(func() { exact = s.isExact(draft) })
		if limit.OutOfRoom(err) {
			return &unsettled, !limit.Reached(err, limit.Memory)
		}
		limit.Check(err)
		if exact {
			return &network.Process{Labels: p.Labels, Build: product.Builder(draft.Unmarked())}, true
		}
	}
}

func fixed(alphabet *lts.Alphabet, e *network.Expr) *network.Process {
	return &network.Process{Labels: alphabet, Build: func(*limit.Meter) *network.Expr { return e }}
}

type settler struct {
	meter    *limit.Meter
	alphabet *lts.Alphabet
	budget   int64 // for one question
}

// isExact reports whether a draft reaches no mark. It throws a mistake that is reached.
func (s *settler) isExact(draft *network.Draft) bool {
	if draft.IsExact() {
		return true
	}
	e := product.Builder(draft)(s.meter)
	if draft.Mistaken && !s.avoids(e, network.MistakeLabel).Answer.Holds() {
		limit.Throw(s.explain(e))
	}
	if draft.Unfinished == "" {
		return true
	}
	outcome := s.avoids(e, network.UnfinishedLabel)
	s.budget = growth*outcome.Work + leastWork
	return outcome.Answer.Holds()
}

// avoids asks whether a draft never reaches a mark.
func (s *settler) avoids(e *network.Expr, label string) engine.Outcome {
	mark := s.alphabet.Action(label)
	return s.staysWithin(nil, e.Under(func(a lts.Action) lts.Action {
		if network.Input(a) == mark {
			return a
		}
		return lts.Tau
	}))
}

// staysWithin asks whether an expression only ever shows some actions.
func (s *settler) staysWithin(actions []lts.Action, e *network.Expr) engine.Outcome {
	var loops []lts.Transition
	for _, a := range actions {
		loops = append(loops, lts.Transition{Action: a})
	}
	anyOrder := lts.NewExplicit(s.alphabet)
	anyOrder.Add(loops...)
	processes := []*network.Process{fixed(s.alphabet, e), product.Of(anyOrder)}
	unreduced := stage.NewUnreduced(&engine.Model{Processes: processes, Alphabet: s.alphabet, Meter: s.meter})
	composing := reduction.New(unreduced, false)
	engines := []engine.Engine{fly.New(unreduced), composing, symbolic.New(unreduced, composing.Composing)}
	question := engine.Question{Relation: relation.Named("weak-trace-incl")}
	return limit.Must(engine.DecideWithin(s.budget, question, engines...))
}

// explain returns the error for a draft that reaches a mistake. The run is a shortest if that
// is quickly found, and otherwise the engines' evidence, with the model's actions left visible.
func (s *settler) explain(e *network.Expr) (err error) {
	search := func() {
		err = mistake.Search(s.meter, product.Compile(s.meter, e, weight.Packing{}), s.alphabet)
	}
	if s.meter.Attempt(runWork, search) {
		return err
	}
	var others []lts.Action
	for _, a := range (network.Sorts{}).Of(s.meter, e) {
		if s.alphabet.Label(a) != network.MistakeLabel {
			others = append(others, a)
		}
	}
	outcome := s.staysWithin(others, e)
	var found evidence.Evidence
	outcome.Answer.Explain(growth*(runWork+outcome.Work), &found)
	if found.Runs != nil {
		return mistake.Report(found.Runs[0], s.alphabet)
	}
	search()
	return err
}
