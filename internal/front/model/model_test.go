package model

import (
	"context"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// A reader is Parse or ParseWeighted.
type reader func(m *limit.Meter, name, content string) (*Model, error)

func parse(source string) *Model {
	return naive.Must(Parse(limit.Watch(context.Background()), "m.ccs", source))
}

func process(source, name string) lts.System { return naive.Must(parse(source).Process(name)) }

func TestDialectsMeanTheSame(t *testing.T) {
	want := naive.Of(process(`A = a.'b.A; P = (A | b.tau.0) \ {b};`, "P"))
	for _, source := range []string{
		"A = a.'b.A\nP = (A | b.tau.0) \\ b",
		"proc A = a.'b.A proc P = (A | b.tau.nil) \\ L set L = {b}",
		"agent A = a.’b.A; * c\r\nagent\u00a0P = (A | b.τ.0) \\ {b};;",
	} {
		if got := naive.Of(process(source, "P")); !naive.Related("strong-bisim", got, want) {
			t.Errorf("%q gives %v", source, got)
		}
	}
}

func TestKeywordsCanBeActions(t *testing.T) {
	got := naive.Of(process("P = nil.set.agent.proc.nil", "P"))
	if !got.HasTrace(false, []string{"nil", "set", "agent", "proc"}) {
		t.Errorf("keywords as actions give %v", got)
	}
}

func TestExpressions(t *testing.T) {
	m := parse("Buffer = a.Buffer;")
	if got := naive.Of(naive.Must(m.Process(`(Buffer | 'a.0) \ {a}`))); len(got) != 2 {
		t.Errorf("got %v", got)
	}
	for expression, want := range map[string]string{
		"Bufer":   "did you mean Buffer?",
		"a.Bufer": "argument:1:3",
		"a.0 +":   "expected a process",
		`0 \ L`:   "set L",
	} {
		if _, err := m.Process(expression); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", expression, err, want)
		}
	}
}

func TestReadingObeysItsMeter(t *testing.T) {
	meter := limit.New(t.Context(), limit.Limits{Memory: 1})
	_, err := Parse(meter, "m.ccs", "P = "+strings.Repeat("a.", 100_000)+"0;")
	if !limit.Reached(err, limit.Memory) {
		t.Errorf("got %v, want the limit on memory", err)
	}
}
