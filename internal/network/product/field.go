package product

import (
	"math/bits"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A field is one member of a product: where its state sits in the packed
// vector, and its moves sorted by how they can happen.
type field struct {
	word  int
	shift uint
	mask  uint64

	rows  []row // by local state
	moves []move
	later []int32 // by local state, if the part is timed: the one that it becomes in one unit

	part       network.Part
	ports      []network.Port // with links renumbered for this product
	firstPorts []int32        // by plain action, if the actions are dense enough for a table

	// Local states number the part's states densely, in the order found. A
	// stored part is dense already and has neither table.
	states []lts.State
	locals map[lts.State]int32
}

// A row locates the moves of a local state: those that happen alone are
// moves[alone:sends], then come moves[sends:receives], and moves[receives:end]
// sorted by link.
type row struct {
	alone, sends, receives, end int32

	listens uint32 // has the bit of each link that it may receive on
	ready   bool
}

// linkBit is a link's bit in a filter of 32, which spares most searches of a row.
func linkBit(link int32) uint32 { return 1 << (link & 31) }

type move struct {
	key    int32 // the action shown, or the link
	target int32 // a local state
	action lts.Action
	port   int32
}

// ownTau is the port of a member's own silent moves.
const ownTau = -1

const (
	// probeStates is how far a part of unknown size is explored to learn how many
	// bits it needs. Most sequential parts are smaller, and the rest may be infinite.
	probeStates = 256

	// fullWidth holds any state.
	fullWidth = 31
)

func (f *field) stored() bool { return f.locals == nil }

// get returns the field's local state in a vector.
func (f *field) get(vector []uint64) int32 { return int32(vector[f.word] >> (f.shift & 63) & f.mask) }

// delta returns what to xor into the field's word to take it between two local states.
func (f *field) delta(from, to int32) uint64 { return uint64(from^to) << (f.shift & 63) }

// measure returns the width of a field in bits, and its initial local state.
func (p *Product) measure(f *field, start lts.State) (width uint, initial int32) {
	m := p.meter
	f.indexPorts()
	if stored, ok := f.part.(network.Stored); ok {
		f.rows = mem.Make[row](m, stored.States())
		return widthOf(stored.States()), int32(start)
	}
	f.locals = map[lts.State]int32{}
	f.local(m, start)
	if len(p.fields)*fullWidth <= wordBits {
		return fullWidth, 0 // narrower fields would still take a word
	}
	for s := 0; s < len(f.rows); s++ {
		if len(f.rows) > probeStates {
			return fullWidth, 0
		}
		p.compile(f, int32(s))
	}
	return widthOf(len(f.rows)), 0
}

func widthOf(states int) uint { return uint(bits.Len(uint(states - 1))) }

// indexPorts makes the table of first ports, unless it would be mostly empty.
func (f *field) indexPorts() {
	if len(f.ports) == 0 {
		return
	}
	highest := int(f.ports[len(f.ports)-1].Action)
	if highest >= 64+8*len(f.ports) {
		return
	}
	f.firstPorts = make([]int32, highest+1)
	for i, port := range slices.Backward(f.ports) {
		f.firstPorts[port.Action] = int32(i)
	}
}

// firstPort returns where the ports of an action start, if it has any.
func (f *field) firstPort(plain lts.Action) int {
	if int(plain) < len(f.firstPorts) {
		return int(f.firstPorts[plain])
	}
	i, _ := slices.BinarySearchFunc(f.ports, plain, func(p network.Port, a lts.Action) int { return int(p.Action - a) })
	return i
}

func (f *field) local(m *limit.Meter, s lts.State) int32 {
	if f.stored() {
		return int32(s)
	}
	local, ok := f.locals[s]
	if !ok {
		local = int32(len(f.states))
		f.rows = append(mem.Grow(m, f.rows, 1), row{})
		f.states = append(f.states, s)
		f.locals[s] = local
	}
	return local
}

func (f *field) state(local int32) lts.State {
	if f.stored() {
		return lts.State(local)
	}
	return f.states[local]
}

// compile fills in the row of a field's local state.
func (p *Product) compile(f *field, local int32) {
	m := p.meter
	weights := p.weights
	if timed, ok := f.part.(network.Timed); ok {
		f.later = mem.Extend(m, f.later, int(local)+1)
		f.later[local] = f.local(m, timed.Later(f.state(local)))
	}
	transitions := f.part.Moves(f.state(local))
	sends := p.sends[:0]
	receives := p.receives[:0]
	f.moves = mem.Grow(m, f.moves, len(transitions))
	r := row{alone: int32(len(f.moves)), ready: true}
	for _, t := range transitions {
		plain := weights.Plain(t.Action)
		if plain == lts.Tau {
			silent := move{key: int32(t.Action), target: f.local(m, t.Target), action: t.Action, port: ownTau}
			f.moves = append(f.moves, silent)
			continue
		}
		for i := f.firstPort(plain); i < len(f.ports) && f.ports[i].Action == plain; i++ {
			port := &f.ports[i]
			next := move{key: int32(port.End.Link()), target: f.local(m, t.Target), action: t.Action, port: int32(i)}
			switch {
			case port.End == network.NoEnd:
			case port.End.Sends():
				sends = append(sends, next)
			default:
				receives = append(receives, next)
				r.listens |= linkBit(next.key)
			}
			if port.Shown != network.None {
				next.key = int32(weights.With(port.Shown, t.Action))
				f.moves = append(f.moves, next)
			}
		}
	}
	p.sends = sends
	p.receives = receives
	if len(receives) > 1 {
		slices.SortStableFunc(receives, func(a, b move) int { return int(a.key - b.key) })
	}
	r.sends = int32(len(f.moves))
	f.moves = append(f.moves, sends...)
	r.receives = int32(len(f.moves))
	f.moves = append(f.moves, receives...)
	r.end = int32(len(f.moves))
	f.rows[local] = r
	m.Tick(len(transitions))
}
