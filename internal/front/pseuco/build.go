package pseuco

// This file makes trees of parse trees, and checks the names that a single definition binds.

import (
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/front/ast"
	grammar "github.com/localk-dev/bisim/internal/front/parser/pseucoparser"
)

type builder struct {
	*reader
	file *File

	// Of the definition being built.
	current    *definition
	parameters map[string]int
	received   map[string]int // how many inputs in scope bind each name
	leads      bool           // the process being built stands before a ";"

	// Of the expression being built.
	identifiers []*ast.Identifier
	operators   int
}

func (b *builder) name(leaf antlr.Tree) ast.Name {
	t := b.Terminal(leaf)
	return ast.Name{At: t.Start, Text: t.Text}
}

func (b *builder) begin(name ast.Name) *definition {
	b.current = &definition{name: name, openEnd: nowhere}
	b.parameters = map[string]int{}
	b.received = map[string]int{}
	return b.current
}

func (b *builder) main(tree grammar.ISequenceContext) *definition {
	d := b.begin(ast.Name{At: b.First(tree).Start, Text: ast.Main})
	d.body = b.sequence(tree)
	return d
}

func (b *builder) definition(tree grammar.IDefinitionContext) {
	d := b.begin(b.name(tree.NAME()))
	for i, written := range tree.AllParameter() {
		p := parameter{Name: b.name(written.WORD()), domain: b.domain(written.Domain())}
		if _, repeated := b.parameters[p.Text]; repeated {
			b.Fail(p.At, clip(p.Text)+" is already a parameter", "rename one of the two")
		}
		b.parameters[p.Text] = i
		d.parameters = append(d.parameters, p)
	}
	d.body = b.sequence(tree.Sequence())
	if earlier := b.file.byName[d.name.Text]; earlier != nil {
		const hint = "rename one of the two; the number of parameters does not tell them apart"
		b.failRepeated(d.name, earlier.name.At, hint)
		return
	}
	b.file.byName[d.name.Text] = d
	b.file.definitions = append(b.file.definitions, d)
}

func (b *builder) failRepeated(name ast.Name, earlier ast.Pos, hint string) {
	b.Fail(name.At, fmt.Sprintf("%s is already defined on line %d", clip(name.Text), b.Line(earlier)), hint)
}

