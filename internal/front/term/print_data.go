package term

// This file writes the states that have data. Code is written as in the model, with the
// values that a state holds in the place of its variables, and with the branch that
// they choose in the place of a condition.

import (
	"strings"

	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/value"
)

// mistakeText stands for a state that could not be worked out.
const mistakeText = "(a mistake)"

// A codePrinter writes the code of one state.
type codePrinter struct {
	*printer
	frame eval.Frame
	known int // the frame has values in the slots below this
}

// data writes a call or a closure in a place where nothing may bind less tightly than context.
func (p *printer) data(t term, context precedence) {
	node, frame := p.enter(t)
	definition := node.Where().Definition
	switch {
	case p.kind(t) != kindInstance || definition.Name == "":
		codePrinter{printer: p, frame: frame, known: node.Where().Bound}.code(node, context)
	case definition.Parameters == 0:
		p.write(definition.Name)
	default:
		p.write(definition.Name, p.program.Tuple(frame[:definition.Parameters]))
	}
}

// decide follows the conditions whose values are known.
func (p codePrinter) decide(node code.Node) code.Node {
	for {
		conditional, ok := node.(*code.Conditional)
		if !ok {
			return node
		}
		v, _ := conditional.Condition.Known(p.frame, p.known)
		switch v {
		case value.True:
			node = conditional.Then
		case value.False:
			node = conditional.Else
		default:
			return node
		}
	}
}

func precedenceOf(node code.Node) precedence {
	switch node.(type) {
	case *code.Choice:
		return bindsChoice
	case *code.Parallel:
		return bindsParallel
	case *code.Prefix, *code.Delay, *code.Binder, *code.Conditional:
		return bindsPrefix
	}
	return bindsAtom
}

func (p codePrinter) code(node code.Node, context precedence) {
	if p.full() {
		return
	}
	node = p.decide(node)
	if precedenceOf(node) < context {
		p.write("(")
		defer p.write(")")
	}
	switch node := node.(type) {
	case *code.Nil:
		p.write("0")
	case *code.Call:
		p.call(node)
	case *code.Choice:
		p.all(node.Operands, " + ", bindsParallel)
	case *code.Parallel:
		p.all(node.Operands, " | ", bindsPrefix)
	case *code.Conditional:
		p.conditional(node)
	case *code.Binder:
		p.binder(node)
	case *code.Prefix:
		p.write(p.message(node, ""), ".")
		p.code(node.Next, bindsPrefix)
	case *code.Delay:
		p.write(node.Units.Text(p.frame, p.known), ".")
		p.code(node.Next, bindsPrefix)
	case *code.Renamed:
		p.renamed(node)
	}
}

func (p codePrinter) call(node *code.Call) {
	p.write(p.scope.Processes.Name(node.Process))
	var arguments []string
	for _, argument := range node.Arguments {
		arguments = append(arguments, argument.Text(p.frame, p.known))
	}
	p.list("(", arguments, ")")
}

// all writes the operands of a choice or a parallel composition, but for those that a condition makes 0.
func (p codePrinter) all(operands []code.Node, operator string, context precedence) {
	separator := ""
	for _, operand := range operands {
		if _, isNil := p.decide(operand).(*code.Nil); !isNil {
			p.write(separator)
			p.code(operand, context)
			separator = operator
		}
	}
	if separator == "" {
		p.write("0")
	}
}

func (p codePrinter) conditional(node *code.Conditional) {
	p.write("if ", node.Condition.Written(p.frame, p.known), " then ")
	if _, isNil := node.Else.(*code.Nil); isNil {
		p.code(node.Then, bindsPrefix)
		return
	}
	context := bindsPrefix
	if endsInCondition(node.Then) {
		context = bindsAtom // or it might take the else
	}
	p.code(node.Then, context)
	p.write(" else ")
	p.code(node.Else, bindsPrefix)
}

func endsInCondition(node code.Node) bool {
	for {
		switch n := node.(type) {
		case *code.Prefix:
			node = n.Next
		case *code.Delay:
			node = n.Next
		case *code.Binder:
			node = n.Body
		default:
			_, ok := n.(*code.Conditional)
			return ok
		}
	}
}

func (p codePrinter) binder(node *code.Binder) {
	keyword := "sum "
	if node.Parallel {
		keyword = "par "
	}
	p.write(keyword, node.Variable, ": ", node.Over.Written(p.frame, p.known), " . ")
	p.code(node.Body, bindsPrefix)
}

func (p codePrinter) renamed(node *code.Renamed) {
	p.code(node.Body, bindsAtom)
	if node.Set != code.NoSet {
		p.write(` \ `, p.scope.Sets.Name(node.Set))
	}
	var restricted, changes []string
	for _, channel := range node.Restricted {
		restricted = append(restricted, p.channel(channel))
	}
	for _, change := range node.Changes {
		changes = append(changes, p.channel(change.New)+"/"+p.channel(change.Old))
	}
	p.list(` \ {`, restricted, "}")
	p.list("[", changes, "]")
}

func (p codePrinter) channel(channel code.Channel) string {
	var out strings.Builder
	out.WriteString(p.alphabet.Label(channel.Name))
	for _, index := range channel.Indices {
		out.WriteString("[" + index.Text(p.frame, p.known) + "]")
	}
	return out.String()
}

// message returns the action of a prefix, with some text after each variable that has no type.
func (p codePrinter) message(prefix *code.Prefix, afterUntyped string) string {
	action := p.channel(prefix.Channel)
	if prefix.Output {
		action = "'" + action
	}
	if prefix.Arguments == nil {
		return action
	}
	arguments := make([]string, len(prefix.Arguments))
	for i, argument := range prefix.Arguments {
		switch {
		case argument.Type != nil:
			arguments[i] = argument.Variable + ": " + argument.Type.Written(p.frame, p.known)
		case argument.Value == nil:
			arguments[i] = argument.Variable + afterUntyped
		case !prefix.Output && argument.Value.IsVariableFrom(p.known):
			arguments[i] = "=" + argument.Value.Written(p.frame, p.known)
		default:
			arguments[i] = argument.Value.Text(p.frame, p.known)
		}
	}
	return action + "(" + strings.Join(arguments, ", ") + ")"
}

// inputText is message for a mistake. The input is left as it was written.
func (s *Store) inputText(prefix *code.Prefix, frame eval.Frame, afterUntyped string) string {
	return codePrinter{printer: &printer{Store: s}, frame: frame}.message(prefix, afterUntyped)
}
