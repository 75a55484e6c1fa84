package check

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/settle"
	"github.com/localk-dev/bisim/internal/engine/share"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A session is one call: its processes, its limits, and what has been built so far.
type session struct {
	options Options
	limits  limit.Limits
	started time.Time
	spawner string // see LimitError
	growing string // likewise
	unready error  // why the processes could not be made ready; it is the answer to any question

	settled []*network.Process // before their labels are shared or hidden
	model   engine.Model
	engines engines
	work    int64 // of the engines, on all questions so far

	warnings   []Diagnostic
	lazyLabels bool // a system may add labels as it is explored
}

// infiniteCap is the default limit on states for a model that may be infinite.
const infiniteCap = 1_000_000

func newSession(ctx context.Context, options Options, systems ...lts.System) *session {
	s := &session{options: options, started: time.Now()}
	s.limits = limit.Limits{
		States:   options.MaxStates,
		Memory:   cmp.Or(options.MaxMemory, limit.HalfTheMachine),
		Progress: options.Progress,
	}
	// Hiding changes the processes, and a witness wants them as they are before any reduction.
	if len(options.Silent) == 0 && !options.Untimed && !options.Witness {
		s.model.Pool = share.From(ctx)
	}
	settling := s.model.Pool.Meter(ctx, s.limits)
	for _, system := range systems {
		s.add(settling, system)
	}
	s.shareAlphabet(systems)
	if mayBeInfinite := s.spawner != "" || s.growing != ""; mayBeInfinite && s.limits.States == 0 {
		s.limits.States = infiniteCap
	}
	s.model.Meter = s.model.Pool.Meter(ctx, s.limits)
	s.engines = newEngines(&s.model, options.reduction())
	return s
}

// add adds the process of a system. One with data is first settled into a network.
func (s *session) add(m *limit.Meter, system lts.System) {
	p := product.Of(system)
	if s.unready == nil {
		s.unready = limit.Try(func() { p = settle.Shared(m, p, s.join(m, p)) })
	}
	s.model.Processes = append(s.model.Processes, p)
	s.settled = append(s.settled, p)
	s.spawner = cmp.Or(s.spawner, p.Spawner)
	s.growing = cmp.Or(s.growing, p.Growing)
	s.lazyLabels = s.lazyLabels || p.AddsLabels
	s.warnIfWrapped(system)
}

// join returns what a series of checks shares of the next process, or nil if there is no series.
func (s *session) join(m *limit.Meter, p *network.Process) *share.Work {
	if s.model.Pool == nil {
		return nil
	}
	var identity any
	if p.Identity != nil {
		identity = p.Identity(m)
	}
	work := s.model.Pool.Join(identity)
	s.model.Shared = append(s.model.Shared, work)
	return work
}

func (s *session) refuseWeights() error {
	for _, p := range s.model.Processes {
		if p.Weights.Weighted() {
			return errors.New("relations, HML and minimisation are for plain CCS; " +
				"a weighted model takes a WCTL formula")
		}
	}
	return nil
}

// ask puts a question to the engines.
func (s *session) ask(q engine.Question) (engine.Outcome, error) {
	outcome, err := engine.Decide(q, s.engines.choose(s.options.reduction(), q)...)
	s.work += outcome.Work
	if err == nil {
		s.shareCost()
	}
	return outcome, err
}

// shareCost tells later checks what this one took. If this one borrowed, it counts the work that
// it saved as its own, so that its evidence has the budget that it would have had alone.
func (s *session) shareCost() {
	took := s.work
	for _, work := range s.model.Shared {
		if s.model.Pool.Lent() {
			s.work = max(s.work, work.Spent())
		}
		work.Spend(took)
	}
}

// decide is ask that fills in the verdict and the statistics of a result.
func (s *session) decide(r *Result, q engine.Question) (engine.Answer, error) {
	outcome, err := s.ask(q)
	r.Stats = statsOf(outcome.Stats)
	if err != nil {
		return nil, err
	}
	r.Verdict = verdictOf(outcome.Answer.Holds())
	return outcome.Answer, nil
}

// answer runs all the work for one result, and turns a limit into a [LimitError].
func (s *session) answer(r *Result, work func() error) error {
	err := s.unready
	if err == nil {
		err = try(work)
	}
	r.Limit = s.limitError(err)
	if err != nil {
		s.engines.unreduced.Drop() // its memory may be what the next question needs
		r.Verdict = Undecided
		r.Stats.Largest = s.largest()
		r.Stats.States = r.Stats.Largest
	}
	if r.Limit != nil {
		err = r.Limit
	}
	r.Warnings = s.warnings
	r.Stats.Time = time.Since(s.started)
	return err
}

// try is the edge for limits that are met outside the engines, as in reading or explaining.
func try(work func() error) (err error) {
	defer limit.Catch(&err)
	return work()
}

// largest returns the most states that any one system has reached.
func (s *session) largest() int {
	return max(s.engines.unreduced.Meter.Largest(), s.model.Meter.Largest())
}

// limitError returns the public form of a limit, or nil for any other error.
func (s *session) limitError(err error) *LimitError {
	var reached *limit.Error
	if !errors.As(err, &reached) {
		return nil
	}
	e := &LimitError{
		Limit:   Limit(reached.Kind),
		States:  s.largest(),
		Spawner: s.spawner,
		Growing: s.growing,
		cause:   err,
	}
	for _, p := range s.settled {
		_, timed := p.Labels.Lookup(network.TimeLabel)
		e.timed = e.timed || timed
	}
	if found := s.engines.symbolic.Found(); found != nil && found.Cmp(big.NewInt(int64(e.States))) > 0 {
		e.Found = found
	}
	e.cap = s.limits.Bytes()
	if reached.Kind == limit.States {
		e.cap = int64(e.States)
	}
	return e
}
