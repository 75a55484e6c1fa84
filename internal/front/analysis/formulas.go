package analysis

// This file checks formulas and props: their names, their numbers of arguments, that no prop
// uses itself, and that each fixed point is monotone.
//
// A variable must stand under an even number of negations, counted from its binder. A prop
// may negate its arguments, so each is first summed up by how it uses each parameter.

import (
	"cmp"
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// Props are those of a model, and the text that they stand in.
type Props struct {
	Source *text.Source
	list   []*ast.Prop
	byName map[string]*ast.Prop
}

// Add adds a prop, in the place of any of the same name.
func (p *Props) Add(prop *ast.Prop) {
	p.list = append(p.list, prop)
	insert(&p.byName, prop.Name.Text, prop)
}

// Named returns a prop, or nil.
func (p *Props) Named(name string) *ast.Prop { return p.byName[name] }

// ParametersOf returns those of a prop, if there is one.
func (p *Props) ParametersOf(name string) []ast.Name {
	if prop := p.Named(name); prop != nil {
		return prop.Parameters
	}
	return nil
}

// CheckProps returns the mistakes of the props of a checked model.
func CheckProps(m *limit.Meter, scope *Scope, props *Props) error {
	c := newPropChecker(m, scope, props)
	first := map[string]*ast.Prop{}
	for _, prop := range props.list {
		if earlier := first[prop.Name.Text]; earlier != nil {
			c.failRepeated(prop.Name, earlier.Name.At)
		}
		first[prop.Name.Text] = prop
		c.summary(prop)
	}
	return c.report.Err()
}

// CheckQuery returns the mistakes of a formula that was read from source, or else those of the
// props that it uses. If the model has no data, a name that is no variable stands for itself, as
// the labels of an .aut file need; these are the symbols.
func CheckQuery(
	m *limit.Meter, source *text.Source, scope *Scope, props *Props, q *ast.Query,
) (symbols []ast.Name, err error) {
	c := &Checker{meter: m, report: &text.Report{Source: source}, scope: scope, closed: true}
	w := newPropChecker(m, scope, props).newWalk(c.newResolver(nil))
	if scope.Data.IsEmpty() {
		w.symbols = map[string]bool{}
	}
	for _, d := range q.Definitions {
		if len(w.binders[d.Variable.Text]) > 0 {
			c.fail(d.At, clip(d.Variable.Text)+" is already defined", "rename one of the two")
		}
		w.bindFormula(d.Variable, &binder{isDefinition: true})
	}
	for _, d := range q.Definitions {
		w.formula(d.Body, sign{})
	}
	w.formula(q.Top, sign{})
	for _, name := range slices.Sorted(maps.Keys(w.symbols)) {
		symbols = append(symbols, ast.Name{Text: name})
	}
	return symbols, cmp.Or(c.report.Err(), w.shared.report.Err())
}

// A propChecker checks each prop once, when it is first met.
type propChecker struct {
	*Checker
	props     *Props
	summaries map[*ast.Prop][]*binder // of its parameters; nil while it is being checked
	depth     int
}

func newPropChecker(m *limit.Meter, scope *Scope, props *Props) *propChecker {
	c := &Checker{meter: m, report: &text.Report{Source: props.Source}, scope: scope, closed: true}
	return &propChecker{Checker: c, props: props, summaries: map[*ast.Prop][]*binder{}}
}

// summary returns a binder for each parameter of a prop, or nil if the prop is being checked.
func (c *propChecker) summary(prop *ast.Prop) []*binder {
	if summary, met := c.summaries[prop]; met {
		return summary
	}
	c.summaries[prop] = nil
	c.checkDistinct(prop.Parameters, "parameter")
	w := c.newWalk(c.newResolver(nil))
	w.checkDefinable(prop.Name)
	summary := make([]*binder, len(prop.Parameters))
	for i, parameter := range prop.Parameters {
		summary[i] = &binder{isParameter: true}
		if ast.IsFormulaParameter(parameter) {
			w.bindFormula(parameter, summary[i])
		} else {
			w.bind(parameter)
		}
	}
	w.formula(prop.Body, sign{})
	c.summaries[prop] = summary
	return summary
}

// A sign counts what stands above a place in a formula.
type sign struct {
	negations int
	mixed     int // the props that use it both negated and not
}

// A binder is what a name in a formula stands for.
type binder struct {
	sign // above it

	isDefinition bool // by max= or min=, whose cycles are checked when they are compiled
	isParameter  bool

	usedPlain, usedNegated bool
}

// A walk checks one formula.
type walk struct {
	*resolver
	shared  *propChecker
	binders map[string][]*binder // by name, the innermost last
}

func (c *propChecker) newWalk(r *resolver) *walk {
	return &walk{resolver: r, shared: c, binders: map[string][]*binder{}}
}

func (w *walk) checkDefinable(name ast.Name) {
	if name.Text == "T" || name.Text == "F" {
		w.fail(name.At, name.Text+" is a truth value and cannot be defined", "choose another name, such as X")
	}
}

func (w *walk) bindFormula(name ast.Name, b *binder) {
	w.checkDefinable(name)
	w.binders[name.Text] = append(w.binders[name.Text], b)
}

func (w *walk) unbindFormula(name ast.Name) {
	w.binders[name.Text] = w.binders[name.Text][:len(w.binders[name.Text])-1]
}

// MaxFormulaDepth bounds the recursion over a formula and the props that it uses. Each level
// of nesting in the text may be an implication, a disjunction, a conjunction and an operator.
const MaxFormulaDepth = 4 * text.MaxNesting

func (w *walk) formula(f ast.Formula, s sign) {
	w.meter.Tick(1)
	w.shared.depth++
	defer func() { w.shared.depth-- }()
	if w.shared.depth > MaxFormulaDepth {
		limit.Throw(w.report.TooDeepAt(f.Pos()))
	}
	switch f := f.(type) {
	case *ast.Use:
		w.name(f, s)
	case *ast.Junction:
		for _, operand := range f.Operands {
			w.formula(operand, s)
		}
	case *ast.Negation:
		s.negations++
		w.formula(f.Operand, s)
	case *ast.Modal:
		for _, pattern := range f.Actions {
			w.values(slices.Concat(pattern.Indices, pattern.Values))
		}
		w.expressions(f.Units...)
		w.formula(f.Operand, s)
	case *ast.FixedPoint:
		w.bindFormula(f.Variable, &binder{sign: s})
		w.formula(f.Body, s)
		w.unbindFormula(f.Variable)
	case *ast.Quantified:
		w.expression(f.Over)
		defer w.unbind(len(w.bound))
		w.bind(f.Variable)
		w.formula(f.Body, s)
	case *ast.Temporal:
		if use := w.shared.props.InPlaceOf(f); use != nil {
			w.name(use, s)
		} else {
			w.formula(f.Operand, s)
		}
	}
}

// InPlaceOf returns the use of a prop that has the name of a temporal operator, or nil if none has.
func (p *Props) InPlaceOf(f *ast.Temporal) *ast.Use {
	if parameters := p.ParametersOf(f.Operator.Text); len(parameters) != 1 || !ast.IsFormulaParameter(parameters[0]) {
		return nil
	}
	return &ast.Use{Name: f.Operator, Arguments: []ast.Node{f.Operand}}
}

// values checks those of an action, in which a wildcard may be a value or an element of a list.
func (w *walk) values(list []ast.Expr) {
	for _, e := range list {
		if elements, isList := e.(*ast.List); isList {
			w.values(elements.Elements)
		} else if !ast.IsWildcard(e) {
			w.expression(e)
		}
	}
}

func (w *walk) name(use *ast.Use, s sign) {
	name := use.Name
	binders := w.binders[name.Text]
	prop := w.shared.props.Named(name.Text)
	switch {
	case len(binders) > 0 && len(use.Arguments) > 0:
		w.fail(name.At, clip(name.Text)+" is a variable, and takes no arguments", `put "and" or "or" after it`)
	case len(binders) > 0:
		w.variable(name, binders[len(binders)-1], s)
	case prop == nil:
		w.failUnknown(name)
	case len(prop.Parameters) != len(use.Arguments):
		hint := "it is defined as " + signature(name.Text, prop.Parameters)
		w.failArity(name, len(prop.Parameters), len(use.Arguments), hint)
	default:
		w.application(use, prop, s)
	}
}

func (w *walk) variable(name ast.Name, b *binder, s sign) {
	negated := (s.negations-b.negations)%2 == 1
	mixed := s.mixed > b.mixed
	b.usedNegated = b.usedNegated || negated || mixed
	b.usedPlain = b.usedPlain || !negated || mixed
	if (negated || mixed) && !b.isParameter && !b.isDefinition {
		message, hint := NotMonotone(name.Text)
		w.fail(name.At, message, hint)
	}
}

// NotMonotone words the mistake of a variable that is negated inside its own fixed point.
func NotMonotone(variable string) (message, hint string) {
	return "the formula is not monotone: " + clip(variable) + " stands under an odd number of negations",
		"its fixed point may not exist; the left of => counts as one, and so may a prop's use of its parameter"
}

func (w *walk) application(use *ast.Use, prop *ast.Prop, s sign) {
	summary := w.shared.summary(prop)
	if summary == nil {
		w.fail(use.Name.At, "the prop "+clip(use.Name.Text)+" uses itself",
			"a prop cannot recur; write a fixed point, as in max X. <a>X")
		return
	}
	for i, argument := range use.Arguments {
		formula, isFormula := argument.(ast.Formula)
		switch {
		case isFormula != ast.IsFormulaParameter(prop.Parameters[i]):
			w.fail(argument.Pos(), "this argument does not fit the parameter "+clip(prop.Parameters[i].Text),
				"a parameter with a capital is a formula, and any other a value")
		case isFormula:
			w.formula(formula, s.through(summary[i]))
		default:
			w.expression(argument.(ast.Expr))
		}
	}
}

// through returns the sign of an argument, given that of its prop and the use of its parameter.
func (s sign) through(parameter *binder) sign {
	if parameter.usedNegated && parameter.usedPlain {
		s.mixed++
	} else if parameter.usedNegated {
		s.negations++
	}
	return s
}

func (w *walk) failUnknown(name ast.Name) {
	if w.report.Full() {
		return
	}
	known := slices.Sorted(maps.Keys(w.shared.props.byName))
	for _, variable := range slices.Sorted(maps.Keys(w.binders)) {
		if len(w.binders[variable]) > 0 {
			known = append(known, variable)
		}
	}
	shown := clip(name.Text)
	hint := "bind it, as in max " + shown + ". …, or define it in the model: prop " + shown + " = …;"
	if near := text.Nearest(name.Text, append(known, "tt", "ff", "deadlock", "livelock")); near != "" {
		hint = "did you mean " + near + "?"
	}
	if start := name.Text[:min(len(name.Text), 2)]; slices.Contains([]string{"AG", "EF", "AF", "EG"}, start) {
		hint = "if " + start + " is the operator, put a space and a formula after it"
	}
	w.fail(name.At, shown+" is not defined", hint)
}
