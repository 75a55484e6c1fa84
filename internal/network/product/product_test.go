package product_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

func newMeter() *limit.Meter { return limit.Watch(context.Background()) }

func processOf(text, name string) *network.Process {
	model := naive.Must(ccs.Parse(context.Background(), "test.ccs", text))
	return product.Of(naive.Must(model.Process(name)))
}

// explore returns a node's states, with the weight of each action written after its label.
func explore(p *network.Process, node network.Node) naive.LTS {
	_, system := product.Store(newMeter(), node, p.Labels)
	l := make(naive.LTS, system.States())
	for s := range l {
		for _, t := range system.Outgoing(lts.State(s)) {
			label := withWeight(p.Labels.Label(p.Weights.Plain(t.Action)), p.Weights.Of(t.Action))
			l[s] = append(l[s], naive.Edge{Label: label, To: int(t.Target)})
		}
	}
	return l
}

func withWeight(label string, weight int64) string {
	if weight == 0 {
		return label
	}
	return fmt.Sprint(label, ",", weight)
}

func statesOf(p *network.Process) naive.LTS {
	return explore(p, product.Open(newMeter(), p))
}

// byTheRules explores P in a random model, and skips one that is too large for the naive check.
func byTheRules(t *rapid.T, model naive.Model) (l naive.LTS, propositions [][]string) {
	l, propositions, small := model.Explore("P", 40)
	if !small {
		t.Skip("too large")
	}
	for _, edges := range l {
		for i, e := range edges {
			edges[i] = naive.Edge{Label: withWeight(e.Label, e.Weight), To: e.To}
		}
	}
	return l, propositions
}

func TestAgreesWithTheRulesOfCCS(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		model := naive.RandomModel(t, naive.Shape{})
		want, _ := byTheRules(t, model)
		if !naive.Related("strong-bisim", want, statesOf(processOf(model.Text(), "P"))) {
			t.Fatalf("P has the wrong moves in\n%s", model.Text())
		}
	})
}

// Each state is given a loop that spells out its propositions, so that bisimilarity compares them.
func TestWeightsAndPropositionsAgreeWithTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		model := naive.RandomModel(t, naive.Shape{Weighted: true})
		want, propositions := byTheRules(t, model)
		for s := range want {
			slices.Sort(propositions[s])
			want[s] = append(want[s], naive.Edge{Label: fmt.Sprint(propositions[s]), To: s})
		}

		parsed := naive.Must(ccs.ParseWeighted(context.Background(), "test.wccs", model.Text()))
		p := product.Of(naive.Must(parsed.Process("P")))
		node := product.Open(newMeter(), p)
		labelling := node.Part.(network.Labelling)
		got := explore(p, node)
		for s, original := range originals(node) {
			var held []string
			for _, name := range []string{"p", "q"} {
				count := labelling.Count(original, p.Labels.Action(name+network.PropositionMark))
				held = append(held, slices.Repeat([]string{name}, int(count))...)
			}
			got[s] = append(got[s], naive.Edge{Label: fmt.Sprint(held), To: s})
		}
		if !naive.Related("strong-bisim", want, got) {
			t.Fatalf("P has the wrong moves or propositions in\n%s", model.Text())
		}
	})
}

// originals returns a node's own states in the order in which they are found.
func originals(node network.Node) []lts.State {
	states := []lts.State{node.Start}
	for i := 0; i < len(states); i++ {
		for _, t := range node.Part.Moves(states[i]) {
			if !slices.Contains(states, t.Target) {
				states = append(states, t.Target)
			}
		}
	}
	if _, dense := node.Part.(network.Growing); dense {
		slices.Sort(states)
	}
	return states
}

// A token goes round a ring whose vector takes from one word to several, so some
// handshakes stay within a word and some cross to the next.
func TestWideVectors(t *testing.T) {
	for _, n := range []int{3, 31, 32, 33, 100} {
		var cells, links []string
		var want naive.LTS
		for i := range n {
			start := "Idle"
			if i == 0 {
				start = "Busy"
			}
			cells = append(cells, fmt.Sprintf("%s[c%d/get, c%d/put, w%d/work]", start, i, (i+1)%n, i))
			links = append(links, fmt.Sprint("c", i))
			want = append(want, []naive.Edge{{Label: fmt.Sprint("w", i), To: 2*i + 1}})
			want = append(want, []naive.Edge{{Label: naive.Tau, To: (2*i + 2) % (2 * n)}})
		}
		ring := fmt.Sprintf(`(%s) \ {%s}`, strings.Join(cells, " | "), strings.Join(links, ", "))
		got := statesOf(processOf("Idle = get.Busy; Busy = work.'put.Idle;", ring))
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("a ring of %d is\n%s", n, got.CCS("S"))
		}
	}
}

