package naive

import (
	"slices"

	"pgregory.net/rapid"
)

// RandomMu draws a monotone formula. Many alternate, and many are of the kind that reduction preserves.
func RandomMu(t *rapid.T) *Mu {
	d := muDrawer{drawer: drawer{t: t}}
	if d.between(0, 1) == 1 {
		return d.nearlyStable(3)
	}
	return d.binder(func(inner muDrawer) *Mu {
		return inner.binder(func(innermost muDrawer) *Mu { return innermost.formula(3) })
	})
}

// A muDrawer knows the variables that may stand here, and those that may under one more negation.
type muDrawer struct {
	drawer
	even, odd []string
}

func (d muDrawer) negated() muDrawer {
	d.even, d.odd = d.odd, d.even
	return d
}

// binder draws a fixed point, whose variable may hide another.
func (d muDrawer) binder(body func(muDrawer) *Mu) *Mu {
	variable := d.pick("X", "Y", "Z", "W")
	d.even = append(slices.Clone(d.even), variable)
	d.odd = slices.DeleteFunc(slices.Clone(d.odd), func(other string) bool { return other == variable })
	return &Mu{Op: d.pick("min", "max"), Variable: variable, Operands: []*Mu{body(d)}}
}

func (d muDrawer) leaf(words ...string) *Mu {
	word := d.pick(slices.Concat(d.even, d.even, words)...)
	if slices.Contains(words, word) {
		return &Mu{Op: word}
	}
	return &Mu{Variable: word}
}

func (d muDrawer) modal(op string, operand *Mu) *Mu {
	return &Mu{Op: op, Actions: d.pick("a", "'b", "-", "-a", Tau, "a,tau", "-tau,'b"), Operands: []*Mu{operand}}
}

func (d muDrawer) formula(depth int) *Mu {
	if depth == 0 {
		return d.leaf("tt", "ff", "deadlock", "livelock")
	}
	op := d.pick("or", "and", "<>", "[]", "or", "and", "<>", "[]", "<<>>", "[[]]", "=>", "not", "CTL", "fixed")
	switch op {
	case "and", "or":
		return &Mu{Op: op, Operands: []*Mu{d.formula(depth - 1), d.formula(depth - 1)}}
	case "=>":
		return &Mu{Op: op, Operands: []*Mu{d.negated().formula(depth - 1), d.formula(depth - 1)}}
	case "not":
		return &Mu{Op: op, Operands: []*Mu{d.negated().formula(depth - 1)}}
	case "CTL":
		return &Mu{Op: d.pick("AG", "EF", "AF", "EG"), Operands: []*Mu{d.formula(depth - 1)}}
	case "fixed":
		return d.binder(func(inner muDrawer) *Mu { return inner.formula(depth) })
	default:
		return d.modal(op, d.formula(depth-1))
	}
}

// nearlyStable draws untils, of which some ask too much of the state that they wait for.
func (d muDrawer) nearlyStable(depth int) *Mu {
	if depth == 0 {
		return d.leaf("tt", "ff", "livelock")
	}
	switch op := d.pick("until", "CTL", "<<>>", "and", "not", "until"); op {
	case "CTL":
		return &Mu{Op: d.pick("AG", "EF", "AF", "EG"), Operands: []*Mu{d.demand(depth)}}
	case "<<>>":
		return d.modal(op, d.nearlyStable(depth-1))
	case "and":
		return &Mu{Op: op, Operands: []*Mu{d.nearlyStable(depth - 1), d.nearlyStable(depth - 1)}}
	case "not":
		return &Mu{Op: op, Operands: []*Mu{d.negated().nearlyStable(depth - 1)}}
	}
	return d.binder(func(inner muDrawer) *Mu {
		loop := inner.modal(d.pick("<>", "[]"), &Mu{Variable: inner.even[len(inner.even)-1]})
		choice := &Mu{Op: d.pick("or", "and"), Operands: []*Mu{inner.demand(depth), loop}}
		return &Mu{Op: d.pick("and", "or"), Operands: []*Mu{inner.nearlyStable(depth / 2), choice}}
	})
}

// demand draws what an until waits for.
func (d muDrawer) demand(depth int) *Mu {
	switch op := d.pick("<>", "[]", "deadlock", "not", "stable", "and", "or"); op {
	case "deadlock":
		return &Mu{Op: op}
	case "not":
		return &Mu{Op: op, Operands: []*Mu{{Op: "deadlock"}}}
	case "stable":
		return d.nearlyStable(depth - 1)
	case "and", "or":
		return &Mu{Op: op, Operands: []*Mu{d.demand(1), d.demand(1)}}
	default:
		return d.modal(op, d.nearlyStable(depth-1))
	}
}
