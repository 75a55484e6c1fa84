package naive

import "pgregory.net/rapid"

// A Shape says which models RandomModel may draw.
type Shape struct {
	Weighted bool
	Timed    bool
	Spawning bool // recursion may pass through every operator, so the model may be infinite
}

// A drawer makes the random choices of a model or a formula. A failing input
// shrinks towards the first choice of each.
type drawer struct {
	t *rapid.T
	Shape
}

func (d drawer) pick(choices ...string) string {
	return rapid.SampledFrom(choices).Draw(d.t, "choice")
}

func (d drawer) between(least, most int) int {
	return rapid.IntRange(least, most).Draw(d.t, "number")
}

// RandomModel draws sequential processes A, B and C, and the networks N, P and Q over them.
func RandomModel(t *rapid.T, shape Shape) Model {
	d := drawer{t, shape}
	bodies := map[string]*Term{"0": {Op: opNil, Name: "0"}} // so that 0 can be drawn as a name
	bodies["A"] = d.sequential()
	bodies["B"] = d.sequential()
	bodies["C"] = d.sequential()
	bodies["N"] = d.network(2, "A", "B", "C")
	bodies["P"] = d.network(3, "A", "B", "C", "N")
	bodies["Q"] = d.network(3, "A", "B", "C", "N")
	names := []string{"A", "B", "C", "N", "P", "Q"}
	return Model{Weighted: shape.Weighted, Timed: shape.Timed, Names: names, Bodies: bodies}
}

// sequential draws a choice of prefixes. All recursion passes through them, so it is guarded.
func (d drawer) sequential() *Term {
	depth := 0
	if d.Spawning {
		depth = 2
	}
	body := &Term{Op: opChoice, Operands: []*Term{{Op: opNil, Name: "0"}}}
	for range d.between(1, 2) {
		next := d.network(depth, "A", "B", "C", "0")
		body.Operands = append(body.Operands, d.prefix(next))
	}
	for d.Weighted && d.between(0, 1) == 1 {
		body = &Term{Op: opLabel, Name: d.pick("p", "q"), Operands: []*Term{body}}
	}
	return body
}

func (d drawer) prefix(next *Term) *Term {
	t := &Term{Op: opPrefix, Operands: []*Term{next}}
	t.Name = d.pick("a", "'a", "b", "'b", Tau, "c", "'c")
	if d.Weighted {
		t.Weight = int64(d.between(0, 4))
	}
	if d.Timed && d.between(0, 3) == 3 {
		t.Operands[0] = d.delayed(d.delayed(next))
	}
	return d.delayed(t)
}

// network draws static operators above the given names, with now and then a prefix or a choice.
func (d drawer) network(depth int, names ...string) *Term {
	t := &Term{Op: opName}
	if depth > 0 {
		t.Op = d.pick(opParallel, opRestrict, opRelabel, opParallel, opName, opChoice, opPrefix, opRename)
	}
	switch t.Op {
	case opName:
		t.Name = d.pick(names...)
		return t
	case opPrefix:
		return d.prefix(d.network(depth-1, names...))
	case opParallel, opChoice:
		t.Operands = []*Term{d.network(depth-1, names...)}
	case opRestrict:
		t.Changes = [][2]string{{d.pick("a", "b")}, {d.pick("a", "b", "c")}}
	case opRelabel:
		both := [][2]string{{"a", d.pick("b", "c", Tau)}, {"b", d.pick("a", "b", "c")}}
		t.Changes = both[d.between(0, 1):]
	case opRename:
		t.Changes = [][2]string{{"p", "q"}, {"q", d.pick("p", "q")}}
		if !d.Weighted { // plain CCS has no propositions
			t.Op = opRelabel
			t.Changes = [][2]string{{"c", "a"}}
		}
	}
	t.Operands = append(t.Operands, d.network(depth-1, names...))
	return t
}
