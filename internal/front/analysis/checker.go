// Package analysis checks syntax trees for what a grammar cannot see: names that
// are undefined or defined twice, misuse of the silent action, and unguarded
// recursion. It also warns of what is legal but unlikely to be meant.
//
// A [Checker] walks each statement once, as it is read, and notes what the checks
// of the whole model will need, so a tree without data can be dropped. What remains
// of its work is a [Scope], which numbers the names and labels, and holds the
// statements that have data.
package analysis

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// A Checker checks the statements of one model.
type Checker struct {
	meter    *limit.Meter
	report   *text.Report
	scope    *Scope
	weighted bool // messages use the notation of weighted CCS
	closed   bool // the scope is complete, so a new name is a mistake at once

	failed    bool
	current   int32  // the process being defined
	unguarded []call // in the order of the text
	usage     usage

	// Of the current statement.
	hasData   bool
	bareCalls []call // without arguments
}

// NewChecker returns a checker that fills an empty scope, and adds what it finds to a report.
func NewChecker(m *limit.Meter, report *text.Report, scope *Scope, weighted bool) *Checker {
	return &Checker{meter: m, report: report, scope: scope, weighted: weighted}
}

// CheckProcess returns the mistakes of a process in CCS that was read from source,
// and may use the names of a checked model. It also reports whether the process has data.
func CheckProcess(m *limit.Meter, source *text.Source, scope *Scope, p ast.Process) (hasData bool, err error) {
	c := &Checker{meter: m, report: &text.Report{Source: source}, scope: scope, closed: true}
	c.process(p, false)
	c.newResolver(nil).process(p)
	return c.hasData || scope.keepsAll(), c.report.Err()
}

// CheckExpression returns the mistakes of an expression that was read from source,
// and may use the declarations of a checked model.
func CheckExpression(m *limit.Meter, source *text.Source, scope *Scope, e ast.Expr) error {
	c := &Checker{meter: m, report: &text.Report{Source: source}, scope: scope, closed: true}
	c.newResolver(nil).expression(e)
	return c.report.Err()
}

// Statement checks what can be checked of a statement without those after it. One that
// has data cannot be given a meaning yet, and is kept in the scope.
func (c *Checker) Statement(statement ast.Statement) (kept bool) {
	c.hasData = false
	switch s := statement.(type) {
	case *ast.Definition:
		c.definition(s)
	case *ast.SetDefinition:
		c.setDefinition(s)
	case *ast.Constant:
		c.hasData = true
		c.constant(s)
	case *ast.Function:
		c.hasData = true
		c.function(s)
	case *ast.BadDefinition:
		c.excuse(s)
	}
	return c.hasData
}

func (c *Checker) definition(d *ast.Definition) {
	if d.Keyword != "proc" {
		c.usage.lacksProc = true
	}
	processes := &c.scope.Processes
	c.current = c.define(processes, d.Name)
	c.hasData = len(d.Parameters) > 0 || c.scope.keepsAll()
	if symbol := &processes.list[c.current]; !symbol.hasArity {
		symbol.hasArity = true
		symbol.parameters = append(symbol.parameters, d.Parameters...)
	}
	c.bareCalls = c.bareCalls[:0]
	c.process(d.Body, false)
	if c.hasData {
		c.scope.Data.Definitions = append(c.scope.Data.Definitions, d)
		return
	}
	// The tree will be gone when it is known whether these calls lack arguments.
	for _, call := range c.bareCalls {
		if callee := &processes.list[call.callee]; callee.firstBareUse == nowhere {
			callee.firstBareUse = call.at
		}
	}
}

func (c *Checker) setDefinition(d *ast.SetDefinition) {
	set := c.define(&c.scope.Sets, d.Name)
	c.restriction(d.Channels, set)
	if c.hasData {
		c.scope.Data.Sets = append(c.scope.Data.Sets, d)
	}
}

// Failed reports whether some statement so far was wrong, and so has no meaning.
func (c *Checker) Failed() bool { return c.failed }

