package model

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A term is a hash-consed process. The resolved ones (see resolve) are the
// states of the store's transition system.
type term = lts.State

// A term's first word packs its kind with a number; the other words follow.
type kind int32

const (
	kindNil         kind = iota
	kindPrefix           // index of the weight; the action packed with the continuation
	kindName             // definition
	kindRestrict         // named set; the operand
	kindRename           // renaming; the operand
	kindChoice           // -; the operands as a bag
	kindParallel         // -; the operands as a bag
	kindProposition      // the proposition. p:P is this, in a choice with P
)

const nilTerm term = 0

// A symbol is a process or a set, from its first mention on.
type symbol struct {
	name          string
	defined, used int // byte offsets, or -1
	body          int32
}

// symbols numbers names in the order of their first mention.
type symbols struct {
	list  []symbol
	index map[string]int32
}

func (s *symbols) number(name string) int32 {
	id, ok := s.index[name]
	if !ok {
		id = int32(len(s.list))
		s.list = append(s.list, symbol{name: name, defined: -1, used: -1})
		s.index[name] = id
	}
	return id
}

// A store holds the terms of one model and what is known of their behaviour.
type store struct {
	meter    *limit.Meter
	alphabet *lts.Alphabet
	weights  weight.Packing

	definitions symbols // bodies are terms
	sets        symbols // bodies are renamings

	terms      mem.Table
	facts      mem.Paged[facts]
	renamings  renamings
	moves      mem.Arena[lts.Transition]
	counts     map[uint64]int64
	exprs      map[term]*network.Expr
	depth      int
	written    map[term][]term // the operands of a group in the order of the source
	parallel   bool            // the source has a |
	scratch    []uint64
	stamp      int32
	hasWeights bool
}

// facts are what has been worked out about one term.
type facts struct {
	resolved term  // plus one
	named    int32 // a definition that resolves to this term, plus one
	stamp    int32 // the last traversal that met this term
	expanded bool
	moves    mem.Span
}

func newStore(m *limit.Meter) *store {
	s := &store{meter: m, alphabet: new(lts.Alphabet), counts: map[uint64]int64{}, written: map[term][]term{}, exprs: map[term]*network.Expr{},
		definitions: symbols{index: map[string]int32{}}, sets: symbols{index: map[string]int32{}}}
	s.renamings.intern(m, nil)
	s.make(kindNil, 0)
	return s
}

func (s *store) make(k kind, number int32, rest ...uint64) term {
	s.scratch = append(append(s.scratch[:0], mem.Pack(k, number)), rest...)
	s.meter.Tick(len(s.scratch))
	return term(s.terms.Intern(s.meter, s.scratch))
}

func (s *store) parts(t term) (k kind, number int32, rest []uint64) {
	words := s.terms.At(int32(t))
	return kind(mem.High(words[0])), mem.Low(words[0]), words[1:]
}

func (s *store) about(t term) *facts { return s.facts.Reach(s.meter, int32(t)) }

func (s *store) name(definition int32) term { return s.make(kindName, definition) }

func (s *store) prefix(a lts.Action, weight int32, continuation term) term {
	return s.make(kindPrefix, weight, mem.Pack(a, continuation))
}

// rename returns t under a renaming, merged with one that t already has.
func (s *store) rename(f renaming, t term) term {
	if k, inner, rest := s.parts(t); k == kindRename {
		f, t = s.renamings.compose(s.meter, f, renaming(inner)), term(rest[0])
	}
	if f == identity || t == nilTerm {
		return t
	}
	return s.make(kindRename, int32(f), uint64(t))
}

// group returns the choice or parallel composition of a bag, which it may
// change. Both operators are associative and commutative with 0 as their unit.
func (s *store) group(k kind, bag bag.Bag) term {
	for i, w := range bag {
		switch inner, _, operands := s.parts(term(mem.High(w))); inner {
		case kindNil:
			bag[i] = 0
		case k:
			bag[i] = 0
			for _, o := range operands {
				bag = append(bag, mem.Pack(mem.High(o), s.times(k, mem.Low(o), mem.Low(w))))
			}
		}
	}
	bag = bag.Normalize()
	for i, w := range bag {
		bag[i] = mem.Pack(mem.High(w), s.times(k, mem.Low(w), 1))
	}
	switch {
	case len(bag) == 0:
		return nilTerm
	case len(bag) == 1 && mem.Low(bag[0]) == 1:
		return term(mem.High(bag[0]))
	}
	return s.make(k, 0, bag...)
}

// remember notes the order in which a group's operands were written, unless one is known.
func (s *store) remember(k kind, group term, operands []term) {
	if own, _, _ := s.parts(group); own == k && s.written[group] == nil {
		s.written[group] = operands
	}
}

// asWritten returns the operands of a group, in the order of the source as far as that is known.
func (s *store) asWritten(group term) bag.Bag {
	_, _, operands := s.parts(group)
	place := map[term]int{}
	for i, t := range slices.Backward(s.written[group]) {
		place[t] = i - len(s.written[group])
	}
	operands = slices.Clone(operands)
	slices.SortStableFunc(operands, func(a, b uint64) int { return place[term(mem.High(a))] - place[term(mem.High(b))] })
	return operands
}

// times multiplies counts of an operand. P + P is P, except in a weighted
// model, where it has each proposition twice.
func (s *store) times(k kind, a, b int32) int32 {
	if k == kindChoice && !s.hasWeights {
		return min(a, b, 1)
	}
	return int32(bag.Tally(0, int64(a), b))
}

// children yields the terms that t is made of; for a name, its body.
func (s *store) children(t term, yield func(term)) {
	switch k, number, rest := s.parts(t); k {
	case kindPrefix, kindRestrict, kindRename:
		yield(term(mem.Low(rest[0])))
	case kindName:
		yield(term(s.definitions.list[number].body))
	case kindChoice, kindParallel:
		for _, w := range rest {
			yield(term(mem.High(w)))
		}
	}
}

// maxDepth bounds recursion over terms, which can nest through names, or as
// the model runs, beyond what the parser allows in one definition.
const maxDepth = 100_000

func (s *store) descend() {
	if s.depth++; s.depth > maxDepth {
		limit.Throw(&limit.Error{Kind: limit.Size, Detail: "a process nests deeper than 100,000 levels"})
	}
}

func (s *store) ascend() { s.depth-- }
