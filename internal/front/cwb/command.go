package cwb

import (
	"maps"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/cwbparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A Command is a statement that asks something. Unless it is skipped or has a mistake, it
// has the arguments that its name calls for.
type Command struct {
	Name string
	Text string // all of it, on one line
	File string
	Line int

	Skipped string // why it is not run, if it is not
	Err     error  // its mistake

	Agents  []Subject
	Formula string // on one line
	Message string // of echo

	// Epoch is the same for commands between which no name of an agent changes its meaning.
	Epoch int

	// IsCurrent says that its arguments mean at the end of the script what they mean here.
	IsCurrent bool

	script   *Script
	file     *file
	now      moment
	property property
}

// A Subject is an agent that a command is about.
type Subject struct {
	Text  string
	at    int
	agent agent
}

// A form is the arguments of a command.
type form int

const (
	unsupported form = iota
	words
	oneAgent
	twoAgents
	agentAndFormula
)

type signature struct{ takes form }

func (s signature) example(name string) string {
	if s.takes == agentAndFormula {
		return name + "(P, <a>T)"
	}
	return name + "(P, Q)"
}

// commands has every command of the Workbench that is known. Any other is skipped too.
var commands = signatures(map[form]string{
	words:           "echo input clear quit exit bye",
	oneAgent:        "size stable deadlocks",
	agentAndFormula: "checkprop cp",
	twoAgents: "eq strongeq cong branchingeq diveq mayeq maypre musteq mustpre testeq testpre " +
		"dfstrong dfweak dftrace",
	unsupported: "pre strongpre precong twothirdseq twothirdspre contraction deadlocksobs diverges states sort " +
		"min transitions derivatives closure init obs vs random findinit graph sim game output save print help",
})

func signatures(names map[form]string) map[string]signature {
	table := map[string]signature{}
	for takes, list := range names {
		for name := range strings.FieldsSeq(list) {
			table[name] = signature{takes: takes}
		}
	}
	return table
}

func (s *Script) addCommand(st *statement) *Command {
	c := &Command{
		Name:   st.token(0).Text,
		Text:   oneLine(st.from(0)),
		File:   st.file.Name,
		Line:   st.line,
		script: s,
		file:   st.file,
		now:    s.now,
		Epoch:  s.epoch,
	}
	s.Commands = append(s.Commands, c)
	return c
}

func (c *Command) skip(reason string) {
	c.Skipped = text.Clip(c.Text, 80) + " is skipped: " + reason
}

// command reads a statement that is no definition, and throws its mistake.
func (s *Script) command(m *limit.Meter, st *statement) {
	name := st.token(0).Text
	known, isKnown := commands[name]
	s.Signs.Commands = s.Signs.Commands || isKnown && st.token(1).Text != "."
	s.checkCommand(st)
	isCall := st.token(1).Text == "(" && st.token(len(st.tokens)-1).Text == ")"
	switch {
	case known.takes == unsupported:
		s.skipCommand(st)
	case known.takes == words:
		s.housekeeping(m, st)
	case known.takes == oneAgent:
		p, tree := parse(m, s, st, (*cwbparser.CWBParser).OneAgent)
		agents := each(tree, p.subject)
		s.addCommand(st).Agents = agents
	case known.takes == twoAgents && (!isCall || countArguments(st.tokens) != 2):
		s.checkBrackets(st)
		s.addCommand(st).skip("it does not have two agents, as in " + known.example(name))
	case known.takes == twoAgents:
		p, tree := parse(m, s, st, (*cwbparser.CWBParser).TwoAgents)
		agents := each(tree, p.subject)
		s.addCommand(st).Agents = agents
	default:
		p, tree := parse(m, s, st, (*cwbparser.CWBParser).AgentAndFormula)
		agents := each(tree, p.subject)
		asked := p.implication(tree.Implication())
		c := s.addCommand(st)
		c.Agents = agents
		c.Formula = p.formulaText(tree.Implication())
		c.property = asked
	}
}

// checkCommand throws if a statement cannot be a command, or may hide another.
func (s *Script) checkCommand(st *statement) {
	first := st.token(0)
	if st.isDeclaration() {
		s.Signs.Model = true
		err := text.Errors{s.files.at(st.pos(first), "a Workbench script has no "+first.Text,
			"such a model goes in a .ccs file")}
		if first.Text == "proc" {
			s.unbind("agent", st.token(1).Text, err)
		}
		limit.Throw(err)
	}
	if !isWord(first) || st.token(1).Is(".", "+", "|", `\`, "[") {
		s.files.fail(st.pos(first), "expected a definition or a command, but found "+first.Shown(),
			"if this belongs to the statement before it, remove the semicolon between them")
	}
	for _, t := range st.tokens {
		if t.Type == tokenOpenString {
			s.files.fail(st.pos(t), unclosedString, hintUnclosedString)
		}
	}
}

// checkBrackets throws if a parenthesis is still open at the end of a statement.
func (s *Script) checkBrackets(st *statement) {
	var open []syntax.Token
	for _, t := range st.tokens {
		if t.Text == "(" {
			open = append(open, t)
		} else if t.Text == ")" && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		s.files.fail(st.pos(open[len(open)-1]), `this "(" is never closed`, `add ")" before the end of the command`)
	}
}

// skipCommand lists a command that bisim lacks.
func (s *Script) skipCommand(st *statement) {
	first := st.token(0)
	reason := "bisim has no " + clip(first.Text)
	if _, isKnown := commands[first.Text]; isKeyword(first) {
		reason = "bisim does not print definitions"
	} else if !isKnown {
		reason = "there is no command " + clip(first.Text)
		if near := text.Nearest(first.Text, slices.Sorted(maps.Keys(commands))); near != "" {
			reason += ", though there is " + near
		}
	}
	s.addCommand(st).skip(reason)
	if bound := st.token(2); first.Text == "min" && bound.Type == tokenName {
		message := clip(bound.Text) + " cannot be made, since bisim has no min"
		s.unbind("agent", bound.Text, &Unsupported{s.files.at(st.pos(bound), message, "use bisim lts --minimize weak")})
	}
}

func (s *Script) housekeeping(m *limit.Meter, st *statement) {
	switch st.token(0).Text {
	case "echo":
		s.addCommand(st).Message = st.argumentText()
	case "input":
		s.input(m, st)
	case "clear": // whatever is used afterwards is defined again, and so nothing has to be forgotten
	default:
		s.quit = s.addCommand(st)
		s.quit.skip("bisim runs a script to its end")
	}
}

var unescape = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

// argumentText returns what follows the name of a command: one string, or else any words.
func (st *statement) argumentText() string {
	arguments := st.tokens[1:]
	if len(arguments) == 3 && arguments[0].Text == "(" && arguments[2].Text == ")" {
		arguments = arguments[1:2]
	}
	if len(arguments) != 1 || arguments[0].Type != tokenString {
		return oneLine(st.from(1))
	}
	quoted := []rune(st.file.Text[arguments[0].Start:arguments[0].End]) // the quotes may be curly
	return unescape.Replace(string(quoted[1 : len(quoted)-1]))
}

// formulaText writes a part of the statement on one line, without its comments.
func (p *parser) formulaText(tree cwbparser.IImplicationContext) string {
	offset := p.statement.token(0).Start
	var written strings.Builder
	end := 0
	for _, t := range p.statement.tokens {
		if t.Start < offset+tree.GetStart().GetStart() || t.Start > offset+tree.GetStop().GetStart() {
			continue
		}
		if written.Len() > 0 && t.Start > end {
			written.WriteByte(' ')
		}
		written.WriteString(t.Text)
		end = t.End
	}
	return written.String()
}
