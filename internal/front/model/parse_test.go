package model

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// Each mistake gives one message, at its place, that leads to the mend.
var mistakes = []struct{ source, place, says string }{
	{"P = a.Bufer; Buffer = 0;", "1:7", "did you mean Buffer?"},
	{"P = a.\x1b[1mP;", "1:7", "control character U+001B"},
	{"P = a.Nil;", "1:7", "is written 0"},
	{"P = 0;\nP = 0;", "2:1", "already defined on line 1"},
	{"P = Q + a.0; Q = R | 0; R = P;", "1:5", "P -> Q -> R -> P"},
	{"P = P;", "1:5", "P -> P"},
	{`P = 0 \ L;`, "1:9", "set L = {a, b}"},
	{"P = 'tau.0;", "1:5", "no complement"},
	{`P = 0 \ {a, tau};`, "1:13", "cannot be restricted"},
	{"P = 0[a/tau];", "1:9", "[new/old]"},
	{"P = 0[b/a, c/a];", "1:14", "two ways"},
	{"P = a.b;", "1:7", "write b.0"},
	{"P = a.p;", "1:7", "or P if you mean the process"},
	{"P = a.kiosk;\nKiosk = 0;", "1:7", "or Kiosk if you mean the process"},
	{"Kiosk = pay.'cityKiosk;", "1:13", "write 'city.Kiosk"},
	{"P = pay.'cityKiosk + a.0\nKiosk = 0", "1:9", "write 'city.Kiosk"},
	{"P = goBigBox; Box = 0; BigBox = 0;", "1:5", "write go.BigBox"},
	{"P = 'cityKiosk;", "1:5", "write 'cityKiosk.0"},
	{"P = a.coin0;", "1:7", "write coin.0"},
	{"P = a,P;", "1:6", "with a dot"},
	{"P = a->P;", "1:6", "a.P"},
	{"P = a(P + Q); Q = 0;", "1:6", "write a.("},
	{"P = in(X).P;", "1:7", "value passing"},
	{"P = a.b[c/b];", "1:7", "write b.0"},
	{"P = Q.P; Q = a.0;", "1:5", "no sequence"},
	{"P = 10p.P;", "1:5", "p10"},
	{"P = P1['b/a];", "1:8", "cannot turn an input into an output"},
	{"P = a.@;", "1:7", "divergent"},
	{"P = ā.0;", "1:5", "write 'a"},
	{"P = a\u0304.0;", "1:5", "write 'a"},
	{"P = b.a\u0305.0;", "1:7", "write 'a"},
	{"P = c\u0305o\u0305i\u0305n\u0305.0;", "1:5", "write 'coin"},
	{"P = cōin.0;", "1:5", "write 'coin"},
	{"P = ¯a.0;", "1:5", "write 'a"},
	{"P = Ā;", "1:5", "letters a to z"},
	{"proc P = 't.nil", "1:10", "t is the silent action"},
	{"set L = {t} proc P = nil", "1:10", "t is the silent action"},
	{"proc P = P1[a/t] proc P1 = nil", "1:15", "t is the silent action"},
	{"proc P = Q where Q = nil end", "1:12", "local definitions"},
	{"P = \"\\\nQ = " + strings.Repeat("(", 10_001), "2:10005", "nesting"},
	{"P = “*”; Q = " + strings.Repeat("(", 10_001), "1:10014", "nesting"},
	{"P = a b.0;", "1:7", "write a.b"},
	{"P = a(b.0 + c.0);", "1:6", "write a.("},
	{"p = a.0;", "1:1", "write P"},
	{"agent p = a.0;", "1:7", "capital letter"},
	{"P = A.0;", "1:5", "small letter"},
	{"P = (a.0 + b.0;", "1:5", "never closed"},
	{"P = a.0);", "1:8", "closes nothing"},
	{"P = (a.0 + b.0).c.0;", "1:16", "no sequence"},
	{"P = a.0 || b.0;", "1:9", `single "|"`},
	{"P = a -> P;", "1:7", "a.P"},
	{"P = a.0 + ;", "1:11", "expected a process"},
	{"P = a.0; + b.0;", "1:8", "remove the semicolon"},
	{"P = a.0 b.0;", "1:9", "operator between"},
	{"P = a.\nQ = b.0;", "2:1", "not finished"},
	{"P a.0;", "1:3", `expected "="`},
	{"P = 0 / {a};", "1:7", "backslash"},
	{`P = 0 \ {'a};`, "1:10", "write a"},
	{`P = 0 \ {a b};`, "1:12", `expected ","`},
	{`P = 0 \ {a;`, "1:9", "never closed"},
	{`P = 0 \ (a);`, "1:9", "expected a set"},
	{"P = 0[a->b];", "1:8", "[new/old"},
	{"L = {a, b};", "1:5", `"set"`},
	{"P = `a.0;", "1:5", "straight quote"},
	{"P = 'A.0;", "1:5", "small letter"},
	{"// the model\nP = 0;", "1:1", "starts with *"},
	{"P =\té.0;", "1:5", "letters a to z"},
	{"P = in(x).'out(x).P;", "1:7", "value passing"},
	{"P(n) = a.0;", "1:2", "value passing"},
	{"P = if x then 0;", "1:5", "value passing"},
	{"P := a!.0", "1:3", "pseuCo"},
	{"P := <a>.0;", "1:3", "weighted CCS"},
	{"P = a.2.b.0;", "1:7", "timed CCS"},
	{"P = " + strings.Repeat("(", 10_001), "1:10005", "nesting"},
}

