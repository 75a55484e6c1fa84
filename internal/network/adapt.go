package network

import (
	"cmp"
	"fmt"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// System returns the node as an [lts.System].
func (n Node) System(alphabet *lts.Alphabet) lts.System {
	if stored, ok := n.Part.(Stored); ok && stored.Initial() == n.Start && stored.Alphabet() == alphabet {
		return stored.Explicit
	}
	return &system{n, alphabet}
}

type system struct {
	Node
	alphabet *lts.Alphabet
}

func (s *system) Alphabet() *lts.Alphabet { return s.alphabet }
func (s *system) Initial() lts.State      { return s.Start }

func (s *system) Successors(state lts.State) (_ []lts.Transition, err error) {
	defer limit.Catch(&err)
	return s.Part.Moves(state), nil
}

// Stored is an explicit system as a [Part]. It is safe for concurrent use.
type Stored struct{ *lts.Explicit }

// Moves implements [Part].
func (e Stored) Moves(s lts.State) []lts.Transition { return limit.Must(e.Successors(s)) }

// foreign is a caller's system, whose transitions are checked and put in order.
type foreign struct {
	lts.System
	buffer []lts.Transition
}

func (f *foreign) Moves(s lts.State) []lts.Transition {
	f.buffer = append(f.buffer[:0], limit.Must(f.Successors(s))...)
	validate(s, f.buffer, f.Alphabet())
	return lts.Normalize(f.buffer)
}

func validate(from lts.State, moves []lts.Transition, alphabet *lts.Alphabet) {
	const silentOutput = lts.Tau + 1
	actions := lts.Action(alphabet.Len())
	for _, t := range moves {
		if t.Action < 0 || t.Action == silentOutput || t.Action >= actions {
			limit.Throw(fmt.Errorf("state %d has the action %d, which is not in its alphabet", from, t.Action))
		}
		if t.Target < 0 {
			limit.Throw(fmt.Errorf("state %d has a transition to the negative state %d", from, t.Target))
		}
	}
}

// numbered checks a caller's system, and returns it as a leaf whose states have
// no names but their numbers.
func numbered(system lts.System) Node {
	if system.Initial() < 0 {
		limit.Throw(fmt.Errorf("the initial state %d is negative", system.Initial()))
	}
	var part Part = &foreign{System: system}
	if e, ok := system.(*lts.Explicit); ok {
		for s := range lts.State(e.States()) {
			validate(s, e.Outgoing(s), e.Alphabet())
		}
		part = Stored{e}
	}
	return Leaf(part, system.Initial(), func(s lts.State) string { return fmt.Sprint("state ", s) }, nil)
}

// renamed is a part under a renaming, with the same state numbers.
type renamed struct {
	inner  Part
	rename func(lts.Action) lts.Action
	buffer []lts.Transition
}

func (r *renamed) image(a lts.Action) lts.Action {
	if a == lts.Tau {
		return a
	}
	return r.rename(a)
}

func (r *renamed) Moves(s lts.State) []lts.Transition {
	r.buffer = r.buffer[:0]
	for _, t := range r.inner.Moves(s) {
		if t.Action = r.image(t.Action); t.Action != None {
			r.buffer = append(r.buffer, t)
		}
	}
	return lts.Normalize(r.buffer)
}

// rename returns a leaf under its renaming. A stored leaf stays stored.
func rename(m *limit.Meter, e *Expr) Node {
	r := &renamed{inner: e.Leaf.Part, rename: e.Rename}
	var part Part = r
	if stored, ok := r.inner.(Stored); ok {
		copied := NewBuilder(cmp.Or(e.Shown, stored.Alphabet()))
		copied.Reserve(m, stored.States(), stored.Transitions())
		for s := range lts.State(stored.States()) {
			m.Tick(1)
			copied.Append(m, r.Moves(s))
		}
		part = Stored{copied.Explicit}
	}
	return Node{part, e.Leaf.Start, func(run *Run) Walker {
		inner, at := e.Leaf.Walk(run), e.Leaf.Start
		return func(want lts.Transition) Move {
			for _, t := range r.inner.Moves(at) {
				if t.Target == want.Target && r.image(t.Action) == want.Action {
					at = t.Target
					move := inner(t)
					if want.Action == lts.Tau && t.Action != lts.Tau {
						move.Via = e.Names.Label(t.Action &^ 1)
					}
					return move
				}
			}
			panic(lost)
		}
	}}
}

// A Growing part numbers its states from 0 as it finds them.
type Growing interface {
	Part
	Size() int
}

type dense struct {
	meter   *limit.Meter
	inner   Part
	numbers mem.Paged[lts.State] // plus one
	states  []lts.State
	buffer  []lts.Transition
}

// Dense returns a node whose part is [Growing], and so starts in state 0.
func Dense(m *limit.Meter, node Node) Node {
	if _, ok := node.Part.(Growing); ok {
		return node
	}
	d := &dense{meter: m, inner: node.Part}
	d.number(node.Start)
	return Node{d, 0, func(run *Run) Walker {
		inner := node.Walk(run)
		return func(t lts.Transition) Move {
			return inner(lts.Transition{Action: t.Action, Target: d.states[t.Target]})
		}
	}}
}

func (d *dense) Size() int { return len(d.states) }

func (d *dense) number(s lts.State) lts.State {
	n := d.numbers.Reach(d.meter, int32(s))
	if *n == 0 {
		d.states = append(mem.Grow(d.meter, d.states, 1), s)
		*n = lts.State(len(d.states))
	}
	return *n - 1
}

func (d *dense) Moves(s lts.State) []lts.Transition {
	checkReached(s, d.Size())
	d.buffer = d.buffer[:0]
	for _, t := range d.inner.Moves(d.states[s]) {
		d.buffer = append(d.buffer, lts.Transition{Action: t.Action, Target: d.number(t.Target)})
	}
	return lts.Normalize(d.buffer)
}

func checkReached(s lts.State, size int) {
	if uint(s) >= uint(size) {
		limit.Throw(fmt.Errorf("state %d has not been reached", s))
	}
}

// Store explores all of a node, breadth first. The system's states are those of
// the node returned.
func Store(m *limit.Meter, node Node, alphabet *lts.Alphabet) (Node, *lts.Explicit) {
	node = Dense(m, node)
	part, e := node.Part.(Growing), NewBuilder(alphabet)
	for s := 0; s < part.Size(); s++ {
		moves := part.Moves(lts.State(s))
		e.Append(m, moves)
		m.Tick(len(moves) + 1)
		m.States(part.Size())
	}
	return node, e.Explicit
}
