package product

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// A position is where a field stands in the current state.
type position struct {
	row
	local int32
}

// A step is a move of one field, or of a sender and a receiver that shake hands.
type step struct {
	action lts.Action
	fields [2]int32
	moves  [2]int32
	deltas [2]uint64 // to xor into each field's word
	hash   uint64
}

// noField is the second field of a move alone.
const noField = -1

// enumerate makes s current and lists its steps.
func (p *Product) enumerate(s lts.State) {
	copy(p.current, p.vector(int32(s)))
	for i := range p.fields {
		f := &p.fields[i]
		local := f.get(p.current)
		if !f.rows[local].ready {
			p.compile(f, local)
		}
		p.at[i] = position{row: f.rows[local], local: local}
	}
	p.steps = p.steps[:0]
	for i := range p.at {
		at := &p.at[i]
		f := &p.fields[i]
		for k := at.alone; k < at.receives; k++ {
			own := &f.moves[k]
			delta := f.delta(at.local, own.target)
			if k < at.sends {
				p.steps = append(p.steps, step{
					action: lts.Action(own.key),
					fields: [2]int32{int32(i), noField},
					moves:  [2]int32{k},
					deltas: [2]uint64{delta},
				})
				continue
			}
			for _, receiver := range p.receivers[own.key] {
				if p.at[receiver].listens&linkBit(own.key) != 0 && receiver != int32(i) {
					p.shakeHands(int32(i), k, delta, receiver)
				}
			}
		}
	}
}

// shakeHands lists the steps in which a receiver takes move k of a sender, whose delta is given.
func (p *Product) shakeHands(sender, k int32, delta uint64, receiver int32) {
	sent := &p.fields[sender].moves[k]
	at := &p.at[receiver]
	f := &p.fields[receiver]
	for i := f.seek(&at.row, sent.key); i < at.end && f.moves[i].key <= sent.key; i++ {
		received := &f.moves[i]
		if received.key != sent.key {
			continue
		}
		p.steps = append(mem.Grow(p.meter, p.steps, 1), step{
			action: p.weights.Handshake(sent.action, received.action),
			fields: [2]int32{sender, receiver},
			moves:  [2]int32{k, i},
			deltas: [2]uint64{delta, f.delta(at.local, received.target)},
		})
	}
}

// linearSearch is the length of a list that is quicker to scan than to halve.
const linearSearch = 4

// seek returns a place at, or shortly before, the first receiving move of a row on a link.
func (f *field) seek(r *row, link int32) int32 {
	low := r.receives
	high := r.end
	// A state that listens on many links mostly has one move for each of a run of them.
	guess := low + link - f.moves[low].key
	if guess > low && guess < high && f.moves[guess-1].key < link {
		if f.moves[guess].key >= link {
			return guess
		}
		low = guess
	}
	for high-low > linearSearch {
		middle := low + (high-low)/2
		if f.moves[middle].key < link {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// toggle takes the current vector across a step, or back.
func (p *Product) toggle(s *step) {
	p.current[p.fields[s.fields[0]].word] ^= s.deltas[0]
	if s.fields[1] != noField {
		p.current[p.fields[s.fields[1]].word] ^= s.deltas[1]
	}
}
