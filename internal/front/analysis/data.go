package analysis

// This file checks the declarations of constants, symbols and functions. They may
// come after their uses, so the statements that have data are kept until all are read.

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/eval"
)

// Data is the statements of a model that have data, each kind in the order of the text.
type Data struct {
	Constants   []*ast.Constant
	Functions   []*ast.Function
	Definitions []*ast.Definition
	Sets        []*ast.SetDefinition

	values    map[string]declaredValue
	functions map[string]*ast.Function
	excused   map[string]bool // the names of declarations with mistakes
}

// A declaredValue is a constant or a symbol.
type declaredValue struct {
	at       ast.Pos
	isSymbol bool
}

func (v declaredValue) noun() string {
	if v.isSymbol {
		return "symbol"
	}
	return "constant"
}

// IsEmpty reports whether the model is pure CCS.
func (d *Data) IsEmpty() bool {
	return len(d.Constants)+len(d.Functions)+len(d.Definitions)+len(d.Sets) == 0
}

// Declares reports whether a name is that of a constant, a symbol or a function.
func (d *Data) Declares(name string) bool {
	_, isValue := d.values[name]
	return isValue || d.functions[name] != nil
}

// Binds returns the variable that an argument of a message binds, or nil if it is a value.
func (d *Data) Binds(m *ast.Message, argument ast.Argument) *ast.Identifier {
	name, isName := argument.Value.(*ast.Identifier)
	if !isName || m.Output || argument.Exact {
		return nil
	}
	if _, declared := d.values[name.Text]; declared && argument.Type == nil {
		return nil
	}
	return name
}

func (c *Checker) constant(d *ast.Constant) {
	data := &c.scope.Data
	data.Constants = append(data.Constants, d)
	c.declareValue(d.Name, false)
	c.checkDistinct(d.Symbols, "symbol of this type")
	for _, symbol := range d.Symbols {
		c.declareValue(symbol, true)
	}
}

// declareValue adds a constant, or a symbol, which may stand in several types.
func (c *Checker) declareValue(name ast.Name, isSymbol bool) {
	data := &c.scope.Data
	earlier, repeated := data.values[name.Text]
	switch {
	case !repeated:
		insert(&data.values, name.Text, declaredValue{at: name.At, isSymbol: isSymbol})
	case !isSymbol || !earlier.isSymbol:
		c.failRepeated(name, earlier.at)
	}
}

func (c *Checker) function(f *ast.Function) {
	data := &c.scope.Data
	if earlier := data.functions[f.Name.Text]; earlier != nil {
		c.failRepeated(f.Name, earlier.Name.At)
		return
	}
	data.Functions = append(data.Functions, f)
	insert(&data.functions, f.Name.Text, f)
}

func insert[V any](table *map[string]V, name string, v V) {
	if *table == nil {
		*table = map[string]V{}
	}
	(*table)[name] = v
}

func (c *Checker) checkDistinct(names []ast.Name, what string) {
	seen := map[string]bool{}
	for _, name := range names {
		if seen[name.Text] {
			c.fail(name.At, clip(name.Text)+" is already a "+what, "rename one of the two")
		}
		seen[name.Text] = true
	}
}

// checkData checks the names in all that has been kept.
func (c *Checker) checkData() {
	data := &c.scope.Data
	for _, d := range data.Constants {
		if d.Value != nil {
			c.newResolver(nil).expression(d.Value)
		}
		if d.IsType {
			c.warnAboutBracketedRange(d.Value)
		}
	}
	for _, f := range data.Functions {
		c.newResolver(f.Parameters).expression(f.Body)
	}
	for _, d := range data.Sets {
		c.newResolver(nil).channels(d.Channels)
	}
	for _, d := range data.Definitions {
		c.newResolver(d.Parameters).process(d.Body)
	}
	for _, symbol := range c.scope.Processes.list {
		if symbol.firstBareUse != nowhere {
			c.checkArguments(ast.Name{At: symbol.firstBareUse, Text: symbol.name}, 0)
		}
	}
}

// checkArguments compares a call of a process with its definition, if it has a sound one.
func (c *Checker) checkArguments(name ast.Name, given int) {
	number, known := c.scope.Processes.Lookup(name.Text)
	if !known {
		return
	}
	if symbol := &c.scope.Processes.list[number]; symbol.hasArity && len(symbol.parameters) != given {
		c.failArity(name, len(symbol.parameters), given, "it is defined as "+signature(name.Text, symbol.parameters))
	}
}

// checkApplication compares a call of a function with its declaration. A value may have the same name.
func (c *Checker) checkApplication(name ast.Name, given int, isValue bool) {
	data := &c.scope.Data
	declared := data.functions[name.Text]
	arity, isBuiltIn := eval.Arity(name.Text)
	switch {
	case declared != nil && len(declared.Parameters) != given:
		hint := "it is declared as " + signature(name.Text, declared.Parameters)
		c.failArity(name, len(declared.Parameters), given, hint)
	case declared != nil || data.excused[name.Text]:
	case !isBuiltIn && isValue:
		c.fail(name.At, clip(name.Text)+" is a value, and not a function",
			"an element of a list is "+clip(name.Text)+"[i]")
	case !isBuiltIn:
		c.failUnknownFunction(name)
	case arity != given:
		c.failArity(name, arity, given, "")
	}
}

// foreignFunctions say how to write the functions that other languages have.
var foreignFunctions = map[string]string{
	"length": "len(s)", "size": "len(s)", "first": "head(s)", "rest": "tail(s)", "last": "s[len(s) - 1]",
	"append": "s ++ [x]", "push": "s ++ [x]", "cons": "[x] ++ s", "concat": "s ++ t",
	"empty": "s == []", "contains": "x in s", "range": "a..b", "mod": "a % b",
}

func (c *Checker) failUnknownFunction(name ast.Name) {
	if c.report.Full() {
		return
	}
	names := eval.Builtins()
	for _, f := range c.scope.Data.Functions {
		names = append(names, f.Name.Text)
	}
	hint := text.Suggest(name.Text, names, "functions")
	if mend, isForeign := foreignFunctions[name.Text]; isForeign {
		hint = "write " + mend
	}
	if c.scope.Processes.IsDefined(name.Text) {
		hint = clip(name.Text) + " is a process, and a process is not a value"
	}
	c.fail(name.At, "there is no function named "+clip(name.Text), hint)
}

func (c *Checker) failArity(name ast.Name, wanted, given int, hint string) {
	message := fmt.Sprintf("%s takes %s, but is given %d", clip(name.Text), text.Count(wanted, "argument"), given)
	c.fail(name.At, message, hint)
}

// signature writes the head of a definition.
func signature(name string, parameters []ast.Name) string {
	if len(parameters) == 0 {
		return clip(name)
	}
	names := make([]string, len(parameters))
	for i, parameter := range parameters {
		names[i] = parameter.Text
	}
	return clip(name) + "(" + text.List(names, 12) + ")"
}
