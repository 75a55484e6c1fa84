package term

// This file makes terms from checked trees. They stay close to the text, with
// their calls and their stacks of renamings, so that they print as they were written.

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// Define adds a checked definition. The store keeps nothing of the tree.
func (s *Store) Define(d *ast.Definition) {
	s.setBody(s.scope.Processes.Number(d.Name.Text), s.Lower(d.Body))
}

func (s *Store) setBody(process int32, body term) {
	s.bodies = mem.Extend(s.meter, s.bodies, int(process)+1)
	s.bodies[process] = body
}

// DefineSet adds a checked definition of a set.
func (s *Store) DefineSet(d *ast.SetDefinition) {
	s.setSet(d.Name, s.lowerRestriction(d.Channels))
}

func (s *Store) setSet(name ast.Name, restriction renaming) {
	set := s.scope.Sets.Number(name.Text)
	s.sets = mem.Extend(s.meter, s.sets, int(set)+1)
	s.sets[set] = restriction
}

// Finish follows the last definition. Only then is it known how many bits of an
// action its weight needs.
func (s *Store) Finish() {
	if s.weighted {
		s.weights = s.scale.Packing(s.alphabet.Len())
	}
}

// Lower returns the term of a checked tree without data. A name stays a call, since its
// definition may not have been read yet.
func (s *Store) Lower(p ast.Process) lts.State {
	switch p := p.(type) {
	case *ast.Nil:
		return nilTerm
	case *ast.Call:
		return s.makeCall(s.scope.Processes.Number(p.Name.Text))
	case *ast.Choice:
		return s.join(kindChoice, s.lowerAll(p.Operands))
	case *ast.Parallel:
		s.hasParallel = true
		return s.join(kindParallel, s.lowerAll(p.Operands))
	case *ast.Prefixed:
		return s.lowerPrefixed(p)
	case *ast.Postfixed:
		t := s.Lower(p.Body)
		for _, operator := range p.Operators {
			t = s.lowerOperator(operator, t)
		}
		return t
	}
	panic(fmt.Sprintf("term: unknown process %T", p))
}

func (s *Store) lowerAll(processes []ast.Process) []term {
	terms := make([]term, len(processes))
	for i, p := range processes {
		terms[i] = s.Lower(p)
	}
	return terms
}

// join returns the group of some operands, and remembers their order.
func (s *Store) join(k kind, operands []term) term {
	if len(operands) == 1 {
		return operands[0]
	}
	entries := make(bag.Bag, len(operands))
	written := make([]term, 0, len(operands))
	for i, t := range operands {
		entries[i] = bag.Entry(t, 1)
		if s.kind(t) == k {
			written = append(written, s.written[t]...)
		} else {
			written = append(written, t)
		}
	}
	group := s.group(k, entries)
	s.rememberOrder(k, group, written)
	return group
}

// lowerPrefixed works from the body outwards. Propositions are summands beside
// what follows them, and a run of them becomes one choice.
func (s *Store) lowerPrefixed(p *ast.Prefixed) term {
	s.numberWeights(p.Prefixes)
	summands := []term{s.Lower(p.Body)}
	for _, prefix := range slices.Backward(p.Prefixes) {
		switch prefix := prefix.(type) {
		case *ast.Action:
			if prefix.Label.Kind == ast.DivergenceLabel {
				s.divergence = s.scope.Action(prefix)
			}
			continuation := s.join(kindChoice, summands)
			summands = summands[:1]
			summands[0] = s.makePrefix(s.scope.Action(prefix), s.scale.Index(prefix.Weight), continuation)
		case *ast.Proposition:
			summands = append(summands, s.makeProposition(s.scope.Label(prefix.Label)))
		default:
			panic(fmt.Sprintf("term: unknown prefix %T", prefix))
		}
	}
	return s.join(kindChoice, summands)
}

// numberWeights numbers weights in the order of the text, by which moves are then sorted.
func (s *Store) numberWeights(prefixes []ast.Prefix) {
	for _, prefix := range prefixes {
		if action, ok := prefix.(*ast.Action); ok {
			s.scale.Index(action.Weight)
		}
	}
}

func (s *Store) lowerOperator(operator ast.Operator, operand term) term {
	switch operator := operator.(type) {
	case *ast.Restriction:
		return s.makeRename(s.lowerRestriction(operator.Channels), operand)
	case *ast.SetRestriction:
		// The set's definition may come later, so the term holds only its name.
		return s.makeRestrict(s.scope.Sets.Number(operator.Set.Text), operand)
	case *ast.Relabelling:
		return s.makeRename(s.lowerRelabelling(operator.Changes), operand)
	}
	panic(fmt.Sprintf("term: unknown operator %T", operator))
}

func (s *Store) lowerRestriction(channels []ast.Channel) renaming {
	pairs := make([]uint64, len(channels))
	for i, channel := range channels {
		pairs[i] = pair(s.scope.Label(channel.Label), network.None)
	}
	return s.renamings.intern(s.meter, pairs)
}

func (s *Store) lowerRelabelling(changes []ast.Change) renaming {
	pairs := make([]uint64, len(changes))
	for i, change := range changes {
		image := s.scope.Label(change.New.Label)
		if change.Complements {
			image |= outputBit
			s.renamings.maySwap = true
		}
		pairs[i] = pair(s.scope.Label(change.Old.Label), image)
	}
	return s.renamings.intern(s.meter, pairs)
}
