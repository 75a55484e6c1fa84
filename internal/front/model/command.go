package model

// This file finds the commands of a Concurrency Workbench script. Most have a
// syntax of their own that is not parsed, so all that matters is where each one
// ends. A semicolon may be missing, and a check that was taken for the tail of
// another statement would never be run. So a command also ends before anything
// that could start a statement, and what cannot be told apart is a mistake.

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// formulaWords are the small words that a formula may have outside its modalities,
// apart from min and max.
var formulaWords = []string{"tt", "ff", "true", "false", "and", "or", "not"}

var closingBracket = map[string]string{"(": ")", "[": "]", "{": "}"}

func isOneOf(t syntax.Token, texts ...string) bool { return slices.Contains(texts, t.Text) }

// atCommand is strict, so that a stray piece of a definition is never passed over as a command.
func (p *parser) atCommand() bool {
	word, before, after := p.Peek(0), p.Peek(-1), p.Peek(1)
	if word.Type != tokenLabel || isOneOf(after, "=", ":=", ".", "+", "|", `\`, "[") {
		return false
	}
	if ext := strings.ToLower(filepath.Ext(p.Name)); ext == ".ccs" || ext == ".caal" {
		return false
	}
	return isOneOf(before, "", ";") || before.End == p.commandEnd || after.Text == "(" && p.startsLine()
}

func (p *parser) startsLine() bool {
	return strings.Contains(p.Text[p.Peek(-1).End:p.Peek(0).Start], "\n")
}

// command reads one command, and keeps it unless it is a prop.
func (p *parser) command() {
	first := p.Peek(0)
	p.lines += strings.Count(p.Text[p.counted:first.Start], "\n")
	p.counted = first.Start
	p.Skip()
	if isOneOf(first, "prop", "relabel") {
		p.skipDefinedName()
	}
	arguments := p.commandBody(first.Text == "prop")
	p.commandEnd = p.Peek(-1).End
	if first.Text == "prop" {
		return
	}
	p.model.commands = append(p.model.commands, Command{
		Name:      first.Text,
		Arguments: arguments,
		Text:      strings.Join(strings.Fields(text.Fold(p.Text[first.Start:p.commandEnd])), " "),
		Line:      p.lines + 1,
	})
}

// skipDefinedName passes over "Name =" or "Name(a, B) =", if that comes next.
func (p *parser) skipDefinedName() {
	isWord := func(t syntax.Token) bool { return t.Type == tokenName || isAction(t) }
	if !isWord(p.Peek(0)) {
		return
	}
	k := 1
	if p.Peek(k).Text == "(" {
		k++
		for isWord(p.Peek(k)) || p.Peek(k).Text == "," {
			k++
		}
		if p.Peek(k).Text != ")" {
			return
		}
		k++
	}
	if p.Peek(k).Text == "=" {
		for range k + 1 {
			p.Skip()
		}
	}
}

// commandBody passes over the rest of a command. It returns the arguments if
// the command is a call, which ends at its closing parenthesis.
func (p *parser) commandBody(isProp bool) (arguments []string) {
	isCall := !isProp && p.Peek(0).Text == "("
	var open []syntax.Token
	start := p.Peek(0).End // of the current argument
	for !p.atCommandEnd(isProp, len(open) > 0) {
		t := p.Peek(0)
		p.checkCommandToken()
		if isCall && len(open) == 1 && isOneOf(t, ",", ")") {
			arguments = append(arguments, strings.TrimSpace(p.Text[start:t.Start]))
			start = t.End
		}
		if closingBracket[t.Text] != "" {
			open = append(open, t)
		} else if len(open) > 0 && t.Text == closingBracket[open[len(open)-1].Text] {
			open = open[:len(open)-1]
		}
		p.Skip()
		if isOneOf(t, "min", "max") {
			p.skipDefinedName() // CWB-NC writes a fixed point as max X = f
		}
		if isCall && len(open) == 0 {
			break
		}
	}
	if len(open) > 0 {
		last := open[len(open)-1]
		p.Fail(last.Start, fmt.Sprintf("this %s is never closed", last.Shown()),
			fmt.Sprintf("add %q before %s", closingBracket[last.Text], p.Peek(0).Shown()))
	}
	return arguments
}

// checkCommandToken reports a token that may hide a statement.
func (p *parser) checkCommandToken() {
	t := p.Peek(0)
	switch {
	case t.Type == tokenOpenString:
		p.Fail(t.Start, "this string is never closed", "end it with a double quote on the same line")
	case t.Text == ":=", p.isDefiningSign(0):
		p.Fail(t.Start, "unexpected "+t.Shown()+" in a command",
			"if a definition starts before it, end the command with a semicolon")
	}
}

// isDefiningSign reports whether the token k places on is an "=" that belongs
// neither to the implication => nor to a fixed point "X max=".
func (p *parser) isDefiningSign(k int) bool {
	return p.Peek(k).Text == "=" && p.Peek(k+1).Text != ">" && !isOneOf(p.Peek(k-1), "min", "max")
}

// atCommandEnd reports whether the current token cannot belong to the command being read.
func (p *parser) atCommandEnd(isProp, inBrackets bool) bool {
	before, t, after := p.Peek(-1), p.Peek(0), p.Peek(1)
	switch {
	case t.Type == syntax.EOF || t.Text == ";":
		return true
	case isOneOf(t, "agent", "proc", "set", "prop", "relabel") && after.Type == tokenName:
		return true
	case t.Type == tokenName:
		afterFormula := isProp && !inBrackets && (before.Type == tokenName || before.Text == ")")
		return afterFormula || p.isDefiningSign(1)
	case t.Type != tokenLabel || isOneOf(t, formulaWords...):
		return false
	case isOneOf(t, "min", "max"):
		return after.Text == "(" && p.Peek(3).Text == "," // the command min(X, P), not a fixed point
	case after.Text == "(":
		return true
	case inBrackets || isOneOf(before, "<", ",", "-", ".", `\`) || isOneOf(after, ".", ",", ">"):
		return false // an action
	}
	// Any other command is listed with its text, so a word on its line is not lost.
	return isProp || p.startsLine()
}
