package pseuco_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func mainOf(tb testing.TB, source string) (lts.System, error) {
	m, err := model.Parse(limit.Watch(tb.Context()), "m.ccs", source)
	if err != nil {
		return nil, err
	}
	return m.Process(ast.Main)
}

// tree returns the system that has just some traces, and chooses among them as late as it can.
// They are written with " | " between them, and with a blank between their labels.
func tree(traces string) lts.System {
	all := strings.Split(traces, " | ")
	return lts.FromFunc("", func(done string, move func(label, next string)) {
		for _, trace := range all {
			if rest, ok := strings.CutPrefix(trace+" ", done); ok && strings.TrimSpace(rest) != "" {
				label, _, _ := strings.Cut(rest, " ")
				move(label, done+label+" ")
			}
		}
	})
}

// meanings are models and their maximal traces.
var meanings = []struct{ source, traces string }{
	// Precedence.
	{`a + b | c`, "a c | b c | c a | c b"},
	{`a | b; c`, "a b tau c | b a tau c"},
	{`a.b \ {a} + c`, "c"},
	{`when (false) a + b`, "b"},
	{"a!1 + (b!2.0)", "a!(1) | b!(2)"},
	{"a!1 + (2)", "a!(3)"},
	{"a!1\n+ b", "a!(1) | b"},
	{"P := b\na!1 + P", "a!(1) | b"},
	{"P := a!\n(P)", "a!"},

	// Actions.
	{`(a | a | a!) \ {a}`, ""},
	{`a! | a?`, "a! a? | a? a! | tau"},
	{`(a!1 | a?) \ {a}`, ""},
	{`i.τ.tau.tau!`, "tau tau tau() tau!"},
	{`when.range.c().0`, "when range c"},
	{`a?x:1..2.b!x`, "a?1 b!(1) | a?2 b!(2)"},
	{`a?(1+1).c("x")?.d(true)!"y"`, `a?2 c("x")? d(true)!("y")`},
	{`(a?x:0..1.b!x | a!2.0 + a!1.0) \ {a}`, "tau b!(1)"},
	{`(a?("1").b | a!1) \ {a}`, ""},
	{`(c(1)?x.b!x | c(2)!5.0 + c(1)!6.0) \ {c}`, "tau b!(6)"},
	{`(a?x:$..$$.b!x | a!"abc".0 + a!"é!".0 + a!12.0) \ {a}`, `tau b!("é!") | tau b!(12)`},
	{`(a!.b | a?.c(1)) \ {*, c}`, "tau c(1)"},

	// Values.
	{`a!-7/2.a!7/-2.a!-7%2.a!7%-2`, "a!(-4) a!(-4) a!(-1) a!(1)"},
	{`a!1+2^3.a!"1"==1.a!1<2==true.a!!true||false`, `a!("33") a!(true) a!(true) a!(false)`},
	{`a!"\"\\\q“//"`, `a!("\"\\\\q“//")`},
	{`when (1) a + when ("true") b`, ""},
	{"P[x:0..1] := a!x\nP[1] + P[2]", "a!(1)"},
	{"P[i, e] := i.a!i+e\nP[1, 2]", "tau a!(3)"},

	// Termination.
	{`1`, "δ"},
	{`1 | 0`, ""},
	{`a.1 | b.1`, "a b δ | b a δ"},
	{`(e.a | e.b) \ {*, a}`, "δ a"},
	{`(e.a + e.b) | (e.a + e.b)`, "δ a a | δ a b | δ b a | δ b b"},
	{`a.0; b`, "a"},
	{`e.a; b`, "tau b"},
	{`(a.1 | b.0); c`, "a b | b a"},
	{`(a.1 | when (false) 1); c`, "a"},
	{"P := a\nQ := b.P\nQ; c", "b a tau c"},
	{"P := a.1\n(P | 0) + b.P", "a | b a δ"},
	{`((a?x.(b!x; c!x) | 1); d | a!5) \ {a}`, ""},
	{`(((a?x.(b!x; c!x) | 1); d) | a!5) \ {a}`, "tau b!(5) tau c!(5) tau d"},

	// Channels as parameters.
	{"P[c] := Q[c, 1]\nQ[d, n] := d(n)!\nP[a] + P[(b)]", "a(1)! | b(1)!"},
	{"P[c] := (c! | c?) \\ {c}\nP[d]", "tau"},
	{"P[c] := (c! | d?.x) \\ {d}\nP[d]", "d!"},
	{"P[c] := (c! | d?.x) \\ {d}\n(P[d] | d?.y) \\ {d}", "tau y"},
	{"P[c] := (c! | a!) \\ {*, c}\nP[d]", "d!"},
	{"L[l, r, n] := when (n == 0) l?.r! + when (n > 0) ((l?.m! | L[m, r, n-1]) \\ {m})\nL[a, b, 2]", "a? tau tau b!"},

	// Parts that spawn, and that are infinite alone.
	{"N[n] := new!n.N[n+1]\nS := new?k.go?.(S | a!k)\n(N[0] | S | go!) \\ {new, go}",
		"tau tau a!(0) tau | tau tau tau a!(0)"},
	{"P := a.Missing + b.P[1]\nP", "a | b"},
}

