package naive

import (
	"slices"
	"strings"
)

// A Move is a transition between terms.
type Move struct {
	Label  string
	Weight int64
	To     *Term
}

// Moves applies the rules of Milner's operational semantics, one case for each.
func (m Model) Moves(t *Term) (moves []Move) {
	switch t.Op {
	case opName: // a name moves as its body does
		return m.Moves(m.Bodies[t.Name])
	case opPrefix: // a.P -a-> P
		return []Move{{Label: t.Name, Weight: t.Weight, To: t.Operands[0]}}
	case opChoice, opLabel: // an operand moves, and the operator is gone
		for _, operand := range t.Operands {
			moves = append(moves, m.Moves(operand)...)
		}
	case opParallel:
		return m.parallelMoves(t)
	case opRestrict, opRelabel, opRename: // the operand moves, and the operator stays
		for _, move := range m.Moves(t.Operands[0]) {
			move.To = t.with(0, move.To)
			if t.Op != opRename {
				move.Label = t.image(move.Label)
			}
			if move.Label != restricted {
				moves = append(moves, move)
			}
		}
	}
	return moves
}

// parallelMoves lets one operand move alone, or an input shake hands with an
// output of another operand. A handshake is silent, and has the greater weight.
func (m Model) parallelMoves(t *Term) (moves []Move) {
	var premises [][]Move
	for _, operand := range t.Operands {
		premises = append(premises, m.Moves(operand))
	}
	for i := range premises {
		for _, move := range premises[i] {
			move.To = t.with(i, move.To)
			moves = append(moves, move)
			for j := range premises {
				for _, other := range premises[j] {
					if j != i && other.Label == "'"+move.Label {
						weight := max(move.Weight, other.Weight)
						moves = append(moves, Move{Label: Tau, Weight: weight, To: move.To.with(j, other.To)})
					}
				}
			}
		}
	}
	return moves
}

// with returns t with another i-th operand.
func (t *Term) with(i int, operand *Term) *Term {
	changed := *t
	changed.Operands = slices.Clone(t.Operands)
	changed.Operands[i] = operand
	return &changed
}

// restricted is the image of a label that a restriction forbids.
const restricted = ""

// image applies t's changes to a label or a proposition.
func (t *Term) image(label string) string {
	name, isOutput := strings.CutPrefix(label, "'")
	for _, change := range t.Changes {
		from, to := change[0], change[1]
		if from != name {
			continue
		}
		if isOutput && to != restricted && to != Tau {
			return "'" + to
		}
		return to
	}
	return label
}

// Propositions returns those of a term, with repeats. A prefix hides those behind it.
func (m Model) Propositions(t *Term) (all []string) {
	switch t.Op {
	case opName:
		return m.Propositions(m.Bodies[t.Name])
	case opPrefix:
		return nil
	case opLabel:
		all = append(all, t.Name)
	}
	for _, operand := range t.Operands {
		for _, p := range m.Propositions(operand) {
			if t.Op == opRename {
				p = t.image(p)
			}
			all = append(all, p)
		}
	}
	return all
}

// Explore returns the states of a process and their propositions, unless there
// are more than most. Two terms are one state only if they are written alike.
func (m Model) Explore(name string, most int) (l LTS, propositions [][]string, ok bool) {
	terms := []*Term{{Op: opName, Name: name}}
	numbers := map[string]int{name: 0}
	number := func(t *Term) int {
		text := m.write(t)
		if _, known := numbers[text]; !known {
			numbers[text] = len(terms)
			terms = append(terms, t)
		}
		return numbers[text]
	}
	for s := 0; s < len(terms); s++ {
		var edges []Edge
		for _, move := range m.withTime(terms[s], m.Moves(terms[s])) {
			edges = append(edges, Edge{Label: move.Label, To: number(move.To), Weight: move.Weight})
		}
		if len(terms) > most {
			return nil, nil, false
		}
		l = append(l, edges)
		propositions = append(propositions, m.Propositions(terms[s]))
	}
	return l, propositions, true
}
