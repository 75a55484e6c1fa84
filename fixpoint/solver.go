package fixpoint

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
)

// A solver is the state that LocalK and GlobalK have in common: the assignment
// A, the sets D and V, and todo.
//
// Its methods return no errors. A limit, or an error of the system or the oracle,
// unwinds to [Solution.Solve], and the solver is never run again.
type solver[D any] struct {
	interpreter[D]
	meter   *limit.Meter
	options Options[D]
	stats   Stats

	system      System[D]
	incremental Incremental[D] // the system, if it is to evaluate its own equations
	ranked      Ranked[D]      // the domain, if it has ranks
	size        int            // the number of variables, or unknownSize

	target    Var
	solved    bool               // R has shown that the target cannot rise, whatever is in todo
	nodes     mem.Paged[node[D]] // A, D and V, by variable
	equations mem.Paged[Term[D]] // by variable
	anyRose   bool               // A is no longer ⊥

	watchers mem.Paged[watcher]
	todo     todo
	parked   []Var // dirty, but ruled out by R when last extracted

	keeps      func(x Var) bool // reports whether (x, x̃) ∈ R
	analysedAt int              // the iteration in which the oracle was last consulted

	evaluation Evaluation[D] // reused for every call of incremental
	effort     int           // the operands read by the evaluation under way
}

// unknownSize is the size of a system that may have more variables than were met.
const unknownSize = -1

// A node is what the solver knows of one variable. There may be millions, so
// it is kept small: twelve bytes for a Boolean.
type node[D any] struct {
	value    D // A(x), once it has risen
	flags    flags
	watchers watcherList

	// memo is kept from one evaluation to the next. For an Incremental system it is
	// the Cursor, and for any other the effort that the evaluation took.
	memo int32
}

type flags uint8

const (
	discovered flags = 1 << iota // in D
	needed                       // in D, and not dropped since; see extract
	visited                      // in V
	loaded                       // solver.equations holds its equation
	queued                       // in todo
	parked                       // in solver.parked
	risen                        // A(x) is above the bottom
	maximal                      // A(x) can rise no further
)

// has reports whether any of the flags is set.
func (n *node[D]) has(f flags) bool { return n.flags&f != 0 }

func newSolver[D any](m *limit.Meter, system System[D], options Options[D]) *solver[D] {
	s := &solver[D]{
		interpreter: newInterpreter(system.Domain()),
		meter:       m,
		options:     options,
		system:      system,
		size:        unknownSize,
		todo:        newTodo(m, options.Order),
	}
	s.ranked, _ = s.domain.(Ranked[D])
	s.evaluation.solver = s
	if finite, ok := system.(Finite[D]); ok {
		s.size = len(finite.Terms)
	}
	return s
}

// node returns the node of x, which it makes if need be. Nodes never move.
func (s *solver[D]) node(x Var) *node[D] {
	if x < 0 {
		limit.Throw(fmt.Errorf("fixpoint: %d is not a variable", x))
	}
	return s.nodes.Reach(s.meter, int32(x))
}

// is reports whether x has any of the flags. Like value, it takes any number, even
// a negative one, which the unsigned comparison puts out of range.
func (s *solver[D]) is(x Var, f flags) bool {
	return uint32(x) < uint32(s.nodes.Len()) && s.nodes.At(int32(x)).flags&f != 0
}

// value returns A(x).
func (s *solver[D]) value(x Var) D {
	if uint32(x) < uint32(s.nodes.Len()) {
		n := s.nodes.At(int32(x))
		if n.flags&risen != 0 {
			return n.value
		}
	}
	return s.bottom
}

// equation returns f_x, asking the system only once.
func (s *solver[D]) equation(x Var) *Term[D] {
	n := s.node(x)
	stored := s.equations.Reach(s.meter, int32(x))
	if !n.has(loaded) {
		term, err := s.system.Equation(x)
		limit.Check(err)
		*stored, _ = s.fold(term)
		n.flags |= loaded
	}
	return stored
}

// evaluateEquation returns f_x(A), and discovers nothing.
func (s *solver[D]) evaluateEquation(x Var, n *node[D]) D {
	value := s.evaluate(s.equation(x), func(y Var) D {
		s.effort++
		return s.value(y)
	})
	s.recordEffort(n)
	return value
}

// discover adds x to D, and to todo unless it is needed already.
func (s *solver[D]) discover(x Var, n *node[D]) {
	if n.has(needed) {
		return
	}
	if !n.has(discovered) {
		s.stats.Discovered++
	}
	n.flags |= discovered | needed | queued
	s.todo.pushFresh(x)
}

// exceeds reports whether assigning a value to a variable would change it.
func (s *solver[D]) exceeds(value D, n *node[D]) bool {
	return !s.domain.Leq(value, n.valueOr(s.bottom))
}

// assign raises A(x) to a value that exceeds it, and adds to todo the variables
// that watch x.
func (s *solver[D]) assign(x Var, n *node[D], value D) {
	if !s.domain.Leq(n.valueOr(s.bottom), value) {
		limit.Throw(fmt.Errorf("fixpoint: the equation of variable %d is not monotone", x))
	}
	s.anyRose = true
	n.value = value
	n.flags |= risen
	if s.domain.Maximal(value) {
		n.flags |= maximal
	} else {
		s.todo.partialRises++
	}
	for list := n.watchers; list != noWatchers; {
		w := s.first(list)
		s.markDirty(w.x, value)
		list = w.rest
	}
}

// valueOr returns A(x). A new node is all zeros, which need not be the bottom.
func (n *node[D]) valueOr(bottom D) D {
	if n.flags&risen != 0 {
		return n.value
	}
	return bottom
}
