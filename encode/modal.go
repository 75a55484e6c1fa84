package encode

import (
	"context"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

// A Solver starts an algorithm of package fixpoint. Formulas with negation or
// with both kinds of fixed point need several systems, one inside another, so
// their encodings take the means to solve them. Name writes a variable.
type Solver[D any] func(system fixpoint.System[D], target fixpoint.Var, name func(fixpoint.Var) string) (*fixpoint.Solution[D], error)

// defaultSolver is LocalK with smax.
func defaultSolver[D any](m *limit.Meter) Solver[D] {
	return func(system fixpoint.System[D], target fixpoint.Var, _ func(fixpoint.Var) string) (*fixpoint.Solution[D], error) {
		return fixpoint.LocalK(m.Context(), system, target, oracle.LocSmax[D], fixpoint.Options[D]{})
	}
}

// A layer is one system among several, solved further each time it is asked.
type layer[D any] struct{ solution *fixpoint.Solution[D] }

func (l *layer[D]) value(solve Solver[D], system fixpoint.System[D], x fixpoint.Var, name func(fixpoint.Var) string) D {
	if l.solution != nil {
		return limit.Must(l.solution.Solve(x))
	}
	l.solution = limit.Must(solve(system, x, name))
	return l.solution.Value(x)
}

// A Satisfaction asks whether a system's initial state satisfies an HML formula.
type Satisfaction struct {
	modal   *modal
	formula *formula.HML
}

// HML returns the question for a formula. A nil solver means LocalK with smax.
func HML(ctx context.Context, system lts.System, f *logic.HML, solve Solver[bool]) *Satisfaction {
	h := (*formula.HML)(f)
	return &Satisfaction{newModal(&space{meter: limit.From(ctx), system: system}, h.Weak(), solve), h}
}

// Holds answers the question.
func (s *Satisfaction) Holds() (holds bool, err error) {
	defer limit.Catch(&err)
	top := s.formula.Top()
	return s.modal.holds(top, formula.Level(top), s.modal.space.system.Initial()), nil
}

// Explored returns how many states and transitions have been generated.
func (s *Satisfaction) Explored() (states, transitions int) { return s.modal.space.explored() }

// modal evaluates HML on one system. A variable is a subformula at a state.
// Each level of definitions is a system of its own, in which lower levels are
// constants; a greatest fixed point is solved as the least one of its negation.
//
// A weak modality has two more variables for each τ-component, for the silent
// steps before and after the action. They have no cycle of their own, so they
// mean the same inside either kind of fixed point.
type modal struct {
	space   *space
	solve   Solver[bool]
	uniform bool // all states of a τ-component agree on every subformula
	strata  []limit.Kept[stratum]
	nodes   []*subformula
	numbers map[*formula.Node]int32
}

type subformula struct {
	*formula.Node
	operands []int32 // numbered when first needed
	silent   bool

	// The actions among those that the alphabet had when its length was known.
	// A system may add labels as it is explored, and a formula adds none.
	alphabet *lts.Alphabet
	actions  []lts.Action // sorted
	known    int
}

func (f *subformula) allows(a lts.Action) bool {
	if f.Actions == nil {
		return true
	}
	if int(a) >= f.known {
		f.lookUpActions()
	}
	_, found := slices.BinarySearch(f.actions, a)
	return found
}

func (f *subformula) lookUpActions() {
	f.known = f.alphabet.Len()
	f.actions = f.actions[:0]
	for _, label := range f.Actions {
		if a, ok := f.alphabet.Lookup(label); ok {
			f.actions = append(f.actions, a)
		}
	}
	slices.Sort(f.actions)
}

// The phases of a variable.
const (
	atState = iota
	beforeAction
	afterAction
)

func newModal(s *space, uniform bool, solve Solver[bool]) *modal {
	if solve == nil {
		solve = defaultSolver[bool](s.meter)
	}
	return &modal{space: s, solve: solve, uniform: uniform, numbers: map[*formula.Node]int32{}}
}

func (m *modal) number(n *formula.Node) int32 {
	id, ok := m.numbers[n]
	if !ok {
		f := &subformula{Node: n, silent: n.Silent(), alphabet: m.space.system.Alphabet()}
		id = int32(len(m.nodes))
		m.nodes, m.numbers[n] = append(m.nodes, f), id
	}
	return id
}

func (m *modal) operands(id int32) []int32 {
	if f := m.nodes[id]; f.operands == nil {
		operands := f.Operands
		if f.Op == formula.Ref {
			operands = []*formula.Node{f.Definition.Body}
		}
		for _, operand := range operands {
			f.operands = append(f.operands, m.number(operand))
		}
	}
	return m.nodes[id].operands
}

// holds evaluates a formula that refers to no definition above the given level.
func (m *modal) holds(n *formula.Node, level int, s lts.State) (holds bool) {
	for len(m.strata) <= level {
		m.strata = append(m.strata, limit.Kept[stratum]{})
	}
	build := func() *stratum {
		st := &stratum{modal: m, level: level, negated: level%2 == 1}
		st.meter = m.space.meter
		st.rules = st
		return st
	}
	m.strata[level].Use(build, func(st *stratum) {
		x := st.at(m.number(n), s)
		value := x == alwaysTrue || x >= 0 && st.value(m.solve, incremental{&st.boolean}, x, st.name)
		holds = value != st.negated
	})
	return holds
}

type stratum struct {
	boolean
	layer[bool]
	modal   *modal
	level   int
	negated bool
}

func (st *stratum) constant(holds bool) fixpoint.Var {
	if holds != st.negated {
		return alwaysTrue
	}
	return alwaysFalse
}

func (st *stratum) variable(id, phase int32, s lts.State) fixpoint.Var {
	return st.number(key{tag: id<<2 | phase, p: s})
}

// at returns the operand for subformula id at a state.
func (st *stratum) at(id int32, s lts.State) fixpoint.Var {
	switch f := st.modal.nodes[id]; {
	case f.Op == formula.Ref && f.Definition.Recursive && f.Definition.Level < st.level:
		return st.constant(st.modal.holds(f.Node, f.Definition.Level, s))
	case f.Op == formula.Ref && f.Definition.Body.Op != formula.Ref:
		return st.at(st.modal.operands(id)[0], s)
	case f.Op != formula.Ref && len(f.Operands) == 0:
		return st.constant(f.Op == formula.And)
	case f.Weak:
		return st.variable(id, beforeAction, representative(st.modal.space.view(true), s))
	}
	return st.variable(id, atState, s)
}

func (st *stratum) conjunction(x fixpoint.Var) bool {
	return st.modal.nodes[st.key(x).tag>>2].Op.Universal() != st.negated
}

func (st *stratum) operands(x fixpoint.Var, s *scan) {
	k := st.key(x)
	id := k.tag >> 2
	operands, f := st.modal.operands(id), st.modal.nodes[id]
	switch {
	case f.Weak:
		st.weakOperands(k, f, s)
	case f.Op == formula.Box || f.Op == formula.Diamond:
		moves := st.modal.space.Moves(k.p)
		for i := s.from; i < len(moves); i++ {
			if f.allows(moves[i].Action) && s.offer(i, st.at(operands[0], moves[i].Target)) {
				return
			}
		}
	default:
		for i := s.from; i < len(operands) && !s.offer(i, st.at(operands[i], k.p)); i++ {
		}
	}
}

func (st *stratum) weakOperands(k key, f *subformula, s *scan) {
	id, phase, view := k.tag>>2, k.tag&3, st.modal.space.view(true)
	var here []lts.State // the states at which the operand is asked
	if phase == afterAction || f.silent {
		if here = []lts.State{k.p}; !st.modal.uniform {
			here = st.modal.space.members(k.p)
		}
	}
	for i := s.from; i < len(here); i++ {
		if s.offer(i, st.at(f.operands[0], here[i])) {
			return
		}
	}
	moves := successors(view, k.p)
	for i := max(s.from-len(here), 0); i < len(moves); i++ {
		var y fixpoint.Var
		switch t := moves[i]; {
		case t.Action == lts.Tau:
			y = st.variable(id, phase, t.Target)
		case phase == afterAction:
			return
		case !f.allows(t.Action):
			continue
		case len(f.Operands[0].Operands) == 0 && f.Operands[0].Op != formula.Ref:
			y = st.at(f.operands[0], t.Target) // a constant needs no look at what follows
		default:
			y = st.variable(id, afterAction, representative(view, t.Target))
		}
		if s.offer(len(here)+i, y) {
			return
		}
	}
}

func (st *stratum) name(x fixpoint.Var) string {
	k := st.key(x)
	return fmt.Sprintf("F%d%s(%d)", k.tag>>2, [...]string{"", "<", ">"}[k.tag&3], k.p)
}
