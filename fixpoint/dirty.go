package fixpoint

import "math"

// Dirty variables.
//
// After each change, Figure 1 refills todo with every variable that may influence
// the target. Most of them would be evaluated to the value that they have. Here
// todo holds only the dirty ones: those that are unvisited, or have seen an
// argument rise since they were evaluated. To find them, each variable has a list
// of the variables that watch it.

// A watcherList is the index of its first entry in solver.watchers, plus one.
type watcherList int32

const noWatchers watcherList = 0

// A watcher is an entry of a linked list. The latest comes first.
type watcher struct {
	x    Var
	rest watcherList
}

// first returns the first entry of a list that is not empty.
func (s *solver[D]) first(list watcherList) *watcher { return s.watchers.At(int32(list) - 1) }

// watch discovers y, and has x become dirty whenever y rises. A maximal y never will.
func (s *solver[D]) watch(x, y Var) {
	n := s.node(y)
	if n.has(maximal) {
		return
	}
	index := s.watchers.Push(s.meter, watcher{x: x, rest: n.watchers})
	n.watchers = watcherList(index + 1)
	s.discover(y, n)
}

// watchArguments has x watch each of its arguments once.
func (s *solver[D]) watchArguments(x Var) {
	for y := range s.equation(x).Vars() {
		s.meter.Tick(1)
		// If y has occurred before in this equation, x is its latest watcher.
		list := s.node(y).watchers
		repeated := list != noWatchers && s.first(list).x == x
		if !repeated {
			s.watch(x, y)
		}
	}
}

// markDirty adds x to todo, because one of its arguments has risen to a value.
// The type todo explains its three queues.
func (s *solver[D]) markDirty(x Var, argument D) {
	n := s.nodes.At(int32(x))
	if n.has(maximal) {
		return
	}
	waiting := n.has(queued)
	n.flags |= queued

	callersOrder := s.options.Order != nil
	long := s.incremental == nil && n.memo > longEquation
	switch {
	case s.ranked != nil && !callersOrder && !long:
		// Even if x is waiting, since its rank may have improved.
		s.todo.woken.insert(x, s.rank(x, argument))
	case waiting:
		// It keeps its place.
	case callersOrder:
		s.todo.pushFresh(x)
	case long:
		s.todo.postpone(x, s.meter.Work()+int64(n.memo))
	default:
		s.todo.woken.push(x)
	}
}

// rank orders x after an argument rose to a value. With the system's priority
// added, as in A*, a change travels first along the best way back to the target.
func (s *solver[D]) rank(x Var, argument D) int64 {
	rank := s.ranked.Rank(argument)
	if s.todo.order == nil {
		return rank
	}
	priority := s.todo.order(x)
	overflows := priority > 0 && rank > math.MaxInt64-priority
	if overflows {
		return math.MaxInt64
	}
	return rank + priority
}

// recordEffort ends the evaluation of a term. It reports the work to the meter,
// and notes it in the node so that markDirty can tell a long equation.
func (s *solver[D]) recordEffort(n *node[D]) {
	if s.effort == 0 {
		return
	}
	s.meter.Tick(s.effort)
	n.memo = int32(min(s.effort, math.MaxInt32))
	s.effort = 0
}
