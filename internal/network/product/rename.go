package product

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// renamed is a leaf under its renaming, with the same state numbers.
type renamed struct {
	expr   *network.Expr
	buffer []lts.Transition
}

// rename returns a leaf under its renaming. A stored leaf stays stored.
func rename(m *limit.Meter, e *network.Expr) network.Node {
	r := &renamed{expr: e}
	node := network.Node{Part: r, Start: e.Leaf.Start, Walk: r.walk}
	if timed, ok := e.Leaf.Part.(network.Timed); ok {
		node.Part = timedRenamed{renamed: r, inner: timed}
	}
	if stored, ok := e.Leaf.Part.(network.Stored); ok {
		copied := network.NewBuilder(cmp.Or(e.Shown, stored.Alphabet()))
		copied.Reserve(m, stored.States(), stored.Transitions())
		for s := range lts.State(stored.States()) {
			m.Tick(1)
			copied.Append(m, r.Moves(s))
		}
		node.Part = network.Stored{Explicit: copied.Explicit}
	}
	return node
}

// image returns what an action is renamed to, or [network.None] if it is restricted.
func (r *renamed) image(a lts.Action) lts.Action {
	if a == lts.Tau {
		return a
	}
	return r.expr.Rename(a)
}

// Moves sorts again, since renaming may reorder moves or make two the same.
func (r *renamed) Moves(s lts.State) []lts.Transition {
	r.buffer = r.buffer[:0]
	for _, t := range r.expr.Leaf.Part.Moves(s) {
		t.Action = r.image(t.Action)
		if t.Action != network.None {
			r.buffer = append(r.buffer, t)
		}
	}
	return lts.Normalize(r.buffer)
}

// walk retells each move as one of the leaf that is renamed to it. Where a visible
// action was made silent, the step names its channel.
func (r *renamed) walk(recorder network.Recorder) network.Walker {
	leaf := r.expr.Leaf
	inner := leaf.Walk(recorder)
	at := leaf.Start
	return func(want lts.Transition) network.Move {
		if want.Action == network.Waiting {
			at = want.Target
			return inner(want)
		}
		original := network.Choose(recorder, func(yield func(lts.Transition) bool) {
			for _, t := range leaf.Part.Moves(at) {
				fits := t.Target == want.Target && r.image(t.Action) == want.Action
				if fits && !yield(t) {
					return
				}
			}
		})
		at = original.Target
		move := inner(original)
		if want.Action == lts.Tau && original.Action != lts.Tau {
			move.Via = r.expr.Names.Label(network.Input(original.Action))
		}
		return move
	}
}

// findMove returns the first of some moves that matches. A walker knows that one does.
func findMove(moves []lts.Transition, matches func(lts.Transition) bool) lts.Transition {
	i := slices.IndexFunc(moves, matches)
	if i < 0 {
		panic(network.Lost)
	}
	return moves[i]
}
