package dialect

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A builder makes the tree of one statement from the actions of a grammar. It is
// a stack machine: each action pushes a node, perhaps made of nodes that it pops.
// Each node is pushed and popped once, so the time is linear.
type builder struct {
	meter   *limit.Meter
	reader  *syntax.Reader
	dialect Dialect

	marks     []mark // one for each rule that has begun and not ended
	processes []ast.Process
	prefixes  []ast.Prefix
	values    []operand
	declared  []ast.Name
	depth     int // of Enter

	// These hold no processes, so only the innermost rule can have any.
	operators []ast.Operator
	channels  []ast.Channel
	arguments []ast.Argument
	changes   []ast.Change

	weights []writtenWeight // of the whole statement

	formulaStacks
	parametersOf func(prop string) []ast.Name
}

// A mark is the height of the stacks when a rule began.
type mark struct {
	processes, prefixes, values, formulas, operators int
}

// A writtenWeight is a number that has yet to be checked and stored in its action.
type writtenWeight struct {
	action *ast.Action
	number syntax.Token
}

// reset drops what the last statement has left. The stacks keep their room.
func (b *builder) reset() {
	b.marks = b.marks[:0]
	b.processes = b.processes[:0]
	b.prefixes = b.prefixes[:0]
	b.operators = b.operators[:0]
	b.values = b.values[:0]
	b.declared = b.declared[:0]
	b.depth = 0
	b.channels = b.channels[:0]
	b.arguments = b.arguments[:0]
	b.changes = b.changes[:0]
	b.weights = b.weights[:0]
	b.formulaStacks = formulaStacks{}
}

// push grows a stack by doubling, within the limit on memory.
func push[T any](m *limit.Meter, stack *[]T, element T) {
	*stack = append(mem.Grow(m, *stack, 1), element)
}

func pop[T any](stack *[]T) T {
	top := len(*stack) - 1
	element := (*stack)[top]
	*stack = slices.Delete(*stack, top, top+1)
	return element
}

// popTo cuts a stack down to a height, and returns a copy of what stood above.
func popTo[T any](m *limit.Meter, stack *[]T, height int) []T {
	above := (*stack)[height:]
	popped := mem.Make[T](m, len(above))
	copy(popped, above)
	clear(above) // or the stack would keep old trees alive
	*stack = (*stack)[:height]
	return popped
}

func (b *builder) pushProcess(p ast.Process) { push(b.meter, &b.processes, p) }

func (b *builder) popProcess() ast.Process { return pop(&b.processes) }

func (b *builder) popChannels() []ast.Channel { return popTo(b.meter, &b.channels, 0) }

// Enter precedes each recursion of the parser, and so keeps it from overflowing the stack.
func (b *builder) Enter(first antlr.Token) {
	b.depth++
	if b.depth > text.MaxNesting {
		b.reader.TooDeep(first.GetStart())
	}
}

func (b *builder) Leave() { b.depth-- }

// Begin starts a rule that takes a list.
func (b *builder) Begin() {
	b.marks = append(b.marks, mark{
		processes: len(b.processes),
		prefixes:  len(b.prefixes),
		values:    len(b.values),
		formulas:  len(b.formulas),
		operators: len(b.pending),
	})
}

// end ends the innermost rule, and returns its mark.
func (b *builder) end() mark {
	top := b.marks[len(b.marks)-1]
	b.marks = b.marks[:len(b.marks)-1]
	return top
}

// endOperands ends a chain and pops its operands. A single one stays, and stands for the chain.
func (b *builder) endOperands() (operands []ast.Process, several bool) {
	first := b.end().processes
	if len(b.processes)-first == 1 {
		return nil, false
	}
	return popTo(b.meter, &b.processes, first), true
}

func (b *builder) Choice() {
	if operands, several := b.endOperands(); several {
		b.pushProcess(&ast.Choice{Operands: operands})
	}
}

func (b *builder) Parallel() {
	if operands, several := b.endOperands(); several {
		b.pushProcess(&ast.Parallel{Operands: operands})
	}
}

// Prefixed puts the last process between its prefixes and its postfix operators.
func (b *builder) Prefixed() {
	prefixes := popTo(b.meter, &b.prefixes, b.end().prefixes)
	tight, loose := b.splitOperators(popTo(b.meter, &b.operators, 0))
	p := b.popProcess()
	if len(tight) > 0 {
		p = &ast.Postfixed{Body: p, Operators: tight}
	}
	if len(prefixes) > 0 {
		p = &ast.Prefixed{Prefixes: prefixes, Body: p}
	}
	if len(loose) > 0 {
		p = &ast.Postfixed{Body: p, Operators: loose}
	}
	b.pushProcess(p)
}

