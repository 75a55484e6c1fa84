package naive

import (
	"context"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/lts"
)

// Of returns the reachable part of a finite system.
func Of(system lts.System) LTS {
	e := Must(lts.Explore(context.Background(), system))
	l := make(LTS, e.States())
	for s := range l {
		for _, t := range e.Outgoing(lts.State(s)) {
			l[s] = append(l[s], Edge{Label: e.Alphabet().Label(t.Action), To: int(t.Target)})
		}
	}
	return l
}

// Explicit returns l as a system of package lts.
func (l LTS) Explicit(alphabet *lts.Alphabet) *lts.Explicit {
	e := lts.NewExplicit(alphabet)
	for _, edges := range l {
		e.Add(transitions(edges, alphabet)...)
	}
	return e
}

func transitions(edges []Edge, alphabet *lts.Alphabet) []lts.Transition {
	var ts []lts.Transition
	for _, e := range edges {
		ts = append(ts, lts.Transition{Action: alphabet.Action(e.Label), Target: lts.State(e.To)})
	}
	return ts
}

// untidy is a system as a careless caller writes it.
type untidy struct {
	edges    LTS
	alphabet *lts.Alphabet
}

// Untidy returns l as a system that gives its transitions unsorted and twice,
// and adds each label to its alphabet only when it first gives it.
func (l LTS) Untidy(alphabet *lts.Alphabet) lts.System { return untidy{l, alphabet} }

func (u untidy) Alphabet() *lts.Alphabet { return u.alphabet }
func (u untidy) Initial() lts.State      { return 0 }

func (u untidy) Successors(s lts.State) ([]lts.Transition, error) {
	ts := transitions(u.edges[s], u.alphabet)
	return append(ts, ts...), nil
}

// CCS defines each state of l as a process, named by a prefix and its number.
func (l LTS) CCS(prefix string) string {
	var s strings.Builder
	for state, edges := range l {
		fmt.Fprintf(&s, "%s%d = 0", prefix, state)
		for _, e := range edges {
			fmt.Fprintf(&s, " + %s.%s%d", e.Label, prefix, e.To)
		}
		s.WriteString(";\n")
	}
	return s.String()
}
