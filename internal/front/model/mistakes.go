package model

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

func isAction(t syntax.Token) bool {
	return t.Type == tokenLabel || t.Type == tokenColabel || t.Text == "set" || t.Text == "agent" || t.Text == "proc"
}

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// explain words the mistake at which the parser stopped.
func (p *parser) explain() {
	before, t := p.Peek(-1), p.Peek(0)
	before.Text, t.Text = text.Clip(before.Text, 60), text.Clip(t.Text, 60)
	_, closing := p.Unclosed()
	switch {
	case p.Overlined(), p.refuseDialect(before, t), p.explainForeignSign(before, t):
	case p.Taken() == 0 && !p.closed:
		p.explainStart(before, t)
	case closing == "}" || closing == "]":
		p.explainList(before, t, closing)
	case p.explainHead(before, t), p.explainSequence(before, t):
	case isAction(before):
		p.explainBareAction(before, t)
	case before.Text == `\`:
		p.Expected(`a set after "\"`, `write \ {a, b}, without quotes on the channels`)
	case strings.Contains(".+|=(", before.Text):
		p.Expected("a process after "+before.Shown(), "a process is 0, a name such as P, or an action and a process such as a.P")
	case p.Unbalanced(p.atEnd()):
	default:
		p.Expected(`"+" or "|"`, "two processes need an operator between them")
	}
}

func (p *parser) refuse(offset int, message, hint string) bool {
	p.Fail(offset, message, hint)
	p.refused = true
	return true
}

func (p *parser) refuseDialect(before, t syntax.Token) bool {
	const byHand = "give each value an action and a process of its own: in0.P0 + in1.P1"
	named := isAction(before) || before.Type == tokenName
	switch {
	case t.Text == ":=" || p.Taken() == 0 && p.Peek(1).Text == ":=":
		if rest, _, _ := strings.Cut(p.Text[t.Start:], ";"); strings.Contains(rest, ">.") {
			return p.refuse(t.Start, "this looks like weighted CCS, not CCS", "name the file with the extension .wccs, and use bisim verify")
		}
		return p.refuse(t.Start, `":=" is pseuCo's notation, which is not supported`, `write "=" for ":=", 'a for a! and a for a?`)
	case t.Type == tokenNumber && p.Peek(1).Text == ".":
		return p.refuse(t.Start, "a delay such as "+t.Text+". is timed CCS, which is not supported", "remove the delays, or use tau for time passing")
	case named && t.Text == "(" && t.Start == before.End && p.holdsValues(before),
		isAction(before) && (t.Text == "<" || t.Text == "[" && p.Peek(2).Text != "/") && t.Start == before.End,
		before.Type == tokenName && t.Text == "[" && p.Taken() <= 2:
		return p.refuse(t.Start, "value passing is not supported, and "+before.Text+" is given a parameter here", byHand)
	case p.model.cwbNC && t.Text == "where":
		return p.refuse(t.Start, "CWB-NC's local definitions are not supported", "give each one a proc of its own")
	case t.Text == "@" && strings.Contains(".+|=(", before.Text):
		return p.refuse(t.Start, "the Workbench's divergent process @ is not supported",
			"write 0, which has the same transitions")
	case before.Text == "if" || before.Text == "when":
		return p.refuse(before.Start, "a condition belongs to CCS with value passing, which is not supported", byHand)
	}
	return false
}

// holdsValues tells a(x) from a(b.0) and a(P + Q), which only lack their dot.
func (p *parser) holdsValues(name syntax.Token) bool {
	for k := 1; k < 50; k++ {
		switch p.Peek(k).Text {
		case ")":
			return !isAction(name) || p.Peek(1).Type != tokenName || p.Peek(k+1).Text == "."
		case ".", "|", ";", "":
			return false
		}
	}
	return false
}

