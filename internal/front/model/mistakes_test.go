package model

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A mistake is a source with one fault, where it is, and words of the message or its hint.
type mistake struct{ source, place, says string }

var mistakes = []mistake{
	{source: "P = a.Bufer; Buffer = 0;", place: "1:7", says: "did you mean Buffer?"},
	{source: "P = a.\x1b[1mP;", place: "1:7", says: "control character U+001B"},
	{source: "P = a.Nil;", place: "1:7", says: "is written 0"},
	{source: "P = 0;\nP = 0;", place: "2:1", says: "already defined on line 1"},
	{source: "P = Q + a.0; Q = R | 0; R = P;", place: "1:5", says: "P -> Q -> R -> P"},
	{source: "P = P;", place: "1:5", says: "P -> P"},
	{source: `P = 0 \ L;`, place: "1:9", says: "set L = {a, b}"},
	{source: "P = 'tau.0;", place: "1:5", says: "no complement"},
	{source: `P = 0 \ {a, tau};`, place: "1:13", says: "cannot be restricted"},
	{source: "P = 0[a/tau];", place: "1:9", says: "[new/old]"},
	{source: "P = 0[b/a, c/a];", place: "1:14", says: "two ways"},
	{source: "P = a.b;", place: "1:7", says: "write b.0"},
	{source: "P = a.p;", place: "1:7", says: "or P if you mean the process"},
	{source: "P = a.kiosk;\nKiosk = 0;", place: "1:7", says: "or Kiosk if you mean the process"},
	{source: "Kiosk = pay.'cityKiosk;", place: "1:13", says: "write 'city.Kiosk"},
	{source: "P = pay.'cityKiosk + a.0\nKiosk = 0", place: "1:9", says: "write 'city.Kiosk"},
	{source: "P = goBigBox; Box = 0; BigBox = 0;", place: "1:5", says: "write go.BigBox"},
	{source: "P = 'cityKiosk;", place: "1:5", says: "write 'cityKiosk.0"},
	{source: "P = a.coin0;", place: "1:7", says: "write coin.0"},
	{source: "P = a,P;", place: "1:6", says: "with a dot"},
	{source: "P = a->P;", place: "1:6", says: "a.P"},
	{source: "P = a(P + Q); Q = 0;", place: "1:6", says: "write a.("},
	{source: "P = a.b[c/b];", place: "1:13", says: "add .0"},
	{source: "P = Q.P; Q = a.0;", place: "1:5", says: "no sequence"},
	{source: "P = 10p.P;", place: "1:5", says: "p10"},
	{source: "P = P1['b/a];", place: "1:8", says: "cannot turn an input into an output"},
	{source: "P = a.@;", place: "1:7", says: "divergent"},
	{source: "P = ā.0;", place: "1:5", says: "write 'a"},
	{source: "P = a\u0304.0;", place: "1:5", says: "write 'a"},
	{source: "P = b.a\u0305.0;", place: "1:7", says: "write 'a"},
	{source: "P = c\u0305o\u0305i\u0305n\u0305.0;", place: "1:5", says: "write 'coin"},
	{source: "P = cōin.0;", place: "1:5", says: "write 'coin"},
	{source: "P = ¯a.0;", place: "1:5", says: "write 'a"},
	{source: "P = Ā;", place: "1:5", says: "letters a to z"},
	{source: "proc P = 't.nil", place: "1:10", says: "t is the silent action"},
	{source: "set L = {t} proc P = nil", place: "1:10", says: "t is the silent action"},
	{source: "proc P = P1[a/t] proc P1 = nil", place: "1:15", says: "t is the silent action"},
	{source: "proc P = Q where Q = nil end", place: "1:12", says: "local definitions"},
	{source: "P = \"\\\nQ = " + strings.Repeat("(", 10_001), place: "2:10005", says: "nesting"},
	{source: "P = “*”; Q = " + strings.Repeat("(", 10_001), place: "1:10014", says: "nesting"},
	{source: "P = a b.0;", place: "1:7", says: "write a.b"},
	{source: "P = a(b.0 + c.0);", place: "1:6", says: "write a.("},
	{source: "p = a.0;", place: "1:1", says: "write P"},
	{source: "agent p = a.0;", place: "1:7", says: "capital letter"},
	{source: "P = A.0;", place: "1:5", says: "small letter"},
	{source: "P = (a.0 + b.0;", place: "1:5", says: "never closed"},
	{source: "P = a.0);", place: "1:8", says: "closes nothing"},
	{source: "P = (a.0 + b.0).c.0;", place: "1:16", says: "no sequence"},
	{source: "P = a.0 || b.0;", place: "1:9", says: `single "|"`},
	{source: "P = a -> P;", place: "1:7", says: "a.P"},
	{source: "P = a.0 + ;", place: "1:11", says: "expected a process"},
	{source: "P = a.0; + b.0;", place: "1:8", says: "remove the semicolon"},
	{source: "P = a.0 b.0;", place: "1:9", says: "operator between"},
	{source: "P = a.\nQ = b.0;", place: "2:1", says: "not finished"},
	{source: "P a.0;", place: "1:3", says: `expected "="`},
	{source: "P = 0 / {a};", place: "1:7", says: "backslash"},
	{source: `P = 0 \ {'a};`, place: "1:10", says: "write a"},
	{source: `P = 0 \ {a b};`, place: "1:12", says: `expected ","`},
	{source: `P = 0 \ {a;`, place: "1:9", says: "never closed"},
	{source: `P = 0 \ (a);`, place: "1:9", says: "expected a set"},
	{source: "P = 0[a->b];", place: "1:8", says: "[new/old"},
	{source: "L = {a, b};", place: "1:5", says: `"set"`},
	{source: "P = `a.0;", place: "1:5", says: "straight quote"},
	{source: "P = 'A.0;", place: "1:5", says: "small letter"},
	{source: "P =\té.0;", place: "1:5", says: "letters a to z"},
	{source: "P := a.P;", place: "1:3", says: `write "=" for ":="`},
	{source: "P := <a>.0;", place: "1:3", says: "weighted CCS"},
	{source: "P = a.0 ++ b.0;", place: "1:10", says: "temporal CCS"},
	{source: "proc P = 2.a.nil", place: "1:10", says: "timed CCS"},
	{source: "P = " + strings.Repeat("(", 10_001), place: "1:10005", says: "nesting"},
}

