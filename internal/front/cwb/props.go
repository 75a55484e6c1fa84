package cwb

// This file expands props. An argument is expanded where its parameter is used, but among the
// names of the place where it was written, and every fixed point gets a variable of its own.
// So a prop's variable never captures its argument's.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/hml"
)

// Property returns the formula of checkprop.
func (c *Command) Property(m *limit.Meter) (*formula.HML, error) {
	return c.script.compile(m, c.file, c.now, c.Agents[0].at, c.property, c.Formula)
}

// compile expands a property that stands in a file, at a position, and that answers show as written.
func (s *Script) compile(
	m *limit.Meter, f *file, now moment, at ast.Pos, p property, written string,
) (_ *formula.HML, err error) {
	defer limit.Catch(&err)
	u := &unfolding{Script: s, meter: m, file: f, when: now, start: at, taken: map[string]int{}}
	query := &ast.Query{Top: u.formula(p, nil, false), Text: written}
	return hml.Compile(m, f.Source, query, hml.Context{})
}

// An unfolding is the expansion of one formula.
type unfolding struct {
	*Script
	meter *limit.Meter
	file  *file // to which the positions of the result refer
	start ast.Pos
	when  moment

	taken map[string]int // how many variables have each name
	size  int
	depth int
}

// A scope is one name, and the scope around it. That of a prop's body starts afresh, with
// the prop itself. Nil is empty.
type scope struct {
	outer *scope
	name  string

	variable string // in the result
	negated  bool   // of the variable's fixed point

	argument property
	modality *modality

	prop   *macro[property]
	caller *scope // of a prop, and of an argument
}

// maxFormula bounds the operators of an expanded formula, since each prop may double them.
const maxFormula = 250_000

// pos returns a position in the formula's own file. What comes from another has that of the formula.
func (u *unfolding) pos(at ast.Pos) ast.Pos {
	if !u.file.contains(at) {
		at = u.start
	}
	return at - u.file.start
}

func (u *unfolding) grow(size int) {
	u.meter.Tick(size)
	u.size += size
	if u.size > maxFormula {
		u.files.fail(u.start, "with its props expanded, this has more than "+text.Number(maxFormula)+" parts",
			"a prop that uses its parameter or another prop twice doubles it each time")
	}
}

// formula expands p, which stands under an odd number of negations if negated is set.
func (u *unfolding) formula(p property, in *scope, negated bool) ast.Formula {
	u.grow(1)
	u.depth++
	defer func() { u.depth-- }()
	if u.depth > text.MaxNesting {
		u.failTooDeep(u.start)
	}
	switch p := p.(type) {
	case *truth:
		return u.truth(p.at, p.value)
	case *use:
		return u.use(p, in, negated)
	case *junction:
		operands := make([]ast.Formula, len(p.operands))
		for i, operand := range p.operands {
			operands[i] = u.formula(operand, in, negated)
		}
		return &ast.Junction{All: p.all, Operands: operands}
	case *negation:
		return &ast.Negation{At: u.pos(p.at), Operand: u.formula(p.operand, in, !negated)}
	case *modal:
		return u.modal(p, in, negated)
	case *fixedPoint:
		variable := u.fresh(p.variable)
		inner := &scope{outer: in, name: p.variable.Text, variable: variable.Text, negated: negated}
		body := u.formula(p.body, inner, negated)
		return &ast.FixedPoint{At: u.pos(p.at), Greatest: p.greatest, Variable: variable, Body: body}
	case *temporal:
		operator := ast.Name{At: u.pos(p.operator.At), Text: p.operator.Text}
		return &ast.Temporal{Operator: operator, Operand: u.formula(p.operand, in, negated)}
	case *until:
		return u.until(p, in, negated)
	}
	panic(fmt.Sprintf("cwb: unknown property %T", p))
}

func (u *unfolding) truth(at ast.Pos, value bool) ast.Formula {
	if value {
		return &ast.Truth{At: u.pos(at), Word: "tt"}
	}
	return &ast.Truth{At: u.pos(at), Word: "ff"}
}

// fresh returns a variable that no other has the name of.
func (u *unfolding) fresh(written ast.Name) ast.Name {
	u.taken[written.Text]++
	return ast.Name{At: u.pos(written.At), Text: fmt.Sprint("X_", written.Text, "_", u.taken[written.Text])}
}

func (u *unfolding) lookUp(name string, in *scope) *scope {
	for in != nil && in.name != name {
		u.meter.Tick(1)
		in = in.outer
	}
	return in
}

func (u *unfolding) use(p *use, in *scope, negated bool) ast.Formula {
	name := p.name
	found := u.lookUp(name.Text, in)
	isTruth := !u.readsCWBNC && (name.Text == "T" || name.Text == "F")
	switch {
	case found == nil && !isTruth:
		return u.prop(p, in, negated)
	case p.arguments != nil:
		u.files.fail(name.At, clip(name.Text)+" is no prop, and cannot be given arguments", "")
	case isTruth:
		return u.truth(name.At, name.Text == "T")
	case found.argument != nil:
		return u.formula(found.argument, found.caller, negated)
	case found.negated != negated:
		u.files.fail(name.At, clip(name.Text)+" stands under an odd number of negations, which is not monotone",
			"the left of an implication counts as one; negate the whole fixed point instead")
	}
	return &ast.Use{Name: ast.Name{At: u.pos(name.At), Text: found.variable}}
}

