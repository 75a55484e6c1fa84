package refine

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

var bisimilarities = []struct {
	name string
	by   relation.Bisimilarity
}{
	{"strong", relation.Strong},
	{"divergent", relation.Divergent},
	{"branching", relation.Branching},
	{"weak divergent", relation.WeakDivergent},
	{"weak", relation.Weak},
}

func newMeter() *limit.Meter { return limit.Watch(context.Background()) }

// equivalence decides a bisimilarity on the states of l, from its definition.
func equivalence(by relation.Bisimilarity, l naive.LTS) func(p, q int) bool {
	name := "branching-bisim"
	switch by {
	case relation.Strong:
		name = "strong-bisim"
	case relation.Weak:
		name = "weak-bisim"
	case relation.Divergent:
		name = "branching-bisim-div"
	case relation.WeakDivergent:
		name = "weak-bisim-div"
	}
	thrownOut := l.Greatest(name)
	return func(p, q int) bool { return thrownOut[p][q] == 0 }
}

// equivalent decides whether a reduction may turn state p of l into state q.
func equivalent(r relation.Reduction, l naive.LTS, p, q int) bool {
	related := equivalence(r.By, l)
	if !r.Rooted {
		return related(p, q)
	}
	answers := func(s int, label string) []int {
		switch {
		case r.By != relation.Weak && r.By != relation.WeakDivergent:
			return l.Strong(label, s)
		case label == naive.Tau:
			return l.Closure(l.Strong(naive.Tau, s)...)
		}
		return l.Weak(s, label)
	}
	matched := func(attacker, defender int) bool {
		for _, e := range l[attacker] {
			if !slices.ContainsFunc(answers(defender, e.Label), func(s int) bool { return related(e.To, s) }) {
				return false
			}
		}
		return true
	}
	return matched(p, q) && matched(q, p)
}

// edgesOf is naive.Of without renumbering or dropping any state.
func edgesOf(e *lts.Explicit) naive.LTS {
	l := make(naive.LTS, e.States())
	for s := range l {
		for _, t := range e.Outgoing(lts.State(s)) {
			l[s] = append(l[s], naive.Edge{Label: e.Alphabet().Label(t.Action), To: int(t.Target)})
		}
	}
	return l
}

// forEachReduction checks a property of every bisimilarity, rooted and not.
func forEachReduction(t *testing.T, property func(*rapid.T, relation.Reduction)) {
	for _, b := range bisimilarities {
		for _, rooted := range []bool{false, true} {
			t.Run(fmt.Sprintf("%s/rooted=%v", b.name, rooted), rapid.MakeCheck(func(t *rapid.T) {
				property(t, relation.Reduction{By: b.by, Rooted: rooted})
			}))
		}
	}
}

func TestRootsMergeExactlyIfEquivalent(t *testing.T) {
	forEachReduction(t, func(t *rapid.T, r relation.Reduction) {
		left := naive.RandomLTS(t, 8)
		right := naive.Variant(t, left)
		both, rightRoot := left.Union(right)
		want := equivalent(r, both, 0, rightRoot)

		alphabet := new(lts.Alphabet)
		joined := both.Explicit(alphabet)
		for how, inputs := range map[string][]Input{
			"two systems": {{Explicit: left.Explicit(alphabet)}, {Explicit: right.Explicit(alphabet)}},
			"two roots":   {{Explicit: joined}, {Explicit: joined, Root: lts.State(rightRoot)}},
		} {
			q := Minimize(newMeter(), r, inputs...)
			if merged := q.Roots[0] == q.Roots[1]; merged != want {
				t.Fatalf("as %s, merged is %v for\n%s%s", how, merged, left.CCS("L"), right.CCS("R"))
			}
		}
	})
}

func TestQuotientIsEquivalentAndMinimal(t *testing.T) {
	forEachReduction(t, func(t *rapid.T, r relation.Reduction) {
		l := naive.Variant(t, naive.RandomLTS(t, 8))
		q := Minimize(newMeter(), r, Input{Explicit: l.Explicit(new(lts.Alphabet))})
		both, offset := l.Union(edgesOf(q.Explicit))
		if !equivalent(r, both, 0, offset+int(q.Roots[0])) {
			t.Fatalf("S0 differs from its quotient S%d in\n%s", offset, both.CCS("S"))
		}
		related := equivalence(r.By, both)
		for s := range l {
			// The copy of a root is no state's class, even if it is equivalent to one.
			var want []lts.State
			for class := range lts.State(q.States()) {
				isCopy := r.Rooted && class == q.Roots[0]
				if !isCopy && related(s, offset+int(class)) {
					want = append(want, class)
				}
			}
			if want == nil {
				want = []lts.State{-1}
			}
			if !slices.Equal(q.Class[0][s:s+1], want) {
				t.Fatalf("S%d has class %d, want %v, in\n%s", s, q.Class[0][s], want, l.CCS("S"))
			}
		}
	})
}

