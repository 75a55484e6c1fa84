package network

import (
	"math/bits"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/weight"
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

	part    Part
	ports   []Port  // with ends renumbered for this product
	portsOf []int32 // for a plain action within reach, its first port

	// Local states number the part's states densely, in the order found. A
	// stored part is dense already and has neither table.
	states []lts.State
	locals map[lts.State]int32
}

// A row holds moves[alone:sends], moves[sends:receives] and moves[receives:end].
type row struct {
	alone, sends, receives, end int32
	listens                     uint32 // bit l%32 is set if it may receive on link l
	ready                       bool
}

type move struct {
	key    int32 // the action shown, or the link
	target int32 // a local state
	action lts.Action
	port   int32 // -1 for the member's own τ
}

// probeStates is how far a part of unknown size is explored to learn how many
// bits it needs. A larger one gets 31.
const probeStates = 256

// measure returns the width of the field in bits, and its initial local state.
func (f *field) measure(m *limit.Meter, start lts.State, weights weight.Packing) (width uint, initial int32) {
	if n := len(f.ports); n > 0 && int(f.ports[n-1].Action) < 64+8*n {
		f.portsOf = make([]int32, f.ports[n-1].Action+1)
		for i := n - 1; i >= 0; i-- {
			f.portsOf[f.ports[i].Action] = int32(i)
		}
	}
	if stored, ok := f.part.(Stored); ok {
		f.rows = mem.Make[row](m, stored.States())
		return uint(bits.Len(uint(stored.States() - 1))), int32(start)
	}
	f.locals = map[lts.State]int32{}
	f.local(m, start)
	for s := 0; s < len(f.rows); s++ {
		if len(f.rows) > probeStates {
			return 31, 0
		}
		f.compile(m, int32(s), weights)
	}
	return uint(bits.Len(uint(len(f.rows) - 1))), 0
}

func (f *field) local(m *limit.Meter, s lts.State) int32 {
	if f.locals == nil {
		return int32(s)
	}
	id, ok := f.locals[s]
	if !ok {
		id = int32(len(f.states))
		f.states, f.rows = append(f.states, s), append(mem.Grow(m, f.rows, 1), row{})
		f.locals[s] = id
	}
	return id
}

func (f *field) state(local int32) lts.State {
	if f.locals == nil {
		return lts.State(local)
	}
	return f.states[local]
}

func (f *field) firstPort(plain lts.Action) int {
	if int(plain) < len(f.portsOf) {
		return int(f.portsOf[plain])
	}
	i, _ := slices.BinarySearchFunc(f.ports, plain, func(p Port, a lts.Action) int { return int(p.Action - a) })
	return i
}

// compile fills in the row of a local state.
func (f *field) compile(m *limit.Meter, local int32, weights weight.Packing) {
	ts := f.part.Moves(f.state(local))
	var sendBuffer, receiveBuffer [16]move
	sends, receives := sendBuffer[:0], receiveBuffer[:0]
	f.moves = mem.Grow(m, f.moves, len(ts))
	r := row{alone: int32(len(f.moves)), ready: true}
	for _, t := range ts {
		plain := weights.Plain(t.Action)
		if plain == lts.Tau {
			f.moves = append(f.moves, move{int32(t.Action), f.local(m, t.Target), t.Action, -1})
			continue
		}
		for i := f.firstPort(plain); i < len(f.ports) && f.ports[i].Action == plain; i++ {
			p := &f.ports[i]
			next := move{int32(p.End >> 1), f.local(m, t.Target), t.Action, int32(i)}
			switch {
			case p.End == NoEnd:
			case p.End&1 == 1:
				sends = append(sends, next)
			default:
				receives = append(receives, next)
				r.listens |= 1 << (next.key & 31)
			}
			if p.Shown != None {
				next.key = int32(weights.With(p.Shown, t.Action))
				f.moves = append(f.moves, next)
			}
		}
	}
	if len(receives) > 1 {
		slices.SortStableFunc(receives, func(a, b move) int { return int(a.key - b.key) })
	}
	r.sends = int32(len(f.moves))
	r.receives = r.sends + int32(len(sends))
	r.end = r.receives + int32(len(receives))
	f.moves = append(append(f.moves, sends...), receives...)
	f.rows[local] = r
	m.Tick(len(ts))
}