// splitOperators returns the operators that bind more tightly than a prefix, and
// those that cover it: in CWB-NC, all from the first restriction on.
func (b *builder) splitOperators(operators []ast.Operator) (tight, loose []ast.Operator) {
	first := slices.IndexFunc(operators, isRestriction)
	if b.dialect != CWBNC || first < 0 {
		return operators, nil
	}
	return operators[:first], operators[first:]
}

func isRestriction(operator ast.Operator) bool {
	switch operator.(type) {
	case *ast.Restriction, *ast.SetRestriction:
		return true
	}
	return false
}

func (b *builder) Nil(word antlr.Token) {
	b.pushProcess(&ast.Nil{At: word.GetStart(), Text: b.text(word)})
}

func (b *builder) Call(name antlr.Token) { b.pushProcess(&ast.Call{Name: b.name(name)}) }

func (b *builder) Action(label antlr.Token) {
	channel, output := b.directedLabel(label)
	push[ast.Prefix](b.meter, &b.prefixes, &ast.Action{Label: channel, Output: output})
}

func (b *builder) directedLabel(t antlr.Token) (label ast.Label, output bool) {
	channel, output := strings.CutPrefix(b.text(t), "'")
	return ast.Label{At: t.GetStart(), Text: channel, Kind: b.kindOf(channel)}, output
}

func (b *builder) lastAction() *ast.Action { return b.prefixes[len(b.prefixes)-1].(*ast.Action) }

func (b *builder) Output() { b.lastAction().Output = true }

func (b *builder) Weight(number antlr.Token) {
	written := syntax.Token{Text: b.text(number), Start: number.GetStart()}
	push(b.meter, &b.weights, writtenWeight{action: b.lastAction(), number: written})
}

func (b *builder) Proposition(name antlr.Token) {
	push[ast.Prefix](b.meter, &b.prefixes, &ast.Proposition{Label: b.proposition(name)})
}

func (b *builder) Label(label antlr.Token) {
	push(b.meter, &b.channels, ast.Channel{Label: b.label(label)})
}

// Change takes the last two channels, which CCS writes with the new one first.
func (b *builder) Change() {
	old := pop(&b.channels)
	push(b.meter, &b.changes, ast.Change{Old: old, New: pop(&b.channels)})
}

func (b *builder) LabelChange(oldLabel, newLabel antlr.Token) {
	b.pushChange(b.label(oldLabel), b.label(newLabel))
}

func (b *builder) PropositionChange(oldName, newName antlr.Token) {
	b.pushChange(b.proposition(oldName), b.proposition(newName))
}

func (b *builder) pushChange(oldLabel, newLabel ast.Label) {
	push(b.meter, &b.changes, ast.Change{Old: ast.Channel{Label: oldLabel}, New: ast.Channel{Label: newLabel}})
}

func (b *builder) pushOperator(o ast.Operator) { push(b.meter, &b.operators, o) }

func (b *builder) Restriction(sign antlr.Token) {
	b.pushOperator(&ast.Restriction{At: sign.GetStart(), Channels: b.popChannels()})
}

func (b *builder) SetRestriction(sign, set antlr.Token) {
	b.pushOperator(&ast.SetRestriction{At: sign.GetStart(), Set: b.name(set)})
}

func (b *builder) Relabelling(sign antlr.Token) {
	b.pushOperator(&ast.Relabelling{At: sign.GetStart(), Changes: popTo(b.meter, &b.changes, 0)})
}

func (b *builder) text(t antlr.Token) string {
	return text.Fold(b.reader.Text[t.GetStart() : t.GetStop()+1])
}

func (b *builder) name(t antlr.Token) ast.Name {
	return ast.Name{At: t.GetStart(), Text: b.text(t)}
}

func (b *builder) label(t antlr.Token) ast.Label {
	word := b.text(t)
	return ast.Label{At: t.GetStart(), Text: word, Kind: b.kindOf(word)}
}

func (b *builder) proposition(t antlr.Token) ast.Label {
	return ast.Label{At: t.GetStart(), Text: b.text(t), Kind: ast.PropositionLabel}
}

func (b *builder) kindOf(label string) ast.LabelKind {
	if label == "tau" || label == "t" && b.dialect == CWBNC {
		return ast.SilentLabel
	}
	return ast.ChannelLabel
}
