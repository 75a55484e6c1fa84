package term

// This file writes the states of a model in pseuCo's notation. All its definitions are
// code, so the only terms to write are those that code becomes.

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// A level is how tightly a form of pseuCo binds.
type level int

const (
	levelSequence level = iota
	levelParallel
	levelChoice
	levelRestriction
	levelPrefix
)

type pseuCoPrinter struct{ *printer }

// enclose writes a form, in parentheses if it binds less tightly than its context.
func (p pseuCoPrinter) enclose(form, context level, write func()) {
	if form < context {
		p.write("(")
		defer p.write(")")
	}
	write()
}

func (p pseuCoPrinter) term(t term, context level) {
	if p.full() {
		return
	}
	n := p.node(t)
	switch name := p.nameOf(t); {
	case n.kind == kindMistake:
		p.write(mistakeText)
	case isShown(name) && n.kind != kindInstance:
		p.write(strings.TrimSuffix(name, ast.Muted))
	case n.kind == kindInstance, n.kind == kindClosure:
		p.data(t, context)
	default:
		p.bare(t, context)
	}
}

// bare writes the outermost operator of a term that is not code, even if the term has a name.
func (p pseuCoPrinter) bare(t term, context level) {
	switch n := p.node(t); n.kind {
	case kindParallel, kindJoint:
		p.enclose(levelParallel, context, func() { p.parts(p.asWritten(t)) })
	case kindSequence:
		p.enclose(levelSequence, context, func() {
			p.term(n.operand(), levelSequence)
			p.write("; ")
			p.term(n.sequel(), levelSequence)
		})
	case kindRename:
		p.enclose(levelRestriction, context, func() {
			p.term(n.operand(), levelPrefix)
			p.renaming(n.renaming())
		})
	default:
		p.write("0")
	}
}

// isShown reports whether a state is written by a name. That of the main process is not in the file.
func isShown(name string) bool { return name != "" && name != ast.Main }

func (p pseuCoPrinter) parts(operands bag.Bag) {
	separator := ""
	p.eachCopy(operands, func(t term) {
		p.write(separator)
		p.term(t, levelParallel)
		separator = " | "
	})
}

// renaming writes a restriction. pseuCo has no relabelling, and one is only
// ever made to keep an argument apart from a restricted channel of the same name.
func (p pseuCoPrinter) renaming(f renaming) {
	var restricted []lts.Action
	var relabelled []string
	for _, pair := range p.renamings.pairs(f) {
		if pairImage(pair) == network.None {
			restricted = append(restricted, pairChannel(pair))
		} else {
			relabelled = append(relabelled, p.change(pairChannel(pair), pairImage(pair)))
		}
	}
	p.restriction(restricted)
	p.list("[", relabelled, "]")
}

// restriction lists the channels that it blocks or, if those are many, the ones that it spares.
func (p pseuCoPrinter) restriction(restricted []lts.Action) {
	const few = 3
	var blocked []string
	isBlocked := map[lts.Action]bool{}
	for _, a := range restricted {
		blocked = append(blocked, p.channelName(a))
		isBlocked[a] = true
	}
	spared := []string{"*"}
	if len(blocked) > few {
		for _, a := range p.channelsInUse() {
			if !isBlocked[a] {
				spared = append(spared, p.channelName(a))
			}
		}
	}
	if len(blocked) > few && len(spared) < len(blocked) {
		blocked = spared
	}
	p.list(` \ {`, blocked, "}")
}

// channelsInUse returns the names that some prefix has.
func (s *Store) channelsInUse() []lts.Action {
	if s.usedChannels != nil {
		return s.usedChannels
	}
	used := []lts.Action{}
	for _, node := range s.compiler.Nodes {
		prefix, isPrefix := node.(*code.Prefix)
		if isPrefix && prefix.Channel.Name != lts.Tau && prefix.Channel.Name != s.termination {
			used = append(used, prefix.Channel.Name)
		}
	}
	slices.Sort(used)
	s.usedChannels = slices.Compact(used)
	return s.usedChannels
}

// channelName takes the empty index off tau(), which is how the alphabet has a visible tau.
func (p pseuCoPrinter) channelName(a lts.Action) string {
	return strings.TrimSuffix(p.alphabet.Label(a), "()")
}

func (p pseuCoPrinter) data(t term, context level) {
	node, frame := p.enter(t)
	if name := node.Where().Definition.Name; p.kind(t) == kindInstance && isShown(name) {
		p.write(ast.FillHoles(name, func(i int) string { return p.program.Text(frame[i]) }))
		return
	}
	p.printerOf(frame, node.Where().Bound).code(node, context)
}

