package sets

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/symbolic/space"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/distinguish"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// This file reads a distinguishing formula from the successive values of D.
//
// Each value of D(q) came from its equation and earlier values of the arguments. Read
// with diamonds for the large side's attacks and boxes for the small side's, that is a
// formula which holds throughout the value and fails at q. For one given state, a
// single attack is enough, and a diamond leads on to one state again. Below a box the
// formula must serve all answers, so it keeps every attack.

// history has the values of each variable, in order.
type history map[fixpoint.Var][]*version

type version struct {
	value     set
	arguments map[fixpoint.Var]int // how many values each had before
	formula   *formula.Node        // for all of value, once it has been read
}

func (c *Comparison) record(x fixpoint.Var, value set) {
	v := &version{value: value.Keep(), arguments: map[fixpoint.Var]int{}}
	for y := range c.equation(x).Vars() {
		v.arguments[y] = len(c.history[y])
	}
	c.history[x] = append(c.history[x], v)
}

// HasReasons reports whether the values were recorded. Only LocalK's own evaluation does that.
func (c *Comparison) HasReasons() bool { return len(c.history) > 0 }

// A reader builds a formula that the large side satisfies and the small side does not.
type reader struct {
	*Comparison
	space   *space.Space
	builder *formula.Builder
	budget  int64 // for each search for a shortest path
	depth   int
}

// Formula returns, once the target has risen, a formula that holds for the large side
// and not for the small one. It is for the games of matching and of traces, but for refusals.
func (c *Comparison) Formula(builder *formula.Builder, budget int64) *formula.Node {
	r := &reader{Comparison: c, space: c.domain.space, builder: builder, budget: budget}
	return r.forState(c.root, r.space.Initial)
}

// earlier returns the value that D(q) had when a version was made, or nil if it was empty.
func (r *reader) earlier(v *version, q lts.State) *version {
	x := r.differs[q]
	if n := v.arguments[x]; n > 0 {
		return r.history[x][n-1]
	}
	return nil
}

func (r *reader) valueOf(v *version) set {
	if v == nil {
		return r.domain.Bottom()
	}
	return v.value
}

// beating returns the states that were known to differ from all of some answers.
func (r *reader) beating(v *version, answers []lts.Transition) set {
	var operands []set
	for _, t := range answers {
		operands = append(operands, r.valueOf(r.earlier(v, t.Target)))
	}
	return fold(r.domain.Top(), set.Intersect, operands)
}

func (r *reader) descend() {
	r.depth++
	if r.depth > distinguish.MaxDepth {
		limit.Throw(limit.ErrTooCostly)
	}
}

// forState returns a formula for a state in D(q), from the first value that has it.
func (r *reader) forState(q lts.State, p space.State) *formula.Node {
	r.descend()
	defer func() { r.depth-- }()
	if r.relation.Divergence && r.unlikeInDivergence(q).Has(p) {
		return r.divergenceUnlike(q)
	}
	v := r.firstWith(q, p)
	// The plainest reason is a move that p cannot answer at all, and the next a move of its own.
	if n := r.smallAttackOn(q, p, func(lts.Transition) *version { return nil }); n != nil {
		return n
	}
	a, after, ok := r.largeAttack(v, q, p)
	if !ok {
		return r.smallAttackOn(q, p, func(t lts.Transition) *version { return r.afterSmallAttack(v, q, t) })
	}
	var conjuncts []*formula.Node
	for _, t := range lts.Labelled(r.defender.answers(q), a) {
		conjuncts = append(conjuncts, r.forState(t.Target, after))
	}
	return r.modality(formula.Diamond, a, r.builder.Connective(formula.And, conjuncts...))
}

// firstWith returns the first value of D(q) that has p.
func (r *reader) firstWith(q lts.State, p space.State) *version {
	versions := r.history[r.differs[q]]
	return versions[slices.IndexFunc(versions, func(v *version) bool { return v.value.Has(p) })]
}

// divergenceUnlike returns livelock or its negation, whichever fails at q.
func (r *reader) divergenceUnlike(q lts.State) *formula.Node {
	if r.defender.diverges(q) {
		return r.builder.Not(r.builder.Livelock())
	}
	return r.builder.Livelock()
}

