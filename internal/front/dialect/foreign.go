package dialect

// This file knows the notation of other languages when it meets it in CCS: whole
// calculi that are not supported, and single signs that are written otherwise here.

import (
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/front/syntax"
)

// refuseLanguage reports a text in another calculus, and ends the reading:
// every later statement would only give the same message.
func (r *ccsReader) refuseLanguage(before, t syntax.Token) bool {
	assigns := t.Text == ":=" || r.Taken() == 0 && r.Peek(1).Text == ":="
	switch {
	case assigns && r.hasWeightedAction(t.Start):
		r.Fail(t.Start, "this looks like weighted CCS, not CCS",
			"name the file with the extension .wccs, and use bisim verify")
	case assigns:
		r.Fail(t.Start, `a definition is written with "=", not ":=" (read as CAAL's CCS)`,
			`write "=" for ":="; pseuCo's CCS has ":=", but no ";" after a definition, and ends with a main process`)
	case t.Type == tokenNumber && r.Peek(1).Text == ".":
		r.explainDelay()
	case t.Text == "$" && needsProcess(before), t.Text == "+" && before.Text == "+" && before.End == t.Start:
		r.Fail(t.Start, "this is the Concurrency Workbench's temporal CCS, which is not supported",
			"bisim reads CAAL's timed CCS, in which a.P waits as $a.P does, and + lets time pass")
	case r.dialect == CWBNC && t.Text == "where":
		r.Fail(t.Start, "CWB-NC's local definitions are not supported", "give each one a proc of its own")
	case t.Text == "@" && needsProcess(before):
		r.Fail(t.Start, "the Workbench's divergent process @ is not supported",
			"write 0, which has the same transitions")
	default:
		return false
	}
	r.refused = true
	return true
}

// hasWeightedAction reports whether something like "<a>." stands before the next semicolon.
func (r *ccsReader) hasWeightedAction(offset int) bool {
	statement, _, _ := strings.Cut(r.Text[offset:], ";")
	return strings.Contains(statement, ">.")
}

// explainForeignSign is for a comment, an operator or a name in another notation.
func (r *ccsReader) explainForeignSign(before, t syntax.Token) bool {
	const (
		noArrow   = `"->" is not an operator of CCS`
		hintArrow = "a prefix is written a.P, and a relabelling [new/old]"
	)
	next := r.Peek(1)
	switch {
	case r.opensForeignComment(t, next):
		r.Fail(t.Start, "unexpected "+t.Shown(), "a comment starts with * or // and runs to the end of the line")
		r.skipToLastOnLine()
	case t.Text == "/" && (next.Text == "{" || next.Type == tokenName):
		r.Fail(t.Start, `restriction is written with a backslash, not "/"`, `write P \ {a, b}`)
	case t.Text == "|" && before.Text == "|":
		r.Fail(before.Start, `"||" is not an operator of CCS`, `parallel composition is a single "|"`)
	case t.Text == "-" && next.Text == ">" && isAction(before):
		r.Fail(t.Start, noArrow, hintArrow)
	case t.Text == ">" && isAction(before) && strings.HasSuffix(before.Text, "-"):
		r.Fail(before.End-1, noArrow, hintArrow) // a label may end with the "-" of "a->"
	case t.Type == tokenNumber && next.Type == tokenLabel && next.Start == t.End:
		r.Fail(t.Start, "an action cannot start with a digit", "put a letter first, as in "+clip(next.Text+t.Text))
	case t.Text == "'" && next.Type == tokenName:
		r.Fail(t.Start, "only an action can be an output, and "+next.Shown()+" is a process name", hintSmallLetter)
	case t.Is("'", "`", "!", "~", "´"):
		r.Fail(t.Start, "unexpected "+t.Shown(), "an output is a straight quote directly before its action: 'a")
	case t.Text != "" && t.Text[0] >= utf8.RuneSelf:
		r.Fail(t.Start, "unexpected character "+t.Shown(), "names use the letters a to z, digits and _ ' ? ! - # ^")
	default:
		return false
	}
	return true
}

// opensForeignComment reports whether t starts #, %, -- or /*.
func (r *ccsReader) opensForeignComment(t, next syntax.Token) bool {
	switch t.Text {
	case "#", "%":
		return true
	case "-":
		return next.Text == "-"
	case "/":
		// The lexer has skipped a star as the start of a comment.
		return strings.HasPrefix(r.Text[t.End:], "*")
	}
	return false
}

// skipToLastOnLine passes over a foreign comment, whose words could look like statements.
func (r *ccsReader) skipToLastOnLine() {
	for r.Peek(1).Type != syntax.EOF && !r.startsLine(1) {
		r.Skip()
	}
}

// startsLine reports whether the token k places on is the first on its line.
func (r *ccsReader) startsLine(k int) bool {
	return strings.Contains(r.Text[r.Peek(k-1).End:r.Peek(k).Start], "\n")
}
