package naive

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/front/formula"
)

// Satisfying returns which states satisfy an HML formula, by nested iteration from the top or the bottom.
func (l LTS) Satisfying(n *formula.Node) []bool {
	return l.satisfying(n, l.Saturated(), map[*formula.Definition][]bool{})
}

func (l LTS) satisfying(n *formula.Node, weak LTS, bound map[*formula.Definition][]bool) []bool {
	all := n.Op.Universal()
	result := slices.Repeat([]bool{all}, len(l))
	if d := n.Definition; d != nil {
		if bound[d] != nil {
			return bound[d]
		}
		defer delete(bound, d)
		for result = slices.Repeat([]bool{d.Greatest}, len(l)); !slices.Equal(result, bound[d]); {
			bound[d] = result
			result = l.satisfying(d.Body, weak, bound)
		}
	}
	for _, operand := range n.Operands {
		holds := l.satisfying(operand, weak, bound)
		for s := range l {
			edges := map[bool]LTS{false: l, true: weak}[n.Weak][s]
			if n.Op == formula.And || n.Op == formula.Or {
				edges = []Edge{{To: s}}
			}
			for _, e := range edges {
				if (n.Actions == nil || slices.Contains(n.Actions, e.Label)) && holds[e.To] != all {
					result[s] = !all
				}
			}
		}
	}
	return result
}

// RandomHML draws the text of a formula with three definitions and no alternation.
func RandomHML(t *rapid.T) string {
	d := drawer{T: t}
	modalities := [][]string{{"<%s>", "[%s]", "<<%s>>", "[[%s]]"}, {"<<%s>>", "[[%s]]"}}[d.upTo(0, 1)]
	var draw func(depth int, names ...string) string
	draw = func(depth int, names ...string) string {
		switch form := d.upTo(0, 4); {
		case depth == 0 || form == 4:
			return d.pick(append(names, "tt", "ff")...)
		case form < 2:
			return fmt.Sprintf(d.pick(modalities...), d.pick("a", "'b", Tau, "-", "a,tau")) + draw(depth-1, names...)
		}
		return "(" + draw(depth-1, names...) + d.pick(" and ", " or ") + draw(depth-1, names...) + ")"
	}
	mutual := d.pick("min=", "max=")
	z := d.pick("min= %s", "max= %s", "max= %s and [-]Z", "min= %s or <-> Z", "max= %s and [a]Z")
	return fmt.Sprintf("X %s %s; Y %s %s; Z "+z+"; %s", mutual, draw(3, "X", "Y", "Z"), mutual, draw(2, "X", "Y"), draw(2, "Z"), draw(2, "Z", "X"))
}

// A WCTL is a formula as the tests draw it.
type WCTL struct {
	Op       string // an atom, !, &&, ||, or a temporal operator, with EU and AU for the untils
	Bound    int64  // -1 for none
	Operands []*WCTL
}

var atoms = map[string]func(p, q int) bool{
	"p": func(p, _ int) bool { return p > 0 }, "q": func(_, q int) bool { return q > 0 }, "true": func(_, _ int) bool { return true },
	"p + q >= 2": func(p, q int) bool { return p+q >= 2 }, "p / 2 < q": func(p, q int) bool { return p < 2*q },
}

// RandomWCTL draws a formula over the propositions p and q.
func RandomWCTL(t *rapid.T, depth int) *WCTL {
	d := drawer{T: t}
	if depth == 0 || d.upTo(0, 5) == 5 {
		return &WCTL{Op: d.pick("p", "q", "true", "p + q >= 2", "p / 2 < q")}
	}
	f := &WCTL{d.pick("EU", "AU", "EF", "AF", "EG", "AG", "EX", "AX", "!", "&&", "||"), int64(d.upTo(-1, 8)), []*WCTL{RandomWCTL(t, depth-1)}}
	if strings.Contains("EU AU && ||", f.Op) {
		f.Operands = append(f.Operands, RandomWCTL(t, depth-1))
	}
	return f
}

func (f *WCTL) String() string {
	bound := ""
	if f.Bound >= 0 {
		bound = fmt.Sprintf("[<=%d]", f.Bound)
	}
	switch {
	case f.Operands == nil:
		return f.Op
	case f.Op == "!":
		return fmt.Sprintf("!(%v)", f.Operands[0])
	case len(f.Operands) == 1:
		return fmt.Sprintf("%s%s (%v)", f.Op, bound, f.Operands[0])
	case f.Op[1] == 'U':
		return fmt.Sprintf("%c (%v) U%s (%v)", f.Op[0], f.Operands[0], bound, f.Operands[1])
	}
	return fmt.Sprintf("(%v) %s (%v)", f.Operands[0], f.Op, f.Operands[1])
}

// Satisfying returns which states satisfy the formula. An until is unfolded for
// every budget up to its bound, with no costs involved.
func (f *WCTL) Satisfying(l LTS, propositions [][]string) []bool {
	truth, not := &WCTL{Op: "true"}, func(g *WCTL) *WCTL { return &WCTL{Op: "!", Operands: []*WCTL{g}} }
	switch f.Op {
	case "EF", "AF":
		return (&WCTL{f.Op[:1] + "U", f.Bound, []*WCTL{truth, f.Operands[0]}}).Satisfying(l, propositions)
	case "EG", "AG":
		return not(&WCTL{map[string]string{"EG": "AF", "AG": "EF"}[f.Op], f.Bound, []*WCTL{not(f.Operands[0])}}).Satisfying(l, propositions)
	}
	var operands [][]bool
	for _, operand := range f.Operands {
		operands = append(operands, operand.Satisfying(l, propositions))
	}
	if f.Op == "EU" || f.Op == "AU" {
		return f.until(l, operands[0], operands[1])
	}
	result := make([]bool, len(l))
	for s := range l {
		switch f.Op {
		case "!":
			result[s] = !operands[0][s]
		case "&&":
			result[s] = operands[0][s] && operands[1][s]
		case "||":
			result[s] = operands[0][s] || operands[1][s]
		case "EX", "AX":
			result[s] = f.quantify(l[s], func(e Edge) bool {
				return f.Bound >= 0 && e.Weight > f.Bound && f.Op == "AX" || (f.Bound < 0 || e.Weight <= f.Bound) && operands[0][e.To]
			})
		default:
			all := strings.Join(propositions[s], "")
			result[s] = atoms[f.Op](strings.Count(all, "p"), strings.Count(all, "q"))
		}
	}
	return result
}

func (f *WCTL) quantify(edges []Edge, good func(Edge) bool) bool {
	every := f.Op[0] == 'A'
	return slices.ContainsFunc(edges, func(e Edge) bool { return good(e) != every }) != every
}

func (f *WCTL) until(l LTS, guard, goal []bool) []bool {
	var within [][]bool // by budget
	for budget := range max(f.Bound, 0) + 1 {
		within = append(within, slices.Clone(goal))
		for changed := true; changed; {
			changed = false
			for s := range l {
				if !within[budget][s] && guard[s] && len(l[s]) > 0 && f.quantify(l[s], func(e Edge) bool {
					return f.Bound < 0 && within[0][e.To] || f.Bound >= 0 && e.Weight <= budget && within[budget-e.Weight][e.To]
				}) {
					within[budget][s], changed = true, true
				}
			}
		}
	}
	return within[len(within)-1]
}
