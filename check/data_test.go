package check_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/diag"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/naive/datamodel"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
	"github.com/localk-dev/bisim/oracle"
)

var everyEngine = []check.Reduction{check.ReduceNone, check.ReduceAlways, check.ReduceSymbolic, check.ReduceAuto}

// The twin's systems are too large for the naive relations, so the expected verdicts
// are those of the same systems as explicit ones, which other tests compare with them.
func TestModelsWithDataAgreeWithTheirInterpreter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := datamodel.Random(t)
		c := dataCase{t: t, source: m.Text(), meanings: map[string]datamodel.Meaning{}}
		for _, name := range []string{"P", "Q"} {
			c.meanings[name] = m.Explore(name, datamodel.MostStates)
		}
		if c.meanings["P"].TooLarge {
			t.Skip("the model may be infinite")
		}
		_, err := ccs.Parse(t.Context(), "m.ccs", c.source)
		if err != nil || m.HasMistakenConstant() {
			c.expect("reading", err, m.HasMistakenConstant())
			return
		}
		c.drafts = rapid.Bool().Draw(t, "drafts")
		c.checkSuccessors()
		c.checkLibrary()
		for _, engine := range everyEngine {
			c.options = check.Options{Reduce: engine, MaxStates: 100_000}
			c.checkBisimilar()
		}
		c.options.Reduce = oneOf(t, "engine", everyEngine...)
		c.checkQuotient()
		c.checkWeakRelations()
		c.checkDeadlocks()
	})
}

// A dataCase is a model with data, and what its processes P and Q mean.
type dataCase struct {
	t        *rapid.T
	source   string
	meanings map[string]datamodel.Meaning
	options  check.Options
	model    *ccs.Model
	systems  map[string]lts.System
	drafts   bool // see compile
}

// read now and then starts afresh, since a model and its processes keep what earlier questions found.
func (c *dataCase) read() {
	if c.model == nil || rapid.IntRange(0, 7).Draw(c.t, "afresh") == 5 {
		c.model = naive.Must(ccs.Parse(c.t.Context(), "m.ccs", c.source))
		c.systems = map[string]lts.System{}
	}
}

// compile returns a process. Some that reach no mistake get no drafts, so that the engines
// meet a whole process as one part, as they otherwise do only in large models.
func (c *dataCase) compile(name string) lts.System {
	system := naive.Must(c.model.Process(name))
	if c.meanings[name].Mistake != "" || c.drafts {
		return system
	}
	p := *product.Of(system)
	p.Draft = nil
	return product.AsSystem(&p)
}

// ask puts a question to some processes. It reports whether there is an answer, which
// there must be unless one of them reaches a mistake.
func (c *dataCase) ask(what string, names []string, question func(context.Context, []lts.System) error) bool {
	c.read()
	mistaken := slices.ContainsFunc(names, func(name string) bool { return c.meanings[name].Mistake != "" })
	var systems []lts.System
	for _, name := range names {
		if c.systems[name] == nil {
			c.systems[name] = c.compile(name)
		}
		systems = append(systems, c.systems[name])
	}
	c.expect(what, question(c.t.Context(), systems), mistaken)
	return !mistaken
}

func (c *dataCase) expect(what string, err error, mistaken bool) {
	var mistakes diag.Errors
	hasPlace := errors.As(err, &mistakes) && mistakes[0].Line > 0
	if mistaken && !hasPlace || !mistaken && err != nil {
		c.fail("%s gives the error %v, where the twin's mistakes are %q and %q",
			what, err, c.meanings["P"].Mistake, c.meanings["Q"].Mistake)
	}
}

func (c *dataCase) fail(format string, arguments ...any) {
	c.t.Fatalf("with the reduction %q: %s", c.options.Reduce, fmt.Sprintf(format, arguments...))
}

var onlyP = []string{"P"}

func (c *dataCase) twin() naive.LTS { return c.meanings["P"].System }

func (c *dataCase) expected(relation check.Relation, left, right lts.System) check.Verdict {
	options := check.Options{Relation: relation, NoEvidence: true}
	return naive.Must(check.Compare(c.t.Context(), left, right, options)).Verdict
}

func (c *dataCase) checkSuccessors() {
	var whole *lts.Explicit
	answered := c.ask("Successors", onlyP, func(ctx context.Context, p []lts.System) (err error) {
		whole, err = lts.Explore(ctx, struct{ lts.System }{p[0]}) // which hides the parts
		return err
	})
	if answered && c.expected(check.StrongBisim, whole, explicit(c.twin())) != check.Holds {
		c.fail("Successors gives\n%swant\n%s", naive.Of(whole).CCS("S"), c.twin().CCS("S"))
	}
}

