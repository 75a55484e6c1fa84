package equations

import (
	"fmt"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// Root is the variable of a [Comparison] that is true in the least solution
// exactly when the sides are not related.
const Root fixpoint.Var = 0

// A Comparison is the lazy Boolean equations of one relation between two sides.
// True means "differ", so it is the least solution that gives the answer.
//
// Each relation is a game. In a key, P is a state of the attacker's side and Q of
// the defender's. The root asks the game's question with the left side attacking
// and, for a relation that is played both ways, with the right side too.
type Comparison struct {
	Sides    *Sides
	Relation *relation.Relation

	boolean boolean
	game    game
	system  fixpoint.System[bool]
	views   [2]*View
}

// A game is the equations of one [relation.Game].
type game interface {
	rules

	// question returns the operand that says that a side wins as the attacker.
	question(attacker Side) fixpoint.Var

	// name writes a variable for a trace of the solver, given the names of its states.
	name(k Key, p, q string) string
}

// The kinds of variable, of all games. There is room for eight in a tag, so a new
// game that needs more may reuse the number of one that it does not build on.
type kind int32

const (
	kindRoot       kind = iota
	kindDiffer          // D(p,q)
	kindUnmatched       // N(a,p',q): q has no a-move that matches p'
	kindFirstMove       // C(p,q): a first move has no answer that the congruence allows
	kindFirstTau        // N+(τ,p',q): q has no τ followed by a match for p'
	kindUnanswered      // M(p,i,q): q cannot stutter its way to an answer to the i-th move of p
	kindStrayed         // S(p,i,q): D(p,q) or M(p,i,q)
	kindTrace           // T(p,S): p has a trace that no state of S has
)

// The fields of a tag, from the lowest bit: the attacker, the kind, and an action
// or the index of a move.
const (
	kindShift   = 1
	detailShift = 4
)

func newKey(of kind, attacker Side, detail int32, p, q lts.State) Key {
	return Key{Tag: detail<<detailShift | int32(of)<<kindShift | int32(attacker), P: p, Q: q}
}

func (k Key) attacker() Side { return Side(k.Tag & 1) }
func (k Key) kind() kind     { return kind(k.Tag & (1<<detailShift - 1) >> kindShift) }
func (k Key) detail() int32  { return int32(uint32(k.Tag) >> detailShift) }

// Compare returns the equations of a relation. Those of a weak relation are over
// τ-components, and are linear in the transitions that each pair has.
func Compare(sides *Sides, r *relation.Relation) *Comparison {
	c := newComparison(sides, r, r.Weak)
	c.boolean.rules = c
	c.system = &c.boolean
	switch r.Game {
	case relation.Matching:
		c.game = newMatching(c)
	case relation.Rooted:
		c.game = rooted{newMatching(c)}
	case relation.Stuttering:
		c.game = stuttering{newMatching(c)}
	case relation.Traces:
		t := newTraces(c)
		c.game = t
		c.system = t
	}
	c.boolean.Number(Key{}) // Root
	return c
}

func newComparison(sides *Sides, r *relation.Relation, collapsed bool) *Comparison {
	c := &Comparison{Sides: sides, Relation: r, views: sides.Views(collapsed)}
	c.boolean.Variables = NewVariables(sides.Meter())
	return c
}

// System returns the equations for a solver.
func (c *Comparison) System() fixpoint.System[bool] { return c.system }

func (c *Comparison) conjunction(k Key) bool { return k.kind() != kindRoot && c.game.conjunction(k) }

func (c *Comparison) operands(x fixpoint.Var, k Key, s *scan[bool]) {
	if k.kind() != kindRoot {
		c.game.operands(x, k, s)
		return
	}
	over := s.offer(int(Left), c.Question(Left))
	if !over && c.Relation.BothWays {
		s.offer(int(Right), c.Question(Right))
	}
}

// Question returns the operand of the root in which a side attacks.
func (c *Comparison) Question(attacker Side) fixpoint.Var {
	if c.Sides.Shared() && c.Sides.Roots[Left] == c.Sides.Roots[Right] {
		return alwaysFalse
	}
	return c.game.question(attacker)
}

// root returns the state of a side's view that stands for its first state.
func (c *Comparison) root(side Side) lts.State {
	return c.views[side].Representative(c.Sides.Roots[side])
}

// Name writes a variable for a trace of the solver. States are written by number,
// with L or R for their side.
func (c *Comparison) Name(x fixpoint.Var) string {
	k := c.boolean.Key(x)
	if k.kind() == kindRoot {
		return "differ"
	}
	const letters = "LR"
	p := fmt.Sprintf("%c%d", letters[k.attacker()], k.P)
	q := fmt.Sprintf("%c%d", letters[k.attacker().Other()], k.Q)
	return c.game.name(k, p, q)
}
