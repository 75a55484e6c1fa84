package network

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Product is the parallel composition of some members. Its states are
// numbered from 0 as they are found, and each is a vector of the members'
// states packed into words.
type Product struct {
	meter     *limit.Meter
	weights   weight.Packing
	fields    []field
	receivers [][]int32 // by link, the fields that have its receiving end

	words   int
	vectors []uint64
	size    int32
	index   mem.Index

	counters map[lts.Action][]counter

	// Scratch space for one state.
	current []uint64
	at      []position
	steps   []step
	buffer  []lts.Transition
	touched uint64
}

// position is where a field stands in the current state.
type position struct {
	row
	local int32
}

// A step is a move of one field, or of two that shake hands.
type step struct {
	action lts.Action
	fields [2]int32 // the second is -1 for a move alone
	moves  [2]int32
	deltas [2]uint64 // to xor into each field's word
	hash   uint64
}

// Join returns the product of members as a node.
func Join(m *limit.Meter, members []Member, weights weight.Packing) Node {
	return NewProduct(m, members, weights).Node(members)
}

// NewProduct lays out the members' fields and numbers the initial state 0.
func NewProduct(m *limit.Meter, members []Member, weights weight.Packing) *Product {
	p := &Product{meter: m, weights: weights, fields: mem.Make[field](m, len(members)), at: make([]position, len(members)), current: []uint64{0}}
	links, used := map[End]End{}, uint(0)
	for i, member := range members {
		f := &p.fields[i]
		f.part, f.ports = member.Part, slices.Clone(member.Ports)
		for k, port := range f.ports {
			if port.End == NoEnd {
				continue
			}
			link, ok := links[port.End>>1]
			if !ok {
				link = End(len(links))
				links[port.End>>1], p.receivers = link, append(p.receivers, nil)
			}
			f.ports[k].End = link<<1 | port.End&1
			if r := p.receivers[link]; port.End&1 == 0 && (len(r) == 0 || r[len(r)-1] != int32(i)) {
				p.receivers[link] = append(r, int32(i))
			}
		}
		width, initial := f.measure(m, member.Start, weights)
		if used+width > 63 {
			p.current, used = append(p.current, 0), 0
		}
		f.word, f.shift, f.mask = len(p.current)-1, used, 1<<width-1
		p.current[f.word] |= uint64(initial) << used
		used += width
	}
	p.words = len(p.current)
	p.intern(p.hash())
	return p
}

// Bind makes the product report its work to another meter.
func (p *Product) Bind(m *limit.Meter) { p.meter = m }

// Release frees the moves of the stored members, which are compiled again on demand.
func (p *Product) Release() {
	for i := range p.fields {
		if f := &p.fields[i]; f.locals == nil {
			clear(f.rows)
			f.moves = nil
		}
	}
}

// Size returns the number of states found so far.
func (p *Product) Size() int { return int(p.size) }

// hashWord is one word's share of a vector's hash. The shares are summed, so a
// successor's hash costs the same however wide the vector is.
func hashWord(i int, w uint64) uint64 { return mem.Mix(w + uint64(i)*0xd6e8feb86659fd93) }

func (p *Product) hash() (sum uint64) {
	for i, w := range p.current {
		sum += hashWord(i, w)
	}
	return sum
}

func (p *Product) vector(s int32) []uint64 { return p.vectors[int(s)*p.words:][:p.words] }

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

// enumerate makes s current and lists its steps.
func (p *Product) enumerate(s lts.State) {
	checkReached(s, p.Size())
	copy(p.current, p.vector(int32(s)))
	for i := range p.fields {
		f := &p.fields[i]
		local := int32(p.current[f.word] >> (f.shift & 63) & f.mask)
		if !f.rows[local].ready {
			f.compile(p.meter, local, p.weights)
		}
		p.at[i] = position{f.rows[local], local}
	}
	p.steps = p.steps[:0]
	for i := range p.at {
		at, f := &p.at[i], &p.fields[i]
		for k := at.alone; k < at.receives; k++ {
			mine := &f.moves[k]
			delta := uint64(at.local^mine.target) << (f.shift & 63)
			if k < at.sends {
				p.steps = append(p.steps, step{action: lts.Action(mine.key), fields: [2]int32{int32(i), -1}, moves: [2]int32{k}, deltas: [2]uint64{delta}})
				continue
			}
			for _, j := range p.receivers[mine.key] {
				if p.at[j].listens>>(mine.key&31)&1 != 0 && j != int32(i) {
					p.shakeHands(int32(i), k, delta, j)
				}
			}
		}
	}
}

