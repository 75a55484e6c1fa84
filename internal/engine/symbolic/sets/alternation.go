package sets

// This file finds alternating fixed points, by the nested iteration of Emerson and Lei
// ("Efficient model checking in fragments of the propositional mu-calculus", 1986).
//
// The definitions of the highest level are assumed to hold everywhere if they are greatest fixed
// points, and nowhere if they are least. Under that assumption the levels below are solved, which
// gives new values to assume, until nothing changes. The lowest level has no alternation left,
// and LocalK solves it as it does any other, with saturation for its loops.

import (
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/front/formula"
)

// An assumption is what an evaluator knows of the alternations.
type assumption struct {
	values map[*formula.Definition]set // assumed or found

	// These are set for one round.
	outer       *Modal // evaluates what does not depend on the alternation
	alternation *formula.Alternation
	level       int // the highest that is not assumed
	dependence  map[*formula.Node]bool
}

// solves reports whether the evaluator's strata solve a recursive definition.
func (m *Modal) solves(d *formula.Definition) bool {
	if d.Alternation != m.alternation {
		return false
	}
	return d.Alternation == nil || d.Level == m.level && m.level == d.Alternation.Low
}

func (m *Modal) dependsOnAlternation(n *formula.Node) bool {
	if n.Op == formula.Ref {
		return n.Definition.Alternation == m.alternation
	}
	if _, ok := m.dependence[n]; !ok {
		m.dependence[n] = slices.ContainsFunc(n.Operands, m.dependsOnAlternation)
	}
	return m.dependence[n]
}

// alternating returns the states that satisfy a definition of an alternation.
func (m *Modal) alternating(d *formula.Definition) set {
	if _, ok := m.values[d]; !ok {
		level := m.level
		if m.alternation == nil {
			level = d.Alternation.High
		}
		found := m.iterate(d.Alternation, level)
		if m.values == nil {
			m.values = map[*formula.Definition]set{}
		}
		maps.Copy(m.values, found)
	}
	return m.values[d]
}

// iterate returns the values of an alternation's definitions up to a level, under those that are assumed above it.
func (m *Modal) iterate(alternation *formula.Alternation, level int) map[*formula.Definition]set {
	current := map[*formula.Definition]set{}
	for _, d := range alternation.Definitions {
		if d.Level == level && d.Greatest {
			current[d] = m.Space.Reachable
		} else if d.Level == level {
			current[d] = m.Space.Forest.Empty()
		}
	}
	for {
		round := m.assuming(alternation, level, current)
		next := map[*formula.Definition]set{}
		for _, d := range alternation.Definitions {
			if d.Level == level {
				next[d] = round.Satisfying(d.Body)
			}
		}
		if maps.Equal(next, current) {
			return round.upTo(level)
		}
		current = next
	}
}

// assuming returns an evaluator for one round, in which a level has some values.
func (m *Modal) assuming(alternation *formula.Alternation, level int, values map[*formula.Definition]set) *Modal {
	round := NewModal(m.Space, m.alphabet, m.solve)
	round.actions = m.actions
	round.assumption = assumption{
		values:      maps.Clone(values),
		outer:       m,
		alternation: alternation,
		level:       level - 1,
		dependence:  map[*formula.Node]bool{},
	}
	if m.outer != nil {
		round.outer = m.outer
		maps.Copy(round.values, m.values)
	}
	return round
}

// upTo returns what a round has for the definitions up to a level.
func (m *Modal) upTo(level int) map[*formula.Definition]set {
	values := map[*formula.Definition]set{}
	for _, d := range m.alternation.Definitions {
		if d.Level <= level {
			values[d] = m.Satisfying(&formula.Node{Op: formula.Ref, Definition: d})
		}
	}
	return values
}
