package sets

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/lts"
)

// Small is the explicit side of a comparison. For a weak relation it is a branching
// quotient, so it has no τ-cycle and no two branching bisimilar states. A quotient that
// keeps divergence has τ-loops, and no two states that are equivalent with divergence.
type Small struct {
	System *lts.Explicit
	Root   lts.State
}

// Attackers says which sides may attack in a game.
type Attackers struct{ Large, Small bool }

// A Comparison is the equations of one game between the states of a space, the large
// side, and those of a small one. For each small state q, D(q) is the set of the large
// states that differ from q. With an empty intersection read as all states:
//
//	D(q) = pre*( ⋂ D(r) over q ⇒ r  ∪  ⋃ over visible a of pre_a( ⋂ D(r) over q =a⇒ r ) )
//	       ∪  ⋃ over q -a-> q' of [[a]] D(q')
//
// The first line is the large side's attacks, and the second the small side's. A
// simulation has one line only, a strong relation has no closures, and trace
// inclusion is simulation by the determinised small side.
//
// If both sides attack and q' is q's only answer to a, then [[a]] D(q') can be
// replaced by the constant [[a]] ∅: a large state that does have an a-move into D(q')
// is caught by the first line. That leaves one closure for each evaluation where the
// small side is deterministic.
//
// Divergence and refusals add a few terms to D; see divergence.go.
type Comparison struct {
	system
	Target fixpoint.Var

	relation  *relation.Relation
	attackers Attackers
	alphabet  *lts.Alphabet
	small     Small
	defender  automaton
	root      lts.State // of the defender

	differs map[lts.State]fixpoint.Var
	unable  map[lts.Action]term // [[a]] ∅
	history history
}

// Plays reports whether there are equations here for a relation.
func Plays(r *relation.Relation) bool {
	switch r.Game {
	case relation.Matching, relation.Traces:
		return true
	case relation.Rooted, relation.Stuttering:
		return !r.OneSided
	}
	return false
}

// Compare returns the equations of a relation's game. Its Target is not empty in the
// least solution exactly when the attackers win. In a game of traces, only the large
// side may attack.
func Compare(
	large *space.Space, small Small, alphabet *lts.Alphabet, r *relation.Relation, attackers Attackers,
) *Comparison {
	explicit := &plain{meter: large.Meter, system: small.System, weak: r.Weak, known: map[lts.State][]lts.Transition{}}
	c := &Comparison{
		system:    system{domain: Domain{large}},
		relation:  r,
		attackers: attackers,
		alphabet:  alphabet,
		small:     small,
		defender:  explicit,
		root:      small.Root,
		differs:   map[lts.State]fixpoint.Var{},
		unable:    map[lts.Action]term{},
		history:   history{},
	}
	if r.Game == relation.Traces {
		subsets := &determinised{plain: explicit}
		c.defender = subsets
		c.root = subsets.of(small.Root)
	}
	c.rose = c.record
	c.Target = c.declare("differ", func() term { return c.initially(c.question()) })
	return c
}

// System returns the equations for a solver.
func (c *Comparison) System() fixpoint.System[set] { return &c.system }

// Name writes a variable for a trace of the solver.
func (c *Comparison) Name(x fixpoint.Var) string { return c.name(x) }

func (c *Comparison) question() term {
	if c.relation.Game == relation.Rooted {
		return fixpoint.Join(c.differ(c.root), c.firstSilentAttacks())
	}
	return c.differ(c.root)
}

// differ returns D(q).
func (c *Comparison) differ(q lts.State) term {
	if _, ok := c.differs[q]; !ok {
		c.differs[q] = c.declare("D("+c.defender.name(q)+")", func() term { return c.attacks(q) })
	}
	return fixpoint.Variable[set](c.differs[q])
}

// differFromAll returns the intersection of D over the targets of some moves.
func (c *Comparison) differFromAll(moves []lts.Transition) term {
	if len(moves) == 0 {
		return constant(c.domain.Top())
	}
	operands := make([]term, len(moves))
	for i, t := range moves {
		operands[i] = c.differ(t.Target)
	}
	return fixpoint.Meet(operands...)
}

