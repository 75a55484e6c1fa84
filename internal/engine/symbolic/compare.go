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
	"github.com/localk-dev/bisim/lts"
)

// A comparison is the verdict of one game of a relation.
type comparison struct {
	*game
	relation  *relation.Relation
	alphabet  *lts.Alphabet
	unreduced *stage.Unreduced
	equations *sets.Comparison
	related   bool
}

func (s *search) compare(g *game) (*comparison, error) {
	c := &comparison{game: g, relation: s.question.Relation, alphabet: s.model.Alphabet, unreduced: s.unreduced}
	return c, c.solve(s.tally.Solve)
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
	if !c.equations.HasReasons() {
		limit.Check(c.solve(solver.Default[diagram.Set](c.space.Meter)))
	}
	if c.relation.Refusals {
		trace, end := c.equations.Counterexample(budget / searchesPerBudget)
		end.Able = int(c.large)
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