func TestMeanings(t *testing.T) {
	for _, c := range meanings {
		for _, reduce := range []check.Reduction{check.ReduceNone, check.ReduceAlways, check.ReduceSymbolic} {
			system, err := mainOf(t, c.source)
			if err != nil {
				t.Errorf("%q: %v", c.source, err)
				break
			}
			want := naive.Must(lts.Explore(t.Context(), tree(c.traces)))
			options := check.Options{Relation: "strong-trace-eq", Reduce: reduce}
			result, err := check.Compare(t.Context(), system, want, options)
			if err != nil || result.Verdict != check.Holds {
				t.Errorf("%q under %s: want %q, but %v tells them apart (%v)",
					c.source, reduce, c.traces, result.Trace, err)
			}
		}
	}
}

var mistakes = []struct{ source, place, says string }{
	// Which reading is the closer.
	{"P := a.P;", "1:3", `write "=" for ":="`},
	{"P := a.P;\nQ := 'b.Q;", "1:3", "read as CAAL's CCS"},
	{"P := a!.P", "1:10", "no main process (read as pseuCo's CCS)"},
	{"P := a!.P;\nQ := b?.Q\nP", "1:10", "never ends a definition"},
	{"const N := 3;\nP := a!N.P;\nP", "1:1", "older Saarland dialect"},
	{"P := a!.ERROR;\nQ := P;", "1:9", "older Saarland dialect"},
	{"P[x] := a!(x > 0 ? 1 : 2).0\nP[1]", "1:18", "older Saarland dialect"},
	{"def x <= 2;\nP = a(x).'b<x>.P;", "1:1", "MacroCAAL"},
	{"P = a(x).'b<x>.P;", "1:12", "MacroCAAL"},

	// Syntax.
	{"a!1 + b!2", "1:5", "for a choice, write a!1.0 + b!2.0"},
	{"a!(1) + b", "1:9", "for a choice, write a!1.0 + b!2.0"},
	{"a?3", "1:3", "write a?(3)"},
	{"a!-x", "1:3", "write 0-x"},
	{"a. + b", "1:4", "expected a process"},
	{"P := (a\nQ := b\nP", "1:6", "never closed"},
	{"P := a.\nQ := b\nP", "1:7", `a process must follow this "."`},
	{"P := a\nP\nQ := b", "3:1", "cannot follow the main process"},
	{"P := a\nP\nP", "3:1", "only one main process"},
	{"P[x] := a!x\nP(1)", "2:2", "square brackets"},
	{"P[x:0..n] := a\nP[1]", "1:5", "expected a range"},
	{`a! \ {a} \ {b}`, "1:10", "one restriction"},
	{`a! \ {a, *}`, "1:10", "must come first"},
	{"(a!.b)[c/a]", "1:7", "no relabelling"},
	{"P := 'a.P\nP", "1:6", "an output is written a!"},
	{"P := when x > 0 a\nP", "1:11", "write when (x > 0) P"},
	{"P := a!\"abc\nP", "1:8", "string is never closed"},
	{"P := a (* (* x *)\nP", "1:8", "comment is never closed"},
	{"a!(1, 2)", "1:5", "one value"},
	{"a!." + strings.Repeat("(", 10_001), "1:10004", "nesting is deeper"},
	{"a!1" + strings.Repeat("+1", 10_001), "1:20004", "nesting is deeper"},

	// Names.
	{"P := a\nP[x] := b\nP", "2:1", "already defined on line 1"},
	{"a?x:R", "1:5", "no range named R"},
	{"a?x:0..1.0 + b!x", "1:16", "an earlier x does not reach here"},
	{"P[x] := a!x\nP[b]", "2:3", "is given the channel b"},
	{"P[x] := Q[x]\nQ[y] := y!\nP[1]", "1:11", "is given a value"},
	{"P[x] := x!x\nP[1]", "1:9", "both as a channel and as a value"},
	{"a?x:0..1.x!", "1:10", "cannot be a channel"},
	{"i!.0", "1:1", "the internal action"},
	{"P := P; a\nP", "1:6", "unguarded recursion: P -> P"},
	{"P[a,b,c,d,f,g,h,j,k] := x.P[b,a,c,d,f,g,h,j,k] + y.P[b,c,d,f,g,h,j,k,a]\nP[a,b,c,d,f,g,h,j,k]",
		"1:1", "100,000 ways"},

	// Values.
	{"b.a?x.c!x", "1:5", "the input a?x is open to the outside, so x needs a range"},
	{"P[c, x] := c!1/x.P[c, x-1]\nP[a, 1]", "1:15", "division by zero: 1 / 0, in P[a, 0]"},
	{"when (true || 1%0 == 0) a", "1:16", "division by zero"},
	{"a!9007199254740991+1", "1:19", "overflow"},
	{"a!9007199254740992", "1:3", "overflows"},
	{"a!true == 1", "1:8", "cannot be compared"},
	{`a!"12"+1`, "1:3", "an integer is needed"},
	{"P[s] := a.P[s^s]\nP[\"x\"]", "1:14", "this string is longer"},
	{"a?x:$..$$$$$", "1:5", "too many to go through"},
}

