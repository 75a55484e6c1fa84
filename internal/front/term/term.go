package term

// This file is the only one that knows how a term is packed into words.

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// A term is a hash-consed process. The resolved ones are the states of the
// store's transition system.
type term = lts.State

// nilTerm is the process 0.
const nilTerm term = 0

// A kind is the outermost operator of a term. Its first word packs the kind with
// a number, and other words may follow. The comments give the number, then the words.
type kind int32

const (
	kindNil         kind = iota
	kindPrefix           // index of the weight; the action packed with the operand
	kindCall             // process
	kindRestrict         // named set; the operand
	kindRename           // renaming; the operand
	kindChoice           // none; the operands as a bag
	kindParallel         // none; the operands as a bag
	kindProposition      // proposition. p:P is this, in a choice with P

	// These have data.
	kindInstance    // process; its arguments
	kindClosure     // point of the code; the values of its live variables
	kindAbstraction // the same, for an input that waits for its message
	kindMistake     // mistake
	kindDelay       // none; the operand, and the units of time before it
	kindSequence    // none; a closure that follows, packed with the operand
	kindJoint       // none; the operands as a bag
)

// A node is a term unpacked. Each of its methods is for the kinds whose comment names it.
type node struct {
	kind   kind
	number int32
	words  []uint64
}

func (n node) action() lts.Action      { return lts.Action(mem.High(n.words[0])) }
func (n node) weight() int32           { return n.number }
func (n node) operand() term           { return term(mem.Low(n.words[0])) }
func (n node) sequel() term            { return term(mem.High(n.words[0])) }
func (n node) process() int32          { return n.number }
func (n node) set() int32              { return n.number }
func (n node) renaming() renaming      { return renaming(n.number) }
func (n node) operands() bag.Bag       { return n.words }
func (n node) proposition() lts.Action { return lts.Action(n.number) }
func (n node) point() int32            { return n.number }
func (n node) value(i int) value.Value { return value.Value(n.words[i]) }
func (n node) units() int64            { return int64(n.words[1]) }
func (n node) mistake() int32          { return n.number }

func (s *Store) node(t term) node {
	words := s.terms.At(int32(t))
	return node{kind: kind(mem.High(words[0])), number: mem.Low(words[0]), words: words[1:]}
}

func (s *Store) kind(t term) kind { return s.node(t).kind }

func (s *Store) intern(k kind, number int32, words ...uint64) term {
	s.scratch = append(s.scratch[:0], mem.Pack(k, number))
	s.scratch = append(s.scratch, words...)
	return s.internScratch()
}

func (s *Store) internScratch() term {
	s.meter.Tick(len(s.scratch))
	return term(s.terms.Intern(s.meter, s.scratch))
}

// These make a term just as it is given, and apply no laws.

func (s *Store) makePrefix(a lts.Action, weight int32, operand term) term {
	return s.intern(kindPrefix, weight, mem.Pack(a, operand))
}

func (s *Store) makeCall(process int32) term { return s.intern(kindCall, process) }

func (s *Store) makeRestrict(set int32, operand term) term {
	return s.intern(kindRestrict, set, uint64(operand))
}

func (s *Store) makeRename(f renaming, operand term) term {
	return s.intern(kindRename, int32(f), uint64(operand))
}

func (s *Store) makeGroup(k kind, operands bag.Bag) term { return s.intern(k, 0, operands...) }

func (s *Store) makeSequence(operand, sequel term) term {
	return s.intern(kindSequence, 0, mem.Pack(sequel, operand))
}

func (s *Store) makeProposition(p lts.Action) term { return s.intern(kindProposition, int32(p)) }

func (s *Store) makeDelay(units int64, operand term) term {
	return s.intern(kindDelay, 0, uint64(operand), uint64(units))
}

func (s *Store) makeInstance(process int32, arguments []value.Value) term {
	s.scratch = append(s.scratch[:0], mem.Pack(kindInstance, process))
	for _, v := range arguments {
		s.scratch = append(s.scratch, uint64(v))
	}
	return s.internScratch()
}

func (s *Store) makeClosure(k kind, point *code.Point, frame eval.Frame) term {
	s.scratch = append(s.scratch[:0], mem.Pack(k, point.Number))
	for _, slot := range point.Live {
		s.scratch = append(s.scratch, uint64(frame[slot]))
	}
	return s.internScratch()
}

// traverse visits the terms that root reaches through its children, root among them.
func (s *Store) traverse(root term, visit func(term)) {
	s.startTraversal()
	stack := []term{root}
	var children []term
	for len(stack) > 0 {
		s.meter.Tick(1)
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		visit(t)
		children = s.appendChildren(children[:0], t)
		for _, child := range children {
			isNew := s.meet(child)
			if isNew {
				stack = append(stack, child)
			}
		}
	}
}

// appendChildren appends the terms that t is made of; for a call, the body of its process.
func (s *Store) appendChildren(children []term, t term) []term {
	n := s.node(t)
	switch n.kind {
	case kindPrefix, kindRestrict, kindRename:
		children = append(children, n.operand())
	case kindCall:
		children = append(children, s.bodies[n.process()])
	case kindChoice, kindParallel:
		for _, entry := range n.operands() {
			children = append(children, bag.State(entry))
		}
	}
	return children
}
