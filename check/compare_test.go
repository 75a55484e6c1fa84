package check_test

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/evidence/witness"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

func processes(source, left, right string) (lts.System, lts.System) {
	m := naive.Must(ccs.Parse(context.Background(), "m.ccs", source))
	return naive.Must(m.Process(left)), naive.Must(m.Process(right))
}

func compare(source, left, right string, options check.Options) (check.Result, error) {
	p, q := processes(source, left, right)
	return check.Compare(context.Background(), p, q, options)
}

// A pair is two small systems, given as files with alphabets of their own or as processes of one model.
type pair struct {
	left, right naive.LTS
	asCCS       bool
}

func drawPair(t *rapid.T) pair {
	left := naive.RandomLTS(t, 6)
	p := pair{left, naive.Variant(t, left), rapid.Bool().Draw(t, "as CCS")}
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
	return p.left.Explicit(new(lts.Alphabet)), p.right.Explicit(new(lts.Alphabet))
}

func (p pair) compare(options check.Options) check.Result {
	left, right := p.systems()
	return naive.Must(check.Compare(context.Background(), left, right, options))
}

var strategies = []check.Options{{Reduce: check.ReduceNone}, {Reduce: check.ReduceAlways}, {Paper: true}, {Algorithm: check.GlobalK},
	{Oracle: "bool"}, {Oracle: "triv"}, {Paper: true, Oracle: "comp & locdfl"}}

func parseHML(text string) *formula.Node {
	return (*formula.HML)(naive.Must(logic.ParseHML(context.Background(), "f", text))).Top()
}

func depth(n *formula.Node) (d int) {
	if n.Op == formula.Ref {
		return depth(n.Definition.Body)
	}
	for _, operand := range n.Operands {
		d = max(d, depth(operand))
	}
	return d + len(n.Actions)
}

func (p pair) tellsApart(n *formula.Node) bool {
	return p.left.Satisfying(n)[0] && !p.right.Satisfying(n)[0]
}

func (p pair) checkEvidence(t *rapid.T, r check.Result) {
	relation := string(r.Relation)
	if (r.Relation == check.BranchingBisim || r.Relation == check.WeakCongruence) && naive.Related("weak-bisim", p.left, p.right) {
		return
	}
	n := parseHML(r.Formula)
	if !p.tellsApart(n) || r.Relation.Weak() && strings.ContainsAny(strings.NewReplacer("<<", "", "[[", "").Replace(r.Formula), "<[") {
		t.Fatalf("%s: the formula %s is wrong", relation, r.Formula)
	}
	formula.Walk(func(n2 *formula.Node) {
		for i, all := 0, n2.Operands; len(all) > 1 && i < len(all); i++ {
			n2.Operands = slices.Delete(slices.Clone(all), i, i+1)
			if p.tellsApart(n) && strings.Count(r.Formula, " and ")+strings.Count(r.Formula, " or ") == 1 {
				t.Fatalf("%s: %s has a needless operand", relation, r.Formula)
			}
			n2.Operands = all
		}
	}, n)
	if both, root := p.left.Union(p.right); relation == "weak-bisim" || relation == "strong-bisim" {
		if want := both.Greatest(relation)[0][root]; depth(n) != want {
			t.Fatalf("%s: %s has depth %d, want %d", relation, r.Formula, depth(n), want)
		}
	}
	weak := r.Relation.Weak()
	if strings.Contains(relation, "trace") {
		want := naive.ShortestMissingTrace(weak, p.left, p.right)
		if back := naive.ShortestMissingTrace(weak, p.right, p.left); strings.HasSuffix(relation, "eq") && back > 0 && (want == 0 || back < want) {
			want = back
		}
		if len(r.Trace) != want || p.left.HasTrace(weak, r.Trace) == p.right.HasTrace(weak, r.Trace) {
			t.Fatalf("%s: the trace %v is wrong, or not of length %d", relation, r.Trace, want)
		}
	}
	for i, run := range r.Runs {
		l, states := []naive.LTS{p.left, p.right}[i], []int{0}
		for _, step := range run.Steps {
			if states = l.Strong(step.Action, states...); !p.asCCS {
				states = slices.DeleteFunc(states, func(s int) bool { return fmt.Sprint("state ", s) != step.State })
			}
		}
		if weak {
			l = l.Saturated()
		}
		if !slices.ContainsFunc(states, func(s int) bool { return len(l.Strong(r.Difference.Action, s)) > 0 == (run.Side == r.Difference.Able) }) {
			t.Fatalf("%s: the run %v does not end in %v", relation, run, r.Difference)
		}
	}
	if len(r.Runs) != 2 {
		t.Fatalf("%s: no runs: %v", relation, r.Notes)
	}
}

func TestRelationsAgreeWithTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		left, right := p.systems()
		all := naive.Must(check.CompareAll(t.Context(), left, right, check.Options{Reduce: rapid.SampledFrom([]check.Reduction{"auto", "always"}).Draw(t, "reduce")}))
		for i, relation := range encode.Relations() {
			want := naive.Related(string(relation), p.left, p.right)
			for _, coarser := range encode.Relations() {
				if want && check.Implies(relation, coarser) && !naive.Related(string(coarser), p.left, p.right) {
					t.Fatalf("%s does not imply %s", relation, coarser)
				}
			}
			if all[i].Relation != relation || (all[i].Verdict == check.Holds) != want {
				t.Fatalf("row %s of the table is %+v", relation, all[i])
			}
			for _, options := range strategies {
				options.Relation = relation
				r := p.compare(options)
				if (r.Verdict == check.Holds) != want {
					t.Fatalf("%+v: %v", options, r.Verdict)
				}
				if !want {
					p.checkEvidence(t, r)
				}
			}
		}
	})
}