// dataMistakes are those that the text of a model with data shows, whatever it can reach.
var dataMistakes = []mistake{
	// Syntax.
	{source: "P = in(x: {0, 1}).P;", place: "1:11", says: "a list is written"},
	{source: "P = 'out<1>.P;", place: "1:9", says: "write 'out(x)"},
	{source: "P = in(x: 0.1).P;", place: "1:12", says: "two dots"},
	{source: "P = in().P;", place: "1:7", says: "leave them out"},
	{source: "P = in(x: 0..1);", place: "1:16", says: "add .0"},
	{source: "P = in(x: 0..1) 'out(x).P;", place: "1:17", says: "with a dot"},
	{source: "P = a[1, 2].P;", place: "1:8", says: "c[i][j]"},
	{source: "P = a(1)[2].P;", place: "1:9", says: "indices come before"},
	{source: `P = (a[1].P) \ a[1];`, place: "1:17", says: "in braces"},
	{source: `P = (a(1).P) \ {a(1)};`, place: "1:18", says: "name only the channel"},
	{source: "P(n: 0..3) = 0;", place: "1:4", says: "a parameter has no type"},
	{source: "P(0) = a.0;", place: "1:3", says: "if n == 0"},
	{source: "P[n] = a.0;", place: "1:2", says: "write P(x)"},
	{source: "P(n) = a.P[1];", place: "1:11", says: "write P(1)"},
	{source: "P(n) = a.P[n];", place: "1:13", says: "as in P(n)"},
	{source: "P(n) = a.p(1);", place: "1:14", says: "P if you mean the process"},
	{source: "P(n) = a.P(n + 1;", place: "1:11", says: "never closed"},
	{source: "P(n) = if n = 1 then 0;", place: "1:13", says: `write "=="`},
	{source: "P(n) = if n == 1 a.0;", place: "1:18", says: `expected "then"`},
	{source: "P(n) = if (n == 1) { a.0 };", place: "1:20", says: `expected "then"`},
	{source: "P(n) = if n > 1 then a.0 + b.0 else 0;", place: "1:32", says: "needs parentheses"},
	{source: "P(n) = if n > 1 then a.0; else 0;", place: "1:25", says: "remove the semicolon"},
	{source: "P = sum i in 0..2 . a[i].P;", place: "1:11", says: "sum i: 0..2"},
	{source: "P = sum i: 0..2 a[i].P;", place: "1:17", says: `expected "."`},
	{source: "P = 'a(if true then 1).0;", place: "1:22", says: "both branches"},
	{source: "const N = 3 * the size", place: "1:18", says: "starts with //"},
	{source: "const N = 3, M = 4;", place: "1:12", says: "one name one value"},
	{source: "type T = {0, 1};", place: "1:11", says: "0..1"},
	{source: "fun f(x) { x };", place: "1:10", says: `expected "="`},

	// The habits of other languages.
	{source: "P(n) = if n > 0 && n < 3 then 0;", place: "1:17", says: `write "and"`},
	{source: "P(n) = if n =< 3 then 0;", place: "1:13", says: `write "<="`},
	{source: "P(n) = if n => 3 then 0;", place: "1:13", says: `write ">="`},
	{source: "P(n) = if n <> 3 then 0;", place: "1:13", says: `write "!="`},
	{source: "P(n) = if n === 3 then 0;", place: "1:13", says: `write "=="`},
	{source: "P(n) = if n == 1 -> a.0;", place: "1:18", says: "if x > 0 then"},
	{source: "P(n) = if n not in [1] then 0;", place: "1:13", says: "not x in s"},
	{source: "P(n) = (n == 1) -> a.0;", place: "1:11", says: "if and then"},
	{source: "P(n) = [n > 1] a.0;", place: "1:8", says: "if and then"},
	{source: "P(n) = when n == 1 a.0;", place: "1:8", says: "if and then"},
	{source: "P(n) = if n > 1 then 0 elif n > 0 then 0;", place: "1:24", says: "else if"},
	{source: "P(n) = if n > 1 then a.0 fi;", place: "1:26", says: "closes nothing"},
	{source: "P(n) = a.P(n++);", place: "1:13", says: "n + 1"},
	{source: "P(n) = a.P(n += 1);", place: "1:14", says: "never changes"},
	{source: "P(n) = a.P(n ** 2);", place: "1:14", says: "no power"},
	{source: "P(s) = a.P(1 :: s);", place: "1:14", says: "[x] ++ s"},
	{source: "P(s) = a.P(s[1:]);", place: "1:15", says: "no slices"},
	{source: "P(s) = 'a(s.length).0;", place: "1:12", says: "write len(s)"},
	{source: "P = 'a((1, 2)).0;", place: "1:10", says: "no tuples"},
	{source: `P = 'a("x").0;`, place: "1:8", says: "no strings"},
	{source: "P = sum i: 0..2, j: 0..2 . 0;", place: "1:16", says: "nest them"},
	{source: "P = for i: 0..2 . a[i].P;", place: "1:5", says: "write sum"},
	{source: "N = 3;", place: "1:5", says: `"const"`},
	{source: "T = 0..3;", place: "1:5", says: `"type"`},
	{source: "T = 1..3;", place: "1:5", says: `"type"`},
	{source: "int N = 3;", place: "1:1", says: "write const"},
	{source: "enum C = {a, b};", place: "1:1", says: "write type"},
	{source: "def f(x) = x;", place: "1:1", says: "write fun"},
	{source: "f(x) = x + 1;", place: "1:1", says: `"fun"`},
	{source: "type T = red | blue;", place: "1:14", says: "go in braces"},

	// Names.
	{source: "P = 'out(x).P;", place: "1:10", says: "make it a parameter"},
	{source: "P = in(x: Bit).P;", place: "1:11", says: "type Bit ="},
	{source: "P = in(x: bool).P;", place: "1:11", says: "type bool = [false, true]"},
	{source: "P = in(x: int).P;", place: "1:11", says: "a finite list"},
	{source: "P = in(x in 0..1).'out(x).P;", place: "1:8", says: "follows a colon"},
	{source: "P = in(x: 0..1).P + 'out(x).P;", place: "1:26", says: "does not reach here"},
	{source: "P = in(x, x).P;", place: "1:11", says: "binds x twice"},
	{source: "P = 'out(x: 0..1).P;", place: "1:10", says: "sum x: T"},
	{source: "P = 'a(True).0;", place: "1:8", says: "did you mean true?"},
	{source: "P = 'a(P).0;", place: "1:8", says: "not a value"},
	{source: "P = tau(1).P;", place: "1:5", says: "tau has no"},
	{source: "P(n, n) = 0;", place: "1:6", says: "already a parameter"},
	{source: "P(n) = if 0 < n < 3 then 0;", place: "1:17", says: "do not chain"},
	{source: "P(s) = 'a(s(0)).0;", place: "1:11", says: "s[i]"},
	{source: "P(s) = a.P(append(s, 1));", place: "1:12", says: "s ++ [x]"},
	{source: "P = 'a(9223372036854775808).0;", place: "1:8", says: "overflows"},
	{source: "const N = 3; P(N) = 0;", place: "1:16", says: "cannot also be a variable"},
	{source: "const N = 1; const N = 2; P = 0;", place: "1:20", says: "already defined"},
	{source: "const N = M; const M = N; P = 0;", place: "1:24", says: "depends on itself"},
	{source: "type T = 3; P = 0;", place: "1:10", says: "a type is a list"},

	// Numbers of arguments.
	{source: "P(n) = a.P;", place: "1:10", says: "defined as P(n)"},
	{source: "P(n) = a.P(1, 2);", place: "1:10", says: "takes 1 argument, but is given 2"},
	{source: "P = a.P(1);", place: "1:7", says: "takes 0 arguments"},
	{source: "P = 'a(min([1])).0;", place: "1:8", says: "takes 2 arguments"},
	{source: "fun f(x) = x; P = if false then 'a(f(1, 2)).0;", place: "1:36", says: "declared as f(x)"},
}

