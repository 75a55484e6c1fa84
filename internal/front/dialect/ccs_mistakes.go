package dialect

// This file words the mistakes in the syntax of CCS. Its functions look at the
// token t at which the parser stopped, and the one before it. Those that return
// a bool know only some mistakes, and say whether they have reported one.

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/front/syntax"
)

const (
	hintOperator    = "two processes need an operator between them"
	hintSmallLetter = "action names start with a small letter"
	hintRestriction = `a restriction looks like this: \ {a, b}`
	hintRelabelling = "a relabelling looks like this: [new/old, b/a]"
)

// explain reports the mistake at which the parser stopped. The first explanation
// that fits wins, so the more particular ones come first.
func (r *ccsReader) explain() {
	before := r.peekClipped(-1)
	t := r.peekClipped(0)
	switch r.Mode() {
	case valueMode:
		r.explainValue(before, t)
		return
	case formulaMode:
		r.explainFormula(before, t)
		return
	}
	if r.Overlined() || r.explainProcessHabit(before, t) || r.refuseLanguage(before, t) {
		return
	}
	if r.explainForeignSign(before, t) || r.explainData(before, t) {
		return
	}
	_, closing := r.Unclosed()
	switch {
	case r.Taken() == 0 && !r.isArgument:
		r.explainStart(before, t)
	case closing == "}" || closing == "]":
		r.explainList(before, t, closing)
	default:
		if !r.explainHead(before, t) && !r.explainSequence(before, t) {
			r.explainBody(before, t)
		}
	}
}

// peekClipped returns a token whose text is short enough for a message.
func (r *ccsReader) peekClipped(k int) syntax.Token {
	t := r.Peek(k)
	t.Text = clip(t.Text)
	return t
}

