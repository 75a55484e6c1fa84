package code

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/eval"
)

// A Compiler compiles the checked trees of one model.
type Compiler struct {
	Program *eval.Program
	Names   *analysis.Scope
	Nodes   []Node // all that it has made

	// Of the definition being compiled.
	definition *Definition
	scope      *eval.Scope
}

// Compile compiles a definition that was read from a source.
func (c *Compiler) Compile(source *text.Source, d *ast.Definition) *Definition {
	c.scope = c.Program.NewScope(source, d.Parameters)
	c.definition = &Definition{Place: c.scope.Place(d.Name.At), Name: d.Name.Text, Parameters: len(d.Parameters)}
	c.definition.Body = c.process(d.Body)
	c.definition.Slots = c.scope.Slots()
	return c.definition
}

// Set compiles the channels of a named set, and returns the size of their frame.
func (c *Compiler) Set(source *text.Source, d *ast.SetDefinition) (channels []Channel, slots int) {
	c.scope = c.Program.NewScope(source, nil)
	channels = c.channels(d.Channels)
	return channels, c.scope.Slots()
}

// place fills in the point of a node, given the expressions and the nodes directly
// inside it. The scope must be the one that the node stands in.
func (c *Compiler) place(n Node, expressions []*eval.Expr, children ...Node) Node {
	var reads []int
	for _, e := range expressions {
		reads = append(reads, e.Reads()...)
	}
	for _, child := range children {
		reads = append(reads, child.Where().Live...)
	}
	c.Program.Meter.Tick(1 + len(reads))
	bound := c.scope.Bound()
	reads = slices.DeleteFunc(reads, func(slot int) bool { return slot >= bound })
	slices.Sort(reads)
	*n.Where() = Point{Number: int32(len(c.Nodes)), Definition: c.definition, Bound: bound, Live: slices.Compact(reads)}
	c.Nodes = append(c.Nodes, n)
	return n
}

func (c *Compiler) process(p ast.Process) Node {
	switch p := p.(type) {
	case nil, *ast.Nil:
		return c.place(&Nil{}, nil)
	case *ast.Call:
		n := &Call{Process: c.Names.Processes.Number(p.Name.Text), Arguments: c.expressions(p.Arguments)}
		return c.place(n, n.Arguments)
	case *ast.Choice:
		n := &Choice{Operands: c.processes(p.Operands)}
		return c.place(n, nil, n.Operands...)
	case *ast.Parallel:
		n := &Parallel{Operands: c.processes(p.Operands), Joint: p.Joint}
		return c.place(n, nil, n.Operands...)
	case *ast.Conditional:
		n := &Conditional{Condition: c.scope.Compile(p.Condition), Then: c.process(p.Then), Else: c.process(p.Else)}
		return c.place(n, []*eval.Expr{n.Condition}, n.Then, n.Else)
	case *ast.Prefixed:
		return c.prefixed(p)
	case *ast.Sequence:
		return c.sequence(p)
	case *ast.Postfixed:
		n := c.process(p.Body)
		for _, operator := range p.Operators {
			n = c.renamed(operator, n)
		}
		return n
	}
	panic(fmt.Sprintf("code: unknown process %T", p))
}

func (c *Compiler) processes(list []ast.Process) (nodes []Node) {
	for _, p := range list {
		nodes = append(nodes, c.process(p))
	}
	return nodes
}

func (c *Compiler) expressions(list []ast.Expr) (compiled []*eval.Expr) {
	for _, e := range list {
		compiled = append(compiled, c.scope.Compile(e))
	}
	return compiled
}

// prefixed goes inwards to bind the variables, and then outwards to join the nodes,
// so that a long chain needs no recursion.
func (c *Compiler) prefixed(p *ast.Prefixed) Node {
	heads := make([]Node, len(p.Prefixes))
	bound := make([]int, len(p.Prefixes))
	for i, prefix := range p.Prefixes {
		bound[i] = c.scope.Bound()
		heads[i] = c.head(prefix)
	}
	next := c.process(p.Body)
	for i, head := range slices.Backward(heads) {
		c.scope.Unbind(bound[i])
		switch head := head.(type) {
		case *Binder:
			head.Body = next
			next = c.place(head, []*eval.Expr{head.Over}, next)
		case *Prefix:
			head.Next = next
			next = c.place(head, head.expressions(), next)
		case *Delay:
			head.Next = next
			next = c.place(head, []*eval.Expr{head.Units}, next)
		}
	}
	return next
}