var weightedMistakes = []mistake{
	{source: "P := <a,-1>.0;", place: "1:9", says: "negative"},
	{source: "P := <a,1.5>.0;", place: "1:9", says: "whole number"},
	{source: "P := <a,99999999999999999999>.0;", place: "1:9", says: "overflows"},
	{source: "P := a.0;", place: "1:6", says: "angle brackets"},
	{source: "P = <a>.0;", place: "1:3", says: `expected ":="`},
	{source: "P := <a>0;", place: "1:9", says: `expected "."`},
	{source: "P := <a?>.0;", place: "1:8", says: "<a!>"},
	{source: "P := <a>.Q;", place: "1:10", says: "Q is not defined"},
	{source: "P := p:P;", place: "1:8", says: "unguarded"},
	{source: "P := 0[b/a];", place: "1:9", says: "old -> new"},
	{source: "P := (<a>.0;", place: "1:6", says: "never closed"},
	{source: "P := <tau!>.0;", place: "1:7", says: "no complement"},
}

// mistakesIn returns the mistakes of a source that must have some.
func mistakesIn(t *testing.T, read reader, source string) text.Errors {
	t.Helper()
	_, err := read(limit.Watch(t.Context()), "m.ccs", source)
	var found text.Errors
	if !errors.As(err, &found) {
		t.Fatalf("%.40q: want mistakes, got %v", source, err)
	}
	return found
}

