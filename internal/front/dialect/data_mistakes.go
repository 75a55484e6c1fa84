package dialect

// This file words the mistakes in the syntax of data, in the manner of ccs_mistakes.go.

import (
	"strings"

	"github.com/localk-dev/bisim/internal/front/syntax"
)

// foreignOperators are the signs of other languages, each with its mend.
var foreignOperators = map[string]string{
	"&&": `write "and"`, "&": `write "and"`, "∧": `write "and"`,
	"||": `write "or"`, "∨": `write "or"`,
	"!": `write "not"`, "~": `write "not"`, "¬": `write "not"`,
	"mod": `write "%"`, "div": `write "/", which rounds down`,
	"≠": `write "!="`, "≤": `write "<="`, "≥": `write ">="`, "∈": `write "in", or ":" before a type`,
	":=": `write "="`,
	"?":  "write if c then a else b",
	"^":  `there is no power, and lists are joined by "++"`,
	"#":  "the length of a list is len(s), and a comment starts with //",
}

// forms show how each construct is written, by its first word.
var forms = map[string]string{
	"const":  "a constant looks like this: const N = 3;",
	"type":   "a type looks like this: type Bit = 0..1; or type Colour = {red, blue};",
	"fun":    "a function looks like this: fun next(i) = (i + 1) % N;",
	"sum":    "a sum looks like this: sum i: 0..2 . a[i].P",
	"par":    "a par looks like this: par i: 0..2 . P(i)",
	"forall": "a quantifier looks like this: forall v: 0..2 . <put(v)>tt",
	"exists": "a quantifier looks like this: exists v: 0..2 . <put(v)>tt",
	"if":     "a condition looks like this: if x > 0 then P else Q",
	"for":    "a list is built like this: [2 * k for k: 1..N if k != 3]",
}

// explainValue is for a mistake in an expression, or in the list or declaration around it.
func (r *ccsReader) explainValue(before, t syntax.Token) {
	mend, isForeign := foreignOperators[t.Text]
	switch {
	case isForeign:
		r.Fail(t.Start, t.Shown()+" is not part of an expression here", mend)
	case r.explainValueHabit(before, t):
	case t.Text == "/" && before.Text == "/", t.Text == "*" && before.Text == "/":
		r.Fail(before.Start, "unexpected "+before.Shown(), "inside an expression a comment starts with //")
	case t.Text == "{" && needsValue(before):
		r.Fail(t.Start, "braces declare symbols, and only after type Name =",
			"a list is written [a, b] or 0..3")
	case r.explainDeclaredName(before, t):
	case before.Is("then", "else") && needsValue(r.Peek(-2)):
		r.Fail(before.Start, "a value is missing before "+before.Shown(), "")
	case needsValue(before):
		r.explainMissingValue(before, t)
	default:
		r.explainAfterValue(before, t)
	}
}

// needsValue reports whether an operand must follow t.
func needsValue(t syntax.Token) bool {
	return t.Is("", "(", "[", ",", ":", "=", "if", "then", "else", "not", "and", "or", "in",
		"+", "-", "*", "/", "%", "++", "..", "==", "!=", "<", "<=", ">", ">=")
}

// explainDeclaredName is for a mistake at or after the name that a keyword brings in,
// or among the parameters and symbols.
func (r *ccsReader) explainDeclaredName(before, t syntax.Token) bool {
	introduces := func(k int) bool {
		word := r.Peek(k)
		return word.Type != tokenIdentifier && word.Is("const", "type", "fun", "sum", "par", "for", "forall", "exists")
	}
	_, closing := r.Unclosed()
	switch {
	case introduces(-1):
		r.Expected("a name after "+before.Shown(), forms[before.Text])
	case introduces(-2) && r.Peek(-2).Is("sum", "par", "for", "forall", "exists"):
		r.Expected(`":" and a list after `+before.Text, forms[r.Peek(-2).Text])
	case introduces(-2) && r.Peek(-2).Text == "fun":
		r.Expected(`"(" after `+before.Text, forms["fun"])
	case introduces(-2):
		r.Expected(`"=" after `+before.Text, forms[r.Peek(-2).Text])
	case closing == "}" && t.Text != ";":
		r.Expected(`names with commas between them, and "}"`,
			"braces hold new symbols; a list of numbers is [0, 1] or 0..1")
	case r.inParameters() && t.Text == ":":
		r.Fail(t.Start, "a parameter has no type", "write only its name; a type belongs on an input, as in c(x: T)")
	case r.inParameters() && closing == ")" && t.Text != ";":
		r.Expected(`the names of parameters, and ")"`,
			"to treat a value apart, write if n == 0 then … else … in the body")
	case r.inParameters() && before.Text == ")":
		r.Expected(`"=" after the parameters`, forms["fun"])
	default:
		return false
	}
	return true
}

