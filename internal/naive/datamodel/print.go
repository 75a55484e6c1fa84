package datamodel

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"
)

// Text writes the model with as few parentheses as the precedences allow, and with
// spaces and comments at random, so that reading it tests the grammar.
func (m *Model) Text() string {
	w := printer{model: m, last: ' '}
	if m.layout != 0 {
		w.random = rand.New(rand.NewPCG(m.layout, 0))
	}
	for _, d := range m.declarations {
		w.declaration(d)
		w.token(";")
		w.comment()
		w.raw("\n")
	}
	return w.text.String()
}

type printer struct {
	model  *Model
	random *rand.Rand // nil for single spaces
	text   strings.Builder
	last   byte
}

func (w *printer) oneIn(n int) bool { return w.random != nil && w.random.IntN(n) == 0 }

func (w *printer) raw(s string) {
	w.text.WriteString(s)
	w.last = s[len(s)-1]
}

func inName(c byte) bool {
	return unicode.IsLetter(rune(c)) || unicode.IsDigit(rune(c)) || c == '_' || c == '\''
}

func (w *printer) token(tokens ...string) {
	for _, token := range tokens {
		wouldJoin := inName(w.last) && inName(token[0])
		switch {
		case w.oneIn(200):
			w.raw(" // it's * (not; read\n")
		case w.oneIn(60):
			w.raw("\n\t")
		case wouldJoin || w.random == nil || w.oneIn(3):
			w.raw(" ")
		}
		w.raw(token)
	}
}

// comment may write one with a star, so it is not for use in an expression.
func (w *printer) comment() {
	if w.oneIn(40) {
		w.raw("* 2 then (x\n")
	}
}

// enclose writes items between brackets, with commas.
func enclose[T any](w *printer, brackets string, items []T, write func(T)) {
	w.token(brackets[:1])
	for i, item := range items {
		if i > 0 {
			w.token(",")
		}
		write(item)
	}
	w.token(brackets[1:])
}

// arguments writes no parentheses around no items.
func arguments[T any](w *printer, items []T, write func(T)) {
	if len(items) > 0 {
		enclose(w, "()", items, write)
	}
}

func (w *printer) name(name string) { w.token(name) }

func (w *printer) declaration(d *declaration) {
	switch d.kind {
	case isSymbols:
		w.token(isType, d.name, "=")
		enclose(w, "{}", d.names, w.name)
	case isSet:
		w.token(isSet, d.name, "=")
		enclose(w, "{}", d.names, w.name)
	case isProcess:
		if w.oneIn(8) {
			w.token(isProcess)
		}
		w.token(d.name)
		arguments(w, d.names, w.name)
		w.token("=")
		w.process(d.body, 0)
	default:
		w.token(d.kind, d.name)
		arguments(w, d.names, w.name)
		w.token("=")
		w.expression(d.value)
	}
}

// A precedence lists operators, loosest first. Any other binds tighter than all of them.
type precedence [][]string

func (p precedence) of(op string) int {
	for level, ops := range p {
		if slices.Contains(ops, op) {
			return level
		}
	}
	return len(p)
}

var (
	comparisons      = []string{"==", "!=", "<", "<=", ">", ">=", "in"}
	expressionLevels = precedence{
		{opIf}, {"or"}, {"and"}, {opNot}, comparisons, {"++"}, {".."}, {"+", "-"}, {"*", "/", "%"}, {opNegate},
	}
	processLevels = precedence{{opChoice}, {opParallel}, {opTau, opInput, opOutput, opIf, opSum, opPar}}
)

func (w *printer) expression(e *expression) { w.operand(e, 0) }

// operand writes an expression in a place that takes none looser than a level.
func (w *printer) operand(e *expression, loosest int) {
	level := expressionLevels.of(e.op)
	if level < loosest {
		enclose(w, "()", []*expression{e}, w.expression)
		return
	}
	switch e.op {
	case opLiteral:
		w.token(show(e.literal))
	case opName, opCall:
		w.token(e.name)
		arguments(w, e.operands, w.expression)
	case opList:
		enclose(w, "[]", e.operands, w.expression)
	case opFor:
		w.comprehension(e)
	case opIf:
		for i, keyword := range []string{"if", "then", "else"} {
			w.token(keyword)
			w.afterKeyword(e.operands[i])
		}
	case opIndex:
		w.operand(e.operands[0], level)
		enclose(w, "[]", e.operands[1:], w.expression)
	case opNot:
		w.token("not")
		w.operand(e.operands[0], level)
	case opNegate:
		w.token("-")
		w.operand(e.operands[0], level)
	default:
		w.binary(e, level)
	}
}

