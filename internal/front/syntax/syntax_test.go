package syntax

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/ccsparser"
	"github.com/localk-dev/bisim/internal/front/parser/equationsparser"
)

// openEquations returns a reader of the smallest language, and a function that parses one equation.
func openEquations(t *testing.T, content string) (_ *Reader, parse func() bool) {
	r, grammar := Open(limit.Watch(t.Context()), &text.Source{Name: "f", Text: content}, "#",
		equationsparser.NewEquationsLexer, equationsparser.NewEquationsParser)
	return r, func() bool { return r.Parse(func() { grammar.Equation() }) }
}

func openCCS(t *testing.T, content string) *Reader {
	r, _ := Open(limit.Watch(t.Context()), &text.Source{Name: "f", Text: content}, `*"`,
		ccsparser.NewCCSLexer, ccsparser.NewCCSParser)
	return r
}

func TestAFailedRuleStopsAtItsMistakeAndTheNextIsRead(t *testing.T) {
	r, parse := openEquations(t, "x = y | | z; y = tt")
	if parse() || r.Peek(0).Start != 8 || r.Taken() != 4 {
		t.Fatalf("stopped at %v after %d tokens", r.Peek(0), r.Taken())
	}
	r.SkipPast(";")
	if !parse() || !r.AtEnd() {
		t.Errorf("the second equation stopped at %v", r.Peek(0))
	}
}

func TestFinishedStatementsAreForgotten(t *testing.T) {
	r, parse := openEquations(t, strings.Repeat("x = y ", 1000))
	for !r.AtEnd() {
		if !parse() || len(r.tokens.held) > 6 {
			t.Fatalf("at %v, %d tokens are held", r.Peek(0), len(r.tokens.held))
		}
	}
}

func TestTokensAreFoldedAndKeepTheirOffsets(t *testing.T) {
	r := openCCS(t, "’a\u00a0τ \n")
	got := []Token{r.Peek(0), r.Peek(1), r.Peek(2)}
	want := []Token{
		{Type: ccsparser.CCSLexerCOLABEL, Text: "'a", Start: 0, End: 4},
		{Type: ccsparser.CCSLexerLABEL, Text: "tau", Start: 6, End: 8},
		{Type: EOF, Start: 8, End: 8},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNestingIsCountedWhereTheLexerSeesIt(t *testing.T) {
	deepest := strings.Repeat("(", text.MaxNesting)
	for rest, want := range map[string]bool{
		"":         false,
		"(":        true,
		")(":       false,
		"* (":      false,
		"* )\n(":   true,
		`"("`:      false,
		`")" (`:    true,
		`"\"(" `:   false,
		"“)” (":    true,
		"\"a\\\n(": true,
	} {
		refused := tooDeep(deepest+rest, `*"`) >= 0
		if refused != want {
			t.Errorf("%q after the deepest nesting: refused is %t", rest, refused)
		}
	}
}

func TestUnbalanced(t *testing.T) {
	for content, want := range map[string]string{
		"x = (y | (z);": `f:1:5: this "(" is never closed`,
		"x = y | );":    `f:1:9: this ")" closes nothing`,
		"x = (y z);":    "<nil>",
	} {
		r, parse := openEquations(t, content)
		parse()
		r.Unbalanced(r.Peek(0).Text == ";")
		if !strings.HasPrefix(fmt.Sprint(r.Err()), want) {
			t.Errorf("%s: %v, want %s", content, r.Err(), want)
		}
	}
}

func TestABarIsExplainedOnlyWhereThereAreOutputs(t *testing.T) {
	r := openCCS(t, "āck")
	r.Expected("an action", "")
	if !strings.HasSuffix(r.Err().Error(), "write 'ack") {
		t.Errorf("in HML: %v", r.Err())
	}
	r, _ = openEquations(t, "āck")
	if r.Overlined() {
		t.Errorf("in equations: %v", r.Err())
	}
}
