package network

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// Stored is an explicit system as a [Part]. It is safe for concurrent use.
type Stored struct{ *lts.Explicit }

// Moves implements [Part].
func (e Stored) Moves(s lts.State) []lts.Transition { return limit.Must(e.Successors(s)) }

// A Builder fills an explicit system, and asks a meter before that grows.
type Builder struct {
	*lts.Explicit
	stateRoom      int
	transitionRoom int
}

// entryBytes is the size of a state's entry, and of a transition.
const entryBytes = 8

// NewBuilder returns a builder whose system has no states yet.
func NewBuilder(alphabet *lts.Alphabet) *Builder {
	return &Builder{Explicit: lts.NewExplicit(alphabet)}
}

// Reserve makes room for more states and transitions.
func (b *Builder) Reserve(m *limit.Meter, states, transitions int) {
	if need := b.States() + states; need > b.stateRoom {
		room := max(need, 2*b.stateRoom+1, 15)
		m.Reserve(room * entryBytes)
		b.Grow(room-b.States(), 0)
		b.stateRoom = room
	}
	if need := b.Transitions() + transitions; need > b.transitionRoom {
		room := max(need, 2*b.transitionRoom, 16)
		m.Reserve(room * entryBytes)
		b.Grow(0, room-b.Transitions())
		b.transitionRoom = room
	}
}

// Append adds the next state.
func (b *Builder) Append(m *limit.Meter, moves []lts.Transition) {
	b.Reserve(m, 1, len(moves))
	b.Add(moves...)
}