var weightedMistakes = []struct{ source, place, says string }{
	{"P := <a,-1>.0;", "1:9", "negative"},
	{"P := <a,1.5>.0;", "1:9", "whole number"},
	{"P := <a,99999999999999999999>.0;", "1:9", "overflows"},
	{"P := a.0;", "1:6", "angle brackets"},
	{"P = <a>.0;", "1:3", `expected ":="`},
	{"P := <a>0;", "1:9", `expected "."`},
	{"P := <a?>.0;", "1:8", "<a!>"},
	{"P := <a>.Q;", "1:10", "Q is not defined"},
	{"P := p:P;", "1:8", "unguarded"},
	{"P := 0[b/a];", "1:9", "old -> new"},
	{"P := (<a>.0;", "1:6", "never closed"},
	{"P := <tau!>.0;", "1:7", "no complement"},
}

func TestMistakes(t *testing.T) {
	for i, c := range append(mistakes, weightedMistakes...) {
		read := Parse
		if i >= len(mistakes) {
			read = ParseWeighted
		}
		var found Errors
		if _, err := read(limit.Watch(t.Context()), "m.ccs", c.source); !errors.As(err, &found) || len(found) != 1 ||
			!strings.HasPrefix(err.Error(), "m.ccs:"+c.place+": ") || !strings.Contains(found[0].Message+found[0].Hint, c.says) {
			t.Errorf("%.40q: want one message at %s with %q, got\n%v", c.source, c.place, c.says, err)
		}
	}
}

func TestUpToTenMistakesAtOnce(t *testing.T) {
	var found Errors
	if _, err := Parse(limit.Watch(t.Context()), "m.ccs", "P = a.b;\nQ = X\n"+strings.Repeat("R = (;\n", 3)); !errors.As(err, &found) || len(found) != 5 || found[1].Line != 2 {
		t.Errorf("want five, in order: %v", err)
	}
	if _, err := Parse(limit.Watch(t.Context()), "m.ccs", strings.Repeat("R = (;\n", 30)); !errors.As(err, &found) || len(found) != 10 {
		t.Errorf("want ten: %v", err)
	}
}

func TestDialectsMeanTheSame(t *testing.T) {
	want := naive.Of(process(`A = a.'b.A; P = (A | b.tau.0) \ {b};`, "P"))
	for _, source := range []string{
		"A = a.'b.A\nP = (A | b.tau.0) \\ b",
		"proc A = a.'b.A proc P = (A | b.tau.nil) \\ L set L = {b}",
		"agent A = a.’b.A; * c\r\nagent\u00a0P = (A | b.τ.0) \\ {b};;",
	} {
		if got := naive.Of(process(source, "P")); !naive.Related("strong-bisim", got, want) {
			t.Errorf("%q gives %v", source, got)
		}
	}
	if got := naive.Of(process("P = nil.set.agent.proc.nil", "P")); !got.HasTrace(false, []string{"nil", "set", "agent", "proc"}) {
		t.Errorf("keywords as actions give %v", got)
	}
}