// inParameters reports whether the statement has yet to reach its "=".
func (r *ccsReader) inParameters() bool {
	for k := -r.Taken(); k < 0; k++ {
		if r.Peek(k).Text == "=" {
			return false
		}
	}
	return !r.isArgument
}

func (r *ccsReader) explainMissingValue(before, t syntax.Token) {
	const starMultiplies = "* multiplies here; inside an expression a comment starts with //"
	switch {
	case before.Text == "(" && t.Text == ")":
		r.Fail(before.Start, "these parentheses are empty", "leave them out where there are no values")
	case before.Text == "*" || t.Text == "*":
		r.Expected("a value", starMultiplies)
	case before.Text == "(" && t.Text == "'" && isAction(r.Peek(-2)):
		r.failMissingDot(r.Peek(-2), before)
	case before.Text == "":
		r.Expected("a value", "")
	default:
		r.Expected("a value after "+before.Shown(), "")
	}
}

// explainAfterValue is for a token that can neither continue an expression nor end it.
func (r *ccsReader) explainAfterValue(before, t syntax.Token) {
	const openLimit = 50 // tokens: a bracket further back than this was not a missing dot
	keyword := r.unfinishedKeyword()
	open, closing := r.unclosedInExpression()
	action := r.tokenBefore(open, openLimit)
	switch {
	case t.Text == "=" && (keyword != "" || closing != ""):
		r.Fail(t.Start, `"=" defines, and cannot compare`, `write "=="`)
	case keyword == "if":
		r.Expected(`"then"`, forms["if"])
	case keyword == "then":
		r.Expected(`"else"`, "an if that gives a value needs both branches")
	case t.Text == "." && before.Type == tokenInteger && r.Peek(1).Type == tokenInteger:
		r.Fail(t.Start, "there are only whole numbers", "a range has two dots, as in 0..3")
	case t.Is(".", "|") && closing == ")" && isAction(action):
		r.failMissingDot(action, open)
	case closing != "" && t.Is("", ";", ".", ")", "]", "}"):
		r.Fail(open.Start, "this "+open.Shown()+" is never closed", `add "`+closing+`" before `+t.Shown())
	case t.Text == "," && closing == "]":
		r.Fail(t.Start, "brackets hold one index", "write c[i][j] for two")
	case t.Text == "," && closing == ")":
		r.Fail(t.Start, "there are no tuples", "write a list, as in [a, b]")
	case t.Text == "in" && closing == ")":
		r.Expected(`"," or ")"`, "a type follows a colon, as in c(x: T)")
	case closing != "":
		r.Expected(`an operator or "`+closing+`"`, "")
	case keyword != "":
		r.Expected(`"." after the list`, forms[keyword])
	case r.Unbalanced(false):
	case r.isArgument:
		r.Expected("an operator", "")
	case t.Text == ",":
		r.Fail(t.Start, "a declaration gives one name one value",
			"start another after a semicolon, or write a list: [a, b]")
	default:
		r.Fail(before.End, "this declaration does not end: "+t.Shown()+" follows it",
			"add a semicolon; before it, a comment starts with // and not with *")
	}
}

func (r *ccsReader) failMissingDot(action, open syntax.Token) {
	r.Fail(open.Start, `expected "." after the action `+clip(action.Text)+`, but found "("`,
		"write "+clip(action.Text)+".( if a process follows; without the dot, the parentheses hold values")
}

// tokenBefore returns the token before one of the last few, or the zero token.
func (r *ccsReader) tokenBefore(t syntax.Token, few int) syntax.Token {
	for k := -1; k >= -min(r.Taken(), few); k-- {
		if r.Peek(k) == t {
			return r.Peek(k - 1)
		}
	}
	return syntax.Token{}
}

// unfinishedKeyword returns the innermost keyword that still waits for its next part:
// the if or then of a condition, or a sum or par that lacks its dot.
func (r *ccsReader) unfinishedKeyword() string {
	var later []string // what has been passed, and belongs to something further back
	for k := -1; k >= -r.Taken(); k-- {
		t := r.Peek(k)
		switch {
		case t.Type == tokenIdentifier:
		case t.Is(")", "]", "else"):
			later = append(later, t.Text)
		case len(later) > 0:
			closes := t.Is("(", "[") || t.Text == "if" && later[len(later)-1] == "else"
			if closes {
				later = later[:len(later)-1]
			}
		case t.Is("if", "then", "sum", "par", "forall", "exists") && !r.inComprehension(k):
			return t.Text
		case t.Is("(", "[", ",", "=", "."):
			return ""
		}
	}
	return ""
}

// inComprehension reports whether the token k places on is the if that ends [e for x: T if c].
func (r *ccsReader) inComprehension(k int) bool {
	_, closing := r.Unclosed()
	before := r.Peek(k - 1)
	return closing == "]" && r.Peek(k).Text == "if" && !needsValue(before)
}

