package formula_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/front/wctl"
	"github.com/localk-dev/bisim/internal/naive"
)

func parseHML(t *testing.T, text string) *formula.HML {
	return naive.Must(hml.Parse(limit.Watch(t.Context()), "f", text))
}

func show(n *formula.Node) string { return formula.NewHML(nil, n, nil, nil).String() }

// Too coarse a bisimilarity here would let a check use a reduction that changes its verdict.
func TestWhatPreservesAFormula(t *testing.T) {
	for by, texts := range map[relation.Bisimilarity][]string{
		relation.Branching: {
			"<<a>>[[b]]ff",
			"X max= <<a>>tt and [-]X; X",
			"X min= <<a>>tt or <b,tau>X; X",
			"AG [a] EF <b>tt",
			"max X. min Y. <a>X or <-a>Y",
		},
		relation.Divergent: {
			"X max= <<a>>tt and <->X; X",
			"AG (not livelock and not deadlock)",
			"AG [a] AF <<b>>tt",
			"max X. min Y. [a]X and [-a]Y",
		},
		relation.Strong: {
			"<<a>>[b]ff",
			"deadlock",
			"X max= <a>tt and [-]X; X",
			"X max= <<a>>tt and [b]X; X",
			"X max= [-]Y; Y max= <<a>>tt; X",
			"EF (<a>tt and <b>tt)",
			"EF <tau>tt",
			"AF <a>tt",
			"min X. <a>tt or (<<b>>tt and <->X)",
		},
	} {
		for _, text := range texts {
			if got := parseHML(t, text).PreservedBy(); got != by {
				t.Errorf("%s is preserved by %d, want %d", text, got, by)
			}
		}
	}
}

func TestWeak(t *testing.T) {
	if !parseHML(t, "<<a>>[[b]]ff").Weak() || parseHML(t, "X max= <<a>>tt and [-]X; X").Weak() {
		t.Error("a formula is weak exactly if every modality is")
	}
}

func TestBuilderMakesEqualFormulasOnce(t *testing.T) {
	var b formula.Builder
	tt := b.Connective(formula.And)
	x := b.Modality(formula.Diamond, true, "x", tt)
	y := b.Modality(formula.Diamond, true, "y", tt)
	both := b.Connective(formula.And, x, y)
	if again := b.Connective(formula.And, y, tt, both); again != both {
		t.Errorf("%s is not %s", show(again), show(both))
	}
	if silent := b.Modality(formula.Diamond, true, "tau", x); silent != x {
		t.Errorf("%s keeps its τ", show(silent))
	}
	if strong := b.Modality(formula.Diamond, false, "x", tt); strong == x {
		t.Error("a strong modality is taken for a weak one")
	}
}

func randomNode(t *rapid.T, b *formula.Builder, depth int) *formula.Node {
	if depth == 0 {
		return b.Connective(rapid.SampledFrom([]formula.Op{formula.And, formula.Or}).Draw(t, "constant"))
	}
	op := rapid.SampledFrom([]formula.Op{formula.And, formula.Or, formula.Box, formula.Diamond}).Draw(t, "op")
	operand := randomNode(t, b, depth-1)
	if op == formula.And || op == formula.Or {
		return b.Connective(op, operand, randomNode(t, b, depth-1))
	}
	action := rapid.SampledFrom([]string{"a", "b", "tau"}).Draw(t, "action")
	return b.Modality(op, rapid.Bool().Draw(t, "weak"), action, operand)
}

func TestNotHoldsInTheOtherStates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var b formula.Builder
		n := randomNode(t, &b, 4)
		system := naive.RandomLTS(t, 5)
		differ := func(x, y bool) bool { return x != y }
		if !slices.EqualFunc(system.Satisfying(n), system.Satisfying(b.Not(n)), differ) {
			t.Fatalf("%s and %s agree in a state of %v", show(n), show(b.Not(n)), system)
		}
	})
}

func TestSharedSubformulasAreWrittenOnce(t *testing.T) {
	const depth = 40 // as a tree, the formula has 2^40 leaves
	var b formula.Builder
	n := b.Connective(formula.And)
	for range depth {
		diamond := b.Modality(formula.Diamond, false, "a", n)
		box := b.Modality(formula.Box, false, "b", n)
		n = b.Connective(formula.And, diamond, box)
	}
	text := show(n)
	if len(text) > 40*depth {
		t.Fatalf("the text has %d bytes", len(text))
	}
	if again := parseHML(t, text).String(); again != text {
		t.Errorf("%s reads back as %s", text, again)
	}
}

func TestLabel(t *testing.T) {
	for label, want := range map[string]string{
		"a":      "a",
		"'go_1?": "'go_1?",
		"tau":    "tau",
		"'tau":   `"'tau"`,
		"SEND":   `"SEND"`,
		"get(1)": `"get(1)"`,
		"":       `""`,
	} {
		if got := formula.Label(label); got != want {
			t.Errorf("%q is written as %s, want %s", label, got, want)
		}
	}
}

func TestHolds(t *testing.T) {
	counts := map[string]int64{"zero": 0, "two": 2, "huge": 1 << 62}
	count := func(p *formula.Property) int64 { return counts[p.Name] }
	for text, want := range map[string]string{
		"two && !zero":               "true",
		"zero || two < 2":            "false",
		"1 / 3 * 3 == 1":             "true",
		"1 / two > 0":                "true",
		"(1 / two) ^ 3 == 1 / 8":     "true",
		"-two ^ 2 == 0 - 4":          "true",
		"huge - 1 + huge > huge":     "true",
		"zero > 0 && two / zero > 1": "false",
		"two / zero > 1":             "f:1:5: division by zero",
		"huge * two > 0":             "f:1:6: this arithmetic overflows",
		"two ^ (1 / 2) > 0":          "f:1:5: an exponent",
		"1 ^ 32768 > 0":              "f:1:3: an exponent",
	} {
		w := naive.Must(wctl.Parse(limit.Watch(t.Context()), "f", text))
		var got string
		err := limit.Try(func() { got = fmt.Sprint(w.Holds(w.Top(), count)) })
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}
