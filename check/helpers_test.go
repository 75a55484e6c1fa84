package check_test

import (
	"context"
	"strings"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// This file has what the tests of several files share. Its functions panic on an
// input that does not parse, which is a mistake in the test.

// strategies are the ways to decide a Boolean question. All must give the same verdict.
var strategies = []check.Options{
	{Reduce: check.ReduceNone},
	{Reduce: check.ReduceAlways},
	{Paper: true},
	{Algorithm: check.GlobalK},
	{Oracle: "bool"},
	{Oracle: "triv"},
	{Paper: true, Oracle: "comp & locdfl"},
}

var reductions = []check.Reduction{check.ReduceAuto, check.ReduceNone, check.ReduceAlways}

// processes returns two process expressions over one CCS model.
func processes(source, left, right string) (lts.System, lts.System) {
	m := naive.Must(ccs.Parse(context.Background(), "m.ccs", source))
	return naive.Must(m.Process(left)), naive.Must(m.Process(right))
}

func process(source, expression string) lts.System {
	p, _ := processes(source, expression, expression)
	return p
}

func compare(source, left, right string, options check.Options) (check.Result, error) {
	p, q := processes(source, left, right)
	return check.Compare(context.Background(), p, q, options)
}

func verify(system lts.System, hml string, options check.Options) (check.Result, error) {
	f := naive.Must(logic.ParseHML(context.Background(), "f", hml))
	return check.Verify(context.Background(), system, f, options)
}

// parseHML returns a formula as the naive twins take it.
func parseHML(text string) *formula.Node {
	f := naive.Must(logic.ParseHML(context.Background(), "f", text))
	return (*formula.HML)(f).Top()
}

// model returns a member of a benchmark family, which defines Impl and Spec.
func model(name string, size int, faulty bool) string {
	return naive.Must(family.Text(name, family.Parameters{Size: size, Faulty: faulty}))
}

// explicit returns l with an alphabet of its own, as if read from a file.
func explicit(l naive.LTS) *lts.Explicit { return l.Explicit(new(lts.Alphabet)) }

// chain returns a path of n steps. The last has the given label, and the others a.
func chain(n int, last string) lts.System {
	l := make(naive.LTS, n+1)
	for i := range n {
		l[i] = []naive.Edge{{Label: "a", To: i + 1}}
	}
	l[n-1][0].Label = last
	return explicit(l)
}

func verdictOf(holds bool) check.Verdict {
	if holds {
		return check.Holds
	}
	return check.Fails
}

// hasNote reports whether some note of a result contains a text.
func hasNote(r check.Result, text string) bool {
	return strings.Contains(strings.Join(r.Notes, "\n"), text)
}

// oneOf draws one of some choices.
func oneOf[T any](t *rapid.T, label string, choices ...T) T {
	return rapid.SampledFrom(choices).Draw(t, label)
}

// A pair is two small systems. They are checked as files with alphabets of their
// own, or as processes of one model.
type pair struct {
	left, right naive.LTS
	asCCS       bool
}

func drawPair(t *rapid.T) pair {
	var p pair
	p.left = naive.RandomLTS(t, 6)
	p.right = naive.Variant(t, p.left)
	p.asCCS = rapid.Bool().Draw(t, "as CCS")
	if rapid.Bool().Draw(t, "swapped") {
		p.left, p.right = p.right, p.left
	}
	t.Log(p)
	return p
}

func (p pair) systems() (lts.System, lts.System) {
	if p.asCCS {
		return processes(p.left.CCS("L")+p.right.CCS("R"), "L0", "R0")
	}
	return explicit(p.left), explicit(p.right)
}

func (p pair) compare(options check.Options) check.Result {
	left, right := p.systems()
	return naive.Must(check.Compare(context.Background(), left, right, options))
}

// related decides a relation by its definition.
func (p pair) related(r check.Relation) bool { return naive.Related(string(r), p.left, p.right) }
