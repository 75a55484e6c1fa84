package network

import (
	"iter"
	"slices"

	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A Walk starts to follow a node from its first state. Products and quotients
// forget what their states were made of, so each node keeps a walk that can say,
// for one path, what the leaves of the model do along it.
type Walk func(Recorder) Walker

// A Walker is given one of the current state's transitions, takes it, and returns
// what the leaves do. Where the node is a quotient, the walker first records the
// silent steps that the quotient left out.
type Walker func(lts.Transition) Move

// Lost is the panic of a walker given a transition that its state lacks.
const Lost = "network: a run takes a transition that does not exist"

// A Move is what the leaves do in one step.
type Move struct {
	Via     string // the channel behind a τ, if any
	Changes []Change

	// Successors are new leaves that take the place of all the leaves so far, when
	// a sequential process turns into a network.
	Successors []int
	Whole      lts.State // the state of that process which the successors are the leaves of

	// Mistake is what went wrong, if the step is the loop of [MistakeLabel].
	Mistake *diag.Diagnostic
}

// Include adds what one of the parts in a step does.
func (m *Move) Include(part Move) {
	m.Via = part.Via
	m.Mistake = part.Mistake
	m.Successors = part.Successors
	m.Whole = part.Whole
	m.Changes = append(m.Changes, part.Changes...)
}

// A Change is a leaf reaching a state, by an action of its own.
type Change struct {
	Leaf   int
	Action lts.Action
	State  lts.State
}

// A Recorder hears what the leaves do. Package retell makes runs of it.
type Recorder interface {
	Meter() *limit.Meter

	// AddLeaf announces a leaf, and returns its number. Leaves says how many there are.
	AddLeaf(start lts.State, describe func(lts.State) string) int
	Leaves() int

	// Within starts the walk of a node that is at a position among its neighbours.
	Within(position int, walk Walk) Walker

	// Record adds a step before the one that a walker is about to return.
	Record(action lts.Action, move Move)

	// AtRest is given a function that records the silent steps which a quotient has left
	// out after its last move. It is called only if the run is to end in a stable state.
	AtRest(finish func())
}

// A Chooser is a recorder that decides how a transition is taken, where it can come about in
// several ways. For any other recorder a walker takes the first.
type Chooser interface {
	// Choose returns a number below ways.
	Choose(ways int) int
}

// Choose returns the way that a recorder wants a transition to be taken.
func Choose[Way any](recorder Recorder, ways iter.Seq[Way]) Way {
	if chooser, ok := recorder.(Chooser); ok {
		all := slices.Collect(ways)
		if len(all) > 0 {
			return all[chooser.Choose(len(all))]
		}
	}
	for way := range ways {
		return way
	}
	panic(Lost)
}

// Leaf returns a part as a node. Describe writes a state. Via, which may be nil,
// names the channels that may be behind a τ inside the part, and gives at least "".
func Leaf(
	part Part, start lts.State, describe func(lts.State) string,
	via func(lts.State, lts.Transition) iter.Seq[string],
) Node {
	walk := func(recorder Recorder) Walker {
		leaf := recorder.AddLeaf(start, describe)
		at := start
		return func(t lts.Transition) Move {
			move := Move{Changes: []Change{{Leaf: leaf, Action: t.Action, State: t.Target}}}
			if via != nil {
				move.Via = Choose(recorder, via(at, t))
			}
			at = t.Target
			return move
		}
	}
	return Node{Part: part, Start: start, Walk: walk}
}
