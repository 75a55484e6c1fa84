package model

// This file has the constants of a model, and the values that a user gives them from outside.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/eval"
)

// A Setting replaces the expression of a constant or a type.
type Setting struct{ Name, Value string }

// A Constant is a constant or a type, with its value as a model would write it.
type Constant struct {
	Name, Value string
	IsType      bool
}

// Constants returns the constants and types in the order of their declarations.
func (m *Model) Constants() []Constant { return slices.Clone(m.constants) }

// CheckDeclared returns the error for the first setting that is not for one of some constants of a file.
func CheckDeclared(file string, settings []Setting, constants []Constant) error {
	names := make([]string, len(constants))
	for i, constant := range constants {
		names[i] = constant.Name
	}
	for _, setting := range settings {
		if !slices.Contains(names, setting.Name) {
			message := "there is no constant named " + text.Clip(setting.Name, 60)
			return text.Errors{{File: file, Message: message, Hint: text.Suggest(setting.Name, names, "constants")}}
		}
	}
	return nil
}

// defineData gives the statements with data their meaning. Their mistakes are thrown.
func (m *Model) defineData(meter *limit.Meter, source *text.Source, settings []Setting) {
	data := &m.scope.Data
	declared := make([]eval.Declared, len(data.Constants))
	for i, constant := range data.Constants {
		declared[i] = eval.Declared{Constant: constant, Source: source}
		for _, setting := range settings {
			if setting.Name == constant.Name.Text {
				declared[i] = m.set(meter, *constant, setting)
			}
		}
	}
	program := eval.NewProgram(meter, source, declared, data.Functions)
	for _, constant := range data.Constants {
		name := constant.Name.Text
		value := program.Text(program.Constant(name))
		m.constants = append(m.constants, Constant{Name: name, Value: value, IsType: constant.IsType})
	}
	m.context.Program = program
	m.store.DefineData(source, program)
}

// set returns a constant with the expression of a setting. Any symbols that it declares stay.
func (m *Model) set(meter *limit.Meter, constant ast.Constant, setting Setting) eval.Declared {
	source := &text.Source{Name: "the value of " + text.Clip(setting.Name, 60), Text: setting.Value}
	constant.Value = limit.Must(dialect.ReadExpression(meter, source))
	limit.Check(analysis.CheckExpression(meter, source, m.scope, constant.Value))
	return eval.Declared{Constant: &constant, Source: source}
}
