package naive

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// A Term is a CCS process as written, with nothing identified.
type Term struct {
	Op       string // 0, name, ., :, +, |, \, [ or =>
	Name     string // of a process, an action or a proposition
	Weight   int64
	Operands []*Term
	Changes  [][2]string // old and new names; for a restriction, only old ones
}

// A Model is some definitions, in plain or weighted CCS.
type Model struct {
	Weighted bool
	Names    []string
	Bodies   map[string]*Term
}

// Text writes the model in its notation.
func (m Model) Text() string {
	var s strings.Builder
	for _, name := range m.Names {
		fmt.Fprintf(&s, "%s %s %s;\n", name, map[bool]string{false: "=", true: ":="}[m.Weighted], m.write(m.Bodies[name]))
	}
	return s.String()
}

func (m Model) write(t *Term) string {
	var parts, changes []string
	for _, operand := range t.Operands {
		parts = append(parts, m.write(operand))
	}
	for _, c := range t.Changes {
		switch {
		case t.Op == `\`:
			changes = append(changes, c[0])
		case m.Weighted:
			changes = append(changes, c[0]+map[string]string{"[": " -> ", "=>": " => "}[t.Op]+c[1])
		default:
			changes = append(changes, c[1]+"/"+c[0])
		}
	}
	switch name, output := strings.CutPrefix(t.Name, "'"); {
	case t.Op == "0" || t.Op == "name":
		return t.Name
	case t.Op == "." && m.Weighted:
		return fmt.Sprintf("(<%s%s,%d>.%s)", name, map[bool]string{true: "!"}[output], t.Weight, parts[0])
	case t.Op == "." || t.Op == ":":
		return "(" + t.Name + t.Op + parts[0] + ")"
	case t.Op == `\`:
		return parts[0] + `\{` + strings.Join(changes, ",") + "}"
	case t.Op == "[" || t.Op == "=>":
		return parts[0] + "[" + strings.Join(changes, ",") + "]"
	}
	return "(" + strings.Join(parts, t.Op) + ")"
}

// A Move is a transition between terms.
type Move struct {
	Label  string
	Weight int64
	To     *Term
}

func (t *Term) with(i int, operand *Term) *Term {
	changed := *t
	changed.Operands = slices.Clone(t.Operands)
	changed.Operands[i] = operand
	return &changed
}

// rename returns the image of a label, or "" if it is restricted.
func (t *Term) rename(label string) string {
	name, output := strings.CutPrefix(label, "'")
	for _, c := range t.Changes {
		if c[0] == name && (c[1] == "" || c[1] == Tau || !output) {
			return c[1]
		} else if c[0] == name {
			return "'" + c[1]
		}
	}
	return label
}

// Moves applies the rules of the operational semantics.
func (m Model) Moves(t *Term) (moves []Move) {
	switch t.Op {
	case "name":
		return m.Moves(m.Bodies[t.Name])
	case ".":
		return []Move{{t.Name, t.Weight, t.Operands[0]}}
	}
	var premises [][]Move
	for _, operand := range t.Operands {
		premises = append(premises, m.Moves(operand))
	}
	for i := range t.Operands {
		for _, move := range premises[i] {
			if t.Op != "+" && t.Op != ":" {
				move.To = t.with(i, move.To)
			}
			if t.Op == `\` || t.Op == "[" {
				move.Label = t.rename(move.Label)
			}
			if move.Label != "" {
				moves = append(moves, move)
			}
			for j := 0; t.Op == "|" && j < len(t.Operands); j++ {
				for _, other := range premises[j] {
					if j != i && other.Label == "'"+move.Label {
						moves = append(moves, Move{Tau, max(move.Weight, other.Weight), move.To.with(j, other.To)})
					}
				}
			}
		}
	}
	return moves
}

// Propositions returns those of a term, with repeats.
func (m Model) Propositions(t *Term) (all []string) {
	switch t.Op {
	case "name":
		return m.Propositions(m.Bodies[t.Name])
	case ".":
		return nil
	case ":":
		all = append(all, t.Name)
	}
	for _, operand := range t.Operands {
		for _, p := range m.Propositions(operand) {
			if t.Op == "=>" {
				p = t.rename(p)
			}
			all = append(all, p)
		}
	}
	return all
}

// Explore returns the states of a process and their propositions, unless there are more than most.
func (m Model) Explore(name string, most int) (l LTS, propositions [][]string, ok bool) {
	terms, numbers := []*Term{{Op: "name", Name: name}}, map[string]int{name: 0}
	for s := 0; s < len(terms); s++ {
		l, propositions = append(l, nil), append(propositions, m.Propositions(terms[s]))
		for _, move := range m.Moves(terms[s]) {
			key := m.write(move.To)
			if _, known := numbers[key]; !known {
				numbers[key], terms = len(terms), append(terms, move.To)
			}
			l[s] = append(l[s], Edge{move.Label, numbers[key], move.Weight})
		}
		if len(terms) > most {
			return nil, nil, false
		}
	}
	return l, propositions, true
}

// A Shape says which models RandomModel may draw.
type Shape struct {
	Weighted bool
	Spawning bool // recursion may pass through every operator, so the model may be infinite
}

type drawer struct {
	*rapid.T
	Shape
}

func (d drawer) pick(choices ...string) string { return rapid.SampledFrom(choices).Draw(d.T, "choice") }
func (d drawer) upTo(lo, hi int) int           { return rapid.IntRange(lo, hi).Draw(d.T, "number") }

func (d drawer) prefix(next *Term) *Term {
	t := &Term{Op: ".", Name: d.pick("a", "'a", "b", "'b", Tau, "c", "'c"), Operands: []*Term{next}}
	if d.Weighted {
		t.Weight = int64(d.upTo(0, 4))
	}
	return t
}

// network draws static operators above the given names, with now and then a prefix or a choice.
func (d drawer) network(names []string, depth int) *Term {
	t := &Term{Op: "name"}
	if depth > 0 {
		t.Op = d.pick("|", `\`, "[", "|", "name", "+", ".", "=>")
	}
	switch t.Op {
	case "name":
		t.Name = d.pick(names...)
		return t
	case ".":
		return d.prefix(d.network(names, depth-1))
	case "|", "+":
		t.Operands = []*Term{d.network(names, depth-1)}
	case `\`:
		t.Changes = [][2]string{{d.pick("a", "b")}, {d.pick("a", "b", "c")}}
	case "[":
		t.Changes = [][2]string{{"a", d.pick("b", "c", Tau)}, {"b", d.pick("a", "b", "c")}}[d.upTo(0, 1):]
	case "=>":
		if t.Changes = [][2]string{{"p", "q"}, {"q", d.pick("p", "q")}}; !d.Weighted {
			t.Op, t.Changes = "[", [][2]string{{"c", "a"}}
		}
	}
	t.Operands = append(t.Operands, d.network(names, depth-1))
	return t
}

// RandomModel draws sequential processes A, B and C, and the networks N, P and Q over them.
func RandomModel(t *rapid.T, shape Shape) Model {
	d, sequential := drawer{t, shape}, []string{"A", "B", "C"}
	m := Model{shape.Weighted, []string{"A", "B", "C", "N", "P", "Q"}, map[string]*Term{}}
	for _, name := range sequential {
		body := &Term{Op: "+", Operands: []*Term{{Op: "0", Name: "0"}}}
		for range d.upTo(1, 2) {
			next := d.network([]string{"A", "B", "C", "0"}, map[bool]int{true: 2}[d.Spawning])
			body.Operands = append(body.Operands, d.prefix(next))
		}
		for d.Weighted && d.upTo(0, 1) == 1 {
			body = &Term{Op: ":", Name: d.pick("p", "q"), Operands: []*Term{body}}
		}
		m.Bodies[name] = body
	}
	m.Bodies["0"] = &Term{Op: "0", Name: "0"}
	m.Bodies["N"] = d.network(sequential, 2)
	for _, name := range []string{"P", "Q"} {
		m.Bodies[name] = d.network(append(sequential, "N"), 3)
	}
	return m
}
