package pseuco

// This file words the mistakes of syntax, from the tokens around the place where the parser stopped.

import (
	"strings"
	"unicode/utf8"

	grammar "github.com/localk-dev/bisim/internal/front/parser/pseucoparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

const (
	hintSum       = `the value of an output takes a "+" that follows it; for a choice, write a!1.0 + b!2.0`
	hintProcess   = "a process is 0, 1, a name, an action such as a!1, when (…) P, or stands in parentheses"
	hintValue     = `a value is a number, true, false, a "string" or a variable`
	hintRange     = "a range is 0..3, with numbers from 0 at both ends; $..$$$ for strings; or the name of one"
	hintSemicolon = `remove it; the older Saarland dialect, which ends definitions with ";", is not supported`
)

// explain reports why a rule failed or, if it is complete, why the next token cannot follow it.
func (r *reader) explain(complete bool) {
	if r.Peek(0).Text == "." && r.Peek(-1).End == r.actionEnd {
		complete = false
		r.parser.GetInputStream().Consume() // the parser has looked past the dot, and not taken it
	}
	before := r.Peek(-1)
	t := r.Peek(0)
	switch {
	case r.explainWord(t):
	case len(r.values) > 0:
		r.explainValue(before, t)
	case r.explainDefinition(complete, before, t):
	case r.explainAction(before, t):
	case r.explainOperator(before, t):
	case !complete && needsProcess(before):
		r.Expected("a process", hintProcess)
	case r.Unbalanced(t.Type == syntax.EOF || r.startsLine(0)):
	case complete && r.startsLine(0) && (r.atDefinition() || r.atRange()):
		r.Fail(t.Start, "a definition cannot follow the main process",
			"a file has its definitions, and then one process on a line of its own")
	case complete && r.startsLine(0) && r.atEndOfDefinition():
		r.Fail(t.Start, "a file has only one main process, and this is a second",
			`join the two by "|" or "+", or give the first a name with ":="`)
	default:
		r.Expected(`".", "+", "|", ";" or the end of the line`, "")
	}
}

// needsProcess reports whether one must follow a token. The zero token stands before the first.
func needsProcess(t syntax.Token) bool { return t.Is("", ".", "+", "|", ";", ":=", "(") }

// inDomain reports whether a range is due.
func (r *reader) inDomain() bool {
	before := r.Peek(-1)
	return before.Text == ":" || before.Text == ":=" && r.Peek(-3).Type == grammar.PseuCoLexerRANGE
}

// explainWord is for a token that is wrong wherever it stands.
func (r *reader) explainWord(t syntax.Token) bool {
	switch {
	case t.Type == grammar.PseuCoLexerCOMMENT:
		r.Fail(t.Start, "this comment is never closed", `end it with "*)"; comments nest, so each "(*" needs one`)
	case t.Type == grammar.PseuCoLexerOTHER && strings.HasPrefix(t.Text, `"`):
		r.Fail(t.Start, "this string is never closed", `end it with a quote on the same line; a line break is \n`)
	case t.Text == "'" && r.Peek(-1).End == t.Start && r.Peek(-1).Type == grammar.PseuCoLexerNAME:
		r.Fail(t.Start, "a name cannot have a prime", "pseuCo takes it for a blank; write P1 or P_ for P'")
	case t.Text == "'":
		r.Fail(t.Start, `unexpected "'"`, `an output is written a!, its input a?, and a string "text"`)
	case t.Type == grammar.PseuCoLexerOTHER && t.Text[0] >= utf8.RuneSelf:
		r.Fail(t.Start, "unexpected character "+t.Shown(), "names use the letters a to z, digits and _")
	default:
		return false
	}
	return true
}

func (r *reader) explainValue(before, t syntax.Token) {
	switch {
	case before.Text == "-" && !endsOperand(r.Peek(-2)) && t.Type != syntax.EOF:
		r.Fail(before.Start, "a minus sign belongs to a number only", "write 0-x for the negative of x")
	case t.Type == grammar.PseuCoLexerNAME:
		r.Fail(t.Start, t.Shown()+" is not a value",
			"a variable starts with a small letter, and there are no constants")
	case t.Type == grammar.PseuCoLexerBREAK:
		r.Fail(t.Start, "the value of this output breaks off", "put it in parentheses, or on one line")
	case !endsOperand(before):
		r.Expected("a value", hintValue)
	case t.Text == "=":
		r.Fail(t.Start, `"=" is not an operator`, `values are compared by "=="`)
	case t.Is("and", "or", "&", "|"):
		r.Fail(t.Start, t.Shown()+" is not an operator on values", `write "&&" or "||"`)
	case t.Text == "?":
		r.Fail(t.Start, "c ? x : y belongs to the older Saarland dialect, which is not supported",
			"write when (c) P + when (!c) Q")
	case t.Text == "," && !r.inBrackets():
		r.Fail(t.Start, "a message has one value, and a channel one index", "send them one after the other")
	case !r.Unbalanced(true):
		r.Expected("an operator", "")
	}
}

// inBrackets reports whether the parser stopped among arguments or, outside an expression, parameters.
func (r *reader) inBrackets() bool {
	open, _ := r.Unclosed()
	return open.Text == "["
}

func endsOperand(t syntax.Token) bool {
	switch t.Type {
	case grammar.PseuCoLexerINTEGER, grammar.PseuCoLexerBOOLEAN, grammar.PseuCoLexerSTRING,
		grammar.PseuCoLexerVARIABLE, grammar.PseuCoLexerRPAREN:
		return true
	}
	return false
}

func (r *reader) explainDefinition(complete bool, before, t syntax.Token) bool {
	switch {
	case r.inDomain() && !complete:
		r.Expected("a range", hintRange)
	case t.Text == "=":
		r.Fail(t.Start, `a definition is written with ":=", not "="`, "as in P := a!.P")
	case t.Text == ":=" && !r.inBrackets():
		r.explainRunOn()
	case before.Text == ";" && (t.Type == syntax.EOF || r.atRange()):
		r.Fail(before.Start, `a ";" is sequencing, and never ends a definition`, hintSemicolon)
	case r.inBrackets():
		r.Expected(`the name of a parameter, "," or "]"`, "a definition with parameters is P[x, y:0..3] := …")
	case before.Text == "range" || r.Peek(-2).Type == grammar.PseuCoLexerRANGE:
		r.Expected(`a name with a capital, and ":="`, "as in range R := 0..3")
	case before.Type == grammar.PseuCoLexerNAME && t.Text == "(" && !r.startsLine(0):
		r.Fail(t.Start, "arguments stand in square brackets", "write "+clip(before.Text)+"[…]")
	default:
		return false
	}
	return true
}

// explainRunOn is for a ":=" in a process, which has then taken the name before it for a call.
func (r *reader) explainRunOn() {
	k := -1
	if r.Peek(k).Text == "]" {
		for k > -r.Taken() && r.Peek(k).Text != "[" {
			k--
		}
		k--
	}
	name := r.Peek(k)
	last := r.Peek(k - 1)
	switch {
	case name.Type != grammar.PseuCoLexerNAME:
		r.Fail(name.Start, "only a name with a capital can be defined", "as in P := a!.P")
	case last.Text == ";":
		r.Fail(last.Start, `a ";" is sequencing, and never ends a definition`, hintSemicolon)
	case last.Text == "(":
		r.Unbalanced(true)
	default:
		r.Fail(last.Start, "a process must follow this "+last.Shown(), "the next definition starts with "+name.Shown())
	}
}

func (r *reader) explainAction(before, t syntax.Token) bool {
	isWord := before.Type == grammar.PseuCoLexerWORD
	switch {
	case before.Type == grammar.PseuCoLexerVARIABLE && r.Peek(-2).Text == "+":
		r.Fail(r.Peek(-2).Start, `this "+" adds `+before.Shown()+" to the value before it", hintSum)
	case before.Text == "?" && (t.Type == grammar.PseuCoLexerNUMBER || t.Type == grammar.PseuCoLexerSTRING):
		r.Fail(t.Start, "a value to match stands in parentheses", "write a?("+clip(t.Text)+")")
	case before.Is("!", "?") && t.Type == grammar.PseuCoLexerNAME && !r.startsLine(0):
		r.Fail(t.Start, t.Shown()+" is not a value or a variable", "a dot leads to what follows an action, as in a!.P")
	case r.startsLine(0):
		return false
	case isWord && before.Text == "when":
		r.Fail(t.Start, "the condition of when stands in parentheses", "write when (x > 0) P")
	case isWord && before.Text == "if", t.Is("then", "else"):
		r.Fail(min(t.Start, before.End), "there is no if, then or else", "write when (c) P + when (!c) Q")
	case isWord && t.Text == "(":
		r.Fail(t.Start, `expected "." before this "("`, "a prefix is a.(P), and an index follows with no blank: c(1)")
	case isWord && t.Text == "[":
		r.Fail(t.Start, "only a process takes arguments, and its name has a capital", "an index is written c(1)")
	case before.Type == grammar.PseuCoLexerNAME && (t.Text == "." || strings.ContainsAny(t.Text, "!?")):
		r.Fail(before.Start, before.Shown()+" is a process, and not an action",
			`an action starts with a small letter; to run one process after another, write P; Q`)
	default:
		return false
	}
	return true
}

func (r *reader) explainOperator(before, t syntax.Token) bool {
	open, _ := r.Unclosed()
	switch {
	case before.Text == `\`:
		r.Expected(`"{"`, `a restriction is written P \ {a, b}; there are no named sets`)
	case t.Text == `\` && before.Text == "}":
		r.Fail(t.Start, "a process takes one restriction", `join the sets, or write (P \ {a}) \ {b}`)
	case open.Text == "{" && t.Text == "*":
		r.Fail(t.Start, `"*" must come first`, `P \ {*, a} blocks every channel but a`)
	case open.Text == "{" && t.Type != syntax.EOF && !r.startsLine(0) && !t.Is(")", "]"):
		r.Expected(`the name of a channel, "," or "}"`, `a restriction goes by names alone, with no index, "!" or "?"`)
	case t.Text == "[":
		r.Fail(t.Start, "there is no relabelling", "pass the channels as parameters, as in P[c] := c!.0")
	case t.Text == "|" && before.Text == "|":
		r.Fail(before.Start, `"||" joins conditions, and not processes`, `parallel composition is a single "|"`)
	case t.Text == "*", t.Text == "/" && r.Peek(1).Text == "*", t.Text == "%", t.Text == "-" && r.Peek(1).Text == "-":
		r.Fail(t.Start, "unexpected "+t.Shown(), "a comment starts with // or #, or stands between (* and *)")
	case t.Text == "/":
		r.Fail(t.Start, `restriction is written with a backslash, not "/"`, `write P \ {a, b}`)
	case t.Text == "." && !needsProcess(before):
		r.Fail(t.Start, `only an action can stand before a "."`, "to run one process after another, write P; Q")
	default:
		return false
	}
	return true
}

func (r *reader) failWithoutMain(f *File) {
	name := "P"
	if len(f.definitions) > 0 {
		name = f.definitions[len(f.definitions)-1].signature()
	}
	r.Fail(r.Peek(0).Start, "the file has no main process", "end it with a process on a line of its own, such as "+name)
}