func TestWarnings(t *testing.T) {
	for source, want := range map[string]string{
		`P = (a!.0 | a?.0);`:                 "write 'a",
		`P = (a'.0 | a.0);`:                  "write 'a",
		`P = (a!x.0 | a?x.0);`:               "never shake hands",
		`P = a!.a?.'b.0;`:                    "",
		`P = (send.0 | 'sned.0) \ {send};`:   "is sned meant to be send?",
		`P = (a.0 | ('b.0)[a/b]) \ {a, c};`:  "",
		`P = t.nil;`:                         "t is an ordinary action",
		`proc P = t.nil`:                     "",
		`proc P = t.nil Q = a.0`:             "t is silent here",
		`P = a.a'.P;`:                        "",
		`P = pay'cargo.P;`:                   "write pay.'cargo",
		`P = 'pay'cargo.P;`:                  "write 'pay.'cargo",
		`P = a'1.b''.P;`:                     "",
		`P = a.0 | 'a.0 \ {a};`:              "restriction covers only 0",
		`P = a.0 | 'a.nil \ L; set L = {a};`: "restriction covers only 0",
		`P = a.0[b/a];`:                      "relabelling covers only 0",
		`P = (a.0 | 'a.0) \ {a};`:            "",
		`proc P = a.'a.nil \ {a}`:            "",
		`proc P = a.'a.nil | nil \ {a}`:      "restriction covers only 0",
		`set L = {a}; P = a.P;`:              "",
		`set L = {a}; P = (a.P) \ L;`:        "no partner",
		`set L = {a}; P = (a.P) \ {a};`:      "1:27: warning: the restricted channel a",
		`P = t.0;`:                           "",
	} {
		if got := fmt.Sprint(parse(source).Warnings()); !strings.Contains(got, want) || want == "" && got != "[]" {
			t.Errorf("%s: %s, want %q", source, got, want)
		}
	}
}

func TestExpressions(t *testing.T) {
	m := parse("Buffer = a.Buffer;")
	if got := naive.Of(naive.Must(m.Process(`(Buffer | 'a.0) \ {a}`))); len(got) != 2 {
		t.Errorf("got %v", got)
	}
	for expression, want := range map[string]string{"Bufer": "did you mean Buffer?", "a.Bufer": "argument:1:3", "a.0 +": "expected a process", `0 \ L`: "set L"} {
		if _, err := m.Process(expression); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", expression, err, want)
		}
	}
}

func TestLongChainsNeedNoDeepRecursion(t *testing.T) {
	for _, link := range []string{"N%d = N%d;", "N%d = a.0 + N%d;", `N%d = N%d \ {b};`, "N%d = 0 | N%d;"} {
		var source strings.Builder
		for i := range maxDepth + 1 {
			fmt.Fprintf(&source, link, i, i+1)
		}
		if got := naive.Of(process(fmt.Sprintf("%sN%d = a.0;", source.String(), maxDepth+1), "N0")); len(got) != 2 {
			t.Errorf("a chain of %s has %d states", link, len(got))
		}
	}
}

func fuzzReader(f *testing.F, read func(*limit.Meter, string, string) (*Model, error), seeds []struct{ source, place, says string }, valid string) {
	for _, c := range seeds {
		f.Add(c.source[:min(len(c.source), 100)])
	}
	f.Add(valid)
	f.Fuzz(func(t *testing.T, source string) {
		m, err := read(limit.Watch(t.Context()), "m", source)
		var found Errors
		if err != nil && (!errors.As(err, &found) || len(found) == 0) && !limit.Reached(err, limit.Size) {
			t.Fatalf("the error %v has no place", err)
		}
		if err != nil || len(m.Names()) == 0 {
			return
		}
		meter := limit.New(t.Context(), limit.Limits{States: 20})
		p := product.Of(naive.Must(m.Process(m.Names()[0])))
		if err := limit.Try(func() { visit(meter, product.Open(meter, p)) }); err != nil && !limit.Reached(err, limit.States) && !limit.Reached(err, limit.Size) {
			t.Fatal(err)
		}
	})
}

func FuzzParse(f *testing.F) {
	fuzzReader(f, Parse, mistakes, `set L = {a}; agent P = (a.P + 'a.Q | Q[b/a]) \ L; Q = tau.nil; eq(P, Q); prop X = T;`)
}

func FuzzParseWeighted(f *testing.F) {
	fuzzReader(f, ParseWeighted, weightedMistakes, `P := p:(<a,2>.P + <a!>.Q | Q[a -> b, p => q]) \ {a}; Q := q:<b>.0;`)
}

// visit asks for the moves of every state that a node reaches.
func visit(m *limit.Meter, node network.Node) {
	var states graph.Numbering[lts.State]
	states.Number(m, node.Start)
	for s := 0; s < states.Len(); s++ {
		for _, move := range node.Part.Moves(states.Original(lts.State(s))) {
			states.Number(m, move.Target)
		}
		m.States(states.Len())
	}
}
