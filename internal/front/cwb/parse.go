package cwb

// This file parses one statement, and turns its parse tree into the forms of tree.go.

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/parser/cwbparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A parser has a method for each rule of the grammar. Its reader sees only the statement.
type parser struct {
	*syntax.Reader
	grammar   *cwbparser.CWBParser
	meter     *limit.Meter
	script    *Script
	statement *statement
	start     ast.Pos // of the statement in the script

	hasOwnForms bool // the statement has something that a model cannot
	hasCalls    bool // with arguments
	called      []ast.Name
}

// parse runs a rule on a statement, and throws its mistake.
func parse[T any](m *limit.Meter, s *Script, st *statement, rule func(*cwbparser.CWBParser) T) (*parser, T) {
	p := &parser{meter: m, script: s, statement: st, start: st.pos(st.token(0))}
	s.checkNesting(st.file, st.tokens)
	source := &text.Source{Name: st.file.Name, Text: st.from(0)}
	p.Reader, p.grammar = syntax.OpenUnchecked(m, source, cwbparser.NewCWBLexer, cwbparser.NewCWBParser)
	var tree T
	if !p.Parse(func() { tree = rule(p.grammar) }) {
		p.explain()
	}
	return p, tree
}

// checkNesting runs before a parser, which recurses once for each parenthesis.
func (s *Script) checkNesting(f *file, tokens []syntax.Token) {
	depth := 0
	for _, t := range tokens {
		switch t.Text {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth > text.MaxNesting {
			s.failTooDeep(f.start + t.Start)
		}
	}
}

func (s *Script) failTooDeep(at ast.Pos) {
	message := "the nesting is deeper than " + text.Number(text.MaxNesting) + " levels"
	s.files.fail(at, message, "give the inner parts names of their own")
}

func (p *parser) name(t syntax.Token) ast.Name { return ast.Name{At: p.start + t.Start, Text: t.Text} }

func (p *parser) word(tree antlr.ParserRuleContext) ast.Name { return p.name(p.First(tree)) }

func (p *parser) terminal(node antlr.TerminalNode) ast.Name { return p.name(p.Terminal(node)) }

func (p *parser) text(tree antlr.ParserRuleContext) string {
	return p.Text[tree.GetStart().GetStart() : tree.GetStop().GetStop()+1]
}

// each returns what build makes of each child of type T.
func each[T, R any](tree antlr.Tree, build func(T) R) []R {
	var built []R
	for child := range syntax.Each[T](tree) {
		built = append(built, build(child))
	}
	return built
}

func (p *parser) parameters(tree cwbparser.IParametersContext, reserved ...string) []ast.Name {
	if tree == nil {
		return nil
	}
	seen := map[string]bool{}
	return each(tree, func(parameter *cwbparser.ParameterContext) ast.Name {
		name := p.word(parameter)
		if slices.Contains(reserved, name.Text) {
			p.script.files.fail(name.At, name.Text+" cannot be a parameter", "choose another name")
		}
		if seen[name.Text] {
			p.script.files.fail(name.At, clip(name.Text)+" is already a parameter", "rename one of the two")
		}
		seen[name.Text] = true
		return name
	})
}

// Agents.

func (p *parser) choice(tree cwbparser.IChoiceContext) agent {
	return compose(false, each(tree, p.parallel))
}

func (p *parser) parallel(tree *cwbparser.ParallelContext) agent {
	return compose(true, each(tree, p.prefixed))
}

func compose(parallel bool, operands []agent) agent {
	if len(operands) == 1 {
		return operands[0]
	}
	return &composition{parallel: parallel, operands: operands}
}

func (p *parser) prefixed(tree *cwbparser.PrefixedContext) agent {
	w := new(wrapped)
	for _, child := range tree.GetChildren() {
		switch child := child.(type) {
		case *cwbparser.ActContext:
			w.prefixes = append(w.prefixes, p.channelAction(child))
		case *cwbparser.AtomContext:
			w.body = p.atom(child)
		case *cwbparser.RestrictionContext:
			w.operators = append(w.operators, operator{at: p.word(child).At, restriction: p.restriction(child)})
		case *cwbparser.RelabellingContext:
			w.operators = append(w.operators, operator{at: p.word(child).At, relabelling: p.relabelling(child)})
		}
	}
	if w.prefixes == nil && w.operators == nil {
		return w.body
	}
	return w
}

func (p *parser) atom(tree *cwbparser.AtomContext) agent {
	first := p.word(tree)
	switch first.Text {
	case "(":
		return p.choice(tree.Choice())
	case "0", "nil":
		return &inaction{at: first.At}
	case "@":
		p.hasOwnForms = true
		p.script.hasDivergence = true
		return &inaction{at: first.At, divergent: true}
	}
	arguments := each(tree, p.argument)
	p.hasCalls = p.hasCalls || arguments != nil
	p.called = append(p.called, first)
	return &call{name: first, arguments: arguments}
}

func (p *parser) argument(tree *cwbparser.ArgumentContext) argument {
	a := argument{at: p.word(tree).At}
	switch child := tree.GetChild(0).(type) {
	case *cwbparser.ActContext:
		a.action = new(p.channelAction(child))
	case *cwbparser.ActionSetContext:
		a.set = &set{actions: p.channelSet(child)}
	case *cwbparser.ChoiceContext:
		a.agent = p.choice(child)
	}
	return a
}

func (p *parser) action(tree *cwbparser.ActContext) action {
	a := actionOf(p.word(tree))
	if a.output && a.channel == tau {
		p.script.files.fail(a.at, "tau has no complement", "write tau without the quote")
	}
	return a
}

// channelAction is action for one that stands in an agent, and so is of the script's alphabet.
func (p *parser) channelAction(tree *cwbparser.ActContext) action {
	a := p.action(tree)
	p.script.noteChannel(a.channel)
	return a
}

// operandAction is channelAction in a set or a relabelling, where a model has no outputs.
func (p *parser) operandAction(tree *cwbparser.ActContext) action {
	a := p.channelAction(tree)
	p.hasOwnForms = p.hasOwnForms || a.output
	return a
}

func (p *parser) channelSet(tree cwbparser.IActionSetContext) []action {
	if tree.Actions() == nil {
		return nil
	}
	return each(tree.Actions(), p.operandAction)
}

func (p *parser) restriction(tree *cwbparser.RestrictionContext) *set {
	switch child := tree.GetChild(1).(type) {
	case *cwbparser.ActContext:
		return &set{actions: []action{p.operandAction(child)}}
	case *cwbparser.ActionSetContext:
		return &set{actions: p.channelSet(child)}
	}
	return &set{name: p.terminal(tree.NAME())}
}

func (p *parser) relabelling(tree *cwbparser.RelabellingContext) *relabelling {
	if tree.NAME() != nil {
		return &relabelling{name: p.terminal(tree.NAME())}
	}
	return &relabelling{changes: p.changes(tree.Changes())}
}

func (p *parser) changes(tree cwbparser.IChangesContext) (changes []change) {
	if tree == nil {
		return nil
	}
	for pair := range slices.Chunk(each(tree, p.operandAction), 2) {
		changes = append(changes, change{to: pair[0], from: pair[1]})
	}
	return changes
}

// subject returns an agent that a command is about, with its text inside any parentheses.
func (p *parser) subject(tree *cwbparser.ChoiceContext) Subject {
	var only antlr.Tree = tree
	for only.GetChildCount() == 1 {
		only = only.GetChild(0)
	}
	if atom, ok := only.(*cwbparser.AtomContext); ok && atom.Choice() != nil {
		return p.subject(atom.Choice().(*cwbparser.ChoiceContext))
	}
	return Subject{Text: p.text(tree), at: p.word(tree).At, agent: p.choice(tree)}
}

// Formulas.

// implication reads P => Q => R as ~P | ~Q | R.
func (p *parser) implication(tree cwbparser.IImplicationContext) property {
	operands := each(tree, p.junction)
	for i, premise := range operands[:len(operands)-1] {
		operands[i] = &negation{at: p.word(tree).At, operand: premise}
	}
	return join(false, operands)
}

// junction works from the right, and makes one node of each run of the same connective.
func (p *parser) junction(tree *cwbparser.JunctionContext) property {
	operands := each(tree, p.unary)
	connectives := each(tree, func(c *cwbparser.ConnectiveContext) ast.Name { return p.word(c) })
	for len(connectives) > 0 {
		last := connectives[len(connectives)-1]
		first := len(connectives) - 1 // of the run
		for first > 0 && connectives[first-1].Text == last.Text {
			first--
		}
		if first > 0 && last.Text == "|" {
			p.script.warn(connectives[first].At, "& and | group to the right, so P & Q | R is P & (Q | R)",
				"add parentheses to say which is meant")
		}
		run := join(last.Text == "&", slices.Clone(operands[first:]))
		operands = append(operands[:first], run)
		connectives = connectives[:first]
	}
	return operands[0]
}

func (p *parser) unary(tree *cwbparser.UnaryContext) property {
	var built property
	for _, child := range slices.Backward(tree.GetChildren()) {
		switch child := child.(type) {
		case *cwbparser.UseContext:
			built = p.use(child)
		case *cwbparser.FixedPointContext:
			built = p.fixedPoint(child)
		case *cwbparser.ImplicationContext:
			built = p.implication(child)
		case *cwbparser.UnaryOperatorContext:
			built = p.unaryOperator(child, built)
		}
	}
	return built
}

// strongChildren are those of a strong modal operator: a modality and one pair of brackets.
const strongChildren = 3

func (p *parser) unaryOperator(tree *cwbparser.UnaryOperatorContext, operand property) property {
	first := p.word(tree)
	if first.Text == "~" {
		return &negation{at: first.At, operand: operand}
	}
	return &modal{
		at:       first.At,
		box:      first.Text == "[",
		weak:     tree.GetChildCount() > strongChildren,
		modality: p.modality(tree.Modality()),
		operand:  operand,
	}
}

// modality reads one between the brackets of an operator, or as an argument.
func (p *parser) modality(tree antlr.Tree) (m modality) {
	for _, child := range tree.GetChildren() {
		switch child := child.(type) {
		case *cwbparser.ModalityContext:
			m = p.modality(child)
		case *cwbparser.ActContext:
			m.actions = []action{p.action(child)}
		case *cwbparser.ActionsContext:
			m.actions = each(child, p.action)
		case *cwbparser.ActionSetContext:
			m.actions = p.modality(child).actions
		default:
			t := p.Terminal(child)
			m.except = m.except || t.Text == "-"
			if t.Type == tokenName {
				m.name = p.name(t)
			}
		}
	}
	return m
}

func (p *parser) use(tree *cwbparser.UseContext) property {
	name := p.word(tree)
	arguments := each(tree, p.propArgument)
	return &use{name: name, arguments: arguments}
}

func (p *parser) propArgument(tree *cwbparser.PropArgumentContext) propArgument {
	a := propArgument{at: p.word(tree).At}
	if tree.Implication() != nil {
		a.property = p.implication(tree.Implication())
	} else {
		a.modality = new(p.modality(tree.ModalityArgument()))
	}
	return a
}

func (p *parser) fixedPoint(tree *cwbparser.FixedPointContext) property {
	first := p.word(tree)
	variable := p.terminal(tree.NAME())
	p.refuseTruth(variable)
	body := p.implication(tree.Implication())
	return &fixedPoint{at: first.At, greatest: first.Text == "max", variable: variable, body: body}
}

func (p *parser) refuseTruth(name ast.Name) {
	if name.Text == "T" || name.Text == "F" {
		p.script.files.fail(name.At, name.Text+" is a truth value and cannot be defined", "choose another name")
	}
}
