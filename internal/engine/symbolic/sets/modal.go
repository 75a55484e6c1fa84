package sets

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Modal evaluates HML with recursion, with one set for each subformula.
//
// As in the explicit equations, each level of definitions is a system of its own, and
// a greatest fixed point is the least one of its negation. A variable is a definition.
// A subformula that mentions none of the level is worked out once, as a constant.
//
// Iterating X = F or <a>X would be a breadth-first search. It has the same least
// solution as X = pre*(F) over a, which saturation finds at once, so invariants and
// eventualities are written that way.
//
// Alternating fixed points are constants to every level, and are found by alternation.go.
type Modal struct {
	Space *space.Space

	alphabet *lts.Alphabet
	solve    solver.Func[set]
	known    map[*formula.Node]set
	strata   map[int]*limit.Kept[stratum]
	actions  map[*formula.Node]space.Actions

	assumption // zero, unless it serves one round of an alternation
}

// NewModal returns an evaluator.
func NewModal(s *space.Space, alphabet *lts.Alphabet, solve solver.Func[set]) *Modal {
	return &Modal{
		Space:    s,
		alphabet: alphabet,
		solve:    solve,
		known:    map[*formula.Node]set{},
		strata:   map[int]*limit.Kept[stratum]{},
		actions:  map[*formula.Node]space.Actions{},
	}
}

// HoldsInitially reports whether the initial state satisfies a formula. It stops as
// soon as that is certain, so it may cost less than [Modal.Satisfying].
func (m *Modal) HoldsInitially(n *formula.Node) (holds bool) {
	m.withStratum(formula.Level(n), func(st *stratum) {
		target := st.declare("verdict", func() term { return st.initially(st.term(n)) })
		holds = st.solved(target).IsEmpty() == st.negated
	})
	return holds
}

// Satisfying returns the states that satisfy a formula.
func (m *Modal) Satisfying(n *formula.Node) set {
	if m.outer != nil && !m.dependsOnAlternation(n) {
		return m.outer.Satisfying(n)
	}
	if _, ok := m.known[n]; !ok {
		m.Space.Forest.Scope(func() { m.known[n] = m.evaluate(n).Keep() })
	}
	return m.known[n]
}

// Having returns the states at which a formula has a given truth.
func (m *Modal) Having(n *formula.Node, truth bool) set {
	if truth {
		return m.Satisfying(n)
	}
	return m.Space.Not(m.Satisfying(n))
}

func (m *Modal) evaluate(n *formula.Node) (states set) {
	var operands []set
	for _, operand := range n.Operands {
		operands = append(operands, m.Satisfying(operand))
	}
	switch {
	case n.Op == formula.And:
		return fold(m.Space.Reachable, set.Intersect, operands)
	case n.Op == formula.Or:
		return fold(m.Space.Forest.Empty(), set.Union, operands)
	case n.Op != formula.Ref:
		return m.modalityOf(n).of(m.Space, operands[0])
	case !n.Definition.Recursive:
		return m.Satisfying(n.Definition.Body)
	case isLivelock(n.Definition) && n.Definition.Greatest:
		return m.Space.Diverging()
	case isLivelock(n.Definition):
		return m.Space.Not(m.Space.Diverging())
	case n.Definition.Alternation != nil && !m.solves(n.Definition):
		return m.alternating(n.Definition)
	}
	m.withStratum(n.Definition.Level, func(st *stratum) { states = st.signed(st.solved(st.variableOf(n.Definition))) })
	return states
}

// isLivelock reports whether a definition is max X. <tau>X or its negation, for which the space
// has a faster way than iteration.
func isLivelock(d *formula.Definition) bool {
	n := d.Body
	listsOnlyTau := slices.Equal(n.Actions, []string{"tau"}) && len(n.Patterns) == 0
	isSilentStep := listsOnlyTau && !n.Weak && !n.Except
	return isSilentStep && n.Operands[0].Definition == d && d.Greatest == (n.Op == formula.Diamond)
}

