package naive

import (
	"fmt"
	"slices"
)

// A WCTL is a formula as the tests draw it.
type WCTL struct {
	Op       string // an atom, !, &&, ||, or a temporal operator, with EU and AU for the untils
	Bound    int64  // -1 for none
	Operands []*WCTL
}

// atoms gives the meaning of each atom, from how often a state has p and q.
var atoms = map[string]func(p, q int) bool{
	"p":          func(p, _ int) bool { return p > 0 },
	"q":          func(_, q int) bool { return q > 0 },
	"true":       func(_, _ int) bool { return true },
	"p + q >= 2": func(p, q int) bool { return p+q >= 2 },
	"p / 2 < q":  func(p, q int) bool { return p < 2*q },
}

func (f *WCTL) bounded() bool { return f.Bound >= 0 }

func (f *WCTL) String() string {
	bound := ""
	if f.bounded() {
		bound = fmt.Sprintf("[<=%d]", f.Bound)
	}
	switch f.Op {
	case "!":
		return fmt.Sprintf("!(%v)", f.Operands[0])
	case "&&", "||":
		return fmt.Sprintf("(%v) %s (%v)", f.Operands[0], f.Op, f.Operands[1])
	case "EU", "AU":
		return fmt.Sprintf("%c (%v) U%s (%v)", f.Op[0], f.Operands[0], bound, f.Operands[1])
	case "EX", "AX", "EF", "AF", "EG", "AG":
		return fmt.Sprintf("%s%s (%v)", f.Op, bound, f.Operands[0])
	}
	return f.Op
}

// Satisfying returns which states satisfy the formula.
func (f *WCTL) Satisfying(l LTS, propositions [][]string) []bool {
	var operands [][]bool
	for _, operand := range f.Operands {
		operands = append(operands, operand.Satisfying(l, propositions))
	}
	everywhere := slices.Repeat([]bool{true}, len(l))
	not := func(holds []bool) []bool { return l.where(func(s int) bool { return !holds[s] }) }
	switch f.Op {
	case "!":
		return not(operands[0])
	case "&&":
		return l.where(func(s int) bool { return operands[0][s] && operands[1][s] })
	case "||":
		return l.where(func(s int) bool { return operands[0][s] || operands[1][s] })
	case "EX":
		return f.next(l, operands[0])
	case "AX":
		return not(f.next(l, not(operands[0])))
	case "EU":
		return f.until(l, exists, operands[0], operands[1])
	case "AU":
		return f.until(l, forAll, operands[0], operands[1])
	case "EF":
		return f.until(l, exists, everywhere, operands[0])
	case "AF":
		return f.until(l, forAll, everywhere, operands[0])
	case "EG":
		return not(f.until(l, forAll, everywhere, not(operands[0])))
	case "AG":
		return not(f.until(l, exists, everywhere, not(operands[0])))
	}
	return l.where(func(s int) bool {
		return atoms[f.Op](count(propositions[s], "p"), count(propositions[s], "q"))
	})
}

func count(propositions []string, wanted string) (n int) {
	for _, p := range propositions {
		if p == wanted {
			n++
		}
	}
	return n
}

// cost returns what an edge takes from f's bound.
func (f *WCTL) cost(e Edge) int64 {
	if f.bounded() {
		return e.Weight
	}
	return 0
}

// budget returns f's bound. Without one all edges are free, so 0 is enough.
func (f *WCTL) budget() int64 { return max(f.Bound, 0) }

// next returns the states that have an edge to the goal within f's bound.
func (f *WCTL) next(l LTS, goal []bool) []bool {
	arrives := func(e Edge) bool { return f.cost(e) <= f.budget() && goal[e.To] }
	return l.where(func(s int) bool { return exists(l[s], arrives) })
}

// A quantifier is exists or forAll.
type quantifier func([]Edge, func(Edge) bool) bool

// until unfolds "guard until goal" for every budget k up to f's bound, with no
// least costs involved. U(k) is the least set that holds the goal, and every
// guarded state that can move and of which some (or every) edge has a cost
// c ≤ k and leads into U(k-c).
func (f *WCTL) until(l LTS, quantify quantifier, guard, goal []bool) []bool {
	u := make([][]bool, f.budget()+1)
	for k := range f.budget() + 1 {
		arrives := func(e Edge) bool { return f.cost(e) <= k && u[k-f.cost(e)][e.To] }
		for next := goal; !slices.Equal(next, u[k]); {
			u[k] = next
			next = l.where(func(s int) bool {
				return goal[s] || guard[s] && len(l[s]) > 0 && quantify(l[s], arrives)
			})
		}
	}
	return u[f.budget()]
}
