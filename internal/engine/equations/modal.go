package equations

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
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
// negation. Alternating fixed points are constants to every stratum, and are solved
// as a game (alternation.go).
type Modal struct {
	Space *Space

	// Retire, if set, is given each solution that will not be used again.
	Retire func(*fixpoint.Solution[bool])

	solve   solver.Func[bool]
	uniform bool // all states of a τ-component agree on every subformula
	strata  []limit.Kept[stratum]
	games   map[*formula.Alternation]*limit.Kept[alternation]

	// play evaluates the name of an alternating definition.
	play func(name *formula.Node, s lts.State) bool

	subformulas []*subformula
	numbers     map[*formula.Node]int32
}

// NewModal returns an evaluator. Uniform promises that every modality will be weak.
func NewModal(space *Space, uniform bool, solve solver.Func[bool]) *Modal {
	m := &Modal{
		Space:   space,
		solve:   solve,
		uniform: uniform,
		games:   map[*formula.Alternation]*limit.Kept[alternation]{},
		numbers: map[*formula.Node]int32{},
	}
	m.play = m.playOut
	return m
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

// Proving returns an evaluator for the evidence of a verdict that m has reached. Where it says that
// a formula has the verdict's truth, that is so. It explores no further game, since a position
// that is lost may take the whole system to decide; what the verdict rests on is decided already.
func (m *Modal) Proving(truth bool) *Modal {
	if len(m.games) == 0 {
		return m
	}
	proving := NewModal(m.Space, m.uniform, solver.Default[bool](m.Space.Meter))
	proving.play = func(name *formula.Node, s lts.State) bool {
		holds := !truth
		m.withGame(name, func(a *alternation) {
			if standing := a.standingAt(m.number(name), s); standing < 0 {
				holds = standing == alwaysTrue
			}
		})
		return holds
	}
	return proving
}

func (m *Modal) playOut(name *formula.Node, s lts.State) (holds bool) {
	m.withGame(name, func(a *alternation) { holds = a.holds(m.number(name), s) })
	return holds
}

func (m *Modal) withGame(name *formula.Node, use func(*alternation)) {
	group := name.Definition.Alternation
	if m.games[group] == nil {
		m.games[group] = new(limit.Kept[alternation])
	}
	m.games[group].Use(func() *alternation { return newAlternation(m, group) }, use)
}

// Allows reports whether an action is one of a modality's.
func (m *Modal) Allows(modality *formula.Node, a lts.Action) bool {
	return m.subformulas[m.number(modality)].allows(a)
}

func (m *Modal) number(n *formula.Node) int32 {
	id, ok := m.numbers[n]
	if !ok {
		id = int32(len(m.subformulas))
		m.subformulas = append(m.subformulas, &subformula{Node: n, silent: n.Silent(), space: m.Space})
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
	for _, n := range f.Below() {
		f.operands = append(f.operands, m.number(n))
	}
	return f.operands
}

type subformula struct {
	*formula.Node
	operands []int32
	silent   bool // its actions include τ

	// The actions that it lists, among those that the alphabet had when its length was
	// known. A system may add labels as it is explored, and a formula adds none.
	space  *Space
	listed []lts.Action // sorted
	known  int
}

func (f *subformula) allows(a lts.Action) bool {
	if f.Any() {
		return true
	}
	if alphabet := f.space.Alphabet; int(a) >= f.known {
		f.listed = append(f.listed, f.Listed(f.space.Meter, alphabet, lts.Action(f.known))...)
		f.known = alphabet.Len()
	}
	_, listed := slices.BinarySearch(f.listed, a)
	return listed != f.Except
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

// A Judge evaluates distinguishing formulas on both sides of a comparison.
type Judge struct {
	Level int // on which the formulas can be evaluated; see [Modal.Holds]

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
	return j.modals[side].Holds(n, j.Level, s)
}

// Distinguishes reports whether a formula holds for the left side and not for the right.
func (j *Judge) Distinguishes(n *formula.Node) bool {
	return j.Holds(n, Left, j.sides.Roots[Left]) && !j.Holds(n, Right, j.sides.Roots[Right])
}
