package hml

// This file turns a syntax tree into nodes.
//
// Each function is given a truth, and returns the node of the states where its formula has that
// truth. So a negation only flips the truth, and under false every operator becomes its dual.
// A prop is expanded where it is used, and each formula that it is given keeps the environment
// in which it was written, so no variable is captured.

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// mostNodes bounds what quantifiers and props may add to a formula, which can be exponential.
const mostNodes = 2_000_000

type compiler struct {
	meter  *limit.Meter
	report *text.Report
	props  *analysis.Props
	values *values

	equations map[string]*ast.FixedPoint
	named     map[signedName]*declaration
	declared  []*declaration // an outer one before those inside it
	waiting   []*declaration // of equations, whose bodies have yet to be lowered

	closed map[signedName]*formula.Node // the props without formulas as arguments, by their calls
	shared map[*formula.Node]bool       // their nodes

	mentions  []formula.Mention
	mentioned map[ast.Pos]bool
	usesProps bool
	room      int // in nodes
	depth     int
	units     int64 // of time, in the modalities around the present subformula
}

type signedName struct {
	name  string
	truth bool
}

// A declaration is a definition and its origin.
type declaration struct {
	*formula.Definition
	at     ast.Pos
	outer  *declaration // the fixed point that it is written in, if any
	origin signedName   // of an equation, and otherwise zero
}

// An environment says what the names mean at some place.
type environment struct {
	source *text.Source
	inside *declaration // the innermost fixed point, or nil
	names  *binding
	frame  frame
}

// A binding is a variable or a parameter, and those that it hides.
type binding struct {
	name  string
	outer *binding

	definition *formula.Definition // of a variable
	argument   ast.Formula         // of a parameter
	writtenIn  *environment
}

func (e environment) with(b binding) environment {
	b.outer = e.names
	e.names = &b
	return e
}

func newCompiler(m *limit.Meter, source *text.Source, props *analysis.Props, v *values) *compiler {
	return &compiler{
		meter:     m,
		report:    &text.Report{Source: source},
		props:     props,
		values:    v,
		equations: map[string]*ast.FixedPoint{},
		named:     map[signedName]*declaration{},
		closed:    map[signedName]*formula.Node{},
		shared:    map[*formula.Node]bool{},
		mentioned: map[ast.Pos]bool{},
		room:      mostNodes + len(source.Text),
	}
}

// query lowers the bodies of equations in a loop, since a chain of them may be long.
func (c *compiler) query(q *ast.Query) *formula.Node {
	for _, equation := range q.Definitions {
		c.equations[equation.Variable.Text] = equation
	}
	for _, equation := range q.Definitions {
		c.equation(equation.Variable.Text, true)
	}
	c.lowerWaiting()
	top := c.lower(q.Top, true, environment{source: c.report.Source})
	c.lowerWaiting()
	return top
}

func (c *compiler) lowerWaiting() {
	for ; len(c.waiting) > 0; c.waiting = c.waiting[1:] {
		d := c.waiting[0]
		body := c.equations[d.origin.name].Body
		d.Body = c.lower(body, d.origin.truth, environment{source: c.report.Source, inside: d})
	}
}

// equation returns the definition of a name by max= or min=, or that of its negation.
func (c *compiler) equation(name string, truth bool) *formula.Definition {
	origin := signedName{name: name, truth: truth}
	if c.named[origin] == nil {
		equation := c.equations[name]
		d := c.declare(equation.Variable, equation.Greatest == truth, nil)
		d.origin = origin
		c.named[origin] = d
		c.waiting = append(c.waiting, d)
	}
	return c.named[origin].Definition
}

func (c *compiler) declare(name ast.Name, greatest bool, outer *declaration) *declaration {
	d := &declaration{Definition: &formula.Definition{Name: name.Text, Greatest: greatest}, at: name.At, outer: outer}
	c.declared = append(c.declared, d)
	return d
}

func (c *compiler) lower(f ast.Formula, truth bool, env environment) *formula.Node {
	c.descend(f, env)
	defer func() { c.depth-- }()
	switch f := f.(type) {
	case *ast.Truth:
		return c.truth(f, truth, env)
	case *ast.Use:
		return c.use(f, truth, env)
	case *ast.Junction:
		operands := make([]*formula.Node, len(f.Operands))
		for i, operand := range f.Operands {
			operands[i] = c.lower(operand, truth, env)
		}
		return c.junction(f.All == truth, operands...)
	case *ast.Negation:
		return c.lower(f.Operand, !truth, env)
	case *ast.Modal:
		return c.modal(f, truth, env)
	case *ast.FixedPoint:
		d := c.declare(f.Variable, f.Greatest == truth, env.inside)
		env.inside = d
		d.Body = c.lower(f.Body, truth, env.with(binding{name: f.Variable.Text, definition: d.Definition}))
		return reference(d.Definition)
	case *ast.Quantified:
		return c.quantified(f, truth, env)
	case *ast.Temporal:
		return c.temporal(f, truth, env)
	}
	panic(fmt.Sprintf("hml: unknown formula %T", f))
}

// nodeWork is the work charged for a node, which is allocated.
const nodeWork = 16

func (c *compiler) descend(f ast.Formula, env environment) {
	c.meter.Tick(nodeWork)
	c.depth++
	if c.depth > analysis.MaxFormulaDepth {
		limit.Throw(env.source.TooDeepAt(f.Pos()))
	}
	c.spend(1)
}

// spend takes room for some nodes.
func (c *compiler) spend(nodes int) {
	c.room -= nodes
	if c.room < 0 {
		limit.TooLarge("the formula has more than " + text.Count(mostNodes, "operator") +
			" once its props and quantifiers are expanded")
	}
}

