package compose

import (
	"encoding/binary"
	"sync"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Memo remembers the outcomes of plans, for one reduction. A ring of like parts
// then costs a few products and not one for each. It is safe for concurrent use.
type Memo struct {
	reduction relation.Reduction
	alphabet  *lts.Alphabet
	builders  sync.Pool // of empty *network.Builder, with the room of earlier products

	mu       sync.Mutex
	numbers  map[network.Part]int     // which stand for the parts in a plan's key
	outcomes map[string]*outcome      // by the plan's key
	systems  map[string]*lts.Explicit // small quotients, by their transitions
}

// NewMemo returns an empty memo. The reduction is strong, divergent or branching.
func NewMemo(reduction relation.Reduction, alphabet *lts.Alphabet) *Memo {
	return &Memo{
		reduction: reduction,
		alphabet:  alphabet,
		numbers:   map[network.Part]int{},
		outcomes:  map[string]*outcome{},
		systems:   map[string]*lts.Explicit{},
	}
}

// lookup returns an entry in one of a memo's tables, which fresh makes if need be.
func lookup[K comparable, V any](memo *Memo, table map[K]V, key K, fresh func() V) V {
	memo.mu.Lock()
	defer memo.mu.Unlock()
	v, ok := table[key]
	if !ok {
		v = fresh()
		table[key] = v
	}
	return v
}

func (memo *Memo) number(part network.Part) int {
	return lookup(memo, memo.numbers, part, func() int { return len(memo.numbers) })
}

func (memo *Memo) outcomeOf(p *plan) *outcome {
	return lookup(memo, memo.outcomes, p.key, func() *outcome { return new(outcome) })
}

// forget lets the outcome of a finished attempt that was not chosen be collected, if it is large.
func (memo *Memo) forget(a attempt) {
	if a.outcome.explored > maxUnusedStates {
		memo.mu.Lock()
		defer memo.mu.Unlock()
		delete(memo.outcomes, a.plan.key)
	}
}

// canonical returns one system for all small ones with the same transitions, so
// that parts which were written apart but reduce alike are merged once too.
func (memo *Memo) canonical(e *lts.Explicit) *lts.Explicit {
	if e.Transitions() > maxSharedTransitions {
		return e
	}
	var key []byte
	for s := range lts.State(e.States()) {
		key = binary.AppendUvarint(key, uint64(len(e.Outgoing(s))))
		for _, t := range e.Outgoing(s) {
			key = binary.LittleEndian.AppendUint64(key, mem.Pack(t.Action, t.Target))
		}
	}
	return lookup(memo, memo.systems, string(key), func() *lts.Explicit { return e })
}

// borrowBuilder returns an empty builder. Most products are read once, by their
// minimisation, and then their room can be given back with returnBuilder.
func (memo *Memo) borrowBuilder() *network.Builder {
	b, ok := memo.builders.Get().(*network.Builder)
	if !ok {
		return network.NewBuilder(memo.alphabet)
	}
	return b
}

func (memo *Memo) returnBuilder(b *network.Builder) {
	b.Reset()
	memo.builders.Put(b)
}
