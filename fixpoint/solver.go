package fixpoint

import (
	"fmt"
	"math"
	"time"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A solver is the state that LocalK and GlobalK have in common: the assignment
// A, the sets D and V, and todo. Only dirty variables wait in todo, those that
// are unvisited or saw an argument rise, since extracting any other changes nothing.
type solver[D any] struct {
	interpreter[D]
	meter   *limit.Meter
	system  System[D]
	options Options[D]
	stats   Stats
	size    int // of a finite system, or -1

	nodes    mem.Paged[node[D]]
	watchers mem.Paged[watcher]
	terms    mem.Paged[Term[D]]
	todo     todo
	parked   []Var // dirty, but outside the target's column when last extracted
	target   Var
	rises    int

	ranked      Ranked[D]
	incremental Incremental[D]
	evaluation  Evaluation[D]
	plan        *plan[D]
	effort      int // of the evaluation under way
}

type node[D any] struct {
	value    D
	flags    uint8
	watchers int32 // the head of a list, or 0
	cursor   int32 // an Incremental system's; otherwise the effort of the last evaluation
}

const (
	discovered uint8 = 1 << iota
	wanted           // discovered, and not dropped since
	visited
	loaded // terms holds its equation
	queued
	parked
	risen // value holds its value
	maximal
)

type watcher struct {
	x    Var
	next int32
}

func newSolver[D any](m *limit.Meter, system System[D], options Options[D]) *solver[D] {
	s := &solver[D]{interpreter: newInterpreter(system.Domain()), meter: m, system: system, options: options, size: -1}
	s.todo.fresh.meter, s.todo.risen.meter, s.todo.order = m, m, options.Order
	s.ranked, _ = s.domain.(Ranked[D])
	s.evaluation.solver = s
	if finite, ok := system.(Finite[D]); ok {
		s.size = len(finite.Terms)
	}
	return s
}

func (s *solver[D]) is(x Var, flag uint8) bool {
	return uint32(x) < uint32(s.nodes.Len()) && s.nodes.At(int32(x)).flags&flag != 0
}

func (s *solver[D]) value(x Var) D {
	if uint32(x) < uint32(s.nodes.Len()) {
		if n := s.nodes.At(int32(x)); n.flags&risen != 0 {
			return n.value
		}
	}
	return s.bottom
}

func (s *solver[D]) node(x Var) *node[D] {
	if x < 0 {
		limit.Throw(fmt.Errorf("fixpoint: %d is not a variable", x))
	}
	return s.nodes.Reach(s.meter, int32(x))
}

// equation returns the right-hand side of x, asking the system only once.
func (s *solver[D]) equation(x Var) *Term[D] {
	n, t := s.node(x), s.terms.Reach(s.meter, int32(x))
	if n.flags&loaded == 0 {
		*t, _ = s.fold(limit.Must(s.system.Equation(x)))
		n.flags |= loaded
	}
	return t
}

func (s *solver[D]) discover(x Var, n *node[D]) {
	if n.flags&wanted != 0 {
		return
	}
	if n.flags&discovered == 0 {
		s.stats.Discovered++
	}
	n.flags |= discovered | wanted | queued
	s.todo.pushFresh(x)
}

// watch discovers y, and makes x dirty whenever y rises.
func (s *solver[D]) watch(x, y Var) {
	n := s.node(y)
	if n.flags&maximal == 0 {
		n.watchers = s.watchers.Push(s.meter, watcher{x, n.watchers}) + 1
		s.discover(y, n)
	}
}

// watchAll watches each argument of x once.
func (s *solver[D]) watchAll(x Var) {
	for y := range s.equation(x).Vars() {
		s.meter.Tick(1)
		if head := s.node(y).watchers; head == 0 || s.watchers.At(head-1).x != x {
			s.watch(x, y)
		}
	}
}

// evaluateTerm returns f_x(A) from the stored equation.
func (s *solver[D]) evaluateTerm(x Var) D {
	return s.evaluate(s.equation(x), func(y Var) D {
		s.effort++
		return s.value(y)
	})
}

// assign sets A(x) to d, and reports whether that changed it.
func (s *solver[D]) assign(x Var, n *node[D], d D) bool {
	if s.effort > 0 {
		s.meter.Tick(s.effort)
		n.cursor, s.effort = int32(min(s.effort, 1<<30)), 0
	}
	old := s.value(x)
	if s.domain.Leq(d, old) {
		return false
	}
	if !s.domain.Leq(old, d) {
		limit.Throw(fmt.Errorf("fixpoint: the equation of variable %d is not monotone", x))
	}
	s.rises++
	n.value = d
	n.flags |= risen
	if s.domain.Maximal(d) {
		n.flags |= maximal
	} else {
		s.todo.debt++
	}
	for i := n.watchers; i != 0; {
		w := s.watchers.At(i - 1)
		s.soil(w.x, d)
		i = w.next
	}
	return true
}

// soil makes x dirty because an argument rose to d.
func (s *solver[D]) soil(x Var, d D) {
	n := s.nodes.At(int32(x))
	if n.flags&maximal != 0 {
		return
	}
	already := n.flags&queued != 0
	n.flags |= queued
	long := s.incremental == nil && n.cursor > longEquation
	switch {
	case s.ranked != nil && s.options.Order == nil && !long:
		s.todo.risen.insert(x, s.rank(x, d)) // again if need be, since its rank may have improved
	case already:
	case s.options.Order != nil:
		s.todo.pushFresh(x)
	case long:
		s.todo.late = append(s.todo.late, waiting{x, s.meter.Work() + int64(n.cursor)})
	default:
		s.todo.risen.push(x)
	}
}

// rank orders x after an argument rose to d. With the system's priority added,
// as in A*, news travels first along the best way back to the target.
func (s *solver[D]) rank(x Var, d D) int64 {
	if s.todo.order == nil {
		return s.ranked.Rank(d)
	}
	rank, priority := s.ranked.Rank(d), s.todo.order(x)
	if priority > 0 && rank > math.MaxInt64-priority {
		return math.MaxInt64
	}
	return rank + priority
}

// extract returns the next dirty variable that the analysis keeps.
func (s *solver[D]) extract(keeps func(Var) bool) (Var, *node[D]) {
	for {
		x, ok := s.todo.pop(s.meter.Work())
		if !ok {
			return 0, nil
		}
		s.meter.Tick(1)
		n := s.nodes.At(int32(x))
		if n.flags&queued == 0 {
			continue
		}
		if n.flags &^= queued; s.rises > 0 && n.flags&visited == 0 && s.unwanted(x, n) {
			n.flags &^= wanted | parked
			continue
		}
		if keeps(x) {
			n.flags &^= parked
			s.stats.Iterations++
			return x, n
		}
		if n.flags&parked == 0 {
			n.flags |= parked
			s.parked = append(s.parked, x)
		}
	}
}

// unwanted reports that every variable that needed x has since become maximal.
// Such an x is dropped until something needs it again.
func (s *solver[D]) unwanted(x Var, n *node[D]) bool {
	if s.options.Paper || x == s.target {
		return false
	}
	for n.watchers != 0 {
		w := s.watchers.At(n.watchers - 1)
		if !s.is(w.x, maximal) {
			return false
		}
		n.watchers = w.next
	}
	return true
}

// unpark puts the parked variables back in todo, for a new column to judge.
func (s *solver[D]) unpark() {
	for _, x := range s.parked {
		if n := s.nodes.At(int32(x)); n.flags&parked != 0 {
			n.flags = n.flags&^parked | queued
			s.todo.pushFresh(x)
		}
	}
	s.parked = s.parked[:0]
}

// due reports whether enough iterations have passed since the analysis was last
// computed for another to keep the oracle's share of the work bounded.
func (s *solver[D]) due(last int) bool {
	return s.options.Paper || s.stats.Iterations-last > max(s.stats.Discovered/4, s.size/256)
}

// clock returns the time if the solver is timed.
func (s *solver[D]) clock() (now time.Time) {
	if s.options.Timed {
		now = time.Now()
	}
	return now
}

func (s *solver[D]) charge(account *time.Duration, since time.Time) {
	if s.options.Timed {
		*account += time.Since(since)
	}
}

func (s *solver[D]) trace(extracted Var, keeps func(Var) bool) {
	if s.options.Trace == nil {
		return
	}
	calls := s.stats.OracleCalls
	step := Step[D]{Extracted: extracted}
	for x := range Var(s.nodes.Len()) {
		s.meter.Tick(1)
		step.Assignment = append(step.Assignment, s.value(x))
		if s.is(x, discovered) {
			step.Discovered = append(step.Discovered, x)
		}
		if s.is(x, visited) {
			step.Visited = append(step.Visited, x)
		}
		switch {
		case !s.is(x, queued|parked):
		case keeps(x):
			step.Todo = append(step.Todo, x)
		default:
			step.RuledOut = append(step.RuledOut, x)
		}
	}
	s.stats.OracleCalls = calls
	s.options.Trace(step)
}

// A Solution is the state in which a solver stopped.
type Solution[D any] struct {
	solver *solver[D]
	run    func()
	err    error
	spent  time.Duration
}

// Solve returns the least solution's value for a variable. It goes on from the
// work already done, under the context that the solver was started with.
func (s *Solution[D]) Solve(target Var) (_ D, err error) {
	if s.err == nil && !s.solver.is(target, maximal) {
		start := s.solver.clock()
		s.solver.target = target
		s.err = limit.Try(s.run)
		s.solver.charge(&s.spent, start)
	}
	if s.err != nil {
		return s.solver.bottom, s.err
	}
	return s.solver.value(target), nil
}

// Value returns A(x). It is exact for a target that was solved, and a lower
// bound for any other variable.
func (s *Solution[D]) Value(x Var) D { return s.solver.value(x) }

// Visited reports whether the solver took the equation of x.
func (s *Solution[D]) Visited(x Var) bool { return s.solver.is(x, visited) }

// Stats returns the work done so far, also after an error.
func (s *Solution[D]) Stats() Stats {
	stats := s.solver.stats
	stats.Solving = s.spent - stats.Generating - stats.Oracle
	return stats
}
