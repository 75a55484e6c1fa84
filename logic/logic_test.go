package logic_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
)

func readHML(s string) (fmt.Stringer, error)  { return logic.ParseHML(context.Background(), "f", s) }
func readWCTL(s string) (fmt.Stringer, error) { return logic.ParseWCTL(context.Background(), "f", s) }

// Each text is printed as given, or refused at the given place with the given words.
var hml = map[string]string{
	"T and F or < <a> > [ - ] tt;":       "(tt and ff) or <<a>>[-]tt",
	"X MAX = [a, ’b, τ]X Y min= X; Y":    "X max= [a,'b,tau]X; Y min= X; Y",
	`<and,"get(\"x\", y)","\x1b","b">tt`: `<and,"get(\"x\", y)","\x1b",b>tt`,
	"<a>":                                "f:1:4: <a>tt",
	"<a tt":                              `f:1:4: ">"`,
	"<<a>tt":                             `f:1:5: ">"`,
	"<>tt":                               "f:1:2: action",
	"<get!1 2>tt":                        "f:1:8: quote",
	"<a>tt && <b>tt":                     "f:1:7: write and",
	"~<a>tt":                             "f:1:1: write not",
	"<a>true":                            "f:1:4: write tt",
	"X = <a>X; X":                        "f:1:3: max=",
	"X max= <a>X;":                       "f:1:13: formula after",
	"Safe max= [-]Save; Safe":            "f:1:14: Safe?",
	"X max= tt; X min= ff; X":            "f:1:12: already",
	"(tt or ff":                          "f:1:1: never closed",
	"a":                                  "f:1:1: <a>tt",
	"":                                   "f:1:1: expected a formula",
	"X max= [a]Y; Y min= <b>X; X":        "f:1:1: alternating",

	// No word is reserved.
	"AG max= <a>AG and [not,min,deadlock]AG; AG": "AG max= <a>AG and [not,min,deadlock]AG; AG",
	"EF min= <a>EF (EF)":                         "EF min= <a>EF; EF",
	"max AG. <a>AG or AG AG":                     "max AG. <a>AG or AG AG",

	"AG  (not livelock // so far\n => <-a>tt)": "AG (not livelock => <-a>tt)",
	"νX. μY. <a>X ∨ ¬[b]¬Y ∧ tt":               "νX. μY. <a>X ∨ ¬[b]¬Y ∧ tt",
	"forall v: 0..2 . [c[v * 2](_, d1)]ff":     "forall v: 0..2 . [c[v * 2](_, d1)]ff",
	"max X. not X":                             "f:1:12: not monotone",
	"max X. X => ff":                           "f:1:8: not monotone",
	"X max= not <a>X; X":                       "f:1:1: not monotone",
	"max x. <a>x":                              "f:1:5: capital",
	"max X <a>X":                               `f:1:7: "."`,
	"AG not dedlock":                           "f:1:8: deadlock?",
	"AGnot":                                    "f:1:1: put a space",
	"AX <a>tt":                                 "f:1:1: [-]",
	"<a>tt -> ff":                              "f:1:7: write =>",
	"forall v 0..2 . tt":                       `f:1:10: ":"`,
	"forall v: 3 . tt":                         "f:1:11: list",
	"<c(1 / 0)>tt":                             "f:1:6: zero",
	"<tau(1)>tt":                               "f:1:2: no values",
	"max X. X(tt)":                             "f:1:8: no arguments",
	"forall v: 0..999999999999 . tt":           "f:1:11: too many",

	strings.Repeat("max X.", 10_001) + "X": "f:1:60001: nesting",
	strings.Repeat("<a>", 10_001) + "tt":   "f:1:30001: nesting",
}

var wctl = map[string]string{
	"EX q && p":                       "EX (q && p)",
	"p && EF[ <= 3 ] q || r":          "p && (EF[<=3] (q || r))",
	"!p || TRUE && a+2*b-c>=(1)":      "!p || (true && a + (2 * b) - c >= 1)",
	"A !p U[<5] E q U r == 1 # c":     "A !p U[<=4] (E q U r == 1)",
	"!AG[<0] !EG p":                   "!(AG[<0] !(EG p))",
	"EF[<=?] p":                       "EF[<=?] p",
	"E p W q":                         "f:1:5: weak until",
	"EX[>=2] p":                       "f:1:4: lower bounds",
	"EF[<=-1] p":                      "f:1:6: negative",
	"EF[3] p":                         "f:1:4: [<=k]",
	"EF[<=99999999999999999999] p":    "f:1:6: overflows",
	"p / 0 > 1":                       "f:1:3: division by zero",
	"EF p = 1":                        "f:1:6: write ==",
	"EF p + 1":                        "f:1:4: number",
	"(p && q) > 1":                    "f:1:2: formula, where",
	"p U q":                           "f:1:3: E or A",
	"E p":                             `f:1:4: "U"`,
	"<a>tt":                           "f:1:1: not HML",
	"AG[<=?] p":                       "f:1:1: harder",
	"EF[<=?] EF[<=?] p":               "f:1:14: only one",
	strings.Repeat("!", 10_001) + "p": "f:1:10001: nesting",
}

type reader func(string) (fmt.Stringer, error)

func checkTable(t *testing.T, table map[string]string, read reader) {
	for text, want := range table {
		f, err := read(text)
		if err == nil {
			if f.String() != want {
				t.Errorf("%.40s is printed as %s, want %s", text, f, want)
			}
			continue
		}
		place, words, _ := strings.Cut(want, " ")
		if !strings.HasPrefix(err.Error(), place) || !strings.Contains(err.Error(), words) {
			t.Errorf("%.40s: %v\nwant %s", text, err, want)
		}
	}
}

func TestHML(t *testing.T)  { checkTable(t, hml, readHML) }
func TestWCTL(t *testing.T) { checkTable(t, wctl, readWCTL) }

// printsAndParsesAgain checks that a text which is a formula at all is printed as one.
func printsAndParsesAgain(t rapid.TB, text string, read reader) {
	f, err := read(text)
	if err != nil {
		return
	}
	again, err := read(f.String())
	if err != nil || again.String() != f.String() {
		t.Fatalf("%q is printed as %q, which gives %v", text, f, err)
	}
}

func TestPrintedHMLMeansTheSame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		system := naive.RandomLTS(t, 5)
		satisfying := func(f *logic.HML) []bool { return system.Satisfying((*formula.HML)(f).Top()) }
		text := naive.RandomHML(t)
		f := naive.Must(logic.ParseHML(t.Context(), "f", text))
		again := naive.Must(logic.ParseHML(t.Context(), "f", f.String()))
		if !slices.Equal(satisfying(f), satisfying(again)) {
			t.Fatalf("%s is printed as %s", text, f)
		}
	})
}

func TestPrintedWCTLParsesAgain(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := naive.Must(readWCTL(naive.RandomWCTL(t, 4).String()))
		printsAndParsesAgain(t, f.String(), readWCTL)
	})
}

func fuzz(f *testing.F, table map[string]string, read reader) {
	for text := range table {
		f.Add(text[:min(len(text), 60)])
	}
	f.Fuzz(func(t *testing.T, text string) { printsAndParsesAgain(t, text, read) })
}

func FuzzParseHML(f *testing.F)  { fuzz(f, hml, readHML) }
func FuzzParseWCTL(f *testing.F) { fuzz(f, wctl, readWCTL) }

func ExampleParseHML() {
	fmt.Println(logic.ParseHML(context.Background(), "formula", "Live max= <->T and [-]Live; Live;"))
	// Output: Live max= <->tt and [-]Live; Live <nil>
}