func TestMistakes(t *testing.T) {
	for _, c := range mistakes {
		system, err := mainOf(t, c.source)
		if err == nil {
			_, err = lts.Explore(t.Context(), system)
		}
		var found text.Errors
		if !errors.As(err, &found) || len(found) != 1 ||
			fmt.Sprint(found[0].Line, ":", found[0].Column) != c.place || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%.60q: want one mistake at %s with %q, got\n%v", c.source, c.place, c.says, err)
		}
	}
}

func TestWarnings(t *testing.T) {
	for source, says := range map[string]string{
		"Pump := a.Pumb\nPump":  "did you mean Pump?",
		"P[x] := a!x\nP":        "P takes 1 argument, but is given 0, so this call does nothing",
		"P := a\nP; P":          "ends in .1 everywhere",
		"a?x:10..9":             "has no values",
		"P := a.1\nP; P; a!2.0": "",
	} {
		warnings := naive.Must(model.Parse(limit.Watch(t.Context()), "m.ccs", source)).Warnings()
		has := func(w text.Diagnostic) bool { return strings.Contains(w.String(), says) }
		if slices.ContainsFunc(warnings, has) != (says != "") {
			t.Errorf("%q: want %q, got %v", source, says, warnings)
		}
	}
}

func TestEncodings(t *testing.T) {
	const source = "// Größe\nP := a!\"ö\".P\n+ b!1\n+ c\nP\n"
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(source)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for name, content := range map[string]string{
		"CRLF":         strings.ReplaceAll(source, "\n", "\r\n"),
		"CR":           strings.ReplaceAll(source, "\n", "\r"),
		"a mark":       "\ufeff" + source,
		"UTF-16":       string(wide),
		"Windows-1252": strings.NewReplacer("ö", "\xf6", "ß", "\xdf").Replace(source),
		"typeset":      strings.NewReplacer(`"ö"`, "“ö”", " ", "\u00a0").Replace(source),
	} {
		system, err := mainOf(t, content)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		result, err := check.Compare(t.Context(), system, naive.Must(mainOf(t, source)), check.Options{})
		if err != nil || result.Verdict != check.Holds {
			t.Errorf("%s changes the meaning: %v, %v", name, result.Formula, err)
		}
	}
}

