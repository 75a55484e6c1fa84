package check_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// A timedCase is a timed model, and the state spaces of its processes P and Q by the rules.
type timedCase struct {
	source string
	p, q   naive.LTS
}

func drawTimed(t *rapid.T) timedCase {
	m := naive.RandomModel(t, naive.Shape{Timed: true})
	p, _, pFits := m.Explore("P", 40)
	q, _, qFits := m.Explore("Q", 40)
	if !pFits || !qFits {
		t.Skip("the model is too large for the twin")
	}
	t.Log(m.Text())
	return timedCase{source: m.Text(), p: p, q: q}
}

func (c timedCase) process(t *rapid.T, name string) lts.System {
	return naive.Must(naive.Must(ccs.Parse(t.Context(), "m.tccs", c.source)).Process(name))
}

func TestTimedModelsAgreeWithTheirRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawTimed(t)
		for _, engine := range everyEngine {
			options := check.Options{Relation: check.StrongBisim, Reduce: engine}
			r := naive.Must(check.Compare(t.Context(), c.process(t, "P"), explicit(c.p), options))
			if r.Verdict != check.Holds {
				t.Fatalf("with %s: %+v", engine, r)
			}
		}
		// A mistake that is never reached makes the model one part, for whoever does not settle it.
		c.source += "Whole = P | (d.'e(1 / 0).0 | tau.0 + tau.g.'d.0 + 1.'d.0) \\ {d, g};"
		whole := naive.Of(naive.Must(lts.Explore(t.Context(), struct{ lts.System }{c.process(t, "Whole")})))
		if !naive.Related("weak-bisim", whole, c.p) {
			t.Fatalf("as one part it is %v, want %v", whole, c.p)
		}
	})
}

func TestUntimedRelationsAgreeWithTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawTimed(t)
		name := oneOf(t, "relation", "bisim", "sim", "sim-eq", "trace-incl", "trace-eq")
		for strength, images := range map[string]map[string]string{
			"weak-":   {naive.Time: naive.Tau},
			"strong-": {naive.Time: naive.Tau, naive.Tau: "step"},
		} {
			want := verdictOf(naive.Related("weak-"+name, c.p.Relabelled(images), c.q.Relabelled(images)))
			for _, engine := range everyEngine {
				options := check.Options{Relation: check.Relation(strength + name), Reduce: engine, Untimed: true}
				r := naive.Must(check.Compare(t.Context(), c.process(t, "P"), c.process(t, "Q"), options))
				if r.Verdict != want {
					t.Fatalf("%+v: %+v", options, r)
				}
				for i, run := range r.Runs {
					replay(t, explicit([]naive.LTS{c.p, c.q}[i]), check.Result{Runs: []check.Run{run}})
				}
			}
		}
	})
}

func TestTimedFormulasAreNestedModalities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawTimed(t)
		form := oneOf(t, "modality", "<%s>", "[%s]", "<<%s>>", "[[%s]]")
		least := rapid.IntRange(0, 2).Draw(t, "least")
		most := rapid.IntRange(least, 4).Draw(t, "most")
		operand := "(" + oneOf(t, "operand", "<a>tt", "[tau]ff", "X", "<<'b>>X") + ")"
		var spelt []string
		for units := least; units <= most; units++ {
			spelt = append(spelt, strings.Repeat(fmt.Sprintf(form, `"1"`), units)+operand)
		}
		connective := map[byte]string{'<': " or ", '[': " and "}[form[0]]
		around := oneOf(t, "fixed point", "max X. <-tau>tt and (%s)", "min X. <c>tt or (%s)")
		want := verdictOf(c.p.Satisfying(parseHML(fmt.Sprintf(around, strings.Join(spelt, connective))))[0])
		text := fmt.Sprintf(around, fmt.Sprintf(form, fmt.Sprint(least, ",", most))+operand)
		for _, engine := range everyEngine {
			r := naive.Must(verify(c.process(t, "P"), text, check.Options{Reduce: engine}))
			if r.Verdict != want {
				t.Fatalf("%s with %s: %+v", text, engine, r)
			}
			replay(t, explicit(c.p), r)
		}
	})
}

func TestTimedChecksSurviveAnyFault(t *testing.T) {
	const source = "P = (A | A | 2.'c.0) \\ {c}; A = 1.c.a.0 + 3.tau.0; Q = 2.tau.a.0;"
	for _, engine := range everyEngine[:3] {
		options := check.Options{Reduce: engine, Relation: check.StrongBisim, Untimed: true}
		naive.AtEveryFault(func(arm func()) {
			left, right := processes(source, "P", "Q")
			arm()
			r, err := check.Compare(t.Context(), left, right, options)
			if stoppedByLimit(r) {
				r, err = check.Compare(t.Context(), left, right, options)
			}
			if r.Verdict != check.Fails {
				t.Fatalf("with %s: %+v, %v", engine, r, err)
			}
		})
	}
}
