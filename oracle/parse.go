package oracle

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/text"
)

// ParseLocal returns the local oracle that an expression names. An expression
// has the paper's names in lower case, "a . b" for a after b, "a & b", "a | b"
// (from the tightest to the loosest), down(a), comp(threshold) and parentheses.
// The system is only for flow.
func ParseLocal[D any](expression string, system fixpoint.System[D]) (fixpoint.LocalOracle[D], error) {
	p := &parser[fixpoint.LocalView[D]]{
		names: localNames(system),
		comp: func(threshold int) oracleOf[fixpoint.LocalView[D]] {
			return ifBoolean[D](Comp(threshold))
		},
		otherNames: slices.Collect(maps.Keys(globalNames[D]())),
		otherKind: "a global oracle: it may read equations that LocalK has not visited, " +
			"or keeps only the now relation, which is too little for LocalK; use it with --algorithm global",
	}
	return p.parse(expression)
}

// ParseGlobal is [ParseLocal] for a global oracle.
func ParseGlobal[D any](expression string) (fixpoint.GlobalOracle[D], error) {
	p := &parser[fixpoint.GlobalView[D]]{
		names:      globalNames[D](),
		otherNames: slices.Collect(maps.Keys(localNames[D](nil))),
		otherKind: "a local oracle, made for LocalK and its set of visited variables; " +
			"use it with --algorithm local",
	}
	return p.parse(expression)
}

// maxExpression bounds the depth to which the parser and the oracle recurse.
const maxExpression = 1000

// A parser reads an oracle expression by recursive descent, with a method for each rule:
//
//	union        = intersection { "|" intersection }
//	intersection = composition { "&" composition }
//	composition  = operand { "." operand }
//	operand      = group | "down" group | "comp" "(" number ")" | name
//	group        = "(" union ")"
type parser[V View] struct {
	rest  string // the text still to be read
	names map[string]oracleOf[V]
	comp  func(threshold int) oracleOf[V] // if names has comp

	otherNames []string // the oracles of the other algorithm
	otherKind  string   // what to say that one of those is
}

func (p *parser[V]) parse(expression string) (oracleOf[V], error) {
	if len(expression) > maxExpression {
		return nil, errors.New("the oracle expression is longer than 1,000 characters")
	}
	p.rest = expression
	o, err := p.union()
	if err != nil {
		return nil, err
	}
	p.rest = strings.TrimSpace(p.rest)
	if p.rest != "" {
		return nil, p.expected(`"&", "|" or "."`)
	}
	return o, nil
}

func (p *parser[V]) union() (oracleOf[V], error) {
	return p.chain(p.intersection, "|", Union[V])
}

func (p *parser[V]) intersection() (oracleOf[V], error) {
	return p.chain(p.composition, "&", Intersect[V])
}

func (p *parser[V]) composition() (oracleOf[V], error) {
	return p.chain(p.operand, ".", Compose[V])
}

// chain reads operands with a sign between them, and combines them from the left.
func (p *parser[V]) chain(
	operand func() (oracleOf[V], error), sign string, combine func(a, b oracleOf[V]) oracleOf[V],
) (oracleOf[V], error) {
	left, err := operand()
	if err != nil {
		return nil, err
	}
	for p.accept(sign) {
		right, err := operand()
		if err != nil {
			return nil, err
		}
		left = combine(left, right)
	}
	return left, nil
}

// operand reads a name, an expression in parentheses, down(...), or comp with its
// threshold.
func (p *parser[V]) operand() (oracleOf[V], error) {
	name := p.word()
	switch name {
	case "":
		if !strings.HasPrefix(p.rest, "(") {
			return nil, p.expected("a name")
		}
		return p.group()
	case "down":
		o, err := p.group()
		if err != nil {
			return nil, err
		}
		return Down(o), nil
	}
	o, err := p.lookUp(name)
	if err != nil {
		return nil, err
	}
	if name == "comp" && p.accept("(") {
		return p.compWithThreshold()
	}
	return o, nil
}

func (p *parser[V]) group() (oracleOf[V], error) {
	if !p.accept("(") {
		return nil, p.expected(`"("`)
	}
	o, err := p.union()
	if err != nil {
		return nil, err
	}
	if !p.accept(")") {
		return nil, p.expected(`")"`)
	}
	return o, nil
}

// compWithThreshold reads what follows "comp(".
func (p *parser[V]) compWithThreshold() (oracleOf[V], error) {
	threshold, err := strconv.Atoi(p.word())
	if err != nil {
		return nil, p.expected("a number")
	}
	if !p.accept(")") {
		return nil, p.expected(`")"`)
	}
	return p.comp(threshold), nil
}

func (p *parser[V]) lookUp(name string) (oracleOf[V], error) {
	o, known := p.names[name]
	switch {
	case !known && slices.Contains(p.otherNames, name):
		return nil, fmt.Errorf("%s is %s", name, p.otherKind)
	case !known:
		advice := text.Suggest(name, slices.Sorted(maps.Keys(p.names)), "oracles")
		return nil, fmt.Errorf("there is no oracle named %s; %s", text.Clip(name, 40), advice)
	case o == nil:
		return nil, fmt.Errorf("%s reasons about tt, ff, and and or, so it applies only to "+
			"Boolean systems; for costs try smax or maxext", name)
	}
	return o, nil
}

// accept reads a sign if it comes next, and reports whether it did.
func (p *parser[V]) accept(sign string) bool {
	rest, found := strings.CutPrefix(strings.TrimSpace(p.rest), sign)
	p.rest = rest
	return found
}

// word reads a name or a number, or returns "" if neither comes next.
func (p *parser[V]) word() string {
	start := strings.TrimSpace(p.rest)
	p.rest = strings.TrimLeftFunc(start, inWord)
	return start[:len(start)-len(p.rest)]
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// expected returns the error for text that is not what the grammar needs next.
func (p *parser[V]) expected(what string) error {
	found := "its end"
	if p.rest != "" {
		found = strconv.Quote(text.Clip(p.rest, 20))
	}
	return fmt.Errorf("the oracle expression needs %s at %s; for example: bool . smax, or locmax & locdfl",
		what, found)
}
