package symbolic

import (
	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/engine/symbolic/sets"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/distinguish"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A comparison is the verdict of one game of a relation.
type comparison struct {
	*game
	relation  *relation.Relation
	alphabet  *lts.Alphabet
	unreduced *stage.Unreduced
	related   bool

	// One of these is set.
	equations *sets.Comparison
	explicit  *equations.Comparison // of the small side against the large side's normal form
}

func (s *search) compare(g *game) (*comparison, error) {
	c := &comparison{game: g, relation: s.question.Relation, alphabet: s.model.Alphabet, unreduced: s.unreduced}
	if c.relation.Refusals && g.attackers.Small {
		g.booleans = &solver.Tally[bool]{Meter: s.meter, Config: s.question.Solver}
		return c, c.attackNormalForm(g.booleans.Solve)
	}
	return c, c.solve(s.tally.Solve)
}

// attackNormalForm decides whether the small side refines the large one.
func (c *comparison) attackNormalForm(solve solver.Func[bool]) error {
	oneWay := *c.relation
	oneWay.BothWays = false
	normal := network.Node{Part: sets.NewNormalForm(c.space, c.relation.Divergence)}
	c.explicit = equations.Compare(equations.Between(c.space.Meter, c.smallNode, normal, c.alphabet), &oneWay)
	solution, err := solve(c.explicit.System(), equations.Root, c.explicit.Name)
	if err != nil {
		return err
	}
	c.related = !solution.Value(equations.Root)
	return nil
}

func (c *comparison) solve(solve solver.Func[diagram.Set]) error {
	c.equations = sets.Compare(c.space, c.small, c.alphabet, c.relation, c.attackers)
	solution, err := solve(c.equations.System(), c.equations.Target, c.equations.Name)
	if err != nil {
		return err
	}
	c.related = solution.Value(c.equations.Target).IsEmpty()
	return nil
}

func (c *comparison) Holds() bool { return c.related }

// Systems gives the whole state spaces, since a witness lists its pairs one by one.
func (c *comparison) Systems(int64) ([2]*lts.Explicit, string) {
	return c.unreduced.Store(), evidence.Unreduced
}

// Explain reads a formula from the solved equations, checks it on both sides, and plays it.
func (c *comparison) Explain(budget int64, found *evidence.Evidence) {
	m := c.space.Meter
	modal := sets.NewModal(c.space, c.alphabet, solver.Default[diagram.Set](m))
	players := c.newPlayers(modal, budget)
	distinguishes := func(n *formula.Node) bool {
		return players.of(equations.Left).Holds(n) && !players.of(equations.Right).Holds(n)
	}
	var builder formula.Builder
	var top *formula.Node
	checked := m.Attempt(stageBudget(c.space, budget), func() {
		top = c.readFormula(&builder, budget, found)
		if top == nil {
			limit.Throw(limit.ErrTooCostly)
		}
		if !distinguishes(top) {
			limit.Throw(distinguish.ErrWrongFormula)
		}
	})
	if !checked {
		found.Note(evidence.NoFormula)
		return
	}
	m.Attempt(budget, func() { distinguish.Prune(m, &builder, &top, distinguishes) })
	found.Formula = builder.HML(top)
	if c.relation.Game == relation.Traces && !c.relation.Refusals {
		found.Trace = c.traceOf(top)
	}
	found.Note(evidence.FromDiagrams)
	if !m.Attempt(stageBudget(c.space, budget), func() { players.play(found) }) {
		found.Note(evidence.NoRun)
	}
}

// readFormula returns a formula for the left side. For a failures relation it also fills in the counterexample.
func (c *comparison) readFormula(builder *formula.Builder, budget int64, found *evidence.Evidence) *formula.Node {
	c.recordReasons()
	if c.relation.Refusals {
		trace, end := c.counterexample(budget / searchesPerBudget)
		found.Trace = trace
		if end.Kind != evidence.Action {
			found.Difference = &end
		}
		return distinguish.TraceFormula(builder, c.alphabet, c.relation.Weak, trace, end)
	}
	n := c.equations.Formula(builder, budget/searchesPerBudget)
	if c.large == equations.Right {
		return builder.Not(n)
	}
	return n
}

// recordReasons solves again, unless it was LocalK's own evaluation that did.
func (c *comparison) recordReasons() {
	switch m := c.space.Meter; {
	case c.explicit != nil && !c.explicit.HasReasons():
		limit.Check(c.attackNormalForm(solver.Default[bool](m)))
	case c.equations != nil && !c.equations.HasReasons():
		limit.Check(c.solve(solver.Default[diagram.Set](m)))
	}
}

func (c *comparison) counterexample(budget int64) (trace []lts.Action, end evidence.Difference) {
	if c.explicit != nil {
		trace, end = c.explicit.Counterexample()
	} else {
		trace, end = c.equations.Counterexample(budget)
	}
	end.Able = int(c.attacker())
	return trace, end
}

// searchesPerBudget is about how many searches for a shortest path one formula takes.
const searchesPerBudget = 8

// traceOf returns the actions of a formula that is a chain of modalities.
func (c *comparison) traceOf(n *formula.Node) (trace []lts.Action) {
	for ; n.Actions != nil; n = n.Operands[0] {
		a, _ := c.alphabet.Lookup(n.Actions[0])
		trace = append(trace, a)
	}
	return trace
}
