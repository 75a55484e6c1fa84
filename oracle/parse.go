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
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// ParseLocal returns the local oracle that an expression names. An expression
// has the paper's names in lower case, "a . b" for a after b, "a & b", "a | b"
// (from the tightest to the loosest), down(a), comp(threshold) and parentheses.
// The system is only for flow.
func ParseLocal[D any](expression string, system fixpoint.System[D]) (fixpoint.LocalOracle[D], error) {
	p := &parser[fixpoint.LocalView[D]]{names: localNames(system), others: slices.Collect(maps.Keys(globalNames[D]())),
		misplaced: "%s is a global oracle: it may read equations that LocalK has not visited, or keeps only the now relation, " +
			"which is too little for LocalK; use it with --algorithm global"}
	p.comp = func(threshold int) oracleOf[fixpoint.LocalView[D]] {
		comp, _ := any(Comp(threshold)).(fixpoint.LocalOracle[D])
		return comp
	}
	return p.parse(expression)
}

// ParseGlobal is [ParseLocal] for a global oracle.
func ParseGlobal[D any](expression string) (fixpoint.GlobalOracle[D], error) {
	p := &parser[fixpoint.GlobalView[D]]{names: globalNames[D](), others: slices.Collect(maps.Keys(localNames[D](nil))),
		misplaced: "%s is a local oracle, made for LocalK and its set of visited variables; use it with --algorithm local"}
	return p.parse(expression)
}

type oracleOf[V View] = func(V, fixpoint.Relation) fixpoint.Relation

// In both tables, an oracle that needs Booleans is nil in any other domain.

func globalNames[D any]() map[string]oracleOf[fixpoint.GlobalView[D]] {
	boolean, _ := any(Extension[bool](Bool).Global()).(fixpoint.GlobalOracle[D])
	return map[string]oracleOf[fixpoint.GlobalView[D]]{
		"i": I[D], "triv": Triv[D], "now": Now[D], "ns": NS[D], "args": Args[D],
		"max": Max[D], "smax": Smax[D], "max_l": MaxL[D], "max_r": MaxR[D], "dep": Dep[D], "trg": Trg[D],
		"dfl_l": DflL[D], "dfl_r": DflR[D], "dfl": Dfl[D],
		"vars": Extension[D](Vars[D]).Global(), "maxext": Extension[D](MaxExt[D]).Global(), "bool": boolean,
	}
}

func localNames[D any](system fixpoint.System[D]) map[string]oracleOf[fixpoint.LocalView[D]] {
	boolean, _ := any(Extension[bool](Bool).Local()).(fixpoint.LocalOracle[D])
	comp, _ := any(Comp(CompThreshold)).(fixpoint.LocalOracle[D])
	return map[string]oracleOf[fixpoint.LocalView[D]]{
		"i": LocI[D], "triv": LocTriv[D], "flow": Flow(system), "smax": LocSmax[D], "locsmax": LocSmax[D], "dep": LocDep[D], "locdep": LocDep[D],
		"locmax_l": LocMaxL[D], "locmax_r": LocMaxR[D], "locmax": LocMax[D], "loctrg": LocTrg[D],
		"locdfl_l": LocDflL[D], "locdfl_r": LocDflR[D], "locdfl": LocDfl[D],
		"vars": Extension[D](Vars[D]).Local(), "maxext": Extension[D](MaxExt[D]).Local(), "bool": boolean, "comp": comp,
	}
}

type parser[V View] struct {
	rest      string
	names     map[string]oracleOf[V]
	comp      func(threshold int) oracleOf[V]
	others    []string // names for the other algorithm
	misplaced string
}

func (p *parser[V]) parse(expression string) (_ oracleOf[V], err error) {
	defer limit.Catch(&err)
	if len(expression) > 1000 {
		return nil, errors.New("the oracle expression is longer than 1,000 characters")
	}
	p.rest = expression
	o := p.binary(0)
	if p.rest = strings.TrimSpace(p.rest); p.rest != "" {
		p.expected(`"&", "|" or "."`)
	}
	return o, nil
}

func (p *parser[V]) expected(what string) {
	found := "its end"
	if p.rest != "" {
		found = strconv.Quote(text.Clip(p.rest, 20))
	}
	limit.Throw(fmt.Errorf("the oracle expression needs %s at %s; for example: bool . smax, or locmax & locdfl", what, found))
}

func (p *parser[V]) take(sign string) (ok bool) {
	p.rest, ok = strings.CutPrefix(strings.TrimSpace(p.rest), sign)
	return ok
}

func (p *parser[V]) need(sign string) {
	if !p.take(sign) {
		p.expected(strconv.Quote(sign))
	}
}

func (p *parser[V]) word() string {
	start := strings.TrimSpace(p.rest)
	p.rest = strings.TrimLeftFunc(start, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	return start[:len(start)-len(p.rest)]
}

func (p *parser[V]) binary(level int) oracleOf[V] {
	combinators := []func(a, b oracleOf[V]) oracleOf[V]{Union[V], Intersect[V], Compose[V]}
	if level == len(combinators) {
		return p.operand()
	}
	o := p.binary(level + 1)
	for p.take("|&."[level : level+1]) {
		o = combinators[level](o, p.binary(level+1))
	}
	return o
}

func (p *parser[V]) operand() oracleOf[V] {
	name := p.word()
	o, known := p.names[name]
	switch {
	case name == "" && !p.take("("):
		p.expected("a name")
	case name == "":
		o = p.binary(0)
		p.need(")")
	case name == "down":
		p.need("(")
		o = Down(p.binary(0))
		p.need(")")
	case !known && slices.Contains(p.others, name):
		limit.Throw(fmt.Errorf(p.misplaced, name))
	case !known:
		limit.Throw(fmt.Errorf("there is no oracle named %s; %s", text.Clip(name, 40), text.Suggest(name, slices.Sorted(maps.Keys(p.names)), "oracles")))
	case o == nil:
		limit.Throw(fmt.Errorf("%s reasons about tt, ff, and and or, so it applies only to Boolean systems; for costs try smax or maxext", name))
	case name == "comp" && p.take("("):
		threshold, err := strconv.Atoi(p.word())
		if err != nil {
			p.expected("a number")
		}
		o = p.comp(threshold)
		p.need(")")
	}
	return o
}