func TestWitnessesAreAcceptedAndNeedTheirPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, m := drawPair(t), limit.From(t.Context())
		for _, relation := range encode.Relations() {
			r := p.compare(check.Options{Relation: relation, Witness: true, Reduce: rapid.SampledFrom([]check.Reduction{"none", "always"}).Draw(t, "reduce")})
			if (r.Witness != nil) != (r.Verdict == check.Holds) {
				t.Fatalf("%s: %+v", relation, r)
			}
			if r.Witness == nil {
				continue
			}
			var file bytes.Buffer
			naive.Must(0, r.Witness(&file))
			w := naive.Must(witness.Read(&file))
			if err := w.Check(m); err != nil {
				t.Fatalf("%s: %v in %+v", relation, err, w)
			}
			// Every state that the left side can reach needs a partner.
			state := lts.State(rapid.IntRange(0, len(w.Left.Transitions)-1).Draw(t, "state"))
			if w.Pairs = slices.DeleteFunc(w.Pairs, func(row []lts.State) bool { return row[0] == state }); w.Check(m) == nil {
				t.Fatalf("%s: accepted without state %d: %+v", relation, state, w)
			}
		}
	})
}

// The greatest relation of a coarser kind passes for a finer one only if the finer one holds.
func TestWitnessCheckerAcceptsNoFalseClaim(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		both, root := p.left.Union(p.right)
		var related [2][][]lts.State
		for a, row := range both.Greatest(rapid.SampledFrom([]string{"weak-bisim", "weak-sim", "strong-sim"}).Draw(t, "offered")) {
			for b, out := range row {
				if out == 0 && a < root && b >= root {
					related[0] = append(related[0], []lts.State{lts.State(a), lts.State(b - root)})
				} else if out == 0 && a >= root && b < root {
					related[1] = append(related[1], []lts.State{lts.State(a - root), lts.State(b)})
				}
			}
		}
		for _, relation := range encode.Relations() {
			w := witness.New(string(relation), "none", p.left.Explicit(new(lts.Alphabet)), p.right.Explicit(new(lts.Alphabet)), related)
			if w.Check(limit.From(t.Context())) == nil && !naive.Related(string(relation), p.left, p.right) {
				t.Fatalf("a false claim of %s was accepted", relation)
			}
		}
	})
}

func TestReductionNeverChangesAVerdict(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		source := naive.RandomModel(t, naive.Shape{}).Text()
		context := rapid.SampledFrom([]string{`(%s | N | N) \ {a, b}`, `(%s | N) \ {a, b, c} + c.0`, `(%s | A[tau/b]) \ {a}`, "%s"}).Draw(t, "context")
		left, right := fmt.Sprintf(context, "P"), fmt.Sprintf(context, rapid.SampledFrom([]string{"Q", "tau.P", "(P + tau.P)", "P[tau/c]"}).Draw(t, "right"))
		options := check.Options{Relation: rapid.SampledFrom(encode.Relations()).Draw(t, "relation"), Reduce: check.ReduceNone, MaxStates: 400}
		want, err := compare(source, left, right, options)
		if err != nil {
			t.Skip(err)
		}
		options.Reduce, options.MaxStates = check.ReduceAlways, 20_000
		got, err := compare(source, left, right, options)
		if err == nil && (got.Verdict != want.Verdict || len(got.Trace) != len(want.Trace) || (got.Formula == "") != (want.Formula == "")) {
			t.Fatalf("%s\n%s against %s: %+v, want %+v", source, left, right, got, want)
		}
		if err != nil && got.Limit == nil {
			t.Fatal(err)
		}
	})
}

func TestLawsOfCCS(t *testing.T) {
	laws := []struct {
		left, right string
		relation    check.Relation
	}{
		{"a.tau.A", "a.A", check.WeakCongruence},
		{"A + tau.A", "tau.A", check.WeakCongruence},
		{"a.(A + tau.B) + a.B", "a.(A + tau.B)", check.WeakCongruence},
		{"a.(tau.(A + B) + A)", "a.(A + B)", check.BranchingBisim},
		{"a.A | 'a.B", "a.(A | 'a.B) + 'a.(a.A | B) + tau.(A | B)", check.StrongBisim},
		{`(a.A + b.B) \ {a}`, `b.(B \ {a})`, check.StrongBisim},
		{"(A + B)[b/a]", "A[b/a] + B[b/a]", check.StrongBisim},
		{`(A[d/a] | B[d/a]) \ {d}`, `(A | B) \ {a}`, check.StrongBisim},
	}
	rapid.Check(t, func(t *rapid.T) {
		source, law := naive.RandomModel(t, naive.Shape{}).Text(), rapid.SampledFrom(laws).Draw(t, "law")
		context := rapid.SampledFrom([]string{"%s", "b.(%s)", `((%s) | C) \ {b}`, "(%s)[c/a]", "(%s) + C"}).Draw(t, "context")
		left, right := fmt.Sprintf(context, law.left), fmt.Sprintf(context, law.right)
		if r := naive.Must(compare(source, left, right, check.Options{Relation: law.relation})); r.Verdict != check.Holds {
			t.Fatalf("%s\n%s and %s differ by %s", source, left, right, r.Formula)
		}
	})
}