func reference(d *formula.Definition) *formula.Node {
	return &formula.Node{Op: formula.Ref, Definition: d}
}

// junction flattens the operands that have its own operator. Shared ones stay whole, or
// each prop that uses another twice would double the size.
func (c *compiler) junction(all bool, operands ...*formula.Node) *formula.Node {
	n := &formula.Node{Op: formula.Or}
	if all {
		n.Op = formula.And
	}
	for _, operand := range operands {
		if operand.Op == n.Op && len(operand.Operands) > 0 && !c.shared[operand] {
			n.Operands = append(n.Operands, operand.Operands...)
		} else {
			n.Operands = append(n.Operands, operand)
		}
	}
	if len(n.Operands) == 1 {
		return n.Operands[0]
	}
	return n
}

func modality(box bool, operand *formula.Node) *formula.Node {
	n := &formula.Node{Op: formula.Diamond, Operands: []*formula.Node{operand}}
	if box {
		n.Op = formula.Box
	}
	return n
}

// afterAny returns [-]F or <->F.
func afterAny(box bool, operand *formula.Node) *formula.Node {
	n := modality(box, operand)
	n.Except = true
	return n
}

func (c *compiler) deadlock(truth bool) *formula.Node { return afterAny(truth, c.junction(!truth)) }

func (c *compiler) truth(f *ast.Truth, truth bool, env environment) *formula.Node {
	switch f.Word {
	case "deadlock":
		return c.deadlock(truth)
	case "livelock":
		d := c.declare(ast.Name{At: f.At, Text: f.Word}, truth, env.inside)
		d.Body = modality(!truth, reference(d.Definition))
		d.Body.Actions = []string{"tau"}
		return reference(d.Definition)
	}
	return c.junction((f.Word == "tt") == truth)
}

// temporal expands CTL. A run is maximal, so it may also end in a deadlock:
//
//	AG F = max X. F and [-]X                  EF F = min X. F or <->X
//	EG F = max X. F and (deadlock or <->X)    AF F = min X. F or (not deadlock and [-]X)
func (c *compiler) temporal(f *ast.Temporal, truth bool, env environment) *formula.Node {
	if use := c.props.InPlaceOf(f); use != nil {
		return c.use(use, truth, env)
	}
	everyRun := (f.Operator.Text[0] == 'A') == truth
	always := (f.Operator.Text[1] == 'G') == truth
	d := c.declare(f.Operator, always, env.inside)
	next := afterAny(everyRun, reference(d.Definition))
	if everyRun != always {
		next = c.junction(everyRun, c.deadlock(always), next)
	}
	d.Body = c.junction(always, c.lower(f.Operand, truth, env), next)
	return reference(d.Definition)
}

func (c *compiler) quantified(f *ast.Quantified, truth bool, env environment) *formula.Node {
	var operands []*formula.Node
	list := c.values.list(f.Over, env)
	for i := range list.Len() {
		inner := env
		inner.frame = env.frame.with(f.Variable, list.At(i))
		operands = append(operands, c.lower(f.Body, truth, inner))
	}
	return c.junction(f.All == truth, operands...)
}

func (c *compiler) modal(f *ast.Modal, truth bool, env environment) *formula.Node {
	if len(f.Units) > 0 {
		return c.timed(f, truth, env)
	}
	for _, pattern := range f.Actions {
		c.mention(pattern, env)
	}
	n := modality(f.Box == truth, c.lower(f.Operand, truth, env))
	n.Weak = f.Weak
	n.Except = f.Except
	for _, pattern := range f.Actions {
		c.values.addAction(n, pattern, env)
	}
	return n
}

// mention notes an action for the warnings, once for each place. Those have one source, so the
// actions of a prop count only if it stands in the same text.
func (c *compiler) mention(p ast.Pattern, env environment) {
	if env.source != c.report.Source || c.mentioned[p.At] {
		return
	}
	c.mentioned[p.At] = true
	shape := c.values.shapeOf(p)
	mention := formula.Mention{Name: string(shape), Offset: p.At}
	if label.HasWildcard(shape) && string(shape) != p.Label {
		mention = formula.Mention{Shape: shape, Offset: p.At}
	}
	c.mentions = append(c.mentions, mention)
}

func (c *compiler) use(f *ast.Use, truth bool, env environment) *formula.Node {
	name := f.Name.Text
	for b := env.names; b != nil; b = b.outer {
		switch {
		case b.name != name:
		case b.definition != nil:
			return reference(b.definition) // analysis has seen that the truth is the binder's
		default:
			return c.lower(b.argument, truth, *b.writtenIn)
		}
	}
	if c.equations[name] != nil && env.source == c.report.Source {
		return reference(c.equation(name, truth))
	}
	return c.expand(c.props.Named(name), f.Arguments, truth, env)
}

// expand lowers the body of a prop. One that is given no formula is lowered once for each call.
func (c *compiler) expand(prop *ast.Prop, arguments []ast.Node, truth bool, env environment) *formula.Node {
	c.usesProps = true
	inner := environment{source: c.props.Source, inside: env.inside}
	for i, parameter := range prop.Parameters {
		if argument, isFormula := arguments[i].(ast.Formula); isFormula {
			inner = inner.with(binding{name: parameter.Text, argument: argument, writtenIn: &env})
		} else {
			inner.frame = inner.frame.with(parameter, c.values.value(arguments[i].(ast.Expr), env))
		}
	}
	if inner.names != nil {
		return c.lower(prop.Body, truth, inner)
	}
	call := signedName{name: fmt.Sprint(prop.Name.Text, inner.frame.values), truth: truth}
	if c.closed[call] == nil {
		n := c.lower(prop.Body, truth, inner)
		c.closed[call] = n
		c.shared[n] = true
	}
	return c.closed[call]
}