func (u *unfolding) prop(p *use, in *scope, negated bool) ast.Formula {
	used := u.props.find(&u.files, p.name, u.when)
	checkArity(&u.files, p.name, used, len(p.arguments))
	u.refuseRecursion(p.name, used, in)
	inner := &scope{prop: used, caller: in}
	for i, parameter := range used.parameters {
		given := p.arguments[i]
		inner = &scope{outer: inner, name: parameter.Text, caller: in}
		switch {
		case isSmall(parameter):
			inner.modality = u.modalityArgument(given, parameter, in)
		case given.property == nil:
			u.failArgument(given, parameter)
		default:
			inner.argument = given.property
		}
	}
	u.grow(len(p.arguments))
	return u.formula(used.body, inner, negated)
}

func (u *unfolding) failArgument(given propArgument, parameter ast.Name) {
	u.files.fail(given.at, "this does not fit the parameter "+clip(parameter.Text),
		"a capital parameter is a formula, and a small one a modality such as a, -a, {a,b} or the name of a set")
}

// refuseRecursion throws if a prop is used in its own body, or in that of one that it uses.
// One that is only its own argument, as in Pos(Pos(T)), does not recur.
func (u *unfolding) refuseRecursion(name ast.Name, used *macro[property], in *scope) {
	cycle := []string{name.Text}
	for in != nil {
		u.meter.Tick(1)
		if in.prop == nil {
			in = in.outer
			continue
		}
		cycle = append(cycle, in.prop.name.Text)
		if in.prop == used {
			slices.Reverse(cycle)
			u.files.fail(name.At, "the prop "+clip(name.Text)+" recurs: "+text.Clip(strings.Join(cycle, " -> "), 200),
				"a prop is a macro; recursion is written as a fixed point, with min or max")
		}
		in = in.caller
	}
}

func (u *unfolding) modalityArgument(given propArgument, parameter ast.Name, in *scope) *modality {
	if given.modality != nil {
		return u.modality(given.modality, in)
	}
	named, ok := given.property.(*use)
	if !ok || named.arguments != nil {
		u.failArgument(given, parameter)
	}
	return &modality{set: set{name: named.name}}
}

// modality replaces a parameter, which stands only for a whole modality.
func (u *unfolding) modality(m *modality, in *scope) *modality {
	if m.except || len(m.actions) != 1 || m.actions[0].output {
		return m
	}
	if found := u.lookUp(m.actions[0].channel, in); found != nil && found.modality != nil {
		return found.modality
	}
	return m
}

func (u *unfolding) modal(p *modal, in *scope, negated bool) ast.Formula {
	m := u.modality(&p.modality, in)
	actions := m.actions
	if m.name.Text != "" {
		actions = u.sets.find(&u.files, m.name, u.when)
	}
	u.grow(len(actions))
	made := &ast.Modal{At: u.pos(p.at), Box: p.box, Weak: p.weak, Except: m.except}
	for _, a := range actions {
		made.Actions = append(made.Actions, ast.Pattern{At: u.pos(a.at), Label: u.label(a, p.weak)})
	}
	made.Operand = u.formula(p.operand, in, negated)
	return made
}

// label returns an action as package hml takes it, for which a weak tau is eps.
func (u *unfolding) label(a action, weak bool) string {
	const hint = "write <<eps>> for any number of silent steps, or <tau> for one"
	switch {
	case u.readsCWBNC:
	case a.String() == eps && weak:
		return tau
	case a.String() == eps:
		u.files.fail(a.at, "eps belongs in a weak modality", hint)
	case a.channel == tau && weak:
		u.files.fail(a.at, "a weak modality has no tau", hint)
	}
	return a.String()
}

// until returns the fixed point of "goal, or hold and next", over maximal runs.
func (u *unfolding) until(p *until, in *scope, negated bool) ast.Formula {
	at := u.pos(p.at)
	variable := u.fresh(ast.Name{At: p.at, Text: "U"})
	var next ast.Formula = &ast.Modal{At: at, Box: p.all, Except: true, Operand: &ast.Use{Name: variable}}
	if p.all != p.weak {
		// A(f U g) needs a step, and E(f W g) is content with none.
		end := &ast.Modal{At: at, Box: p.weak, Except: true, Operand: u.truth(p.at, p.all)}
		next = &ast.Junction{All: p.all, Operands: []ast.Formula{end, next}}
	}
	goesOn := &ast.Junction{All: true, Operands: []ast.Formula{u.formula(p.hold, in, negated), next}}
	body := &ast.Junction{Operands: []ast.Formula{u.formula(p.goal, in, negated), goesOn}}
	return &ast.FixedPoint{At: at, Greatest: p.weak, Variable: variable, Body: body}
}
