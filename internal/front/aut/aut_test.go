package aut_test

import (
	"context"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/aut"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

type system = aut.System[lts.State, lts.Transition]

func readWithin(m *limit.Meter, content string) (system, error) {
	return aut.Read[lts.Transition](m, "a.aut", strings.NewReader(content), new(lts.Alphabet).Action)
}

func read(t *testing.T, content string) (system, error) {
	return readWithin(limit.Watch(t.Context()), content)
}

func TestTransitionsAreGroupedBySource(t *testing.T) {
	got := naive.Must(read(t, "des (2,3,3)\n(2,tau,1)\n(0,tau,2)\n(2,tau,0)\n"))
	want := system{
		Initial:     2,
		First:       []int{0, 1, 1, 3},
		Transitions: []lts.Transition{{Target: 2}, {Target: 1}, {Target: 0}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// chain returns a file that is one path of n transitions.
func chain(n int) string {
	var content strings.Builder
	fmt.Fprintf(&content, "des (0,%d,%d)\n", n, n+1)
	for i := range n {
		fmt.Fprintf(&content, "(%d,a,%d)\n", i, i+1)
	}
	return content.String()
}

func TestLimitsHoldWhileReading(t *testing.T) {
	// A reader that got as far as the last line would report that instead.
	content := chain(50_000) + "oops\n"
	expired, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	for kind, m := range map[limit.Kind]*limit.Meter{
		limit.States: limit.New(t.Context(), limit.Limits{States: 100}),
		limit.Memory: limit.New(t.Context(), limit.Limits{Memory: 1}),
		limit.Time:   limit.Watch(expired),
	} {
		if _, err := readWithin(m, content); !limit.Reached(err, kind) {
			t.Errorf("the limit on %s: %v", kind, err)
		}
	}
}

func TestProgressIsReported(t *testing.T) {
	reported := 0
	m := limit.New(t.Context(), limit.Limits{Progress: func(_ string, states int) { reported = states }})
	naive.Must(readWithin(m, chain(50_000)))
	if reported == 0 {
		t.Error("no states were reported")
	}
}

var mistakes = map[string]string{
	"":                                 "a.aut:1: the file is empty",
	"(0,a,1)":                          "a.aut:1: expected the header",
	"des (0,x,1)":                      "not a count",
	"des (3,0,1)":                      "initial state 3 is out of range",
	"des (0,1,2)\n(0,a,2)":             "a.aut:2: state 2 is out of range",
	"des (0,2,2)\r\n(0,a,1)\r\n(1,\"b": "a.aut:3: expected a transition",
	"des (0,3,2)\n(0,a,1)\n":           "announces 3 transitions, but the file has 1",
	"des (0,4000000000,4000000000)\n":  "announces 4,000,000,000 transitions",
	"des (0,1,2)\n(0,a,0 1/2 1)":       "a.aut:2: probabilistic",
	"des (0 1/2 1,0,2)":                "a.aut:1: probabilistic",
	"des (0,1,2)\n(0,\"a,1)":           "a.aut:2: expected a transition",
	"des (0,1,2)\n(-1,a,1)":            "a.aut:2: expected a transition",
	"des\x00":                          "binary",
}

func TestMistakes(t *testing.T) {
	for content, want := range mistakes {
		_, err := read(t, content)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", content, err, want)
		}
	}
}

func TestHintsAreTrue(t *testing.T) {
	for _, c := range []struct{ content, want, never string }{
		{content: "des (0,1,2)\n(0,a,1)\n(1,a,0)\n", want: "des (0, 2, 2)", never: "cut short"},
		{content: "des (0,2,2)\n(0,a,1)\n", want: "cut short", never: "des (0"},
		{content: "des (0,1,2)\n(0,\"f(1)", want: "cut short", never: "probabilistic"},
		{content: "des (0,2,2)\n(0,a,1\n(1,a,0)\n", want: "looks like", never: "cut short"},
		{content: "des (0,1,2)\n(0,a,1);\n", want: "looks like", never: "cut short"},
		{content: "des (0,1,2)\n(0,a,1)\nend\n", want: "looks like", never: "cut short"},
		{content: "des (0,1,2)\n(0,\"in/out\")\n", want: "looks like", never: "probabilistic"},
		{content: "des (n/a,1,2)\n", want: "not a count", never: "probabilistic"},
		{content: "des (0,0,1)\ndes (0,0,1)\n", want: "one header", never: "looks like"},
		{content: "des (0,1,4000000000)\n(0,a,3000000000)\n", want: "highest", never: "announces"},
		{content: "des (3000000000,0,4000000000)\n", want: "highest", never: "announces"},
	} {
		_, err := read(t, c.content)
		message := fmt.Sprint(err)
		if !strings.Contains(message, c.want) || strings.Contains(message, c.never) {
			t.Errorf("%q: %s", c.content, message)
		}
	}
}
