package naive

import (
	"fmt"
	"slices"

	"pgregory.net/rapid"
)

// RandomHML draws the text of a formula with three definitions and no
// alternation: X and Y use each other and are of one kind, and Z uses only itself.
func RandomHML(t *rapid.T) string {
	d := hmlDrawer{drawer{t: t}, []string{"<%s>", "[%s]", "<<%s>>", "[[%s]]"}}
	weakOnly := d.between(0, 1) == 1 // such a formula allows more reduction
	if weakOnly {
		d.modalities = []string{"<<%s>>", "[[%s]]"}
	}
	kind := d.pick("min=", "max=")
	formOfZ := d.pick("min= %s", "max= %s", "max= %s and [-]Z", "min= %s or <-> Z", "max= %s and [a]Z")
	x := d.formula(3, "X", "Y", "Z")
	y := d.formula(2, "X", "Y")
	z := fmt.Sprintf(formOfZ, d.formula(2, "Z"))
	return fmt.Sprintf("X %s %s; Y %s %s; Z %s; %s", kind, x, kind, y, z, d.formula(2, "Z", "X"))
}

type hmlDrawer struct {
	drawer
	modalities []string // formats for a list of actions
}

// formula draws a modality two times in five, a connective as often, and otherwise a leaf.
func (d hmlDrawer) formula(depth int, variables ...string) string {
	form := d.between(0, 4)
	if depth == 0 || form == 4 {
		return d.pick(slices.Concat(variables, []string{"tt", "ff"})...)
	}
	if form < 2 {
		modality := d.pick(d.modalities...)
		actions := d.pick("a", "'b", Tau, "-", "a,tau")
		return fmt.Sprintf(modality, actions) + d.formula(depth-1, variables...)
	}
	left := d.formula(depth-1, variables...)
	connective := d.pick(" and ", " or ")
	right := d.formula(depth-1, variables...)
	return "(" + left + connective + right + ")"
}

// RandomWCTL draws a formula over the propositions p and q.
func RandomWCTL(t *rapid.T, depth int) *WCTL {
	d := drawer{t: t}
	if depth == 0 || d.between(0, 5) == 5 {
		return &WCTL{Op: d.pick("p", "q", "true", "p + q >= 2", "p / 2 < q")}
	}
	f := &WCTL{Op: d.pick("EU", "AU", "EF", "AF", "EG", "AG", "EX", "AX", "!", "&&", "||")}
	f.Bound = int64(d.between(-1, 8))
	f.Operands = []*WCTL{RandomWCTL(t, depth-1)}
	switch f.Op {
	case "EU", "AU", "&&", "||":
		f.Operands = append(f.Operands, RandomWCTL(t, depth-1))
	}
	return f
}