func (b *builder) sequence(tree grammar.ISequenceContext) process {
	written := tree.AllParallel()
	operands := make([]process, len(written))
	outer := b.leads
	for i, operand := range written {
		b.leads = outer || i < len(written)-1
		operands[i] = b.parallel(operand)
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return &sequence{operands: operands}
}

func (b *builder) parallel(tree grammar.IParallelContext) process {
	var operands []process
	for _, operand := range tree.AllChoice() {
		operands = append(operands, b.choice(operand))
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return &parallel{operands: operands}
}

func (b *builder) choice(tree grammar.IChoiceContext) process {
	var operands []process
	for _, operand := range tree.AllRestricted() {
		operands = append(operands, b.restricted(operand))
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return &choice{operands: operands}
}

// restricted passes over i, τ and e, which no restriction blocks.
func (b *builder) restricted(tree grammar.IRestrictedContext) process {
	body := b.prefixed(tree.Prefixed())
	set := tree.Restriction()
	if set == nil {
		return body
	}
	p := &restricted{at: b.First(set).Start, body: body, spares: set.STAR() != nil}
	for _, word := range set.AllWORD() {
		p.channels = append(p.channels, b.channel(b.name(word)))
	}
	return p
}

// channel looks a name up among the parameters.
func (b *builder) channel(name ast.Name) channel {
	if i, isParameter := b.parameters[name.Text]; isParameter && b.received[name.Text] == 0 {
		return channel{Name: name, parameter: i}
	}
	return channel{Name: name, parameter: noParameter}
}

func isChannelName(word string) bool {
	return word != "i" && word != "e" && word[0] != '_' && !strings.Contains(word, "$")
}

func (b *builder) prefixed(tree grammar.IPrefixedContext) process {
	written := tree.AllAction_()
	if len(written) == 0 {
		return b.atom(tree.Atom())
	}
	p := &prefixed{leads: b.leads}
	var variables []string
	for _, one := range written {
		a := b.action(one)
		if a.kind == inputAction && a.offer != nil && !a.offer.Exact {
			variable := a.offer.Value.(*ast.Identifier).Text
			variables = append(variables, variable)
			b.received[variable]++
		}
		p.actions = append(p.actions, a)
	}
	switch {
	case tree.Atom() != nil:
		p.body = b.atom(tree.Atom())
	case !b.leads && b.current.openEnd == nowhere:
		b.current.openEnd = p.actions[len(p.actions)-1].channel.At
	}
	for _, variable := range variables {
		b.received[variable]--
	}
	return p
}

func (b *builder) atom(tree grammar.IAtomContext) process {
	b.meter.Tick(1)
	switch {
	case tree.NUMBER() != nil:
		return b.constant(b.name(tree.NUMBER()))
	case tree.Call() != nil:
		return b.call(tree.Call())
	case tree.Sequence() != nil:
		return b.sequence(tree.Sequence())
	}
	condition := b.value(tree.Enclosed().Expression())
	return &guarded{condition: condition, body: b.prefixed(tree.Prefixed())}
}

func (b *builder) constant(number ast.Name) process {
	end := &stop{at: number.At}
	switch number.Text {
	case "0":
	case "1":
		return &prefixed{actions: []action{{kind: terminatingAction, channel: channel{Name: number}}}, body: end}
	default:
		b.Fail(number.At, "the only numbers that are processes are 0 and 1", "a value is sent as a!"+clip(number.Text))
	}
	return end
}

func (b *builder) call(tree grammar.ICallContext) process {
	c := &call{name: b.name(tree.NAME()), leads: b.leads}
	for _, written := range tree.AllExpression() {
		c.arguments = append(c.arguments, b.argument(written))
	}
	b.current.calls = append(b.current.calls, c)
	return c
}

func (b *builder) argument(tree grammar.IExpressionContext) argument {
	e := b.unchecked(tree)
	if name := bareName(e); name != nil && b.received[name.Text] == 0 {
		c := b.channel(ast.Name{At: name.At, Text: name.Text})
		if c.parameter != noParameter || isChannelName(c.Text) {
			return argument{value: e, channel: &c}
		}
	}
	b.checkIdentifiers()
	return argument{value: e}
}

// bareName returns the identifier that an expression is, with or without parentheses, or nil.
func bareName(e ast.Expr) *ast.Identifier {
	for {
		enclosed, isEnclosed := e.(*ast.Parenthesised)
		if !isEnclosed {
			name, _ := e.(*ast.Identifier)
			return name
		}
		e = enclosed.Inner
	}
}

func (b *builder) action(tree grammar.IActionContext) action {
	b.meter.Tick(1)
	name := b.name(tree.GetChild(0))
	a := action{channel: b.channel(name)}
	if index := tree.Index(); index != nil && index.Expression() != nil {
		a.index = b.value(index.Expression())
	}
	switch {
	case tree.SEND() != nil:
		a.kind = outputAction
	case tree.RECEIVE() != nil:
		a.kind = inputAction
	case tree.Output() != nil:
		a.kind = outputAction
		a.offer = &ast.Argument{Value: b.value(tree.Output().Expression())}
	case tree.Input() != nil:
		a.kind = inputAction
		a.offer = b.input(tree.Input())
	}
	switch {
	case tree.TAU() != nil || name.Text == "i":
		return b.special(a, silentAction, "the internal action")
	case name.Text == "e":
		return b.special(a, terminatingAction, "termination")
	}
	b.useAsChannel(a.channel)
	return a
}

func (b *builder) special(a action, kind actionKind, meaning string) action {
	if a.kind != plainAction || a.index != nil {
		written := string(b.runeAt(a.channel.At))
		b.Fail(a.channel.At, written+" is "+meaning+`, and takes no index, "!" or "?"`, "give the channel another name")
	}
	return action{kind: kind, channel: a.channel}
}

func (b *builder) input(tree grammar.IInputContext) *ast.Argument {
	if matched := tree.Enclosed(); matched != nil {
		return &ast.Argument{Value: b.value(matched.Expression()), Exact: true}
	}
	word := b.Terminal(tree.Parameter().WORD())
	if word.Is("true", "false") {
		b.Fail(word.Start, word.Text+" is a value, and not a variable", "to match it, write a?("+word.Text+")")
	}
	variable := &ast.Identifier{Span: ast.Span{At: word.Start, End: word.End}, Text: word.Text}
	return &ast.Argument{Value: variable, Type: b.domain(tree.Parameter().Domain())}
}

func (b *builder) useAsChannel(c channel) {
	switch {
	case b.received[c.Text] > 0:
		b.Fail(c.At, clip(c.Text)+" is a value that was received, and cannot be a channel",
			"channels cannot be sent; send an index, and use it as in c("+clip(c.Text)+")!")
	case c.parameter != noParameter:
		b.current.parameters[c.parameter].isChannel = true
		b.checkOneKind(c)
	case !isChannelName(c.Text):
		b.Fail(c.At, clip(c.Text)+" cannot be a channel", `a channel starts with a small letter, and has no "$"`)
	}
}

func (b *builder) checkOneKind(c channel) {
	if p := &b.current.parameters[c.parameter]; p.isChannel && p.isValue {
		b.Fail(c.At, "the parameter "+clip(c.Text)+" is used both as a channel and as a value", "use two parameters")
	}
}
