package answer

// This file answers the commands of a Workbench script that are no checks.

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// An Output is what a query prints. Its JSON is part of the interface.
type Output struct {
	File      string           `json:"file"`
	Line      int              `json:"line"`
	Command   string           `json:"command"`
	After     int              `json:"after"` // so many results
	Constants map[string]int64 `json:"constants,omitempty"`

	Text   string `json:"text"`             // the answer in one sentence, or the message of echo
	Reason string `json:"reason,omitempty"` // why there is no answer

	States    *big.Int `json:"states,omitempty"`
	Stable    *bool    `json:"stable,omitempty"`
	Deadlocks *int     `json:"deadlocks,omitempty"`
	Stuck     []Stuck  `json:"stuck,omitempty"` // the nearest of the deadlocks
	Differ    *bool    `json:"differ,omitempty"`
	Formula   string   `json:"formula,omitempty"`
	Trace     []string `json:"trace,omitempty"`

	Details []string `json:"-"` // the lines below the sentence
}

// Stuck is a state that can never act visibly again, and a shortest trace to it.
type Stuck struct {
	State string   `json:"state"`
	Trace []string `json:"trace"`
}

// query answers a query. The output has its place even with an error. The meter and
// the options are as for [Stored].
func query(m *limit.Meter, f *project.File, q project.Query, options check.Options) (o Output, err error) {
	defer limit.Catch(&err)
	o = Output{File: q.File, Line: q.Line, Command: q.Command}
	process := oneLine(q.Left, longestProcess)
	switch q.Kind {
	case project.Echo:
		o.Text = q.Message
	case project.Size:
		options.NoEvidence = true
		o.States = limit.Must(check.Count(m.Parent(), limit.Must(q.Reading.Left()), options)).States
		o.Text = process + " has " + text.HugeCount(o.States, "state") + "."
	case project.Stability:
		o.stability(m, process, limit.Must(q.Reading.Left()), options)
	case project.Deadlocks:
		o.deadlocks(m, process, limit.Must(q.Reading.Left()), options)
	case project.Difference:
		options.NoEvidence = false
		o.difference(limit.Must(Stored(m, f, q.Check, options)))
	}
	return o, nil
}

// satisfies throws any limit that it reaches.
func satisfies(m *limit.Meter, system lts.System, property string, options check.Options) bool {
	options.NoEvidence = true
	parsed := (*logic.HML)(limit.Must(hml.Parse(m, "formula", property)))
	return limit.Must(check.Verify(m.Parent(), system, parsed, options)).Verdict == check.Holds
}

func (o *Output) stability(m *limit.Meter, process string, system lts.System, options check.Options) {
	o.Stable = new(satisfies(m, system, "[tau]ff", options))
	o.Text = process + " is stable."
	if !*o.Stable {
		o.Text = process + " is not stable: it can start with a silent step."
	}
}

func (o *Output) difference(a Answer) {
	if a.Holds == nil {
		o.Reason = a.Reason
		return
	}
	o.Differ = new(!*a.Holds)
	o.Text = a.Sentence()
	o.Formula = a.Formula
	o.Trace = a.Trace
	o.Details = a.Evidence(false)
}

// mostStuck is how many deadlocks are listed. Describing one retells the whole run to it.
const mostStuck = 20

// deadlocks finds them in the Workbench's sense, which takes in livelocks that nothing leads out of.
// The engines say whether there are any, and only then is every state explored.
func (o *Output) deadlocks(m *limit.Meter, process string, system lts.System, options check.Options) {
	if satisfies(m, system, "AG <<-tau>>tt", options) {
		o.Deadlocks = new(0)
		o.Text = process + " can always act visibly again."
		return
	}
	if mayBeInfinite := product.Of(system).Spawner != ""; mayBeInfinite {
		options.NoEvidence = true
		limit.Must(check.Count(m.Parent(), system, options)) // which gives up long before memory runs out
	}
	m.Phase("exploring")
	graph := explore.New(m, system)
	whole := graph.Whole()
	active := canAct(m, whole)
	order, reachedBy := breadthFirst(m, whole)
	stuck := slices.DeleteFunc(order, func(s lts.State) bool { return active[s] })
	o.Deadlocks = new(len(stuck))
	o.Text = process + " has " + text.Count(len(stuck), "state") + " that can never act visibly again."
	for _, s := range stuck[:min(len(stuck), mostStuck)] {
		trace := []string{}
		for at := s; at != whole.Initial(); at = reachedBy[at].Target {
			trace = append(trace, whole.Alphabet().Label(reachedBy[at].Action))
		}
		slices.Reverse(trace)
		found := Stuck{State: graph.Text(s), Trace: trace}
		o.Stuck = append(o.Stuck, found)
		o.Details = append(o.Details, found.line())
	}
	if len(stuck) > mostStuck {
		o.Details = append(o.Details, fmt.Sprint("and ", text.Number(len(stuck)-mostStuck), " more."))
	}
}

func (s Stuck) line() string {
	if len(s.Trace) == 0 {
		return "At the start: " + s.State
	}
	return "After " + strings.Join(s.Trace, " ") + ": " + s.State
}

// canAct marks the states from which silent steps lead to a visible one, by a search backwards.
func canAct(m *limit.Meter, system *lts.Explicit) []bool {
	active := mem.Make[bool](m, system.States())
	sources := mem.Make[[]lts.State](m, system.States()) // of silent steps, by target
	var queue []lts.State
	mark := func(s lts.State) {
		if !active[s] {
			active[s] = true
			queue = append(mem.Grow(m, queue, 1), s)
		}
	}
	for s := range lts.State(system.States()) {
		for _, t := range system.Outgoing(s) {
			m.Tick(1)
			if t.Action == lts.Tau {
				sources[t.Target] = append(sources[t.Target], s)
			} else {
				mark(s)
			}
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, s := range sources[queue[i]] {
			mark(s)
		}
	}
	return active
}

// breadthFirst returns the states by their distance from the start, and for each the last
// transition of a shortest path to it, turned round.
func breadthFirst(m *limit.Meter, system *lts.Explicit) (order []lts.State, reachedBy []lts.Transition) {
	reachedBy = mem.Make[lts.Transition](m, system.States())
	seen := mem.Make[bool](m, system.States())
	order = append(mem.Make[lts.State](m, system.States())[:0], system.Initial())
	seen[system.Initial()] = true
	for i := 0; i < len(order); i++ {
		for _, t := range system.Outgoing(order[i]) {
			m.Tick(1)
			if !seen[t.Target] {
				seen[t.Target] = true
				reachedBy[t.Target] = lts.Transition{Action: t.Action, Target: order[i]}
				order = append(order, t.Target)
			}
		}
	}
	return order, reachedBy
}
