package equations

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Modal evaluates HML with recursion on one system. A variable is a subformula
// at a state, so the time is linear in the formula times the transitions reached.
//
// Each level of definitions is a system of its own, a stratum, in which the lower
// levels are constants. A greatest fixed point is solved as the least one of its
// negation.
type Modal struct {
	Space *Space

	solve   solver.Func[bool]
	uniform bool // all states of a τ-component agree on every subformula
	strata  []limit.Kept[stratum]

	subformulas []*subformula
	numbers     map[*formula.Node]int32
}

// NewModal returns an evaluator. Uniform promises that every modality will be weak.
func NewModal(space *Space, uniform bool, solve solver.Func[bool]) *Modal {
	return &Modal{Space: space, solve: solve, uniform: uniform, numbers: map[*formula.Node]int32{}}
}

// Holds evaluates a formula that refers to no definition above the given level.
func (m *Modal) Holds(n *formula.Node, level int, s lts.State) (holds bool) {
	for len(m.strata) <= level {
		m.strata = append(m.strata, limit.Kept[stratum]{})
	}
	build := func() *stratum { return newStratum(m, level) }
	m.strata[level].Use(build, func(st *stratum) { holds = st.holds(m.number(n), s) })
	return holds
}

// Allows reports whether an action is one of a modality's.
func (m *Modal) Allows(modality *formula.Node, a lts.Action) bool {
	return m.subformulas[m.number(modality)].allows(a)
}

func (m *Modal) number(n *formula.Node) int32 {
	id, ok := m.numbers[n]
	if !ok {
		id = int32(len(m.subformulas))
		m.subformulas = append(m.subformulas, &subformula{Node: n, silent: n.Silent(), alphabet: m.Space.Alphabet})
		m.numbers[n] = id
	}
	return id
}

// operands returns the numbers of a subformula's operands; for a name, of its body.
// They are numbered only now, since a long formula may be decided near its top.
func (m *Modal) operands(f *subformula) []int32 {
	if f.operands != nil {
		return f.operands
	}
	nodes := f.Operands
	if f.Op == formula.Ref {
		nodes = []*formula.Node{f.Definition.Body}
	}
	for _, n := range nodes {
		f.operands = append(f.operands, m.number(n))
	}
	return f.operands
}

type subformula struct {
	*formula.Node
	operands []int32
	silent   bool // its actions include τ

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

// isConstant reports whether a formula is tt or ff.
func isConstant(n *formula.Node) bool { return n.Op != formula.Ref && len(n.Operands) == 0 }

// A Satisfaction is the question whether a state satisfies a formula.
type Satisfaction struct {
	*Modal
	Formula *formula.HML
	Start   lts.State
}

// Satisfy returns the question for a formula.
func Satisfy(space *Space, start lts.State, f *formula.HML, solve solver.Func[bool]) *Satisfaction {
	return &Satisfaction{Modal: NewModal(space, f.Weak(), solve), Formula: f, Start: start}
}

// Answer answers the question.
func (s *Satisfaction) Answer() bool { return s.HoldsAtStart(s.Formula.Top()) }

// HoldsAtStart evaluates a subformula at the first state.
func (s *Satisfaction) HoldsAtStart(n *formula.Node) bool {
	return s.Holds(n, formula.Level(n), s.Start)
}

// A Judge evaluates formulas without recursion on both sides of a comparison.
type Judge struct {
	sides  *Sides
	modals [2]*Modal
}

// NewJudge returns a judge. Weak promises that every modality will be weak.
func NewJudge(sides *Sides, weak bool) *Judge {
	j := &Judge{sides: sides}
	for side, space := range sides.Spaces {
		j.modals[side] = NewModal(space, weak, solver.Default[bool](space.Meter))
	}
	return j
}

// Holds evaluates a formula at a state of a side.
func (j *Judge) Holds(n *formula.Node, side Side, s lts.State) bool {
	return j.modals[side].Holds(n, 0, s)
}

// Distinguishes reports whether a formula holds for the left side and not for the right.
func (j *Judge) Distinguishes(n *formula.Node) bool {
	return j.Holds(n, Left, j.sides.Roots[Left]) && !j.Holds(n, Right, j.sides.Roots[Right])
}
