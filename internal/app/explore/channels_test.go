package explore

import (
	"slices"
	"testing"

	"github.com/localk-dev/bisim/internal/base/relation"
)

func TestEveryHandshakeIsAnEdge(t *testing.T) {
	for _, c := range []struct {
		name, source string
		want         []string
	}{
		{"between two parts", `P = ((a.0 + b.0) | ('a.0 + 'b.0)) \ {a, b};`, []string{"a", "b"}},
		{"between copies", `Q = a.0 + b.0 + 'a.0 + 'b.0; P = (Q | Q) \ {a, b};`, []string{"a", "b"}},
		{"inside a term", `P = go.(((a.0 + b.0) | ('a.0 + 'b.0)) \ {a, b});`, []string{"a", "b"}},
		{"beside a plain τ", `Q = tau.Q + a.Q; R = 'a.R; P = (Q | R) \ {a};`, []string{"", "a"}},
		{"by hiding", `P = (a.0 + b.0)[tau/a, tau/b];`, []string{"a", "b"}},
		{"in time", `P = 1.0 | ((a.0 + b.0) | ('a.0 + 'b.0)) \ {a, b};`, []string{"a", "b"}},
	} {
		g := graphOf(c.source, "P")
		g.Whole()
		var got []string
		for _, state := range g.Since(0) {
			for _, edge := range state.Edges {
				if edge.Action == "tau" {
					got = append(got, edge.Via)
				}
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the channels are %q, want %q", c.name, got, c.want)
		}
	}
}

func TestTheFirstStateHasTheOuterRestriction(t *testing.T) {
	for source, want := range map[string]string{
		`set L = {a}; P = (a.0 | 'a.0) \ L;`: `\ {a}`,
		`P = (a.0 | 'a.b.0)[c/b] \ {a};`:     `\ {a}[c/b]`,
		`P = (1.a.0 | 'a.0) \ {a};`:          `\ {a}`,
		`P = (a(x).0 | 'a(1).0) \ {a};`:      `\ {a}`,
		`P = a.0 | 'a.0;`:                    "",
		`P = go.((a.0 | 'a.0) \ {a});`:       "", // it is in the states' own texts
	} {
		g := graphOf(source, "P")
		g.Whole()
		if got := g.Since(0)[0].Restriction; got != want {
			t.Errorf("%s: the restriction is %q, want %q", source, got, want)
		}
		if got := g.Quotient(relation.Weak)[0].Restriction; got != want {
			t.Errorf("%s: the quotient's restriction is %q, want %q", source, got, want)
		}
	}
}

func TestAClassListsItsMembers(t *testing.T) {
	classes := graphOf("P = a.tau.b.P;", "P").Quotient(relation.Weak)
	if classes[0].Members != nil || !slices.Equal(classes[1].Members, []string{"tau.b.P", "b.P"}) {
		t.Errorf("the classes are %v", classes)
	}
}
