package check

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A session is one call: its processes, its limits, and what has been built so far.
type session struct {
	options   Options
	limits    limit.Limits
	alphabet  *lts.Alphabet
	processes []*network.Process
	spawner   string
	started   time.Time
	warnings  []Diagnostic

	lazyLabels bool // a system starts with an empty alphabet

	// The leaves of the processes tick meter, and the search on the fly ticks
	// fly, which can be paused.
	meter, fly *limit.Meter

	direct  *stage
	reduced map[grain]*stage
	spent   int64 // the work of reduction
}

// infiniteCap is the default limit on states for a model that may be infinite.
const infiniteCap = 1_000_000

func newSession(ctx context.Context, options Options, systems ...lts.System) *session {
	s := &session{options: options, started: time.Now(), reduced: map[grain]*stage{},
		limits: limit.Limits{States: options.MaxStates, Memory: cmp.Or(options.MaxMemory, limit.HalfTheMachine), Progress: options.Progress}}
	for _, system := range systems {
		p := network.Of(system)
		s.processes = append(s.processes, p)
		s.spawner = cmp.Or(s.spawner, p.Spawner)
	}
	s.shareAlphabet(systems)
	if s.spawner != "" {
		s.limits.States = cmp.Or(s.limits.States, infiniteCap)
	}
	s.meter = limit.New(ctx, s.limits)
	s.fly = s.meter.Fork()
	return s
}

// answer runs a question, and turns a limit that it reaches into a LimitError.
func (s *session) answer(r *Result, question func()) error {
	err := s.public(limit.Try(question))
	if err != nil {
		s.direct = nil // its memory may be what the next question needs
		r.Verdict = Undecided
		errors.As(err, &r.Limit)
		r.Stats.Largest = max(s.fly.Largest(), s.meter.Largest())
		r.Stats.States = r.Stats.Largest
	}
	r.Warnings, r.Stats.Time = s.warnings, time.Since(s.started)
	return err
}

func (s *session) public(err error) error {
	var reached *limit.Error
	if !errors.As(err, &reached) {
		return err
	}
	e := &LimitError{Limit: Limit(reached.Kind), States: max(s.fly.Largest(), s.meter.Largest()), Spawner: s.spawner, cause: err, cap: s.limits.Bytes()}
	if reached.Kind == limit.States {
		e.cap = int64(e.States)
	}
	return e
}

// evidence runs a search for evidence, which must never cost the verdict: if it
// reaches a limit, that becomes a note.
func (s *session) evidence(r *Result, search func()) {
	s.meter.Phase("explaining")
	err := limit.Try(search)
	var reached *limit.Error
	if errors.As(err, &reached) {
		r.Notes = append(r.Notes, "The search for evidence was stopped: "+s.public(err).Error()+".")
		return
	}
	limit.Check(err)
}

// evidenceBudget is the work allowed to each stage of a search for evidence:
// some tens of milliseconds, and a share of what the verdict took.
func (s *session) evidenceBudget() int64 { return 1_000_000 + (s.fly.Work()+s.spent)/2 }

// A tally starts solvers as the options say, and adds up their work.
type tally[D any] struct {
	meter     *limit.Meter
	config    solver.Config
	solutions []*fixpoint.Solution[D]
}

func (t *tally[D]) solve(system fixpoint.System[D], target fixpoint.Var, name func(fixpoint.Var) string) (*fixpoint.Solution[D], error) {
	solution, err := solver.Solve(t.meter, t.config, system, target, name)
	if solution != nil {
		t.solutions = append(t.solutions, solution)
	}
	return solution, err
}

func (t *tally[D]) stats() (sum Stats) {
	for _, solution := range t.solutions {
		s := solution.Stats()
		sum.Variables, sum.Visited = sum.Variables+s.Discovered, sum.Visited+s.Visited
		sum.Iterations, sum.OracleCalls = sum.Iterations+s.Iterations, sum.OracleCalls+s.OracleCalls
		// An inner solver's time is already part of the generating time of the one that asked it.
		if s.Generating+s.Solving+s.Oracle > sum.Generating+sum.Solving+sum.Oracle {
			sum.Generating, sum.Solving, sum.Oracle = s.Generating, s.Solving, s.Oracle
		}
	}
	return sum
}