// Counterexample returns, once the target of a failures relation has risen, a trace of the large
// side and what only that side can do there. Each step leads to an earlier value, so it ends.
func (c *Comparison) Counterexample(budget int64) (trace []lts.Action, end evidence.Difference) {
	s := c.domain.space
	r := &reader{Comparison: c, space: s, budget: budget}
	trace = []lts.Action{}
	for q, p := c.root, s.Initial; ; {
		r.descend()
		if c.relation.Divergence && s.Diverging().Has(p) {
			return trace, evidence.Difference{Kind: evidence.Divergence}
		}
		if refusing := c.refusingMore(q); s.Leading(space.Silent, refusing).Has(p) {
			path, _ := s.PathInto(p, space.Silent, refusing, budget)
			stable := path.After(p)
			refused := func(a lts.Action) bool { return s.Lacking(a).Has(stable) }
			refusal := equations.LeastRefusal(s.Meter, refused, c.defender.(*determinised).offers(q))
			return trace, evidence.Difference{Kind: evidence.Refusal, Refused: refusal}
		}
		a, after, _ := r.largeAttack(r.firstWith(q, p), q, p)
		if a != lts.Tau {
			trace = append(trace, a)
		}
		answers := lts.Labelled(c.defender.answers(q), a)
		if len(answers) == 0 {
			return trace, evidence.Difference{Action: a}
		}
		q = answers[0].Target
		p = after
	}
}

// smallAttackOn returns the box of a move of q whose answers from p all lie in a given value, or nil.
func (r *reader) smallAttackOn(q lts.State, p space.State, after func(lts.Transition) *version) *formula.Node {
	if !r.attackers.Small {
		return nil
	}
	for _, t := range r.small.System.Outgoing(q) {
		box := modality{box: true, weak: r.relation.Weak, actions: space.Only(t.Action)}
		if box.of(r.space, r.valueOf(after(t))).Has(p) {
			return r.modality(formula.Box, t.Action, r.forAll(t.Target, after(t)))
		}
	}
	return nil
}

// afterSmallAttack returns the value that the answers to a small move must all be in.
func (r *reader) afterSmallAttack(v *version, q lts.State, t lts.Transition) *version {
	if r.onlyAnswer(q, t) {
		return nil
	}
	return r.earlier(v, t.Target)
}

// An attack is some actions of the large side, and the states that they must lead to.
type attack struct {
	actions space.Actions
	goal    set
}

// largeAttack returns a winning move of p, if it has one: its action, and the state that it leads to.
func (r *reader) largeAttack(v *version, q lts.State, p space.State) (a lts.Action, after space.State, ok bool) {
	if !r.attackers.Large {
		return 0, nil, false
	}
	var offered []lts.Action
	var attacks []attack
	atOnce := r.domain.Bottom() // the states that need only silent steps
	for group := range byAction(r.defender.answers(q)) {
		a := group[0].Action
		offered = append(offered, a)
		if a == lts.Tau && r.relation.Weak {
			atOnce = r.beating(v, group)
		} else {
			attacks = append(attacks, attack{actions: space.Only(a), goal: r.beating(v, group)})
		}
	}
	attacks = slices.Insert(attacks, 0, attack{actions: space.Except(offered...), goal: r.domain.Top()})
	if r.relation.Weak {
		ready := atOnce
		for _, attack := range attacks {
			ready = ready.Union(r.space.Before(attack.actions, attack.goal))
		}
		if !r.space.Leading(space.Silent, ready).Has(p) {
			return 0, nil, false
		}
		path, _ := r.space.PathInto(p, space.Silent, ready, r.budget)
		p = path.After(p)
	}
	for _, attack := range attacks {
		if path := r.space.Step(p, attack.actions, attack.goal); path != nil {
			return r.space.Action(path[0]), path.After(p), true
		}
	}
	return lts.Tau, p, atOnce.Has(p)
}

// forAll returns a formula that holds throughout a value of D(q).
func (r *reader) forAll(q lts.State, v *version) *formula.Node {
	if v == nil {
		return r.builder.Connective(formula.Or)
	}
	if v.formula == nil {
		r.descend()
		v.formula = r.builder.Connective(formula.Or, r.allAttacks(q, v)...)
		r.depth--
	}
	return v.formula
}

func (r *reader) allAttacks(q lts.State, v *version) (disjuncts []*formula.Node) {
	if r.relation.Divergence {
		disjuncts = append(disjuncts, r.divergenceUnlike(q))
	}
	if r.attackers.Small {
		for _, t := range r.small.System.Outgoing(q) {
			operand := r.forAll(t.Target, r.afterSmallAttack(v, q, t))
			disjuncts = append(disjuncts, r.modality(formula.Box, t.Action, operand))
		}
	}
	if !r.attackers.Large {
		return disjuncts
	}
	for _, a := range r.space.Shown() {
		answers := lts.Labelled(r.defender.answers(q), a)
		if r.beating(v, answers).IsEmpty() {
			continue
		}
		var conjuncts []*formula.Node
		for _, t := range answers {
			conjuncts = append(conjuncts, r.forAll(t.Target, r.earlier(v, t.Target)))
		}
		disjuncts = append(disjuncts, r.modality(formula.Diamond, a, r.builder.Connective(formula.And, conjuncts...)))
	}
	return disjuncts
}

func (r *reader) modality(op formula.Op, a lts.Action, operand *formula.Node) *formula.Node {
	r.space.Meter.Tick(1)
	return r.builder.Modality(op, r.relation.Weak, r.alphabet.Label(a), operand)
}
