// Package eqfile reads equation files.
package eqfile

import (
	"fmt"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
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
	if i := slices.Index(f.Names, name); i >= 0 || name == "" {
		return fixpoint.Var(max(i, 0)), nil
	}
	return 0, text.Errors{{File: f.source.Name, Message: "there is no variable named " + text.Clip(name, 60), Hint: text.Suggest(name, f.Names, "variables")}}
}

// Overflow returns the error for a variable whose cost is too large to hold.
func (f *File) Overflow(x fixpoint.Var) error {
	return text.Errors{f.source.At(f.offsets[x], "the value of "+text.Clip(f.Names[x], 60)+" overflows: it is finite, but above 2^63 - 1", "scale the numbers down")}
}

// Parse reads a file.
func Parse(m *limit.Meter, name, content string) (_ *File, err error) {
	defer limit.Catch(&err)
	f := &File{source: limit.Must(text.Decode(name, content))}
	reader, grammar := syntax.Open(m, f.source, "#", equationsparser.NewEquationsLexer, equationsparser.NewEquationsParser)
	domain := "boolean"
	if reader.Peek(0).Text == "domain" && reader.Peek(1).Type == equationsparser.EquationsLexerNAME {
		reader.Parse(func() { grammar.Domain() })
		domain = reader.Peek(-1).Text
	}
	switch domain {
	case "boolean", "bool":
		f.Booleans = fixpoint.Finite[bool]{Over: fixpoint.Booleans{}, Terms: read(m, f, reader, grammar, booleans)}
	case "cost":
		f.Costs = fixpoint.Finite[fixpoint.Cost]{Over: fixpoint.Costs{}, Terms: read(m, f, reader, grammar, costs)}
	default:
		reader.Fail(reader.Peek(-1).Start, "there is no domain named "+text.Clip(domain, 40), text.Suggest(domain, []string{"boolean", "cost"}, "domains"))
	}
	if len(f.Names) == 0 && reader.Err() == nil {
		reader.Fail(0, "the file has no equations", "an equation looks like this: x = y | z;")
	}
	return f, reader.Err()
}

// A signature is what a domain's terms may use.
type signature[D any] struct {
	constants map[string]D
	operators map[string]func(...fixpoint.Term[D]) fixpoint.Term[D]
	number    func(n int64) D
	foreign   string // the hint for a sign of the other domain
}

var booleans = signature[bool]{
	constants: map[string]bool{"tt": true, "ff": false},
	operators: map[string]func(...fixpoint.Term[bool]) fixpoint.Term[bool]{"|": fixpoint.Join[bool], "&": fixpoint.Meet[bool]},
	foreign:   `Boolean equations use tt, ff, & and |; for numbers, start the file with "domain cost;"`,
}

var costs = signature[fixpoint.Cost]{
	constants: map[string]fixpoint.Cost{"inf": fixpoint.Infinity, "∞": fixpoint.Infinity},
	operators: map[string]func(...fixpoint.Term[fixpoint.Cost]) fixpoint.Term[fixpoint.Cost]{
		"min": fixpoint.Join[fixpoint.Cost], "max": fixpoint.Meet[fixpoint.Cost], "+": fixpoint.Sum},
	number:  func(n int64) fixpoint.Cost { return fixpoint.Cost(n) },
	foreign: "cost equations use numbers, inf, +, min(...) and max(...)",
}

func reserved(name string) bool {
	return name == "tt" || name == "ff" || name == "inf" || name == "∞"
}

type parser[D any] struct {
	*syntax.Reader
	signature[D]
	meter   *limit.Meter
	file    *File
	index   map[string]fixpoint.Var
	terms   []fixpoint.Term[D]
	defined []bool
}

func read[D any](m *limit.Meter, f *File, reader *syntax.Reader, grammar *equationsparser.EquationsParser, s signature[D]) []fixpoint.Term[D] {
	p := &parser[D]{Reader: reader, signature: s, meter: m, file: f, index: map[string]fixpoint.Var{}}
	for name := p.Peek(0); name.Type != syntax.EOF && !p.Full(); name = p.Peek(0) {
		var tree equationsparser.IEquationContext
		switch {
		case name.Text == ";":
			p.Skip()
		case p.Parse(func() { tree = grammar.Equation() }):
			x := p.define(name)
			t := p.disjunction(tree.Disjunction())
			p.terms[x] = t
		default:
			if p.explain(); p.Taken() > 1 {
				p.define(name)
			}
			p.SkipPast(";")
		}
	}
	for x, defined := range p.defined {
		if name := f.Names[x]; !defined && !p.Full() {
			hint := "give it an equation"
			if near := text.Nearest(name, f.Names); near != "" && p.defined[p.index[near]] {
				hint = "did you mean " + near + "?"
			} else if name == "true" || name == "false" {
				hint = p.foreign
			}
			p.Fail(f.offsets[x], text.Clip(name, 60)+" is not defined", hint)
		}
	}
	return p.terms
}