// Small systems never make branching refinement start again, and the linear pass
// leaves the splitters little to do. So each way to refine is also run by itself.
func TestEachRefinementAlone(t *testing.T) {
	rankedSignatures := func(g *union) *partition {
		r := signatureRefiner{union: g, partition: rankedPartition(g), branching: true}
		return r.run()
	}
	for _, c := range []struct {
		name   string
		by     relation.Bisimilarity
		refine func(*union) *partition
	}{
		{name: "ranked signatures", by: relation.Branching, refine: rankedSignatures},
		{name: "ranked signatures with divergence", by: relation.Divergent, refine: rankedSignatures},
		{name: "splitters", by: relation.Weak, refine: splittersAlone},
	} {
		t.Run(c.name, rapid.MakeCheck(func(t *rapid.T) {
			l := naive.Variant(t, naive.RandomLTS(t, 14))
			input := Input{Explicit: l.Explicit(new(lts.Alphabet))}
			g := newUnion(newMeter(), relation.Reduction{By: c.by}, []Input{input})
			blockOf := c.refine(g).blockOf
			related := equivalence(c.by, l)
			for p, v := range g.nodeOf[0] {
				for q, w := range g.nodeOf[0] {
					if together := blockOf[v] == blockOf[w]; together != related(p, q) {
						t.Fatalf("together is %v for S%d and S%d in\n%s", together, p, q, l.CCS("S"))
					}
				}
			}
		}))
	}
}

// splittersAlone refines from one block, with no linear pass.
func splittersAlone(g *union) *partition {
	r := weakRefiner{
		union:     g,
		partition: newPartition(g),
		final:     make([]bool, g.nodeCount()),
		seenBy:    make([]int64, g.nodeCount()),
	}
	r.enqueue(0)
	for {
		splitter, ok := r.agenda.pop(r.cost)
		if !ok {
			return r.partition
		}
		r.blocks[splitter].queued = false
		r.splitBy(splitter)
		r.findFinal()
	}
}

// chain returns n+1 states in a row, with an edge of each label between neighbours.
func chain(n int, labels ...string) *lts.Explicit {
	l := make(naive.LTS, n+1)
	for s := range n {
		for _, label := range labels {
			l[s] = append(l[s], naive.Edge{Label: label, To: s + 1})
		}
	}
	return l.Explicit(new(lts.Alphabet))
}

func TestChainsTakeLinearWork(t *testing.T) {
	const n = 5000
	for _, labels := range [][]string{{"a"}, {"a", naive.Tau}} {
		for _, b := range bisimilarities {
			m := newMeter()
			q := Minimize(m, relation.Reduction{By: b.by}, Input{Explicit: chain(n, labels...)})
			if q.States() != n+1 || m.Work() > 200*n {
				t.Errorf("%s, chain of %v: %d states for %d units of work", b.name, labels, q.States(), m.Work())
			}
		}
	}
}

func TestMissingStatesAreErrors(t *testing.T) {
	dangling := lts.NewExplicit(new(lts.Alphabet))
	dangling.Add(lts.Transition{Action: lts.Tau, Target: 7})
	for _, in := range []Input{{Explicit: dangling}, {Explicit: chain(1, "a"), Root: 7}} {
		err := limit.Try(func() { Minimize(newMeter(), relation.Reduction{By: relation.Branching}, in) })
		if err == nil || !strings.Contains(err.Error(), "state 7") {
			t.Errorf("got %v, want an error about state 7", err)
		}
	}
}

func TestKeepLivelock(t *testing.T) {
	hasDeadlock := func(e *lts.Explicit) bool {
		return slices.ContainsFunc(naive.Of(e), func(edges []naive.Edge) bool { return len(edges) == 0 })
	}
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 4)
		in := Input{Explicit: l.Explicit(new(lts.Alphabet))}
		q := Minimize(newMeter(), relation.Reduction{By: relation.Branching}, in)
		shown := KeepLivelock(newMeter(), q.Explicit, func() Input { return in })
		if hasDeadlock(shown) != hasDeadlock(in.Explicit) {
			t.Fatalf("a deadlock appears or goes in the quotient of\n%s", l.CCS("S"))
		}
		if shown.States() != q.States() || !naive.Related("branching-bisim", l, naive.Of(shown)) {
			t.Fatalf("more than a loop changed in the quotient of\n%s", l.CCS("S"))
		}
	})
}

// randomSystem has four transitions for each state, a fifth of them silent.
func randomSystem(states int) *lts.Explicit {
	random := rand.New(rand.NewPCG(1, 2))
	labels := []string{naive.Tau, "a", "b", "c", "d"}
	l := make(naive.LTS, states)
	for s := range l {
		for range 4 {
			l[s] = append(l[s], naive.Edge{Label: labels[random.IntN(len(labels))], To: random.IntN(states)})
		}
	}
	return l.Explicit(new(lts.Alphabet))
}

func BenchmarkMinimize(b *testing.B) {
	for _, system := range []struct {
		name string
		*lts.Explicit
	}{
		{"random", randomSystem(50_000)},
		{"chain", chain(50_000, "a", naive.Tau)},
	} {
		for _, c := range bisimilarities {
			b.Run(system.name+"/"+c.name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					Minimize(newMeter(), relation.Reduction{By: c.by}, Input{Explicit: system.Explicit})
				}
			})
		}
	}
}
