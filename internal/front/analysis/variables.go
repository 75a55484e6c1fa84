package analysis

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// A resolver walks one statement that has data, and checks that each name in its
// expressions is a variable in scope, a constant, a symbol or a function.
type resolver struct {
	*Checker
	bound    []string        // the variables in scope, the innermost last
	bindings map[string]int  // how many of those have each name
	unbound  map[string]bool // the names that have been in scope and left it

	symbols map[string]bool // if not nil, it gains each name that is nothing else
}

func (c *Checker) newResolver(parameters []ast.Name) *resolver {
	r := &resolver{Checker: c, bindings: map[string]int{}, unbound: map[string]bool{}}
	c.checkDistinct(parameters, "parameter")
	for _, parameter := range parameters {
		r.bind(parameter)
	}
	return r
}

func (r *resolver) bind(name ast.Name) {
	if v, declared := r.scope.Data.values[name.Text]; declared {
		r.fail(name.At, fmt.Sprintf("%s is a %s, and cannot also be a variable", clip(name.Text), v.noun()),
			"rename the variable")
	}
	if len(r.bound) == text.MaxNesting {
		r.fail(name.At, "more than "+text.Count(text.MaxNesting, "variable")+" are in scope here",
			"give the inner parts names of their own")
	}
	r.bound = append(r.bound, name.Text)
	r.bindings[name.Text]++
}

// unbind ends the scope of all but so many variables.
func (r *resolver) unbind(kept int) {
	for _, name := range r.bound[kept:] {
		r.bindings[name]--
		r.unbound[name] = true
	}
	r.bound = r.bound[:kept]
}

func (r *resolver) process(p ast.Process) {
	r.meter.Tick(1)
	switch p := p.(type) {
	case *ast.Call:
		r.checkArguments(p.Name, len(p.Arguments))
		r.expressions(p.Arguments...)
	case *ast.Choice:
		r.processes(p.Operands...)
	case *ast.Parallel:
		r.processes(p.Operands...)
	case *ast.Sequence:
		r.processes(p.Operands...)
	case *ast.Conditional:
		r.expression(p.Condition)
		r.processes(p.Then, p.Else)
	case *ast.Prefixed:
		r.prefixed(p)
	case *ast.Postfixed:
		r.process(p.Body)
		for _, operator := range p.Operators {
			r.operator(operator)
		}
	}
}

func (r *resolver) processes(list ...ast.Process) {
	for _, p := range list {
		r.process(p)
	}
}

func (r *resolver) prefixed(p *ast.Prefixed) {
	defer r.unbind(len(r.bound))
	for _, prefix := range p.Prefixes {
		switch prefix := prefix.(type) {
		case *ast.Message:
			r.message(prefix)
		case *ast.Action:
			r.warnIfMeantAsDelay(prefix)
		case *ast.Delay:
			r.expression(prefix.Units)
		case *ast.Binder:
			r.domain(prefix.Over)
			r.bind(prefix.Variable)
		}
	}
	r.process(p.Body)
}

func (r *resolver) message(m *ast.Message) {
	r.expressions(m.Channel.Indices...)
	firstOwn := len(r.bound)
	for _, argument := range m.Arguments {
		variable := r.scope.Data.Binds(m, argument)
		if variable == nil {
			r.value(m, argument)
			continue
		}
		r.domain(argument.Type)
		if slices.Contains(r.bound[firstOwn:], variable.Text) {
			r.fail(variable.At, "this input binds "+clip(variable.Text)+" twice",
				"write ="+clip(variable.Text)+" if the two values must be equal")
		}
		r.bind(ast.Name{At: variable.At, Text: variable.Text})
	}
}

// value checks an argument that is sent or matched.
func (r *resolver) value(m *ast.Message, argument ast.Argument) {
	at := argument.Value.Pos()
	meant := r.meantAsBinding(argument.Value)
	switch {
	case m.Output && argument.Type != nil:
		r.fail(at, "an output sends a value, and has no type", "to send any value of T, write sum x: T . 'c(x).P")
	case m.Output && argument.Exact:
		r.fail(at, `an output sends a value, and needs no "="`, `remove the "="`)
	case argument.Type != nil:
		r.fail(at, "only a variable can have a type", "write c(x: T) for any value of T, or c(e) for the value of e")
	case !m.Output && meant != nil:
		r.fail(at, `the type of a variable follows a colon, and not "in"`, "write c(x: T)")
		r.bind(ast.Name{At: at, Text: meant.Text})
	default:
		r.expression(argument.Value)
	}
}