// Whichever stage finds a mistake, it gives one message, at its place, that leads to the mend.
func TestOneMistakeGivesOneMessage(t *testing.T) {
	check := func(read reader, want mistake) {
		found := mistakesIn(t, read, want.source)
		atPlace := strings.HasPrefix(found.Error(), "m.ccs:"+want.place+": ")
		says := strings.Contains(found[0].Message+found[0].Hint, want.says)
		if len(found) != 1 || !atPlace || !says {
			t.Errorf("%.40q: want one message at %s with %q, got\n%v", want.source, want.place, want.says, found)
		}
	}
	for _, want := range slices.Concat(mistakes, dataMistakes) {
		check(Parse, want)
	}
	for _, want := range weightedMistakes {
		check(ParseWeighted, want)
	}
}

func TestUpToTenMistakesAtOnce(t *testing.T) {
	found := mistakesIn(t, Parse, "P = a.b;\nQ = X\n"+strings.Repeat("R = (;\n", 3))
	if len(found) != 5 || found[1].Line != 2 {
		t.Errorf("want five, in order: %v", found)
	}
	found = mistakesIn(t, Parse, strings.Repeat("R = (;\n", 30))
	if len(found) != 10 {
		t.Errorf("want ten: %v", found)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`set L = {a}; agent P = (a.P + 'a.Q | Q[b/a]) \ L; Q = tau.nil; eq(P, Q); prop X = T;`)
	f.Add("check not P weak-bisim a.P; check P satisfies A(<a(_)>tt, 1); prop A(P, x) = nu X. P => [b[x]]X; P = 0;")
	fuzz(f, Parse, slices.Concat(mistakes, dataMistakes))
}

func FuzzParseWeighted(f *testing.F) {
	f.Add(`P := p:(<a,2>.P + <a!>.Q | Q[a -> b, p => q]) \ {a}; Q := q:<b>.0;`)
	fuzz(f, ParseWeighted, weightedMistakes)
}

// fuzz checks that any source has mistakes with places, or else can be explored.
func fuzz(f *testing.F, read reader, seeds []mistake) {
	for _, seed := range seeds {
		f.Add(seed.source[:min(len(seed.source), 100)])
	}
	f.Fuzz(func(t *testing.T, source string) {
		m, err := read(limit.Watch(t.Context()), "m", source)
		var found text.Errors
		hasPlace := errors.As(err, &found) && len(found) > 0
		if err != nil && !hasPlace && !limit.Reached(err, limit.Size) {
			t.Fatalf("the error %v has no place", err)
		}
		if err != nil || len(m.Names()) == 0 {
			return
		}
		for _, c := range m.Checks() {
			if c.Statement.Property == nil {
				continue
			}
			_, err := c.Formula(limit.Watch(t.Context()))
			if err != nil && !errors.As(err, &found) && !limit.OutOfRoom(err) {
				t.Fatalf("the error %v has no place", err)
			}
		}
		meter := limit.New(t.Context(), limit.Limits{States: 20})
		p := product.Of(naive.Must(m.Process(m.Names()[0])))
		err = limit.Try(func() { visit(meter, product.Open(meter, p)) })
		dependsOnValues := errors.As(err, &found) && found[0].Line > 0
		if err != nil && !dependsOnValues && !limit.Reached(err, limit.States) && !limit.Reached(err, limit.Size) {
			t.Fatal(err)
		}
	})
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