func (p *parser) explainForeignSign(before, t syntax.Token) bool {
	next := p.Peek(1)
	switch {
	case t.Text == "#" || t.Text == "%" || t.Text == "/" && next.Text == "/" || t.Text == "-" && next.Text == "-",
		t.Text == "/" && strings.HasPrefix(p.Text[t.End:], "*"):
		p.Fail(t.Start, "unexpected "+t.Shown(), "a comment starts with * and runs to the end of the line")
		for next.Type != syntax.EOF && !strings.Contains(p.Text[t.Start:next.Start], "\n") {
			p.Skip()
			t, next = next, p.Peek(1)
		}
	case t.Text == "/" && (next.Text == "{" || next.Type == tokenName):
		p.Fail(t.Start, `restriction is written with a backslash, not "/"`, `write P \ {a, b}`)
	case t.Text == "|" && before.Text == "|":
		p.Fail(before.Start, `"||" is not an operator of CCS`, `parallel composition is a single "|"`)
	case t.Text == "-" && next.Text == ">" && isAction(before):
		p.Fail(t.Start, `"->" is not an operator of CCS`, "a prefix is written a.P, and a relabelling [new/old]")
	case t.Text == ">" && isAction(before) && strings.HasSuffix(before.Text, "-"):
		p.Fail(before.End-1, `"->" is not an operator of CCS`, "a prefix is written a.P, and a relabelling [new/old]")
	case t.Type == tokenNumber && next.Type == tokenLabel && next.Start == t.End:
		p.Fail(t.Start, "an action cannot start with a digit",
			"put a letter first, as in "+text.Clip(next.Text+t.Text, 60))
	case t.Text == "'" && next.Type == tokenName:
		p.Fail(t.Start, "only an action can be an output, and "+next.Shown()+" is a process name", "action names start with a small letter")
	case t.Text == "'" || t.Text == "`" || t.Text == "!" || t.Text == "~" || t.Text == "´":
		p.Fail(t.Start, "unexpected "+t.Shown(), "an output is a straight quote directly before its action: 'a")
	case t.Text >= "\u0080" && t.Type != tokenLabel:
		p.Fail(t.Start, "unexpected character "+t.Shown(), "names use the letters a to z, digits and _ ' ? ! - # ^")
	default:
		return false
	}
	return true
}

// explainStart is for a token that can neither continue a definition nor begin one.
func (p *parser) explainStart(before, t syntax.Token) {
	switch {
	case t.Type == tokenLabel && p.Peek(1).Text == "=":
		p.Fail(t.Start, "process names start with a capital letter, and "+t.Text+" does not", "write "+capital(t.Text))
	case p.explainSequence(before, t), p.Unbalanced(false):
	case before.Text == ";" && strings.Contains(`+|\[`, t.Text):
		p.Fail(before.Start, "this semicolon ends the definition, but "+t.Shown()+" follows it", "remove the semicolon")
	case before.Text == ";" || before.Text == "":
		p.Expected("a definition", "a definition looks like this: P = a.P;")
	case t.Text == "," || t.Text == ":":
		p.Expected("the end of the definition", "end it with a semicolon")
	default:
		p.Expected(`"+", "|" or the end of the definition`, "two processes need an operator between them")
	}
}

// explainHead is for a mistake before the body of a definition, or an "=" inside it.
func (p *parser) explainHead(before, t syntax.Token) bool {
	keyword := p.Peek(-p.Taken()).Text
	words := 1
	if keyword == "agent" || keyword == "proc" || keyword == "set" {
		words = 2
	}
	switch {
	case p.closed:
		return false
	case p.Taken() < words && t.Type == tokenLabel:
		p.Fail(t.Start, "the names of processes and sets start with a capital letter, and "+t.Text+" does not", "write "+capital(t.Text))
	case p.Taken() < words:
		p.Expected("a name after "+keyword, "")
	case p.Taken() == words && t.Text == ".":
		return false
	case p.Taken() == words:
		p.Expected(`"=" after `+before.Text, fmt.Sprintf(`if %s belongs to the definition before it, put "+" or "|" in front`, before.Text))
	case p.Taken() == words+1 && keyword == "set":
		p.Expected(`"{"`, "a set looks like this: set L = {a, b};")
	case p.Taken() == words+1 && t.Text == "{":
		p.Fail(t.Start, "a set of actions is not a process", `start the definition with "set"`)
	default:
		return false
	}
	return true
}