// unclosedInExpression is Unclosed without the parentheses of processes, which are
// those before the last dot or keyword of a process.
func (r *ccsReader) unclosedInExpression() (open syntax.Token, closing string) {
	open, closing = r.Unclosed()
	for k := -1; k >= -r.Taken() && r.Peek(k) != open; k-- {
		t := r.Peek(k)
		if t.Type == tokenIf || t.Type != tokenIdentifier && t.Is("sum", "par") {
			return syntax.Token{}, ""
		}
	}
	return open, closing
}

// explainData is for a mistake in a process that has to do with data.
func (r *ccsReader) explainData(before, t syntax.Token) bool {
	adjacent := t.Start == before.End
	swallowed, startsDefinition := r.nameBeforeEquals()
	switch {
	case t.Text == "<" && adjacent && isAction(before):
		r.Fail(t.Start, "values go in parentheses", "write "+before.Text+"(x); MacroCAAL's notation is not supported")
	case t.Text == "[" && before.Type == tokenName && r.Taken() <= 2:
		r.Fail(t.Start, "parameters go in parentheses", "write "+before.Text+"(x)")
	case before.Text == "when" && !t.Is(".", ""):
		r.Fail(before.Start, "a condition is written with if and then", forms["if"])
	case t.Text == "else":
		r.Fail(t.Start, `this "else" has no "if" directly before it`,
			"if binds like a prefix, so a choice after then needs parentheses: if c then (a.P + b.Q) else R")
	case startsDefinition && before.Text == ")":
		r.Fail(swallowed.Start, "a new definition starts here, but the one before it is not finished",
			"end that one with a process, such as 0, and a semicolon")
	case before.Text == ")" && r.inParameters():
		r.Expected(`"=" after the parameters`, "a definition looks like this: P(x) = 'c(x).P(x);")
	case before.Is(")", "]") && r.startOfMessage() < 0:
		r.explainBareMessage(before, t)
	default:
		return r.explainMisplacedIndex(before, t)
	}
	return true
}

// startOfMessage returns how many places on the action stands whose brackets end before the
// current token, or 0 if they belong to no action.
func (r *ccsReader) startOfMessage() int {
	depth := 0
	for k := -1; k >= -r.Taken(); k-- {
		t := r.Peek(k)
		switch {
		case t.Is(")", "]"):
			depth++
		case t.Is("(", "["):
			depth--
		case depth > 0:
		case isAction(t) && t.Text != "else" && needsProcess(r.Peek(k-1)):
			return k
		default:
			return 0
		}
	}
	return 0
}

func (r *ccsReader) explainBareMessage(before, t syntax.Token) {
	k := r.startOfMessage()
	first := r.Peek(k + 2).Text
	holdsProcess := r.Peek(k+1).Text == "(" && 'A' <= first[0] && first[0] <= 'Z'
	switch {
	case holdsProcess && t.Is("", ";", "+", "|", ")"):
		r.failMissingDot(r.Peek(k), r.Peek(k+1))
	case t.Text == "[":
		r.Fail(t.Start, "indices come before the values", "write c[i](x)")
	case t.Text == "(" && t.Start == before.End:
		r.Fail(t.Start, "an action has one list of values", `write c(x, y), or put a "." here if a process follows`)
	case t.Is("", ";", "+", "|", ")", "else"):
		action := r.Peek(k).Text
		r.FailWithLateHint(before.End, "this action must be followed by a process",
			func() string { return r.mendBareMessage(action) })
	default:
		r.Expected(`"." after the action`, "a prefix is written with a dot, as in c(x).P")
	}
}

func (r *ccsReader) mendBareMessage(action string) string {
	if r.isDefined(capital(action)) {
		return "add .0, or write " + clip(capital(action)) + " if you mean the process"
	}
	return "add .0"
}

// explainMisplacedIndex is for P[1], for \ c[1] and for values in a restriction or a relabelling.
func (r *ccsReader) explainMisplacedIndex(before, t syntax.Token) bool {
	open, closing := r.Unclosed()
	owner := r.tokenBefore(open, 3)
	lacksSlash := closing == "]" && (before == open || r.Peek(-2) == open && t.Is("]", "+", ",", "%"))
	isNumber := strings.Trim(t.Text, "0123456789") == "" && t.Text != ""
	switch {
	case t.Text == "(" && isAction(before) && (closing == "}" || closing == "]"):
		r.Fail(t.Start, "name only the channel here, which stands for all its values", "write "+before.Text)
	case lacksSlash && isAction(owner):
		r.Fail(open.Start, "a channel with indices is restricted in braces", `write \ {`+clip(owner.Text)+"[i]}")
	case lacksSlash && owner.Type == tokenName && isNumber:
		r.Fail(open.Start, "arguments go in parentheses", "write "+clip(owner.Text)+"("+t.Text+")")
	case lacksSlash && owner.Type == tokenName && before != open:
		r.Expected(`"/"`,
			"arguments go in parentheses, as in "+clip(owner.Text)+"("+before.Text+"), and "+hintRelabelling)
	default:
		return false
	}
	return true
}