// shakeHands lists the steps in which field j receives move k of field i.
func (p *Product) shakeHands(i, k int32, delta uint64, j int32) {
	sent, at, f := &p.fields[i].moves[k], &p.at[j], &p.fields[j]
	lo, hi := at.receives, at.end
	// A state that listens on many links mostly has one move for each of a run of them.
	if guess := lo + sent.key - f.moves[lo].key; guess > lo && guess < hi && f.moves[guess-1].key < sent.key {
		lo, hi = guess, guess
		if f.moves[guess].key < sent.key {
			hi = at.end
		}
	}
	for hi-lo > 4 {
		if mid := lo + (hi-lo)/2; f.moves[mid].key < sent.key {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	for ; lo < at.end && f.moves[lo].key <= sent.key; lo++ {
		if got := &f.moves[lo]; got.key == sent.key {
			p.steps = append(mem.Grow(p.meter, p.steps, 1), step{action: p.weights.Handshake(sent.action, got.action),
				fields: [2]int32{i, j}, moves: [2]int32{k, lo}, deltas: [2]uint64{delta, uint64(at.local^got.target) << (f.shift & 63)}})
		}
	}
}

// toggle takes the current vector across a step, or back.
func (p *Product) toggle(s *step) {
	p.current[p.fields[s.fields[0]].word] ^= s.deltas[0]
	if s.fields[1] >= 0 {
		p.current[p.fields[s.fields[1]].word] ^= s.deltas[1]
	}
}

// hashAfter returns the hash of the vector that s leads to, given the current one's.
func (p *Product) hashAfter(s *step, hash uint64) uint64 {
	first, delta := p.fields[s.fields[0]].word, s.deltas[0]
	if s.deltas[1] != 0 {
		if second := p.fields[s.fields[1]].word; second == first {
			delta ^= s.deltas[1]
		} else {
			hash += hashWord(second, p.current[second]^s.deltas[1]) - hashWord(second, p.current[second])
		}
	}
	return hash + hashWord(first, p.current[first]^delta) - hashWord(first, p.current[first])
}

// Moves implements [Part].
func (p *Product) Moves(s lts.State) []lts.Transition {
	p.enumerate(s)
	p.meter.Tick(len(p.fields)/8 + len(p.steps)*(p.words/16))
	if p.words == 1 {
		return p.narrowMoves(s)
	}
	hash := p.hash()
	for i := range p.steps {
		p.steps[i].hash = p.hashAfter(&p.steps[i], hash)
		p.touched += p.index.Touch(p.steps[i].hash)
	}
	p.buffer = p.buffer[:0]
	for i := range p.steps {
		next, target := &p.steps[i], s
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
	from, touched := p.current[0], uint64(0)
	for i := range p.steps {
		next := &p.steps[i]
		next.hash = hashWord(0, from^next.deltas[0]^next.deltas[1])
		touched += p.index.Touch(next.hash)
	}
	p.touched = touched
	p.vectors, p.buffer = mem.Grow(p.meter, p.vectors, len(p.steps)), p.buffer[:0]
	for i := range p.steps {
		next, target := &p.steps[i], int32(s)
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

// Node returns the product as a node whose moves are retold by the given
// members. They need only have the same parts and wiring as those it was built
// from, so one product can serve several places in a network.
func (p *Product) Node(members []Member) Node {
	return Node{p, 0, func(run *Run) Walker {
		walkers := make([]Walker, len(members))
		for i, member := range members {
			walkers[i] = member.Walk(run)
		}
		var at lts.State
		return func(t lts.Transition) (whole Move) {
			s := p.explain(at, t)
			at = t.Target
			for side, i := range s.fields {
				if i < 0 {
					break
				}
				f := &p.fields[i]
				local := f.moves[s.moves[side]]
				part := walkers[i](lts.Transition{Action: local.action, Target: f.state(local.target)})
				whole.Via, whole.changes = part.Via, append(whole.changes, part.changes...)
				if local.port >= 0 && p.weights.Plain(t.Action) == lts.Tau {
					whole.Via = members[i].Ports[local.port].Via
				}
			}
			return whole
		}
	}}
}

// explain returns a step that gives s the transition t.
func (p *Product) explain(s lts.State, t lts.Transition) step {
	p.enumerate(s)
	p.meter.Tick(len(p.fields) / 4)
	for _, next := range p.steps {
		p.toggle(&next)
		if next.action == t.Action && slices.Equal(p.current, p.vector(int32(t.Target))) {
			return next
		}
		p.toggle(&next)
	}
	panic(lost)
}

// A counter is one field's share in the count of a proposition.
type counter struct {
	field  *field
	inner  lts.Action
	counts []int64 // by local state, plus one
}

// Count implements [Labelling].
func (p *Product) Count(s lts.State, proposition lts.Action) (total int64) {
	counters, ok := p.counters[proposition]
	if !ok {
		for i := range p.fields {
			for _, port := range p.fields[i].ports {
				if port.Shown == proposition {
					counters = append(counters, counter{field: &p.fields[i], inner: port.Action})
				}
			}
		}
		if p.counters == nil {
			p.counters = map[lts.Action][]counter{}
		}
		p.counters[proposition] = counters
	}
	vector := p.vector(int32(s))
	for i := range counters {
		c := &counters[i]
		local := int32(vector[c.field.word] >> (c.field.shift & 63) & c.field.mask)
		if c.counts = mem.Extend(p.meter, c.counts, int(local)+1); c.counts[local] == 0 {
			c.counts[local] = c.field.part.(Labelling).Count(c.field.state(local), c.inner) + 1
		}
		total = bag.Tally(total, c.counts[local]-1, 1)
	}
	return total
}