func (p *parser[D]) variable(name syntax.Token) fixpoint.Var {
	x, ok := p.index[name.Text]
	if !ok {
		x = fixpoint.Var(len(p.terms))
		p.index[name.Text], p.terms, p.defined = x, mem.Extend(p.meter, p.terms, int(x)+1), append(p.defined, false)
		p.file.Names, p.file.offsets = append(p.file.Names, name.Text), append(p.file.offsets, name.Start)
	}
	return x
}

func (p *parser[D]) define(name syntax.Token) fixpoint.Var {
	x := p.variable(name)
	switch {
	case reserved(name.Text):
		p.Fail(name.Start, name.Text+" is a constant and cannot be defined", "choose another name")
	case p.defined[x]:
		p.Fail(name.Start, fmt.Sprintf("%s is already defined on line %d", text.Clip(name.Text, 60), p.Line(p.file.offsets[x])), "a variable has one equation")
	}
	p.defined[x], p.file.offsets[x] = true, name.Start
	return x
}

func (p *parser[D]) apply(operator string, at syntax.Token, operands []fixpoint.Term[D]) (t fixpoint.Term[D]) {
	if build, ok := p.operators[operator]; ok {
		return build(operands...)
	}
	if operator == "not" {
		p.negation(at)
	} else {
		p.Fail(at.Start, at.Shown()+" is not an operator of this domain", p.foreign)
	}
	return t
}

func chain[D any, T antlr.Tree](p *parser[D], operator string, tree antlr.Tree, build func(T) fixpoint.Term[D]) fixpoint.Term[D] {
	if tree.GetChildCount() == 1 {
		return build(tree.GetChild(0).(T))
	}
	var operands []fixpoint.Term[D]
	for operand := range syntax.Each[T](tree) {
		operands = append(operands, build(operand))
	}
	return p.apply(operator, p.Terminal(tree.GetChild(1)), operands)
}

func (p *parser[D]) disjunction(tree antlr.Tree) fixpoint.Term[D] {
	return chain(p, "|", tree, func(c *equationsparser.ConjunctionContext) fixpoint.Term[D] {
		return chain(p, "&", c, func(s *equationsparser.SumContext) fixpoint.Term[D] { return chain(p, "+", s, p.atom) })
	})
}

func (p *parser[D]) atom(tree *equationsparser.AtomContext) (t fixpoint.Term[D]) {
	first := p.First(tree)
	value, isConstant := p.constants[first.Text]
	switch isNumber := first.Type == equationsparser.EquationsLexerNUMBER; {
	case first.Text == "(":
		return p.disjunction(tree.GetChild(1))
	case tree.GetChildCount() > 1:
		var operands []fixpoint.Term[D]
		for operand := range syntax.Each[*equationsparser.DisjunctionContext](tree) {
			operands = append(operands, p.disjunction(operand))
		}
		return p.apply(first.Text, first, operands)
	case isConstant:
		return fixpoint.Constant(value)
	case isNumber && p.number != nil:
		return fixpoint.Constant(p.number(p.Natural(first, "number")))
	case isNumber || reserved(first.Text):
		p.Fail(first.Start, first.Shown()+" is not a value of this domain", p.foreign)
	case first.Text == "not":
		p.negation(first)
	default:
		return fixpoint.Variable[D](p.variable(first))
	}
	return t
}

func (p *parser[D]) negation(at syntax.Token) {
	p.Fail(at.Start, "negation and subtraction are not allowed: an equation must be monotone to have a least solution", "")
}

func (p *parser[D]) explain() {
	switch before, t := p.Peek(-1), p.Peek(0); {
	case slices.Contains([]string{"!", "~", "¬", "-"}, t.Text):
		p.negation(t)
	case p.Taken() == 1 && p.Peek(-2).Text == "not":
	case p.Taken() == 1 && before.Text == "domain":
		p.Fail(before.Start, "the domain must be given before the first equation", "")
	case p.Taken() == 1:
		p.Expected(`"=" after `+before.Shown(), "an equation looks like this: x = y | z;")
	case p.Taken() == 0 && !p.Unbalanced(false):
		p.Expected("an operator or the next equation", p.foreign)
	case p.Taken() == 0:
	case before.Type != equationsparser.EquationsLexerNAME && before.Type != equationsparser.EquationsLexerNUMBER && before.Text != ")":
		p.Expected("a term after "+before.Shown(), p.foreign)
	case !p.Unbalanced(t.Type == syntax.EOF || t.Text == ";"):
		p.Expected("an operator", p.foreign)
	}
}
