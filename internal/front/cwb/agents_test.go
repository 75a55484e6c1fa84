package cwb

// This file compares expansion with an interpreter that replaces parameters as it goes.

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// A term is 0, @, the parameter P, a call of A or B, or an operator: . + | \ or /.
type term struct {
	op       string
	x, y     string // actions
	operands []term
}

func (t term) String() string {
	switch t.op {
	case "0", "@", "P":
		return t.op
	case "A", "B":
		return fmt.Sprintf("%s(%s, %s, %s)", t.op, t.x, t.y, t.operands[0])
	case ".":
		return fmt.Sprintf("%s.%s", t.x, t.operands[0])
	case `\`:
		return fmt.Sprintf(`(%s)\{%s}`, t.operands[0], t.x)
	case "/":
		return fmt.Sprintf("(%s)[%s/%s]", t.operands[0], t.y, t.x)
	}
	return fmt.Sprintf("(%s %s %s)", t.operands[0], t.op, t.operands[1])
}

func complement(a string) string {
	if channel, isOutput := strings.CutPrefix(a, "'"); isOutput || a == tau {
		return channel
	}
	return "'" + a
}

// replace gives the parameters x, y and P the arguments of a call.
func (t term) replace(call term) term {
	if t.op == "P" {
		return call.operands[0]
	}
	given := map[string]string{"x": call.x, "'x": complement(call.x), "y": call.y, "'y": complement(call.y)}
	action := func(a string) string {
		if given[a] != "" {
			return given[a]
		}
		return a
	}
	replaced := term{op: t.op, x: action(t.x), y: action(t.y)}
	for _, operand := range t.operands {
		replaced.operands = append(replaced.operands, operand.replace(call))
	}
	return replaced
}

type move struct {
	action string
	next   term
}

// moves has the rules of CCS. In them @ is 0, and diverges says whether it stands unguarded.
func (t term) moves(bodies map[string]term) (moves []move, diverges bool) {
	switch t.op {
	case "0", "@":
		return nil, t.op == "@"
	case "A", "B":
		return bodies[t.op].replace(t).moves(bodies)
	case ".":
		return []move{{t.x, t.operands[0]}}, false
	}
	left, diverges := t.operands[0].moves(bodies)
	with := func(operands ...term) term { return term{op: t.op, x: t.x, y: t.y, operands: operands} }
	if len(t.operands) == 1 {
		for _, m := range left {
			image, isMapped := map[string]string{t.x: t.y, complement(t.x): complement(t.y)}[m.action]
			if !isMapped {
				moves = append(moves, move{m.action, with(m.next)})
			} else if t.op == "/" {
				moves = append(moves, move{image, with(m.next)})
			}
		}
		return moves, diverges
	}
	right, rightDiverges := t.operands[1].moves(bodies)
	if t.op == "+" {
		return append(left, right...), diverges || rightDiverges
	}
	for _, l := range left {
		moves = append(moves, move{l.action, with(l.next, t.operands[1])})
		for _, r := range right {
			if l.action != tau && l.action == complement(r.action) {
				moves = append(moves, move{tau, with(l.next, r.next)})
			}
		}
	}
	for _, r := range right {
		moves = append(moves, move{r.action, with(t.operands[0], r.next)})
	}
	return moves, diverges || rightDiverges
}

func drawTerm(t *rapid.T, depth int, actions, leaves, inner []string) term {
	if depth == 0 {
		return term{op: rapid.SampledFrom(leaves).Draw(t, "leaf")}
	}
	drawn := term{op: rapid.SampledFrom(inner).Draw(t, "operator")}
	drawn.x = rapid.SampledFrom(actions).Draw(t, "action")
	drawn.y = rapid.SampledFrom(actions).Draw(t, "action")
	if (drawn.op == "/" || drawn.op == ".") && rapid.IntRange(0, 4).Draw(t, "silence") == 0 {
		drawn.y = tau
	}
	if drawn.op == "." {
		drawn.x = drawn.y
	}
	drawn.operands = []term{drawTerm(t, depth-1, actions, leaves, inner)}
	if drawn.op == "+" || drawn.op == "|" {
		otherDepth := rapid.IntRange(0, depth-1).Draw(t, "depth")
		drawn.operands = append(drawn.operands, drawTerm(t, otherDepth, actions, leaves, inner))
	}
	return drawn
}

func TestExpansionAgainstTheRules(t *testing.T) {
	closed := []string{"a", "'a", "x", "'b", "b"}
	open := []string{"x", "'x", "y", "'y", "a"}
	rapid.Check(t, func(r *rapid.T) {
		// A recurs with its actions swapped, and B does not, so every term is finite.
		again := term{op: ".", x: "x", operands: []term{{op: "A", x: "'y", y: "x", operands: []term{{op: "P"}}}}}
		bodies := map[string]term{
			"A": {op: "+", operands: []term{again, drawTerm(r, 1, open, []string{"P", "@"}, []string{".", "+", "/"})}},
			"B": drawTerm(r, 2, open, []string{"P", "0", "@"}, []string{"|", ".", "+", `\`, "/", "A"}),
		}
		root := drawTerm(r, 3, closed, []string{"0", "@"}, []string{"|", ".", ".", "+", `\`, "/", "/", "A", "B"})
		divergent := rapid.Bool().Draw(r, "divergent")
		script := fmt.Sprintf("agent A(x, y, P) = %s; agent B(x, y, P) = %s;", bodies["A"], bodies["B"])

		terms := map[string]term{root.String(): root}
		want := lts.FromFunc(root.String(), func(state string, step func(string, string)) {
			if len(terms) > 300 {
				r.Skip("too many states")
			}
			moves, diverges := terms[state].moves(bodies)
			for _, m := range moves {
				terms[m.next.String()] = m.next
				step(m.action, m.next.String())
			}
			if diverges && divergent {
				step(tau, state)
			}
		})
		stored := naive.Must(lts.Explore(t.Context(), want))
		got := naive.Must(naive.Must(read(t, script, nil)).Process(root.String(), divergent))
		for _, engine := range []check.Reduction{check.ReduceNone, check.ReduceAlways, check.ReduceSymbolic} {
			options := check.Options{Relation: check.StrongBisim, Reduce: engine}
			if naive.Must(check.Compare(t.Context(), got, stored, options)).Verdict != check.Holds {
				r.Fatalf("%s differs under %s in %s", root, engine, script)
			}
		}
	})
}
