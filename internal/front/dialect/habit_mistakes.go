package dialect

// This file words the mistakes in data that come from the habits of other languages,
// in the manner of ccs_mistakes.go.

import (
	"strings"

	"github.com/localk-dev/bisim/internal/front/syntax"
)

// foreignPairs are the signs of other languages that the lexer reads as two, each with its mend.
var foreignPairs = map[string]string{
	"<>": `write "!="`, "/=": `write "!="`, "!==": `write "!="`,
	"=<": `write "<="`, "===": `write "=="`,
	"=>": `write ">=" to compare, or "then" after a condition`,
	"->": forms["if"],
	"+=": "a variable never changes; pass the new value on, as in P(n + 1)",
	"-=": "a variable never changes; pass the new value on, as in P(n - 1)",
	"**": "there is no power; multiply, or declare a function",
	"::": `lists are joined by "++", as in [x] ++ s`,
}

// foreignDeclarations give the keyword to use for each of another language.
var foreignDeclarations = map[string]string{
	"let": "const", "var": "const", "val": "const", "int": "const", "bool": "const", "constant": "const",
	"enum": "type", "range": "type", "sort": "type", "typedef": "type", "datatype": "type",
	"def": "fun", "fn": "fun", "func": "fun", "function": "fun",
}

// explainForeignPair is for a sign of two tokens.
func (r *ccsReader) explainForeignPair(first, second syntax.Token) bool {
	sign := first.Text + second.Text
	mend, isForeign := foreignPairs[sign]
	if !isForeign || first.End != second.Start {
		return false
	}
	r.Fail(first.Start, `"`+sign+`" is not an operator here`, mend)
	return true
}

// explainValueHabit is for an expression, or the head of a sum, as another language writes it.
func (r *ccsReader) explainValueHabit(before, t syntax.Token) bool {
	next := r.Peek(1)
	_, closing := r.unclosedInExpression()
	keyword := r.unfinishedKeyword()
	switch {
	case r.explainForeignPair(before, t), r.explainForeignPair(t, next):
	case strings.HasPrefix(t.Text, `"`):
		r.Fail(t.Start, "there are no strings", "declare symbols, as in type Colour = {red, blue};")
	case t.Text == "not" && next.Text == "in":
		r.Fail(t.Start, `"not" goes before the whole comparison`, "write not x in s")
	case before.Text == "++" && t.Is(")", ","):
		r.Fail(before.Start, `"++" joins two lists`, "to count up, write n + 1")
	case t.Text == "." && before.Type == tokenIdentifier && next.Is("length", "size", "len") && closing != "":
		r.Fail(t.Start, "a value has no fields", "write len("+before.Text+")")
	case t.Text == ":" && closing == "]":
		r.Fail(t.Start, "a list has no slices", "write tail(s), or [s[i] for i: 1..2]")
	case t.Text == "," && closing == "" && (keyword == "sum" || keyword == "par"):
		r.Fail(t.Start, "a "+keyword+" has one variable", "nest them, as in "+keyword+" i: T . "+keyword+" j: T . P")
	case t.Text == "|" && r.Peek(-r.Taken()).Text == "type":
		r.Fail(t.Start, "the symbols of a type go in braces", forms["type"])
	default:
		return false
	}
	return true
}

// explainProcessHabit is for a declaration, a condition or a loop as another language writes it.
func (r *ccsReader) explainProcessHabit(before, t syntax.Token) bool {
	next := r.Peek(1)
	startsStatement := before.Is("", ";")
	keyword, declares := foreignDeclarations[t.Text]
	compares := t.Is("<", ">") && t.Start > before.End || t.Text == "=" && next.Text == "="
	switch {
	case declares && startsStatement && !r.isArgument && (next.Type == tokenName || isWord(next)):
		r.Fail(t.Start, "write "+keyword+" in place of "+t.Text, forms[keyword])
		r.skipToSemicolonOnLine()
	case r.explainValueAsBody(before, t):
	case t.Text == "else" && before.Text == ";":
		r.Fail(before.Start, `this semicolon ends the definition, but "else" follows it`, "remove the semicolon")
	case t.Is("elif", "elsif", "elseif") && next.Text != ".":
		r.Fail(t.Start, "there is no "+t.Shown(), `write "else if"`)
	case t.Is("fi", "endif", "end") && !startsStatement && !isAction(before) && next.Is("", ";", "+", "|", ")"):
		r.Fail(t.Start, t.Shown()+" closes nothing", "remove it; to group processes, use parentheses")
	case before.Is("for", "forall", "foreach") && next.Is(":", "in"):
		r.Fail(before.Start, "write sum for a choice over a list, or par for a parallel composition", forms["sum"])
	case compares && isWord(before) && r.Peek(-2).Text == "(",
		t.Text == "[" && needsProcess(before) && r.Peek(2).Is("=", "<", ">", "!"):
		r.Fail(t.Start, "a condition is written with if and then", forms["if"])
	default:
		return false
	}
	return true
}

// explainValueAsBody is for N = 3; and T = 0..3;, which lack their keywords.
func (r *ccsReader) explainValueAsBody(before, t syntax.Token) bool {
	k := 0 // where the number stands; 0 is a process, so the parser has passed it
	if before.Text == "0" {
		k = -1
	}
	number := r.Peek(k)
	isBody := r.Peek(k-1).Text == "=" && r.Peek(k-2).Type == tokenName && r.Peek(k-3).Is("", ";")
	if !isBody || number.Type != tokenNumber && number.Text != "0" {
		return false
	}
	switch {
	case r.Peek(k+1).Text == "." && r.Peek(k+2).Text == ".":
		r.Fail(number.Start, "a range is not a process", `start the declaration with "type"`)
	case t == number && r.Peek(1).Is("", ";"):
		r.Fail(number.Start, "a number is not a process", `start the declaration with "const"`)
	default:
		return false
	}
	return true
}

// skipToSemicolonOnLine passes over a foreign declaration, whose end could look like a definition.
func (r *ccsReader) skipToSemicolonOnLine() {
	for r.Peek(0).Text != ";" && r.Peek(1).Type != syntax.EOF && !r.startsLine(1) {
		r.Skip()
	}
}