// afterKeyword leaves a space, since outside an expression if-1 is one name.
func (w *printer) afterKeyword(e *expression) {
	w.raw(" ")
	w.expression(e)
}

func (w *printer) binary(e *expression, level int) {
	chains := e.op != ".." && !slices.Contains(comparisons, e.op)
	if chains {
		w.operand(e.operands[0], level)
	} else {
		w.operand(e.operands[0], level+1)
	}
	w.token(e.op)
	w.operand(e.operands[1], level+1)
}

func (w *printer) comprehension(e *expression) {
	w.token("[")
	w.expression(e.operands[0])
	w.token("for", e.name, ":")
	w.expression(e.operands[1])
	if len(e.operands) == 3 {
		w.token("if")
		w.expression(e.operands[2])
	}
	w.token("]")
}

// process writes a process in a place that takes none looser than a level.
func (w *printer) process(p *process, loosest int) {
	w.comment()
	level := processLevels.of(p.op)
	if level < loosest {
		w.token("(")
		w.process(p, 0)
		w.token(")")
		return
	}
	switch p.op {
	case opNil:
		w.token("0")
	case opCall:
		w.token(p.name)
		arguments(w, p.arguments, w.expression)
	case opChoice, opParallel:
		w.process(p.operands[0], level)
		w.comment()
		w.token(p.op)
		w.process(p.operands[1], level)
	case opIf:
		w.conditional(p, level)
	case opRestrict, opRelabel:
		w.process(p.operands[0], level)
		w.changes(p)
	default:
		w.prefix(p)
		w.token(".")
		w.process(p.operands[0], level)
	}
}

func (w *printer) conditional(p *process, level int) {
	w.token("if")
	w.afterKeyword(p.arguments[0])
	w.token("then")
	hasElse := len(p.operands) == 2
	if hasElse && wouldTakeElse(p.operands[0]) {
		w.process(p.operands[0], level+1)
	} else {
		w.process(p.operands[0], level)
	}
	if hasElse {
		w.token("else")
		w.process(p.operands[1], level)
	}
}

// wouldTakeElse reports whether a process ends in an if that has no else.
func wouldTakeElse(p *process) bool {
	if processLevels.of(p.op) != processLevels.of(opIf) {
		return false
	}
	lacksElse := p.op == opIf && len(p.operands) == 1
	return lacksElse || wouldTakeElse(p.operands[len(p.operands)-1])
}

func (w *printer) prefix(p *process) {
	switch p.op {
	case opTau:
		w.token("tau")
	case opSum, opPar:
		w.token(p.op, p.name, ":")
		w.expression(p.arguments[0])
	case opInput:
		w.channel(p.channel)
		arguments(w, p.patterns, w.pattern)
	case opOutput:
		w.channel(channel{name: "'" + p.channel.name, indices: p.channel.indices})
		arguments(w, p.arguments, w.expression)
	}
}

func (w *printer) channel(c channel) {
	w.token(c.name)
	for _, index := range c.indices {
		enclose(w, "[]", []*expression{index}, w.expression)
	}
}

func (w *printer) pattern(p pattern) {
	if p.match == nil {
		w.token(p.variable)
		if p.among != nil {
			w.token(":")
			w.expression(p.among)
		}
		return
	}
	wouldBind := p.match.op == opName && w.model.isVariable(p.match.name)
	switch {
	case wouldBind && w.oneIn(3):
		w.token("(", p.match.name, ")")
	case wouldBind || w.oneIn(10):
		w.token("=")
		w.expression(p.match)
	default:
		w.expression(p.match)
	}
}

func (m *Model) isVariable(name string) bool {
	return !slices.ContainsFunc(m.declarations, func(d *declaration) bool {
		return d.name == name || d.kind == isSymbols && slices.Contains(d.names, name)
	})
}

func (w *printer) changes(p *process) {
	switch {
	case p.name != "":
		w.token(`\`, p.name)
	case p.op == opRestrict:
		w.token(`\`)
		enclose(w, "{}", p.changes, func(c change) { w.channel(c.from) })
	default:
		enclose(w, "[]", p.changes, func(c change) {
			w.channel(c.to)
			w.token("/")
			w.channel(c.from)
		})
	}
}