// The counters are infinite alone, so each needs a field of full width.
func TestPartsOfUnknownSize(t *testing.T) {
	const text = `
		Counter = up.(Counter | down.0);
		User = 'u1.'u2.'u3.'u3.'d1.'d2.'d3.'d3.lap.User;
		Net = (Counter[u1/up, d1/down] | Counter[u2/up, d2/down] | Counter[u3/up, d3/down] | User)
			\ {u1, u2, u3, d1, d2, d3};
		Spec = tau.tau.tau.tau.tau.tau.tau.tau.lap.Spec;`
	got := statesOf(processOf(text, "Net"))
	if !naive.Related("strong-bisim", got, statesOf(processOf(text, "Spec"))) {
		t.Errorf("Net is\n%s", got.CCS("S"))
	}
}

// A row with more links than its filter has bits is searched, with gaps and repeats in it.
func TestReceiverOnManyLinks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const links = 40
		heard := rapid.SliceOfN(rapid.IntRange(0, links-1), 1, 60).Draw(t, "heard")
		var sends, receives, late, channels []string
		for link := range links {
			sends = append(sends, fmt.Sprintf("'c%d.0", link))
			late = append(late, fmt.Sprintf("c%d.0", link))
			channels = append(channels, fmt.Sprint("c", link))
		}
		for i, link := range heard {
			receives = append(receives, fmt.Sprintf("c%d.x%d.0", link, i))
		}
		// The choice that never starts keeps every link in the network.
		text := fmt.Sprintf(`Net = ((%s) | (%s + never.(%s))) \ {never, %s};`,
			strings.Join(sends, " + "), strings.Join(receives, " + "), strings.Join(late, " + "),
			strings.Join(channels, ", "))
		got := statesOf(processOf(text, "Net"))
		if len(got[0]) != len(heard) {
			t.Fatalf("%d handshakes, want %d, in\n%s", len(got[0]), len(heard), text)
		}
	})
}

func TestCopiesAreCounted(t *testing.T) {
	const text = "Cell = a.'a.Cell;"
	counted := statesOf(processOf(text, "Cell | Cell | Cell | Cell"))
	apart := statesOf(processOf(text+"A = a.'a.A; B = a.'a.B; C = a.'a.C;", "Cell | A | B | C"))
	if len(counted) != 5 || !naive.Related("strong-bisim", counted, apart) {
		t.Errorf("four copies are\n%s", counted.CCS("S"))
	}
}

// handedOver compiles a process whose networks are run as products. Before is called as each is entered.
func handedOver(m *limit.Meter, p *network.Process, before func()) network.Node {
	e := p.Build(m)
	node := product.Compile(m, e, p.Weights)
	if e.Network == nil {
		return node
	}
	return product.Handover(m, node, func(s lts.State) (network.Node, bool) {
		next := e.Network(s)
		if next == nil {
			return network.Node{}, false
		}
		before()
		return product.Compile(m, next.Under(e.Rename), p.Weights), true
	})
}

func TestHandoverAgreesWithTheRulesOfCCS(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		model := naive.RandomModel(t, naive.Shape{})
		behind := func(label string, next *naive.Term) *naive.Term {
			return &naive.Term{Op: ".", Name: label, Operands: []*naive.Term{next}}
		}
		choices := []*naive.Term{behind("a", model.Bodies["P"]), behind("a", model.Bodies["N"])}
		model.Bodies["P"] = &naive.Term{Op: "+", Operands: choices}
		want, _ := byTheRules(t, model)

		p := processOf(model.Text(), "P")
		got := explore(p, handedOver(newMeter(), p, func() {}))
		if !naive.Related("strong-bisim", want, got) {
			t.Fatalf("P has the wrong moves in\n%s", model.Text())
		}
	})
}

func TestExplorationGoesOnWhereItStopped(t *testing.T) {
	p := processOf("A = a.b.A; P = x.(A | 'a.0) + y.(A | 'b.0);", "P")
	m := newMeter()
	_, want := product.Store(m, handedOver(m, p, func() {}), p.Labels)

	entries := 0
	node := handedOver(m, p, func() {
		entries++
		if entries%2 == 1 {
			limit.Throw(&limit.Error{Kind: limit.Memory})
		}
	})
	x := product.Exploration{Part: node.Part.(network.Growing), System: network.NewBuilder(p.Labels)}
	runs := 0
	for ; !x.Done(); runs++ {
		_ = limit.Try(func() { x.Run(m, func(int) bool { return false }) })
	}
	// Each run copies one state, but for the two that a network interrupts.
	if runs != want.States()+2 || !slices.EqualFunc(naive.Of(x.System), naive.Of(want), slices.Equal) {
		t.Errorf("%d runs give\n%s", runs, naive.Of(x.System).CCS("S"))
	}
}
