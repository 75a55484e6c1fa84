package dialect

// This file finds the commands of a Concurrency Workbench script. Most have a
// syntax of their own that is not parsed, so all that matters is where each one
// ends. A semicolon may be missing, and a check that was taken for the tail of
// another statement would never be run. So a command also ends before anything
// that could start a statement, and what cannot be told apart is a mistake.

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// formulaWords are the small words that a formula may have outside its modalities,
// apart from min and max.
var formulaWords = []string{"tt", "ff", "true", "false", "and", "or", "not"}

var closingBracket = map[string]string{"(": ")", "[": "]", "{": "}"}

// A commandPlace is where a command stands. Lines are counted from one command
// to the next, so that a long script takes linear time.
type commandPlace struct {
	start, end  int // offsets
	linesBefore int
}

// atCommand is strict, so that a stray piece of a definition is never passed over as a command.
func (r *ccsReader) atCommand() bool {
	before := r.Peek(-1)
	after := r.Peek(1)
	looksLikeDefinition := after.Is("=", ":=", ".", "+", "|", `\`, "[")
	if !isWord(r.Peek(0)) || looksLikeDefinition || !MayHoldCommands(r.Name) {
		return false
	}
	afterStatement := before.Is("", ";") || before.End == r.lastCommand.end
	return afterStatement || after.Text == "(" && r.startsLine(0)
}

// MayHoldCommands reports whether a file of some name may be a Workbench script.
func MayHoldCommands(file string) bool {
	extension := strings.ToLower(filepath.Ext(file))
	return extension != ".ccs" && extension != ".tccs" && extension != ".caal"
}

// command reads one command.
func (r *ccsReader) command() *ast.Command {
	first := r.Peek(0)
	r.Skip()
	if first.Is("prop", "relabel") {
		r.skipDefinedName()
	}
	arguments := r.commandBody(first.Text == "prop")
	previous := r.lastCommand
	place := commandPlace{
		start:       first.Start,
		end:         r.Peek(-1).End,
		linesBefore: previous.linesBefore + strings.Count(r.Text[previous.start:first.Start], "\n"),
	}
	r.lastCommand = place
	words := strings.Fields(text.Fold(r.Text[place.start:place.end]))
	return &ast.Command{
		At:        first.Start,
		Line:      place.linesBefore + 1,
		Name:      first.Text,
		Arguments: arguments,
		Text:      strings.Join(words, " "),
	}
}

// skipDefinedName passes over "Name =" or "Name(a, B) =", if that comes next.
func (r *ccsReader) skipDefinedName() {
	isName := func(t syntax.Token) bool { return t.Type == tokenName || isAction(t) }
	if !isName(r.Peek(0)) {
		return
	}
	k := 1
	if r.Peek(k).Text == "(" {
		k++
		for isName(r.Peek(k)) || r.Peek(k).Text == "," {
			k++
		}
		if r.Peek(k).Text != ")" {
			return
		}
		k++
	}
	if r.Peek(k).Text == "=" {
		for range k + 1 {
			r.Skip()
		}
	}
}

// commandBody passes over the rest of a command. It returns the arguments if
// the command is a call, which ends at its closing parenthesis.
func (r *ccsReader) commandBody(isProp bool) (arguments []string) {
	isCall := !isProp && r.Peek(0).Text == "("
	var open []syntax.Token
	start := r.Peek(0).End // of the current argument
	for !r.atCommandEnd(isProp, len(open) > 0) {
		t := r.Peek(0)
		r.checkCommandToken()
		if isCall && len(open) == 1 && t.Is(",", ")") {
			arguments = append(arguments, strings.TrimSpace(r.Text[start:t.Start]))
			start = t.End
		}
		open = trackBrackets(open, t)
		r.Skip()
		if t.Is("min", "max") {
			r.skipDefinedName() // CWB-NC writes a fixed point as max X = f
		}
		if isCall && len(open) == 0 {
			break
		}
	}
	if len(open) > 0 {
		last := open[len(open)-1]
		r.Fail(last.Start, fmt.Sprintf("this %s is never closed", last.Shown()),
			fmt.Sprintf("add %q before %s", closingBracket[last.Text], r.Peek(0).Shown()))
	}
	return arguments
}

// trackBrackets returns the brackets that are open after t, given those before it.
func trackBrackets(open []syntax.Token, t syntax.Token) []syntax.Token {
	if closingBracket[t.Text] != "" {
		return append(open, t)
	}
	last := len(open) - 1
	if last >= 0 && t.Text == closingBracket[open[last].Text] {
		return open[:last]
	}
	return open
}

// checkCommandToken reports a token that may hide a statement.
func (r *ccsReader) checkCommandToken() {
	t := r.Peek(0)
	switch {
	case t.Type == tokenOpenString:
		r.Fail(t.Start, "this string is never closed", "end it with a double quote on the same line")
	case t.Text == ":=", r.isDefiningSign(0):
		r.Fail(t.Start, "unexpected "+t.Shown()+" in a command",
			"if a definition starts before it, end the command with a semicolon")
	}
}

// isDefiningSign reports whether the token k places on is an "=" that belongs
// neither to the implication => nor to a fixed point "X max=".
func (r *ccsReader) isDefiningSign(k int) bool {
	return r.Peek(k).Text == "=" && r.Peek(k+1).Text != ">" && !r.Peek(k-1).Is("min", "max")
}

// atCommandEnd reports whether the current token cannot belong to the command being read.
func (r *ccsReader) atCommandEnd(isProp, inBrackets bool) bool {
	before := r.Peek(-1)
	t := r.Peek(0)
	after := r.Peek(1)
	switch {
	case t.Type == syntax.EOF || t.Text == ";":
		return true
	case t.Is("agent", "proc", "set", "prop", "relabel") && after.Type == tokenName:
		return true
	case t.Type == tokenName:
		afterFormula := isProp && !inBrackets && (before.Type == tokenName || before.Text == ")")
		return afterFormula || r.isDefiningSign(1)
	case !isWord(t) || t.Is(formulaWords...):
		return false
	case t.Is("min", "max"):
		return after.Text == "(" && r.Peek(3).Text == "," // the command min(X, P), not a fixed point
	case after.Text == "(":
		return true
	case inBrackets || before.Is("<", ",", "-", ".", `\`) || after.Is(".", ",", ">"):
		return false // an action
	}
	// Any other command is listed with its text, so a word on its line is not lost.
	return isProp || r.startsLine(0)
}
