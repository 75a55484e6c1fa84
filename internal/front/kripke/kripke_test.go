package kripke

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
)

const example = `digraph mower {
	node [shape = box];
	a -> b [color = red, label = "7"];
	a -> c
	a [label = "start {p, q, p}"];
	b [label = "{q}"];
	c;
}`

func TestStatesEdgesAndPropositions(t *testing.T) {
	s := naive.Must(Parse(limit.Watch(t.Context()), "f", example))
	if !slices.Equal(s.Names(), []string{"start", "b", "c"}) {
		t.Fatalf("the states are %q", s.Names())
	}
	var edges []string
	for _, edge := range s.Moves(s.named["start"]) {
		edges = append(edges, fmt.Sprint(s.weights.Of(edge.Action), " to ", s.states[edge.Target].name))
	}
	if !slices.Equal(edges, []string{"0 to c", "7 to b"}) {
		t.Errorf("the edges of start are %q", edges)
	}
	p := s.alphabet.Action("p" + network.PropositionMark)
	for name, want := range map[string]int64{"start": 2, "b": 0} {
		if got := s.Count(s.named[name], p); got != want {
			t.Errorf("%s has p %d times, want %d", name, got, want)
		}
	}
}

func TestProcessStartsAtANamedState(t *testing.T) {
	s := naive.Must(Parse(limit.Watch(t.Context()), "f", example))
	for name, want := range map[string]int{"start": 2, "c": 0} {
		system := naive.Must(s.Process(name))
		if moves := naive.Must(system.Successors(system.Initial())); len(moves) != want {
			t.Errorf("%s has the moves %v", name, moves)
		}
	}
	_, err := s.Process("strat")
	if !strings.Contains(fmt.Sprint(err), "did you mean start?") {
		t.Errorf("got %v", err)
	}
}

func TestMistakes(t *testing.T) {
	for content, want := range map[string]string{
		`graph { a }`:                        `f:1:1: expected "digraph {"`,
		`digraph { a`:                        `f:1:12: expected "}"`,
		`digraph { a } b`:                    "f:1:15: expected the end",
		`digraph { a; a }`:                   "f:1:14: the state a is already declared",
		`digraph { a; a -> b }`:              "f:1:19: the state b is not declared",
		`digraph { a; b [label="a"] }`:       "f:1:23: another state is already named a",
		`digraph { a [label="a {p"] }`:       `f:1:20: this label's "{" is never closed`,
		`digraph { a [label=x; }`:            `f:1:13: this "[" is never closed`,
		`digraph { a; a -> a [label="-1"] }`: "f:1:28: a weight cannot be negative",
	} {
		_, err := Parse(limit.Watch(t.Context()), "f", content)
		if !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%s: %v\nwant %s", content, err, want)
		}
	}
}