// Finish runs the checks that need the whole model, and returns all the mistakes
// in the report. If there are none, the report has all the warnings.
func (c *Checker) Finish() error {
	c.checkDefined(&c.scope.Processes)
	c.checkDefined(&c.scope.Sets)
	c.checkData()
	c.checkGuardedness()
	if err := c.report.Err(); err != nil {
		return err
	}
	if c.scope.IsPseuCo() {
		return nil // its reader has given the warnings, in its own notation
	}
	c.warnAboutDialect()
	c.warnAboutChannels()
	c.warnAboutValueCounts()
	return nil
}

func (c *Checker) fail(at ast.Pos, message, hint string) {
	c.failed = true
	c.report.Fail(at, message, hint)
}

// process checks p, which is guarded if an action stands above it in its definition,
// or a condition or a binder, with which only values can tell whether a recursion ends.
// It reports whether p is 0, or only choices and parallel compositions of 0.
func (c *Checker) process(p ast.Process, guarded bool) (isNil bool) {
	c.meter.Tick(1)
	switch p := p.(type) {
	case *ast.Nil:
		if p.Text == "nil" {
			c.usage.hasNil = true
		}
		return true
	case *ast.Call:
		c.call(p, guarded)
	case *ast.Choice:
		return c.operands(p.Operands, guarded)
	case *ast.Parallel:
		c.usage.hasParallel = true
		return c.operands(p.Operands, guarded)
	case *ast.Conditional:
		c.hasData = true
		c.process(p.Then, true)
		if p.Else != nil {
			c.process(p.Else, true)
		}
	case *ast.Prefixed:
		c.prefixed(p, guarded)
	case *ast.Postfixed:
		c.postfixed(p, guarded)
	case *ast.Sequence:
		c.process(p.Operands[0], guarded)
		c.operands(p.Operands[1:], true)
	default:
		panic(fmt.Sprintf("analysis: unknown process %T", p))
	}
	return false
}

func (c *Checker) call(p *ast.Call, guarded bool) {
	made := call{caller: c.current, callee: c.use(&c.scope.Processes, p.Name), at: p.Pos()}
	if !guarded {
		c.unguarded = append(c.unguarded, made)
	}
	if p.Arguments != nil {
		c.hasData = true
	} else {
		c.bareCalls = append(c.bareCalls, made)
	}
}

func (c *Checker) operands(operands []ast.Process, guarded bool) (allNil bool) {
	allNil = true
	for _, operand := range operands {
		isNil := c.process(operand, guarded)
		allNil = allNil && isNil
	}
	return allNil
}

func (c *Checker) prefixed(p *ast.Prefixed, guarded bool) {
	for _, prefix := range p.Prefixes {
		c.meter.Tick(1)
		switch prefix := prefix.(type) {
		case *ast.Action:
			c.action(prefix, 0)
			guarded = true
		case *ast.Message:
			c.message(prefix)
			guarded = true
		case *ast.Delay:
			guarded = true
		case *ast.Binder:
			c.hasData = true
			c.usage.hasParallel = c.usage.hasParallel || prefix.Parallel
			guarded = true
		case *ast.Proposition:
			c.label(prefix.Label)
		default:
			panic(fmt.Sprintf("analysis: unknown prefix %T", prefix))
		}
	}
	c.process(p.Body, guarded)
}

func (c *Checker) postfixed(p *ast.Postfixed, guarded bool) {
	bodyIsNil := c.process(p.Body, guarded)
	if bodyIsNil && !c.weighted && !c.scope.IsPseuCo() {
		c.warnAboutOperatorOnNil(p.Operators[0])
	}
	for _, operator := range p.Operators {
		c.meter.Tick(1)
		switch operator := operator.(type) {
		case *ast.Restriction:
			c.restriction(operator.Channels, noSet)
		case *ast.SetRestriction:
			c.use(&c.scope.Sets, operator.Set)
		case *ast.Relabelling:
			c.relabelling(operator.Changes)
		default:
			panic(fmt.Sprintf("analysis: unknown operator %T", operator))
		}
	}
}

// clip shortens a word for a message.
func clip(word string) string { return text.Clip(word, 60) }
