package cwb

// This file words the mistakes of syntax.

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// Unsupported is the error for something that the Workbench can do, and bisim cannot.
// A check that needs it is skipped, where one with a mistake could not be run.
type Unsupported struct{ Diagnostic text.Diagnostic }

func (u *Unsupported) Error() string { return u.Diagnostic.String() }

func (u *Unsupported) Unwrap() error { return text.Errors{u.Diagnostic} }

// explain throws the reason why a statement cannot be parsed.
func (p *parser) explain() {
	p.refuseCalculus()
	t := p.Peek(0)
	switch {
	case t.Type == tokenOpenString:
		p.Fail(t.Start, unclosedString, hintUnclosedString)
	case p.Unbalanced(t.Type == syntax.EOF):
	case p.inFormula():
		p.explainFormula(p.Peek(-1), t)
	default:
		p.explainAsModel()
		p.explainAgent(p.Peek(-1), t)
	}
	p.throw(p.Err())
}

const (
	unclosedString     = "this string is never closed"
	hintUnclosedString = "end it with a double quote on the same line"
)

// throw throws the first mistake that was found in the statement's own text, at its place in the script.
func (p *parser) throw(err error) {
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		first := mistakes[0]
		p.script.files.fail(p.start+offsetOf(p.Text, first), first.Message, first.Hint)
	}
	limit.Throw(err)
}

func offsetOf(source string, d text.Diagnostic) int {
	rest := source
	for range d.Line - 1 {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	column := 1
	for i := range rest {
		if column == d.Column {
			return len(source) - len(rest) + i
		}
		column++
	}
	return len(source)
}

// refuseCalculus throws [Unsupported] if the parser has stopped at a sign of another calculus.
func (p *parser) refuseCalculus() {
	t := p.Peek(0)
	calculus := ""
	switch {
	case p.inFormula():
	case t.Type == tokenTemporal:
		calculus = "Temporal CCS"
	case t.Text == ":" && p.statement.has("|"):
		calculus = "parallel composition in the style of CSP"
	}
	if calculus != "" {
		limit.Throw(&Unsupported{p.script.files.at(p.start+t.Start, calculus+" is not supported", "")})
	}
}

// inFormula reports whether the parser has stopped in a formula.
func (p *parser) inFormula() bool {
	first := p.statement.token(0)
	if first.Text == "prop" || p.statement.isFormula {
		return true
	}
	if commands[first.Text].takes != agentAndFormula {
		return false
	}
	return countArguments(p.statement.tokens[:min(p.Taken(), len(p.statement.tokens))]) > 1
}

// countArguments counts what the commas separate inside the outermost brackets.
func countArguments(tokens []syntax.Token) int {
	count := 1
	depth := 0
	for _, t := range tokens {
		switch {
		case t.Is("(", "[", "{"):
			depth++
		case t.Is(")", "]", "}"):
			depth--
		case t.Text == "," && depth == 1:
			count++
		}
	}
	return count
}

// explainAsModel throws what the reader of models says of a definition, since it knows
// many habits. That reader is not heeded if it stops earlier, at a form that only scripts have.
func (p *parser) explainAsModel() {
	if first := p.statement.token(0); first.Type != tokenName && !first.Is("agent", "set") {
		return
	}
	reader := dialect.Open(p.meter, p.Source, dialect.CCS, p.script.agents.has)
	_, _ = reader.Next() // its mistakes are in the report
	var mistakes text.Errors
	if !errors.As(reader.Report().Err(), &mistakes) {
		_, err := reader.Next()
		p.script.Signs.Model = p.script.Signs.Model || errors.Is(err, io.EOF) // it reads all of it, so there is data
	} else if offsetOf(p.Text, mistakes[0]) >= p.Peek(-1).Start {
		p.throw(mistakes)
	}
}

func (p *parser) explainAgent(before, t syntax.Token) {
	isAction := isWord(before) || before.Type == tokenColabel
	open, _ := p.Unclosed()
	switch {
	case p.statement.token(0).Text == "relabel":
		p.Expected("a relabelling", "one is defined like this: relabel R = [new/old, 'd/c];")
	case p.Taken() == 1 && commands[before.Text].takes > oneAgent:
		p.Expected(`"("`, "the arguments stand in parentheses, as in "+commands[before.Text].example(before.Text))
	case open.Text == "{":
		p.Expected("the rest of a set", "a set is written {a, 'b}")
	case open.Text == "[":
		p.Expected("the rest of a relabelling", "a relabelling is written [new/old], or by its name")
	case isAction && p.Taken() > 1 && t.Is("(", "["):
		p.Fail(t.Start, "an action has no indices or values in a Workbench script",
			"a model with data goes in a .ccs file")
	case isAction && p.Taken() > 1 && !p.Peek(-2).Is(`\`, "agent"):
		p.Fail(before.Start, "the action "+clip(before.Text)+" must be followed by a process",
			"write "+clip(before.Text)+".0 to stop after it; the name of an agent starts with a capital")
	case before.Is("", "=", "(", ",", ".", "+", "|") || p.Taken() == 1:
		p.Expected("an agent", "")
	default:
		p.Expected("an operator or the end of the statement", "a statement ends with a semicolon")
	}
}

// spellings has the Workbench's way to write what other notations have words for.
var spellings = map[string]string{
	"tt": "T", "true": "T", "ff": "F", "false": "F", "and": "&", "or": "|", "not": "~",
	"mu": "min(X. P)", "nu": "max(X. P)",
}

func (p *parser) explainFormula(before, t syntax.Token) {
	culprit := t
	if spellings[before.Text] != "" {
		culprit = before
	}
	inHeader := p.statement.token(0).Text == "prop" &&
		!slices.ContainsFunc(p.statement.tokens[:p.Taken()], func(t syntax.Token) bool { return t.Text == "=" })
	switch {
	case inHeader:
		p.Expected("the rest of a definition", "a prop has a capital, and is defined like this: prop Can(m) = <m>T;")
	case spellings[culprit.Text] != "":
		p.Fail(culprit.Start, "the Workbench has no "+culprit.Text, "write "+spellings[culprit.Text])
	case before.Is("min", "max") || p.Peek(-2).Is("min", "max") || p.Peek(-3).Is("min", "max") && before.Text != ".":
		p.Expected("the rest of a fixed point", "one is written min(X. P) or max(X. P)")
	case isWord(before) || before.Type == tokenColabel || before.Is("<", "[", "-"):
		p.Expected("the rest of a modality", "one is written <a,'b>, [-a], <<eps>> or [[S]]")
	case before.Type == tokenName || before.Text == ")":
		p.Expected("&, |, => or the end of the formula", "")
	default:
		p.Expected("a formula", "T is true, F is false, and the name of a prop starts with a capital")
	}
}