// needsProcess reports whether a process must follow t.
func needsProcess(t syntax.Token) bool { return t.Is("", ".", "+", "|", "=", "(", "then", "else") }

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// explainStart is for a token that can neither continue a definition nor begin one.
func (r *ccsReader) explainStart(before, t syntax.Token) {
	if isWord(t) && r.Peek(1).Is("=", "(") && (before.Is("", ";") || r.Peek(1).Text == "=") {
		hint := "write " + capital(t.Text)
		if r.Peek(1).Text == "(" {
			hint += `, or start with "fun" if it is a function`
		}
		r.Fail(t.Start, "process names start with a capital letter, and "+t.Text+" does not", hint)
		return
	}
	if r.explainSequence(before, t) || r.Unbalanced(false) {
		return
	}
	switch {
	case before.Text == ";" && t.Is("+", "|", `\`, "["):
		r.Fail(before.Start, "this semicolon ends the definition, but "+t.Shown()+" follows it", "remove the semicolon")
	case before.Is("", ";"):
		r.Expected("a definition", "a definition looks like this: P = a.P;")
	case t.Is(",", ":"):
		r.Expected("the end of the definition", "end it with a semicolon")
	default:
		r.Expected(`"+", "|" or the end of the definition`, hintOperator)
	}
}

// explainHead is for a mistake before the body of a definition, or at its first token.
func (r *ccsReader) explainHead(before, t syntax.Token) bool {
	if r.isArgument {
		return false
	}
	first := r.Peek(-r.Taken())
	words := 1 // before the "="
	if isKeyword(first) {
		words = 2
	}
	atName := r.Taken() < words
	atEquals := r.Taken() == words
	atBody := r.Taken() == words+1
	switch {
	case atName && t.Type == tokenLabel:
		r.Fail(t.Start, "the names of processes and sets start with a capital letter, and "+t.Text+" does not",
			"write "+capital(t.Text))
	case atName:
		r.Expected("a name after "+first.Text, "")
	case atEquals && t.Text != ".":
		r.Expected(`"=" after `+before.Text,
			fmt.Sprintf(`if %s belongs to the definition before it, put "+" or "|" in front`, before.Text))
	case atBody && first.Text == "set":
		r.Expected(`"{"`, "a set looks like this: set L = {a, b};")
	case atBody && t.Text == "{":
		r.Fail(t.Start, "a set of actions is not a process", `start the definition with "set"`)
	default:
		return false
	}
	return true
}

// explainSequence is for a "=" or a "." that follows a whole process.
func (r *ccsReader) explainSequence(before, t syntax.Token) bool {
	switch {
	case t.Text == "=" && before.Type == tokenName:
		r.Fail(before.Start, "a new definition starts here, but the one before it is not finished",
			"end that one with a process, such as 0, and a semicolon")
	case t.Text == "." && before.Type == tokenName:
		r.FailWithLateHint(before.Start, before.Text+` is a process name, but only an action can come before "."`,
			func() string { return r.mendNameBeforeDot(before.Text) })
	case t.Text == "." && before.Is(")", "0"):
		r.Fail(t.Start, `only an action can come before ".": CCS has no sequence of processes`,
			"write a.P + b.P for (a + b).P")
	default:
		return false
	}
	return true
}

// mendNameBeforeDot tells an action with a capital letter from a sequence of processes.
func (r *ccsReader) mendNameBeforeDot(name string) string {
	action := strings.ToLower(name[:1]) + name[1:]
	if r.isDefined(name) {
		return "CCS has no sequence of processes: put what follows where " + name +
			" ends, or write " + action + " if you mean an action"
	}
	return hintSmallLetter + ": " + action
}

// explainBody is for any other mistake in a process.
func (r *ccsReader) explainBody(before, t syntax.Token) {
	switch {
	case isAction(before) && before.Text != "else":
		r.explainBareAction(before, t)
	case before.Text == `\`:
		r.Expected(`a set after "\"`, `write \ {a, b}, without quotes on the channels`)
	case needsProcess(before):
		r.Expected("a process after "+before.Shown(),
			"a process is 0, a name such as P, or an action and a process such as a.P")
	default:
		if !r.Unbalanced(r.atStatementEnd()) {
			r.Expected(`"+" or "|"`, hintOperator)
		}
	}
}

// explainBareAction is for an action that no dot follows.
func (r *ccsReader) explainBareAction(action, t syntax.Token) {
	startsProcess := isAction(t) || t.Type == tokenName || t.Is("(", "0")
	dot := `"." after the action ` + action.Text
	switch {
	case startsProcess && !r.atStatementEnd():
		r.Expected(dot, "write "+action.Text+"."+t.Text)
	case t.Is(",", ":") && r.Peek(1).Type != syntax.EOF:
		r.Expected(dot, "a prefix is written with a dot, as in "+action.Text+".P")
	default:
		r.FailWithLateHint(action.Start, "the action "+action.Text+" must be followed by a process",
			func() string { return r.mendBareAction(action.Text) })
	}
}

// mendBareAction says what an action that stands where a process should was meant to be.
func (r *ccsReader) mendBareAction(action string) string {
	if r.isDefined(capital(action)) {
		return "write " + action + ".0, or " + capital(action) + " if you mean the process"
	}
	for i := 1; i < len(action); i++ {
		if action[i-1] != '\'' && r.isDefined(action[i:]) {
			return "a dot is missing: write " + action[:i] + "." + action[i:]
		}
	}
	if stem, ok := strings.CutSuffix(action, "0"); ok {
		return "write " + stem + ".0 if a dot is missing, or else " + action + ".0"
	}
	return "write " + action + ".0"
}

// explainList is for a mistake inside a set or a relabelling, which closing would end.
func (r *ccsReader) explainList(before, t syntax.Token, closing string) {
	afterLabel := isAction(before)
	if afterLabel && r.Unbalanced(r.atStatementEnd()) {
		return
	}
	inRelabelling := closing == "]"
	form := hintRestriction
	if inRelabelling {
		form = hintRelabelling
	}
	switch {
	case t.Type == tokenColabel && !afterLabel:
		hint := "write " + t.Text[1:] + ", which stands for both directions"
		if inRelabelling {
			hint = "a relabelling cannot turn an input into an output: [b/a] turns a into b, and 'a into 'b"
		}
		r.Fail(t.Start, "name the channel here, not its output "+t.Text, hint)
	case t.Type == tokenName:
		r.Expected("an action", hintSmallLetter)
	case !afterLabel:
		r.Expected("an action", form)
	case inRelabelling && r.Peek(-2).Text != "/":
		r.Expected(`"/"`, form)
	default:
		r.Expected(fmt.Sprintf(`"," or %q`, closing), form)
	}
}
