package flow_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
)

const parts = `
	Cell = in(x).'out(x).Cell;
	Count(n) = up.Count(n + 1);
	Divide = c(x).'o(6 / x).0;
	Long(s) = a.Long(s ++ [0]);`

func compile(m *limit.Meter, expression string) *network.Process {
	return product.Of(naive.Must(naive.Must(model.Parse(m, "m.ccs", parts)).Process(expression)))
}

func TestPartsTakeOnlyWhatIsSent(t *testing.T) {
	m := limit.Watch(t.Context())
	for expression, want := range map[string]string{
		`('in(1).'in([]).0 | Cell) \ {in}`:                        "'out(1) 'out([])",
		`('in(1).0 | Cell[w/out] | Cell[w/in]) \ {in, w}`:         "'out(1)",
		`('c(2).0 | 'c(9).0 | c(x: 5..1000000000).'o(x).0) \ {c}`: "'o(9)",
		`('c(2).0 | Divide) \ {c} | ('c(3).0 | Divide) \ {c}`:     "'o(2) 'o(3)",
		`('c[0](0).0 | 'c[1](1).0 | Divide[c[1]/c]) \ {c}`:        "'o(6)",
		`('c(0, 0).0 | Divide | d(x: 0..1).0) \ {c}`:              "d(0) d(1)",
	} {
		p := compile(m, expression)
		draft := p.Draft(m, 0)
		var labels []string
		for _, a := range (network.Sorts{}).Of(m, draft.Expr) {
			labels = append(labels, p.Labels.Label(a))
		}
		slices.Sort(labels)
		if got := strings.Join(labels, " "); got != want || !draft.IsExact() {
			t.Errorf("%s has the labels %q, want %q: %+v", expression, got, want, draft)
		}
	}
}

func TestDraftsMarkWhatMayNotBeReached(t *testing.T) {
	m := limit.Watch(t.Context())
	if draft := compile(m, `('c(1).'c(0).0 | Divide) \ {c}`).Draft(m, 0); !draft.Mistaken || draft.Unfinished != "" {
		t.Errorf("a division by zero gives %+v", draft)
	}
	counter := compile(m, `('up.0 | Count(0)) \ {up}`)
	for round := range 3 {
		if draft := counter.Draft(m, round); draft.Mistaken || draft.Unfinished != "Count(0)" {
			t.Errorf("a counter gives %+v in round %d", draft, round)
		}
	}
	if counter.Draft(m, 3) != nil {
		t.Error("the drafts do not end")
	}
}

func TestLongListsCountAsStates(t *testing.T) {
	const states = 10_000
	m := limit.New(t.Context(), limit.Limits{States: states})
	node := product.Open(m, compile(m, "Long([])"))
	err := limit.Try(func() {
		state := node.Start
		for range states / 2 {
			state = node.Part.Moves(state)[0].Target
		}
	})
	if !limit.Reached(err, limit.States) {
		t.Errorf("got %v, want the limit on states", err)
	}
}