func (p *parser) explainSequence(before, t syntax.Token) bool {
	switch {
	case t.Text == "=" && before.Type == tokenName:
		p.Fail(before.Start, "a new definition starts here, but the one before it is not finished", "end that one with a process, such as 0, and a semicolon")
	case t.Text == "." && before.Type == tokenName:
		p.FailWithLateHint(before.Start, before.Text+` is a process name, but only an action can come before "."`,
			func() string { return p.mendNameBeforeDot(before.Text) })
	case t.Text == "." && (before.Text == ")" || before.Text == "0"):
		p.Fail(t.Start, `only an action can come before ".": CCS has no sequence of processes`, "write a.P + b.P for (a + b).P")
	default:
		return false
	}
	return true
}

func (p *parser) explainBareAction(action, t syntax.Token) {
	if !p.atEnd() && (isAction(t) || t.Type == tokenName || t.Text == "(" || t.Text == "0") {
		p.Expected(`"." after the action `+action.Text, "write "+action.Text+"."+t.Text)
		return
	}
	if (t.Text == "," || t.Text == ":") && p.Peek(1).Type != syntax.EOF {
		p.Expected(`"." after the action `+action.Text, "a prefix is written with a dot, as in "+action.Text+".P")
		return
	}
	p.FailWithLateHint(action.Start, "the action "+action.Text+" must be followed by a process",
		func() string { return p.mendBareAction(action.Text) })
}

// mendBareAction says what an action that stands where a process should was meant to be.
func (p *parser) mendBareAction(action string) string {
	if p.isDefined(capital(action)) {
		return "write " + action + ".0, or " + capital(action) + " if you mean the process"
	}
	for i := 1; i < len(action); i++ {
		if action[i-1] != '\'' && p.isDefined(action[i:]) {
			return "a dot is missing: write " + action[:i] + "." + action[i:]
		}
	}
	if stem, ok := strings.CutSuffix(action, "0"); ok {
		return "write " + stem + ".0 if a dot is missing, or else " + action + ".0"
	}
	return "write " + action + ".0"
}

// mendNameBeforeDot tells an action with a capital letter from a sequence of processes.
func (p *parser) mendNameBeforeDot(name string) string {
	action := strings.ToLower(name[:1]) + name[1:]
	if p.isDefined(name) {
		return "CCS has no sequence of processes: put what follows where " + name +
			" ends, or write " + action + " if you mean an action"
	}
	return "action names start with a small letter: " + action
}

func (p *parser) isDefined(name string) bool {
	id, ok := p.store.definitions.index[name]
	return ok && p.store.definitions.list[id].defined >= 0
}

func (p *parser) explainList(before, t syntax.Token, closing string) {
	form := `a restriction looks like this: \ {a, b}`
	if closing == "]" {
		form = "a relabelling looks like this: [new/old, b/a]"
	}
	switch {
	case t.Type == tokenColabel && !isAction(before) && closing == "]":
		p.Fail(t.Start, "name the channel here, not its output "+t.Text,
			"a relabelling cannot turn an input into an output: [b/a] turns a into b, and 'a into 'b")
	case t.Type == tokenColabel && !isAction(before):
		p.Fail(t.Start, "name the channel here, not its output "+t.Text, "write "+t.Text[1:]+", which stands for both directions")
	case isAction(before) && p.Unbalanced(p.atEnd()):
	case t.Type == tokenName:
		p.Expected("an action", "action names start with a small letter")
	case !isAction(before):
		p.Expected("an action", form)
	case closing == "]" && p.Peek(-2).Text != "/":
		p.Expected(`"/"`, form)
	default:
		p.Expected(fmt.Sprintf(`"," or %q`, closing), form)
	}
}