// A pseuCoCodePrinter writes the code of one state.
type pseuCoCodePrinter struct {
	pseuCoPrinter
	values codePrinter
}

func (p pseuCoPrinter) printerOf(frame eval.Frame, known int) pseuCoCodePrinter {
	return pseuCoCodePrinter{pseuCoPrinter: p, values: codePrinter{printer: p.printer, frame: frame, known: known}}
}

func (p pseuCoCodePrinter) text(e *eval.Expr) string { return e.Text(p.values.frame, p.values.known) }

func (p pseuCoCodePrinter) written(e *eval.Expr) string {
	return e.Written(p.values.frame, p.values.known)
}

func (p pseuCoCodePrinter) code(node code.Node, context level) {
	if p.full() {
		return
	}
	switch node := p.values.decide(node).(type) {
	case *code.Nil:
		p.write("0")
	case *code.Call:
		argument := func(i int) string { return p.text(node.Arguments[i]) }
		p.write(ast.FillHoles(p.scope.Processes.Name(node.Process), argument))
	case *code.Sequence:
		p.all([]code.Node{node.First, node.Then}, "; ", levelSequence, context)
	case *code.Parallel:
		p.all(node.Operands, " | ", levelParallel, context)
	case *code.Choice:
		isNil := func(operand code.Node) bool { return isNilNode(p.values.decide(operand)) }
		p.all(slices.DeleteFunc(slices.Clone(node.Operands), isNil), " + ", levelChoice, context)
	case *code.Conditional:
		p.write("when (", p.written(node.Condition), ") ")
		p.code(node.Then, levelPrefix)
	case *code.Prefix:
		p.prefix(node)
	case *code.Renamed:
		p.enclose(levelRestriction, context, func() { p.renamed(node) })
	}
}

func isNilNode(node code.Node) bool {
	_, isNil := node.(*code.Nil)
	return isNil
}

func (p pseuCoCodePrinter) all(operands []code.Node, operator string, form, context level) {
	switch len(operands) {
	case 0:
		p.write("0")
	case 1:
		p.code(operands[0], context)
	default:
		p.enclose(form, context, func() {
			p.code(operands[0], form)
			for _, operand := range operands[1:] {
				p.write(operator)
				p.code(operand, form)
			}
		})
	}
}

func (p pseuCoCodePrinter) prefix(node *code.Prefix) {
	if node.Channel.Name == p.termination && isNilNode(node.Next) {
		p.write("1")
		return
	}
	p.write(p.action(node), ".")
	p.code(node.Next, levelPrefix)
}

func (p pseuCoCodePrinter) action(prefix *code.Prefix) string {
	switch prefix.Channel.Name {
	case lts.Tau:
		return "i"
	case p.termination:
		return "e"
	}
	action := p.channelName(prefix.Channel.Name)
	for _, index := range prefix.Channel.Indices {
		action += "(" + p.text(index) + ")"
	}
	switch {
	case prefix.Output:
		action += "!"
	case prefix.Signed:
		action += "?"
	}
	for _, argument := range prefix.Arguments {
		action += p.offer(argument)
	}
	return action
}

func (p pseuCoCodePrinter) offer(argument code.Argument) string {
	switch {
	case argument.Value != nil:
		return "(" + p.text(argument.Value) + ")"
	case argument.Type != nil:
		return argument.Variable + ":" + p.written(argument.Type)
	}
	return argument.Variable
}

func (p pseuCoCodePrinter) renamed(node *code.Renamed) {
	p.code(node.Body, levelPrefix)
	var restricted []lts.Action
	for _, written := range node.Restricted {
		restricted = append(restricted, written.Name)
	}
	var changes []string
	for _, change := range node.Changes {
		changes = append(changes, p.change(change.Old.Name, change.New.Name))
	}
	p.restriction(restricted)
	p.list("[", changes, "]")
}

// failOpenInput is for an input of pseuCo that has no range, and that no restriction blocks.
func (s *Store) failOpenInput(prefix *code.Prefix, frame eval.Frame) {
	p := pseuCoPrinter{&printer{Store: s}}
	input := p.printerOf(frame, 0).action(prefix)
	argument := prefix.Arguments[0]
	s.program.Fail(argument.Place,
		"the input "+input+" is open to the outside, so "+argument.Variable+" needs a range",
		"write "+input+":0..1, or the like; or restrict "+p.channelName(prefix.Channel.Name)+
			", and the input takes whatever is sent")
}