func (c *Comparison) attacks(q lts.State) term {
	if c.allowsAnything(q) {
		return constant(c.domain.Bottom())
	}
	var operands []term
	if c.relation.Divergence {
		operands = append(operands, constant(c.unlikeInDivergence(q)))
	}
	if c.attackers.Large {
		operands = append(operands, c.largeAttacks(q))
	}
	if c.relation.Game == relation.Stuttering {
		return fixpoint.Join(append(operands, c.stutteringAttacks(q)...)...)
	}
	if c.attackers.Small {
		for _, t := range c.small.System.Outgoing(q) {
			operands = append(operands, c.smallAttack(q, t))
		}
	}
	return fixpoint.Join(operands...)
}

func (c *Comparison) largeAttacks(q lts.State) term {
	operands := c.movesWithoutAnswer(c.defender.answers(q), c.relation.Weak)
	if c.relation.Refusals {
		operands = append(operands, constant(c.refusingMore(q)))
	}
	if c.relation.Weak {
		return c.eventually(space.Silent, fixpoint.Join(operands...))
	}
	return fixpoint.Join(operands...)
}

// movesWithoutAnswer returns terms for the states with a step that all of some answers
// lose to. If silent steps are left to a closure, the term for τ has no step.
func (c *Comparison) movesWithoutAnswer(answers []lts.Transition, closed bool) (operands []term) {
	var offered []lts.Action
	for group := range byAction(answers) {
		a := group[0].Action
		offered = append(offered, a)
		if a == lts.Tau && closed {
			operands = append(operands, c.differFromAll(group))
		} else {
			operands = append(operands, c.step(a, c.differFromAll(group)))
		}
	}
	return append(operands, constant(c.domain.space.Before(space.Except(offered...), c.domain.Top())))
}

// step returns <a> of a term.
func (c *Comparison) step(a lts.Action, operand term) term {
	return c.modal(modality{actions: space.Only(a)}, c.alphabet.Label(a), operand)
}

// allMoves returns the box of the relation's strength.
func (c *Comparison) allMoves(a lts.Action, operand term) term {
	return c.modal(modality{box: true, weak: c.relation.Weak, actions: space.Only(a)}, c.alphabet.Label(a), operand)
}

// onlyAnswer reports whether the large side's attacks cover a small move, but for being possible at all.
func (c *Comparison) onlyAnswer(q lts.State, t lts.Transition) bool {
	return c.attackers.Large && len(lts.Labelled(c.defender.answers(q), t.Action)) == 1
}

func (c *Comparison) smallAttack(q lts.State, t lts.Transition) term {
	if !c.onlyAnswer(q, t) {
		return c.allMoves(t.Action, c.differ(t.Target))
	}
	if _, ok := c.unable[t.Action]; !ok {
		c.unable[t.Action] = c.allMoves(t.Action, constant(c.domain.Bottom()))
	}
	return c.unable[t.Action]
}

// firstSilentAttacks returns the states that differ from the root as observational
// congruence adds: one side has a first τ that the other cannot answer with at least one.
func (c *Comparison) firstSilentAttacks() term {
	var operands []term
	var answers []lts.Transition
	for _, t := range lts.Labelled(c.small.System.Outgoing(c.root), lts.Tau) {
		answers = append(answers, lts.Labelled(c.defender.answers(t.Target), lts.Tau)...)
		afterOneStep := c.allMoves(lts.Tau, c.differ(t.Target))
		operands = append(operands, c.modal(modality{box: true, actions: space.Silent}, "tau", afterOneStep))
	}
	return fixpoint.Join(append(operands, c.step(lts.Tau, c.differFromAll(lts.Normalize(answers))))...)
}

// stutteringAttacks returns what branching bisimilarity adds to the large side's weak
// attacks. The small side is minimal, so it cannot stutter, and must answer at once or,
// for τ, stay put. The large side answers q -a-> q' by silent steps to a state that is
// still like q, and has an a-step to one like q'.
func (c *Comparison) stutteringAttacks(q lts.State) []term {
	moves := c.small.System.Outgoing(q)
	atOnce := lts.Normalize(append([]lts.Transition{{Action: lts.Tau, Target: q}}, moves...))
	operands := c.movesWithoutAnswer(atOnce, false)
	for _, t := range moves {
		box := modality{box: true, actions: space.Only(t.Action)}
		fails := c.modal(box, c.alphabet.Label(t.Action), c.differ(t.Target))
		operands = append(operands, c.allMoves(lts.Tau, fixpoint.Join(c.differ(q), fails)))
	}
	if c.relation.Divergence {
		operands = append(operands, c.stutteringDivergence(q))
	}
	return operands
}
