package term

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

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
			label := p.Labels.Label(p.Weights.Plain(t.Action))
			parts = append(parts, fmt.Sprint(label, p.Weights.Of(t.Action), u.ofState(p, part, t.Target, depth-1)))
		}
	}
	return u.number(parts)
}

// affordableDepth returns how far P can be unfolded in a few hundred moves.
func affordableDepth(m naive.Model) (depth int) {
	layer := []*naive.Term{m.Bodies["P"]}
	for depth < 5 && len(layer) < 40 {
		var next []*naive.Term
		for _, t := range layer {
			for _, move := range m.Moves(t) {
				next = append(next, move.To)
			}
		}
		layer = next
		depth++
	}
	return depth
}

// unfoldsAlike reports whether p is bisimilar to the P of a naive model, as far as is affordable.
func unfoldsAlike(t *rapid.T, p *network.Process, m naive.Model) bool {
	depth := affordableDepth(m)
	node := product.Open(limit.Watch(t.Context()), p)
	u := unfolding{}
	return u.ofState(p, node.Part, node.Start, depth) == u.ofTerm(m, m.Bodies["P"], depth)
}

func drawDialect(t *rapid.T) dialect.Dialect {
	return rapid.SampledFrom([]dialect.Dialect{dialect.CCS, dialect.WCCS}).Draw(t, "dialect")
}

func TestCompiledSemanticsFollowsTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := naive.RandomModel(t, naive.Shape{})
		want, _, small := m.Explore("P", 40)
		if !small {
			t.Skip("too large for the naive twin")
		}
		got := naive.Of(product.AsSystem(compile(dialect.CCS, m.Text())))
		if !naive.Related("strong-bisim", got, want) || len(got) > len(want) {
			t.Fatalf("%s\ngives %v, want %v", m.Text(), got, want)
		}
	})
}

func TestSpawningAndWeightedModelsFollowTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawDialect(t)
		shape := naive.Shape{Weighted: d == dialect.WCCS, Spawning: rapid.Bool().Draw(t, "spawning")}
		m := naive.RandomModel(t, shape)
		if !unfoldsAlike(t, compile(d, m.Text()), m) {
			t.Fatalf("P differs from the rules in\n%s", m.Text())
		}
	})
}
