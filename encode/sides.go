package encode

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// Sides are two states to compare. Whatever is explored for one question about
// them is kept for the next.
type Sides struct{ sides *equations.Sides }

func spaceOf(m *limit.Meter, system lts.System) *equations.Space {
	return equations.NewSpace(m, product.Checked(system), system.Alphabet())
}

// Between returns the initial states of two systems, which must share their
// alphabet. The context bounds all later exploration.
func Between(ctx context.Context, left, right lts.System) *Sides {
	m := limit.Watch(ctx)
	return &Sides{&equations.Sides{
		Spaces: [2]*equations.Space{spaceOf(m, left), spaceOf(m, right)},
		Roots:  [2]lts.State{left.Initial(), right.Initial()},
	}}
}

// Within returns two states of one system. A state is then related to itself
// without a search, so even an infinite system can have a positive answer.
func Within(ctx context.Context, system lts.System, left, right lts.State) *Sides {
	both := spaceOf(limit.Watch(ctx), system)
	return &Sides{&equations.Sides{Spaces: [2]*equations.Space{both, both}, Roots: [2]lts.State{left, right}}}
}

// Explored returns how many states and transitions have been generated.
func (s *Sides) Explored() (states, transitions int) { return s.sides.Explored() }

// validate refuses sides that cannot be compared.
func (s *Sides) validate() error {
	if s.sides.Spaces[equations.Left].Alphabet != s.sides.Spaces[equations.Right].Alphabet {
		return errors.New("encode: the two systems must share one lts.Alphabet; check.Compare matches labels by name")
	}
	return checkStates(s.sides.Roots[:]...)
}

func checkStates(states ...lts.State) error {
	if lowest := slices.Min(states); lowest < 0 {
		return fmt.Errorf("encode: there is no negative state such as %d", lowest)
	}
	return nil
}

// Root is the variable of [Equations] that is true in the least solution
// exactly when the sides are not related.
const Root fixpoint.Var = equations.Root

// Equations are the lazy Boolean equations of one relation between two sides.
// True means "differ", so it is the least solution that gives the answer.
type Equations struct{ comparison *equations.Comparison }

// Equations returns the equations of a relation. For the weak relations this is
// the linear encoding, over τ-components.
func (s *Sides) Equations(relation Relation) (*Equations, error) {
	return s.encode(relation, equations.Compare)
}

// Saturated is [Sides.Equations] with the paper's encoding of weak and strong
// bisimilarity. The paper has none for the other relations, which keep theirs.
func (s *Sides) Saturated(relation Relation) (*Equations, error) {
	return s.encode(relation, equations.CompareAsPublished)
}

func (s *Sides) encode(
	r Relation, compare func(*equations.Sides, *relation.Relation) *equations.Comparison,
) (_ *Equations, err error) {
	defer limit.Catch(&err)
	row, err := r.row()
	if err := cmp.Or(err, s.validate()); err != nil {
		return nil, err
	}
	return &Equations{compare(s.sides, row)}, nil
}

// System returns the equations for a solver.
func (e *Equations) System() fixpoint.System[bool] { return guard(e.comparison.System()) }

// Name writes a variable for a trace of the solver. States are written by
// number, with L or R for their side.
func (e *Equations) Name(x fixpoint.Var) string { return e.comparison.Name(x) }