// checkLibrary takes the ways in that do not go through package check.
func (c *dataCase) checkLibrary() {
	var quotient *lts.Explicit
	answered := c.ask("Minimize", onlyP, func(ctx context.Context, p []lts.System) (err error) {
		quotient, err = reduce.Minimize(ctx, p[0], reduce.Strong)
		return err
	})
	if !answered {
		return
	}
	if c.expected(check.StrongBisim, quotient, explicit(c.twin())) != check.Holds {
		c.fail("Minimize gives\n%swant\n%s", naive.Of(quotient).CCS("S"), c.twin().CCS("S"))
	}
	ctx := c.t.Context()
	equations := naive.Must(encode.Between(ctx, c.systems["P"], quotient).Equations(encode.StrongBisim))
	comp := oracle.Comp(oracle.CompThreshold)
	solution := naive.Must(fixpoint.LocalK(ctx, equations.System(), encode.Root, comp, fixpoint.Options[bool]{}))
	if solution.Value(encode.Root) {
		c.fail("the equations tell P from its quotient\n%s", naive.Of(quotient).CCS("S"))
	}
}

func (c *dataCase) checkQuotient() {
	by := oneOf(c.t, "equivalence", reduce.Weak, reduce.Strong)
	var got check.Space
	answered := c.ask("minimising", onlyP, func(ctx context.Context, p []lts.System) (err error) {
		got, err = check.Explore(ctx, p[0], by, c.options)
		return err
	})
	if !answered {
		return
	}
	want := naive.Must(check.Explore(c.t.Context(), explicit(c.twin()), by, c.options))
	if got.System.States() != want.System.States() || got.Deadlocks != want.Deadlocks {
		c.fail("the %s quotient is %v, want %v", by, naive.Of(got.System), naive.Of(want.System))
	}
}

// compare checks a relation between the first process and the second, or else a given system.
func (c *dataCase) compare(relation check.Relation, names []string, right naive.LTS) {
	options := c.options
	options.Relation = relation
	var r check.Result
	answered := c.ask(string(relation), names, func(ctx context.Context, systems []lts.System) (err error) {
		systems = append(systems, explicit(right))
		r, err = check.Compare(ctx, systems[0], systems[1], options)
		return err
	})
	want := check.Undecided
	if answered {
		want = c.expected(relation, explicit(c.twin()), explicit(right))
	}
	if r.Verdict != want {
		c.fail("%s of %v %v, against\n%s%+v", relation, names, r.Verdict, right.CCS("S"), r)
	}
}

// right returns the twin's system, or any other where a mistake leaves it incomplete.
func (c *dataCase) right(name string) naive.LTS {
	if c.meanings[name].Mistake != "" {
		return naive.LTS{nil}
	}
	return c.meanings[name].System
}

func (c *dataCase) checkBisimilar() { c.compare(check.StrongBisim, onlyP, c.right("P")) }

func (c *dataCase) checkWeakRelations() {
	relation := oneOf(c.t, "relation", check.WeakBisim, check.WeakSim, check.WeakTraceIncl, check.BranchingBisim)
	c.compare(relation, onlyP, naive.Variant(c.t, c.right("P")))
	if !c.meanings["Q"].TooLarge {
		c.compare(relation, []string{"P", "Q"}, c.right("Q"))
	}
}

// checkDeadlocks takes their number from the stored state space, since the product
// identifies states that the twin tells apart. The twin says whether there are any.
func (c *dataCase) checkDeadlocks() {
	var counts check.Counts
	var space check.Space
	var live check.Result
	c.ask("counting", onlyP, func(ctx context.Context, p []lts.System) (err error) {
		counts, err = check.Count(ctx, p[0], c.options)
		return err
	})
	c.ask("exploring", onlyP, func(ctx context.Context, p []lts.System) (err error) {
		space, err = check.Explore(ctx, p[0], "", c.options)
		return err
	})
	answered := c.ask("verifying", onlyP, func(ctx context.Context, p []lts.System) (err error) {
		f := naive.Must(logic.ParseHML(ctx, "f", "Live max= <->tt and [-]Live; Live"))
		live, err = check.Verify(ctx, p[0], f, c.options)
		return err
	})
	if !answered {
		return
	}
	stuck := slices.ContainsFunc(c.twin(), func(edges []naive.Edge) bool { return len(edges) == 0 })
	if live.Verdict != verdictOf(!stuck) || stuck != (space.Deadlocks > 0) {
		c.fail("freedom from deadlock %v, with %d deadlocks", live.Verdict, space.Deadlocks)
	}
	got := fmt.Sprint(counts.States, counts.Transitions, counts.Deadlocks)
	want := fmt.Sprint(space.System.States(), space.System.Transitions(), space.Deadlocks)
	if got != want {
		c.fail("the counts are %s, want %s", got, want)
	}
}