// Actions returns those of a modality.
func (m *Modal) Actions(n *formula.Node) space.Actions {
	if _, ok := m.actions[n]; !ok {
		listed := n.Listed(m.Space.Meter, m.alphabet, lts.Tau)
		m.actions[n] = space.Only(listed...)
		if n.Except {
			m.actions[n] = space.Except(listed...)
		}
	}
	return m.actions[n]
}

func (m *Modal) modalityOf(n *formula.Node) modality {
	return modality{box: n.Op == formula.Box, weak: n.Weak, actions: m.Actions(n)}
}

func (m *Modal) withStratum(level int, use func(*stratum)) {
	if m.strata[level] == nil {
		m.strata[level] = new(limit.Kept[stratum])
	}
	m.strata[level].Use(func() *stratum {
		return &stratum{
			system:      system{domain: Domain{m.Space}},
			evaluator:   m,
			level:       level,
			negated:     level%2 == 1,
			definitions: map[*formula.Definition]fixpoint.Var{},
			openness:    map[*formula.Node]bool{},
		}
	}, use)
}

// A stratum is the equations of one level of definitions.
type stratum struct {
	system
	layer     solver.Layer[set]
	evaluator *Modal
	level     int
	negated   bool // its variables have the states where their formulas are false

	definitions map[*formula.Definition]fixpoint.Var
	openness    map[*formula.Node]bool
}

func (st *stratum) solved(x fixpoint.Var) set {
	return st.layer.Value(st.evaluator.solve, &st.system, x, st.name)
}

// signed converts between the states that satisfy a formula and the value of its variable.
func (st *stratum) signed(states set) set {
	if st.negated {
		return st.domain.space.Not(states)
	}
	return states
}

// open reports whether a formula depends on a recursive definition of the stratum.
func (st *stratum) open(n *formula.Node) bool {
	if d := n.Definition; d != nil && d.Recursive {
		return d.Level == st.level && st.evaluator.solves(d)
	}
	if _, ok := st.openness[n]; !ok {
		st.openness[n] = slices.ContainsFunc(n.Operands, st.open) || n.Op == formula.Ref && st.open(n.Definition.Body)
	}
	return st.openness[n]
}

func (st *stratum) term(n *formula.Node) term {
	switch {
	case !st.open(n):
		return constant(st.signed(st.evaluator.Satisfying(n)))
	case n.Op == formula.Ref:
		return fixpoint.Variable[set](st.variableOf(n.Definition))
	case n.Op == formula.Box || n.Op == formula.Diamond:
		m := st.evaluator.modalityOf(n)
		m.box = m.box != st.negated
		return st.modal(m, n.ActionsText(), st.term(n.Operands[0]))
	case n.Op.Universal() != st.negated:
		return fixpoint.Meet(st.terms(n.Operands)...)
	}
	return fixpoint.Join(st.terms(n.Operands)...)
}

func (st *stratum) terms(nodes []*formula.Node) []term {
	terms := make([]term, len(nodes))
	for i, n := range nodes {
		terms[i] = st.term(n)
	}
	return terms
}

func (st *stratum) variableOf(d *formula.Definition) fixpoint.Var {
	if _, ok := st.definitions[d]; !ok {
		name := d.Name
		if st.negated {
			name = "not " + name
		}
		st.definitions[d] = st.declare(name, func() term { return st.body(d) })
	}
	return st.definitions[d]
}

// body returns the equation of a definition, with its loops as one closure. A weak
// loop without τ is not a closure under single steps, and stays as it is.
func (st *stratum) body(d *formula.Definition) term {
	loops, rest := d.Loops()
	if len(loops) == 0 || d.Greatest != st.negated {
		return st.term(d.Body)
	}
	actions := space.Only()
	for _, loop := range loops {
		if loop.Weak && !loop.Silent() {
			rest = append(rest, loop)
		} else {
			actions = actions.Union(st.evaluator.Actions(loop))
		}
	}
	return st.eventually(actions, fixpoint.Join(st.terms(rest)...))
}