// meantAsBinding returns the x of x in T if it means nothing yet, or else nil.
func (r *resolver) meantAsBinding(e ast.Expr) *ast.Identifier {
	test, isBinary := e.(*ast.Binary)
	if !isBinary || test.Operator.Text != "in" {
		return nil
	}
	name, isName := test.Left.(*ast.Identifier)
	if !isName || r.isKnown(name.Text) {
		return nil
	}
	return name
}

func (r *resolver) isKnown(name string) bool {
	data := &r.scope.Data
	_, declared := data.values[name]
	return declared || r.bindings[name] > 0 || data.excused[name]
}

func (r *resolver) operator(operator ast.Operator) {
	switch operator := operator.(type) {
	case *ast.Restriction:
		r.channels(operator.Channels)
	case *ast.Relabelling:
		for _, change := range operator.Changes {
			r.channels([]ast.Channel{change.New, change.Old})
		}
	}
}

func (r *resolver) channels(list []ast.Channel) {
	for _, channel := range list {
		r.expressions(channel.Indices...)
	}
}

func (r *resolver) expressions(list ...ast.Expr) {
	for _, e := range list {
		r.expression(e)
	}
}

// domain checks the list over which a variable ranges, which may be nil.
func (r *resolver) domain(e ast.Expr) {
	r.warnAboutBracketedRange(e)
	r.expression(e)
}

// expression checks e, which may be nil.
func (r *resolver) expression(e ast.Expr) {
	r.meter.Tick(1)
	switch e := e.(type) {
	case *ast.Literal:
		r.literal(e)
	case *ast.Identifier:
		r.identifier(e)
	case *ast.Apply:
		r.checkApplication(e.Function, len(e.Arguments), r.isKnown(e.Function.Text))
		r.expressions(e.Arguments...)
	case *ast.Parenthesised:
		r.expression(e.Inner)
	case *ast.Unary:
		r.expression(e.Operand)
	case *ast.Binary:
		r.checkChain(e)
		r.expressions(e.Left, e.Right)
	case *ast.Element:
		r.expressions(e.List, e.Index)
	case *ast.Either:
		r.expressions(e.Condition, e.Then, e.Else)
	case *ast.List:
		r.expressions(e.Elements...)
	case *ast.Comprehension:
		r.domain(e.Over)
		defer r.unbind(len(r.bound))
		r.bind(e.Variable)
		r.expressions(e.Element, e.Condition)
	}
}

func (r *resolver) literal(e *ast.Literal) {
	_, err := strconv.ParseInt(e.Text, 10, 64)
	if err != nil && e.Text != "true" && e.Text != "false" {
		r.fail(e.At, "this number overflows: the largest is 2^63 - 1", "")
	}
}

// checkChain reports a < b < c, which would compare a truth value with c.
func (r *resolver) checkChain(e *ast.Binary) {
	comparisons := []string{"==", "!=", "<", "<=", ">", ">=", "in"}
	left, isBinary := e.Left.(*ast.Binary)
	isBinary = isBinary && !e.PseuCo // there 1 < 2 == true is sound
	if isBinary && slices.Contains(comparisons, e.Operator.Text) && slices.Contains(comparisons, left.Operator.Text) {
		r.fail(e.Operator.At, "comparisons do not chain", "write a < b and b < c, or put the first in parentheses")
	}
}

func (r *resolver) identifier(e *ast.Identifier) {
	switch {
	case r.isKnown(e.Text):
	case r.symbols != nil && !ast.IsWildcard(e):
		r.symbols[e.Text] = true
	case !r.report.Full():
		r.fail(e.At, clip(e.Text)+" is not a variable, a constant or a symbol", r.mendIdentifier(e.Text))
	}
}

func (r *resolver) mendIdentifier(name string) string {
	data := &r.scope.Data
	known := slices.Concat(r.bound, slices.Sorted(maps.Keys(data.values)), []string{"true", "false"})
	near := text.Nearest(name, known)
	name = clip(name)
	switch {
	case r.unbound[name]:
		return "an earlier " + name + " does not reach here: " +
			`a variable ends at "+" or "|", unless parentheses enclose both`
	case near != "":
		return "did you mean " + near + "?"
	case data.functions[name] != nil:
		return name + " is a function; give it arguments"
	case r.scope.Processes.IsDefined(name):
		return name + " is a process, and a process is not a value"
	case slices.Contains([]string{"bool", "boolean"}, strings.ToLower(name)):
		return "declare it: type " + name + " = [false, true];"
	case slices.Contains([]string{"int", "integer", "nat"}, strings.ToLower(name)):
		return "a type is a finite list, such as 0..9; an input on a restricted channel needs none"
	case 'A' <= name[0] && name[0] <= 'Z':
		return "declare it, as in const " + name + " = 3; or type " + name + " = 0..3;"
	}
	return "make it a parameter, as in P(" + name + ") = …, or a symbol, as in type T = {" + name + "};"
}
