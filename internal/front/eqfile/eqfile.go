// Package eqfile reads equation files, whose grammar is grammar/Equations.g4.
//
// The grammar has the signs of every domain. A [signature] says which of them a
// domain accepts, and what they mean there, so a new domain needs no new parser.
package eqfile

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/equationsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
)

// A File is a system over one of two domains; the other has no terms.
type File struct {
	Booleans fixpoint.Finite[bool]
	Costs    fixpoint.Finite[fixpoint.Cost]
	Names    []string // by variable, in the order of first mention

	source  *text.Source
	offsets []int // of each equation, or of the first use while there is none
}

// Variable returns the variable with a name, or for "" the first.
func (f *File) Variable(name string) (fixpoint.Var, error) {
	if name == "" {
		return 0, nil
	}
	if i := slices.Index(f.Names, name); i >= 0 {
		return fixpoint.Var(i), nil
	}
	return 0, text.Errors{{
		File:    f.source.Name,
		Message: "there is no variable named " + text.Clip(name, 60),
		Hint:    text.Suggest(name, f.Names, "variables"),
	}}
}

// Overflow returns the error for a variable whose cost is too large to hold.
func (f *File) Overflow(x fixpoint.Var) error {
	message := "the value of " + text.Clip(f.Names[x], 60) + " overflows: it is finite, but above 2^63 - 1"
	return text.Errors{f.source.At(f.offsets[x], message, "scale the numbers down")}
}

// Parse reads a file. The name appears in messages.
func Parse(m *limit.Meter, name, content string) (_ *File, err error) {
	defer limit.Catch(&err)
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	f := &File{source: source}
	reader, grammar := syntax.Open(m, f.source, "#",
		equationsparser.NewEquationsLexer, equationsparser.NewEquationsParser)
	in := input{Reader: reader, grammar: grammar, meter: m, file: f}
	domain := in.domain()
	switch domain.Text {
	case "boolean", "bool":
		f.Booleans = readSystem(in, booleans)
	case "cost":
		f.Costs = readSystem(in, costs)
	default:
		in.Fail(domain.Start, "there is no domain named "+text.Clip(domain.Text, 40),
			text.Suggest(domain.Text, []string{"boolean", "cost"}, "domains"))
	}
	if len(f.Names) == 0 && in.Err() == nil {
		in.Fail(0, "the file has no equations", equationForm)
	}
	return f, in.Err()
}

// An input is the part of a parser that does not depend on the domain.
type input struct {
	*syntax.Reader
	grammar *equationsparser.EquationsParser
	meter   *limit.Meter
	file    *File
}

// domain reads the name of the domain, if the file starts with one. A variable may
// also be called domain.
func (in input) domain() syntax.Token {
	name := in.Peek(1)
	if in.Peek(0).Text != "domain" || name.Type != equationsparser.EquationsLexerNAME {
		return syntax.Token{Text: "boolean"}
	}
	in.Parse(func() { in.grammar.Domain() })
	return name
}
