package settle

import (
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
)

const parts = `
	Count(n) = up.Count(n + 1);
	Push(n) = if n > 0 then 'up.Push(n - 1) else done.0;
	Divide = c(x).'o(6 / x).0;
	Noise(i) = on[i].off[i].Noise(i);
	Ids(n) = 'id(n).Ids(n + 1);
	Agent = start.id(n).(Agent | 'work(n).'work(n).0);`

func settled(m *limit.Meter, expression string) *network.Process {
	return Process(m, product.Of(naive.Must(naive.Must(model.Parse(m, "m.ccs", parts)).Process(expression))))
}

func TestMarksThatAreNotReachedLeaveANetwork(t *testing.T) {
	m := limit.Watch(t.Context())
	for expression, want := range map[string]string{
		`('c(1).'c(0).0 | Divide) \ {c}`: "'o(6)",
		`(Push(3) | Count(0)) \ {up}`:    "done",
		`(Push(2000) | Count(0)) \ {up}`: "done", // which takes three drafts
	} {
		p := settled(m, expression)
		e := p.Build(m)
		var labels []string
		for _, a := range (network.Sorts{}).Of(m, e) {
			labels = append(labels, p.Labels.Label(a))
		}
		if got := strings.Join(labels, " "); got != want || p.Growing != "" || p.AddsLabels {
			t.Errorf("%s has the labels %q, want %q: %+v", expression, got, want, p)
		}
	}
}

func TestAPartThatOutgrowsEveryDraftIsNamed(t *testing.T) {
	if p := settled(limit.Watch(t.Context()), "a.0 | Count(0)"); p.Growing != "Count(0)" || p.Draft != nil {
		t.Errorf("got %+v", p)
	}
}

// In the second system the mistake lies behind more states than a search can visit.
func TestASmallProcessThatSpawnsGetsNoDrafts(t *testing.T) {
	m := limit.Watch(t.Context())
	const enough = 1 << 16
	if !m.Attempt(enough, func() { settled(m, `(Agent | Ids(0) | 'start.'start.'start.0) \ {start, id}`) }) {
		t.Error("its parts were explored far beyond what it reaches")
	}
}

func TestAMistakeThatIsReachedIsThrownWithItsRun(t *testing.T) {
	for _, expression := range []string{
		`(go.'c(0).0 | Divide) \ {c}`,
		`(Push(12)[go/done] | Count(0) | 'go.'c(0).0 | Divide | par i: 0..29 . Noise(i)) \ {c, up, go}`,
	} {
		err := limit.Try(func() { settled(limit.Watch(t.Context()), expression) })
		for _, want := range []string{"m.ccs:4:21: division by zero", "This run leads there", "tau (c(0))"} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s gives %v, want %q", expression, err, want)
			}
		}
	}
}