// head returns the node of a prefix without what follows it, and binds its variables.
func (c *Compiler) head(prefix ast.Prefix) Node {
	switch prefix := prefix.(type) {
	case *ast.Delay:
		return &Delay{Units: c.scope.Compile(prefix.Units)}
	case *ast.Action:
		if delay := c.Names.AsDelay(prefix, c.scope.IsBound); delay != nil {
			return c.head(delay)
		}
		return &Prefix{Channel: c.channel(ast.Channel{Label: prefix.Label}), Output: prefix.Output}
	case *ast.Message:
		return c.message(prefix)
	case *ast.Binder:
		n := &Binder{Parallel: prefix.Parallel, Variable: prefix.Variable.Text, Over: c.scope.Compile(prefix.Over)}
		c.scope.Bind(n.Variable)
		return n
	}
	panic(fmt.Sprintf("code: unknown prefix %T", prefix))
}

// message compiles the arguments from left to right, so each sees the variables before it.
func (c *Compiler) message(m *ast.Message) *Prefix {
	n := &Prefix{Channel: c.channel(m.Channel), Output: m.Output, Signed: m.Signed}
	firstOwn := c.scope.Bound()
	for _, written := range m.Arguments {
		argument := c.argument(m, written)
		if e := argument.expression(); e != nil {
			argument.Dependent = slices.ContainsFunc(e.Reads(), func(slot int) bool { return slot >= firstOwn })
		}
		n.Arguments = append(n.Arguments, argument)
	}
	n.Binds = c.scope.Bound() > firstOwn
	return n
}

func (c *Compiler) argument(m *ast.Message, written ast.Argument) Argument {
	argument := Argument{Place: c.scope.Place(written.Value.Pos())}
	variable := c.Names.Data.Binds(m, written)
	if variable == nil {
		argument.Value = c.scope.Compile(written.Value)
		return argument
	}
	if written.Type != nil {
		argument.Type = c.scope.Compile(written.Type)
	}
	argument.Variable = variable.Text
	argument.Hides = c.scope.IsBound(variable.Text)
	argument.Slot = c.scope.Bind(variable.Text)
	return argument
}

// expression returns the value or the type of an argument, or nil.
func (a *Argument) expression() *eval.Expr {
	if a.Value != nil {
		return a.Value
	}
	return a.Type
}

func (p *Prefix) expressions() []*eval.Expr {
	all := slices.Clone(p.Channel.Indices)
	for _, argument := range p.Arguments {
		if e := argument.expression(); e != nil {
			all = append(all, e)
		}
	}
	return all
}

func (c *Compiler) channel(written ast.Channel) Channel {
	return Channel{
		Place:   c.scope.Place(written.At),
		Name:    c.Names.Label(written.Label),
		Indices: c.expressions(written.Indices),
	}
}

func (c *Compiler) channels(list []ast.Channel) (channels []Channel) {
	for _, written := range list {
		channels = append(channels, c.channel(written))
	}
	return channels
}

func (c *Compiler) renamed(operator ast.Operator, body Node) Node {
	n := &Renamed{Body: body, Set: NoSet}
	switch operator := operator.(type) {
	case *ast.Restriction:
		n.Restricted = c.channels(operator.Channels)
	case *ast.SetRestriction:
		n.Set = c.Names.Sets.Number(operator.Set.Text)
	case *ast.Relabelling:
		for _, change := range operator.Changes {
			n.Changes = append(n.Changes, Change{Old: c.channel(change.Old), New: c.channel(change.New)})
		}
	default:
		panic(fmt.Sprintf("code: unknown operator %T", operator))
	}
	var indices []*eval.Expr
	for _, restricted := range n.Restricted {
		indices = append(indices, restricted.Indices...)
	}
	for _, change := range n.Changes {
		indices = append(indices, change.Old.Indices...)
		indices = append(indices, change.New.Indices...)
	}
	return c.place(n, indices, body)
}
