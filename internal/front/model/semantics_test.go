package model

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

func parse(source string) *Model {
	return naive.Must(Parse(limit.Watch(context.Background()), "m.ccs", source))
}

func process(source, name string) lts.System { return naive.Must(parse(source).Process(name)) }

// unfolding numbers the trees of moves to a given depth, so equal numbers mean bisimilar that far.
type unfolding map[string]int

func (u unfolding) number(parts []string) int {
	slices.Sort(parts)
	key := strings.Join(slices.Compact(parts), ",")
	if _, ok := u[key]; !ok {
		u[key] = len(u)
	}
	return u[key]
}

func (u unfolding) ofTerm(m naive.Model, t *naive.Term, depth int) int {
	all := strings.Join(m.Propositions(t), "")
	parts := []string{fmt.Sprint(strings.Count(all, "p"), strings.Count(all, "q"))}
	if depth > 0 {
		for _, move := range m.Moves(t) {
			parts = append(parts, fmt.Sprint(move.Label, move.Weight, u.ofTerm(m, move.To, depth-1)))
		}
	}
	return u.number(parts)
}

func (u unfolding) ofState(p *network.Process, part network.Part, s lts.State, depth int) int {
	count := func(name string) int64 {
		return part.(network.Labelling).Count(s, p.Labels.Action(name+network.PropositionMark))
	}
	parts := []string{fmt.Sprint(count("p"), count("q"))}
	if depth > 0 {
		for _, t := range slices.Clone(part.Moves(s)) {
			parts = append(parts, fmt.Sprint(p.Labels.Label(p.Weights.Plain(t.Action)), p.Weights.Of(t.Action), u.ofState(p, part, t.Target, depth-1)))
		}
	}
	return u.number(parts)
}

// affordableDepth returns how far P can be unfolded in a few hundred moves.
func affordableDepth(m naive.Model) (depth int) {
	for layer := []*naive.Term{m.Bodies["P"]}; depth < 5 && len(layer) < 40; depth++ {
		var next []*naive.Term
		for _, t := range layer {
			for _, move := range m.Moves(t) {
				next = append(next, move.To)
			}
		}
		layer = next
	}
	return depth
}

func TestCompiledSemanticsFollowsTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := naive.RandomModel(t, naive.Shape{})
		want, _, small := m.Explore("P", 40)
		if !small {
			t.Skip("too large for the naive twin")
		}
		if got := naive.Of(process(m.Text(), "P")); !naive.Related("strong-bisim", got, want) || len(got) > len(want) {
			t.Fatalf("%s\ngives %v, want %v", m.Text(), got, want)
		}
	})
}

func TestSpawningAndWeightedModelsFollowTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shape := naive.Shape{Weighted: rapid.Bool().Draw(t, "weighted"), Spawning: rapid.Bool().Draw(t, "spawning")}
		m, read := naive.RandomModel(t, shape), Parse
		if shape.Weighted {
			read = ParseWeighted
		}
		depth := affordableDepth(m)
		p := product.Of(naive.Must(naive.Must(read(limit.Watch(t.Context()), "m", m.Text())).Process("P")))
		node, u := product.Open(limit.Watch(t.Context()), p), unfolding{}
		if u.ofState(p, node.Part, node.Start, depth) != u.ofTerm(m, m.Bodies["P"], depth) {
			t.Fatalf("within %d steps P differs from the rules in\n%s", depth, m.Text())
		}
	})
}

func TestPrintedTermsParseBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		weighted := rapid.Bool().Draw(t, "weighted")
		m, read, sign := naive.RandomModel(t, naive.Shape{Weighted: weighted, Spawning: true}), Parse, " = "
		if weighted {
			read, sign = ParseWeighted, " := "
		}
		model := naive.Must(read(limit.Watch(t.Context()), "m", m.Text()))
		var printed strings.Builder
		for _, d := range model.store.definitions.list {
			p := printer{store: model.store, room: 1 << 20}
			p.term(term(d.body), bindsChoice)
			printed.WriteString(d.name + sign + p.out.String() + ";\n")
		}
		again := product.Of(naive.Must(naive.Must(read(limit.Watch(t.Context()), "m", printed.String())).Process("P")))
		node, u := product.Open(limit.Watch(t.Context()), again), unfolding{}
		if depth := affordableDepth(m); u.ofState(again, node.Part, node.Start, depth) != u.ofTerm(m, m.Bodies["P"], depth) {
			t.Fatalf("%s\nis printed as\n%s", m.Text(), printed.String())
		}
	})
}

func TestTermsAreIdentified(t *testing.T) {
	for source, want := range map[string]int{
		"P = a.(P[b/a]);":                    2,
		"P = a.(P | 0);":                     1,
		`P = (a.P) \ {b};`:                   1,
		"P = a.Q + b.c.0; Q = c.0;":          3,
		"P = x.(a.0 | b.0) + y.(b.0 | a.0);": 5,
		"P = x.(a.0 + (b.0 + c.0)) + y.Q; Q = (c.0 + a.0) + b.0 + a.0;":       3,
		"C = a.b.C; P = " + strings.Repeat("C | ", 99) + "C;":                 101,
		"C = a.b.C; D = C | C; E = D | D; P = x.(E | D);":                     8,
		`C = (a.m.0 | 'm.b.0) \ {m}; P = ` + strings.Repeat("C | ", 3) + "C;": 35,
	} {
		if got := len(naive.Of(process(source, "P"))); got != want {
			t.Errorf("%s has %d states, want %d", source, got, want)
		}
	}
}

func TestWideNetworksSpanSeveralWords(t *testing.T) {
	const n = 150
	source := "Node = in.tau.'out.Node; P = (go.'c0.0"
	for i := range n {
		source += fmt.Sprintf(" | Node[c%d/in, c%d/out]", i, i+1)
	}
	source += `) \ {c0`
	for i := range n {
		source += fmt.Sprint(", c", i)
	}
	if got := len(naive.Of(process(source+"};", "P"))); got != 2*n+3 {
		t.Errorf("a token through %d nodes has %d states, want %d", n, got, 2*n+3)
	}
}

func TestSpawnerIsNamed(t *testing.T) {
	for source, want := range map[string]string{
		"P = a.Q; Q = b.(Q | c.0);":     "Q",
		"P = A | A; A = a.A;":           "",
		"P = a.0; Q = b.(Q | Q);":       "",
		`P = (a.R) \ {b}; R = P | b.0;`: "P",
	} {
		if got := product.Of(process(source, "P")).Spawner; got != want {
			t.Errorf("%s: %q, want %q", source, got, want)
		}
	}
}

func BenchmarkSource(b *testing.B) {
	shapes := []struct {
		name, head, tail string
		item             func(i int) string
	}{
		{"definitions", "P = D0;", "", func(i int) string { return fmt.Sprintf("D%d = a.D%d + b.P;\n", i, i/2) }},
		{"prefixes", "P = ", "0;", func(int) string { return "a." }},
		{"choice", "P = 0", ";", func(i int) string { return fmt.Sprintf(" + a%d.0", i) }},
		{"names", "P", " = a.0;", func(i int) string { return fmt.Sprintf(" = N%d;\nN%[1]d", i) }},
	}
	for _, shape := range shapes {
		for _, megabytes := range []int{1, 10} {
			b.Run(fmt.Sprintf("%s/%dMB", shape.name, megabytes), func(b *testing.B) {
				var source strings.Builder
				source.WriteString(shape.head)
				for i := 0; source.Len() < megabytes<<20; i++ {
					source.WriteString(shape.item(i))
				}
				source.WriteString(shape.tail)
				b.SetBytes(int64(source.Len()))
				b.ReportAllocs()
				for b.Loop() {
					naive.Must(lts.Explore(b.Context(), process(source.String(), "P")))
				}
			})
		}
	}
}
