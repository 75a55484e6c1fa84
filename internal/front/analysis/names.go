package analysis

// This file checks that each process and each set is defined exactly once.

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// define records a definition, and returns the number of its name.
func (c *Checker) define(symbols *Symbols, name ast.Name) int32 {
	number := symbols.Number(name.Text)
	symbol := &symbols.list[number]
	if symbol.defined != nowhere {
		c.failRepeated(name, symbol.defined)
		return number
	}
	symbol.defined = name.At
	symbols.order = append(symbols.order, number)
	return number
}

func (c *Checker) failRepeated(name ast.Name, earlier ast.Pos) {
	c.fail(name.At, fmt.Sprintf("%s is already defined on line %d", clip(name.Text), c.report.Line(earlier)),
		"rename one of the two, or remove it")
}

// excuse counts the names of a bad definition as defined, so that one mistake gives one message.
func (c *Checker) excuse(bad *ast.BadDefinition) {
	c.failed = true
	for _, name := range bad.Names {
		switch bad.Kind {
		case ast.ProcessName:
			c.scope.Processes.excuse(name)
		case ast.SetName:
			c.scope.Sets.excuse(name)
		case ast.DataName:
			insert(&c.scope.Data.excused, name.Text, true)
		}
	}
}

func (s *Symbols) excuse(name ast.Name) {
	number := s.Number(name.Text)
	s.list[number].defined = name.At
}

// use records a use, and returns the number of its name. The definition may come later.
func (c *Checker) use(symbols *Symbols, name ast.Name) int32 {
	if c.closed && !symbols.IsDefined(name.Text) {
		c.failUndefined(symbols, name)
		return 0
	}
	number := symbols.Number(name.Text)
	if !symbols.IsUsed(number) {
		symbols.list[number].firstUse = name.At
	}
	return number
}

// checkDefined reports each undefined name at its first use.
func (c *Checker) checkDefined(symbols *Symbols) {
	for _, symbol := range symbols.list {
		if symbol.defined == nowhere {
			c.failUndefined(symbols, ast.Name{At: symbol.firstUse, Text: symbol.name})
		}
	}
}

func (c *Checker) failUndefined(symbols *Symbols, name ast.Name) {
	if c.report.Full() {
		return // a hint looks at every name, which is too slow to do for each of them
	}
	message := clip(name.Text) + " is not defined"
	hint := "define it, or correct the name"
	if symbols == &c.scope.Sets {
		message = "the set " + message
		hint = fmt.Sprintf("define it: set %s = {a, b};", clip(name.Text))
	}
	if near := nearestDefined(symbols, name.Text); near != "" {
		hint = "did you mean " + near + "?"
	} else if isMeantAsNil(name.Text) {
		hint = "the process that does nothing is written 0"
	}
	c.fail(name.At, message, hint)
}

func nearestDefined(symbols *Symbols, name string) string {
	var defined []string
	for _, symbol := range symbols.list {
		if symbol.defined != nowhere {
			defined = append(defined, symbol.name)
		}
	}
	return text.Nearest(name, defined)
}

func isMeantAsNil(name string) bool {
	return strings.EqualFold(name, "nil") || strings.EqualFold(name, "stop") || name == "O"
}