// FuzzModel wants every text to give mistakes with places, or a process that can be explored and written.
func FuzzModel(f *testing.F) {
	for _, c := range meanings {
		f.Add(c.source)
	}
	for _, c := range mistakes {
		if len(c.source) < 60 {
			f.Add(c.source)
		}
	}
	f.Fuzz(func(t *testing.T, source string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, _ = model.Parse(limit.Watch(ctx), "m.ccs", source) // which also chooses among the readings
		m, err := model.ParsePseuCo(limit.Watch(ctx), "m.ccs", source, nil)
		if err == nil {
			nothing := lts.NewExplicit(new(lts.Alphabet))
			nothing.Add()
			options := check.Options{Relation: "strong-bisim", MaxStates: 200}
			_, err = check.Compare(ctx, naive.Must(m.Process(ast.Main)), nothing, options)
		}
		var found text.Errors
		if _, undecodable := text.Decode("m.ccs", source); undecodable != nil || !errors.As(err, &found) {
			return
		}
		if found[0].Message == "" || found[0].Line == 0 {
			t.Errorf("%q gives a mistake without words or without a place: %v", source, err)
		}
	})
}

func BenchmarkStateSpace(b *testing.B) {
	for name, source := range map[string]string{
		"philosophers": `
			Fork[k] := get(k)?.put(k)?.Fork[k]
			Phil[k] := think!.get(k)!.get((k+1)%5)!.eat!.put(k)!.put((k+1)%5)!.Phil[k]
			(Fork[0] | Phil[0] | Fork[1] | Phil[1] | Fork[2] | Phil[2] | Fork[3] | Phil[3] | Fork[4] | Phil[4])
			\ {*, eat, think}`,
		"pipeline": `
			Cell[k] := pass(k)?x:0..2.pass(k+1)!x.Cell[k]
			In := put?x:0..2.pass(0)!x.In
			Out := pass(4)?x.get!x.Out
			(In | Cell[0] | Cell[1] | Cell[2] | Cell[3] | Out) \ {pass}`,
		"spawn": `
			Ids[n] := id!n.Ids[n+1]
			Agent := start?k.id?n.(Agent | (Job[n, k]; done!))
			Job[n, k] := when (k>0) work!n.Job[n, k-1] + when (k==0) 1
			(Agent | Ids[0] | start!4.start!4.start!4.start!4.start!4.0) \ {start, id}`,
		"join": `
			Job[k, n] := when (n>0) work(k)!n.Job[k, n-1] + when (n==0) 1
			(Job[0, 5] | Job[1, 5] | Job[2, 5] | Job[3, 5] | Job[4, 5]); done!`,
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				naive.Must(lts.Explore(b.Context(), naive.Must(mainOf(b, source))))
			}
		})
	}
}

// A game needs its two processes to number their labels alike.
func TestProcessesShareAnAlphabet(t *testing.T) {
	m := naive.Must(model.Parse(limit.Watch(t.Context()), "m.ccs", "P[c] := c!1\nP[a]"))
	if naive.Must(m.Process(ast.Main)).Alphabet() != naive.Must(m.Process("P[b]")).Alphabet() {
		t.Error("an expression has an alphabet of its own")
	}
}
