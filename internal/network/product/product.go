package product

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Product is the parallel composition of some members. Its states are numbered
// from 0 as they are found.
//
// A state is the vector of the members' states, packed into as few words as their
// sizes allow and interned in an open-addressing table. A step changes one field or
// two, so a successor is found by xor, and its hash by redoing at most two words.
// The cost of a state is one pass over the fields, and one probe for each step.
type Product struct {
	meter     *limit.Meter
	weights   weight.Packing
	fields    []field
	receivers [][]int32 // by link, the fields that have its receiving end

	words   int // in a vector
	vectors []uint64
	size    int32
	index   mem.Index

	counters map[lts.Action][]counter

	// Scratch space for one state.
	current []uint64
	at      []position
	steps   []step
	buffer  []lts.Transition
	touched uint64 // written only so that the compiler keeps the prefetching

	// Scratch space for one row.
	sends, receives []move
}

// wordBits is how much of a word the fields may fill. A shift is then always below 64,
// even for a field of no bits.
const wordBits = 63

// New lays out the members' fields and numbers the initial state 0.
func New(m *limit.Meter, members []network.Member, weights weight.Packing) *Product {
	p := &Product{
		meter:   m,
		weights: weights,
		fields:  mem.Make[field](m, len(members)),
		at:      make([]position, len(members)),
		current: []uint64{0},
	}
	links := map[int]int{}
	var used uint // bits of the last word
	for i, member := range members {
		f := &p.fields[i]
		f.part = member.Part
		f.ports = p.connect(int32(i), member.Ports, links)
		width, initial := p.measure(f, member.Start)
		if used+width > wordBits {
			p.current = append(p.current, 0)
			used = 0
		}
		f.word = len(p.current) - 1
		f.shift = used
		f.mask = 1<<width - 1
		p.current[f.word] |= uint64(initial) << used
		used += width
	}
	p.words = len(p.current)
	p.intern(p.hash())
	return p
}

// connect returns a field's ports with their links numbered densely, and lists the
// field among the receivers of those that it receives on.
func (p *Product) connect(field int32, ports []network.Port, links map[int]int) []network.Port {
	ports = slices.Clone(ports)
	for i, port := range ports {
		if port.End == network.NoEnd {
			continue
		}
		link, ok := links[port.End.Link()]
		if !ok {
			link = len(links)
			links[port.End.Link()] = link
			p.receivers = append(p.receivers, nil)
		}
		ports[i].End = network.EndOf(link, port.End.Sends())
		receivers := p.receivers[link]
		listed := len(receivers) > 0 && receivers[len(receivers)-1] == field
		if !port.End.Sends() && !listed {
			p.receivers[link] = append(receivers, field)
		}
	}
	return ports
}

// Release frees the moves of the stored members, which are compiled again on demand.
func (p *Product) Release() {
	for i := range p.fields {
		if f := &p.fields[i]; f.stored() {
			clear(f.rows)
			f.moves = nil
		}
	}
}

// Size returns the number of states found so far.
func (p *Product) Size() int { return int(p.size) }

func (p *Product) vector(s int32) []uint64 { return p.vectors[int(s)*p.words:][:p.words] }

// hashWord is one word's share of a vector's hash. The shares are summed, so a
// successor's hash costs the same however wide the vector is.
func hashWord(i int, word uint64) uint64 {
	const odd = 0xd6e8feb86659fd93 // any large odd number keeps equal words at different places apart
	return mem.Mix(word + uint64(i)*odd)
}

// hash returns the hash of the current vector.
func (p *Product) hash() (sum uint64) {
	for i, word := range p.current {
		sum += hashWord(i, word)
	}
	return sum
}

// hashAfter returns the hash of the vector that s leads to, given the current one's.
func (p *Product) hashAfter(s *step, hash uint64) uint64 {
	first := p.fields[s.fields[0]].word
	delta := s.deltas[0]
	if s.deltas[1] != 0 {
		if second := p.fields[s.fields[1]].word; second == first {
			delta ^= s.deltas[1]
		} else {
			hash += hashWord(second, p.current[second]^s.deltas[1]) - hashWord(second, p.current[second])
		}
	}
	return hash + hashWord(first, p.current[first]^delta) - hashWord(first, p.current[first])
}

// intern returns the number of the current vector.
func (p *Product) intern(hash uint64) lts.State {
	p.vectors = mem.Grow(p.meter, p.vectors, p.words)
	id := p.index.Find(p.meter, hash, p.size, func(id int32) bool { return slices.Equal(p.vector(id), p.current) })
	if id == p.size {
		p.vectors = append(p.vectors, p.current...)
		p.size++
	}
	return lts.State(id)
}

// A unit of work is about one transition, or so many fields passed or words compared.
const (
	fieldsPerUnit = 8
	wordsPerUnit  = 16
)

// Moves implements [network.Part]. It touches the slots of all successors before it
// probes for any, so that their cache misses overlap.
func (p *Product) Moves(s lts.State) []lts.Transition {
	p.enumerate(s)
	p.meter.Tick(len(p.fields)/fieldsPerUnit + len(p.steps)*(p.words/wordsPerUnit))
	if p.words == 1 {
		return p.narrowMoves(s)
	}
	hash := p.hash()
	for i := range p.steps {
		next := &p.steps[i]
		next.hash = p.hashAfter(next, hash)
		p.touched += p.index.Touch(next.hash)
	}
	p.buffer = p.buffer[:0]
	for i := range p.steps {
		next := &p.steps[i]
		target := s
		if next.deltas != [2]uint64{} {
			p.toggle(next)
			target = p.intern(next.hash)
			p.toggle(next)
		}
		p.buffer = append(p.buffer, lts.Transition{Action: next.action, Target: target})
	}
	return lts.Normalize(p.buffer)
}

// narrowMoves is Moves where a state is one word, as it is in most models.
func (p *Product) narrowMoves(s lts.State) []lts.Transition {
	from := p.current[0]
	var touched uint64
	for i := range p.steps {
		next := &p.steps[i]
		next.hash = hashWord(0, from^next.deltas[0]^next.deltas[1])
		touched += p.index.Touch(next.hash)
	}
	p.touched = touched
	p.vectors = mem.Grow(p.meter, p.vectors, len(p.steps))
	p.buffer = p.buffer[:0]
	for i := range p.steps {
		next := &p.steps[i]
		target := int32(s)
		if to := from ^ next.deltas[0] ^ next.deltas[1]; to != from {
			target = p.index.Find(p.meter, next.hash, p.size, func(id int32) bool { return p.vectors[id] == to })
			if target == p.size {
				p.vectors = append(p.vectors, to)
				p.size++
			}
		}
		p.buffer = append(p.buffer, lts.Transition{Action: next.action, Target: lts.State(target)})
	}
	return lts.Normalize(p.buffer)
}
