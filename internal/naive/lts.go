// Package naive has the slow twins that the tests compare every fast algorithm
// with. Each is written straight from its definition. Only tests import it.
package naive

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/lts"
)

// The property tests draw the same inputs on every run. BISIM_SEED gives them
// another seed, and BISIM_SCALE multiplies the sizes of their systems.
func init() {
	Must(0, flag.Set("rapid.seed", cmp.Or(os.Getenv("BISIM_SEED"), "1")))
	Must(0, flag.Set("rapid.nofailfile", "true"))
}

// Scale returns the factor on the sizes of random systems.
func Scale() int { return Must(strconv.Atoi(cmp.Or(os.Getenv("BISIM_SCALE"), "1"))) }

// Tau is the silent label.
const Tau = "tau"

// An Edge is a transition.
type Edge struct {
	Label  string
	To     int
	Weight int64
}

// An LTS lists the transitions of each state. State 0 is initial.
type LTS [][]Edge

// Must returns v, and panics on an error.
func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// RandomLTS draws a small system that is rich in silent steps and their cycles.
func RandomLTS(t *rapid.T, most int) LTS {
	l := make(LTS, rapid.IntRange(1, most*Scale()).Draw(t, "states"))
	for s := range l {
		for range rapid.IntRange(0, 3).Draw(t, "degree") {
			l[s] = append(l[s], randomEdge(t, len(l)))
		}
	}
	return l
}

func randomEdge(t *rapid.T, n int) Edge {
	return Edge{Label: rapid.SampledFrom([]string{Tau, "a", Tau, "'b"}).Draw(t, "label"), To: rapid.IntRange(0, n-1).Draw(t, "to")}
}

// Variant draws a system close to l. Most of its changes keep some relation and break a finer one.
func Variant(t *rapid.T, l LTS) LTS {
	v := make(LTS, len(l))
	for s := range l {
		v[s] = slices.Clone(l[s])
	}
	for range rapid.IntRange(0, 3).Draw(t, "changes") {
		s := rapid.IntRange(0, len(v)-1).Draw(t, "state")
		change := rapid.IntRange(0, 5).Draw(t, "change")
		if change == 5 || len(v[s]) == 0 {
			v[s] = append(v[s], randomEdge(t, len(v)))
			continue
		}
		i := rapid.IntRange(0, len(v[s])-1).Draw(t, "edge")
		switch e := v[s][i]; change {
		case 0: // a.P becomes a.tau.P
			v[s][i].To, v = len(v), append(v, []Edge{{Label: Tau, To: e.To}})
		case 1: // a weak move becomes a transition
			targets := v.Weak(s, e.Label)
			v[s] = append(v[s], Edge{Label: e.Label, To: targets[len(targets)-1]})
		case 2: // a.(P + Q) gains a.P
			v[s] = append(v[s], Edge{Label: e.Label, To: len(v)})
			v = append(v, slices.Clone(v[e.To][:len(v[e.To])/2]))
		case 3: // P becomes tau.P
			v = append(v, v[s])
			v[s] = []Edge{{Label: Tau, To: len(v) - 1}}
		default:
			v[s] = slices.Delete(v[s], i, i+1)
		}
	}
	return v
}

// SamplePair returns a random system and a variant of it, the same for the same seed.
func SamplePair(seed, most int) [2]LTS {
	return rapid.Custom(func(t *rapid.T) [2]LTS {
		l := RandomLTS(t, most)
		return [2]LTS{l, Variant(t, l)}
	}).Example(seed)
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
	var ts []lts.Transition
	for _, edge := range u.edges[s] {
		ts = append(ts, lts.Transition{Action: u.alphabet.Action(edge.Label), Target: lts.State(edge.To)})
	}
	return append(ts, ts...), nil
}

// Explicit returns l as a system of package lts.
func (l LTS) Explicit(alphabet *lts.Alphabet) *lts.Explicit {
	e := lts.NewExplicit(alphabet)
	for _, edges := range l {
		var ts []lts.Transition
		for _, edge := range edges {
			ts = append(ts, lts.Transition{Action: alphabet.Action(edge.Label), Target: lts.State(edge.To)})
		}
		e.Add(ts...)
	}
	return e
}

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

// Union returns l and other side by side, and the number of other's initial state.
func (l LTS) Union(other LTS) (LTS, int) {
	both := slices.Clone(l)
	for _, edges := range other {
		edges = slices.Clone(edges)
		for i := range edges {
			edges[i].To += len(l)
		}
		both = append(both, edges)
	}
	return both, len(l)
}

// Strong returns the sorted targets of the a-transitions of some states.
func (l LTS) Strong(a string, states ...int) (targets []int) {
	for _, s := range states {
		for _, e := range l[s] {
			if e.Label == a {
				targets = append(targets, e.To)
			}
		}
	}
	slices.Sort(targets)
	return slices.Compact(targets)
}

// Closure returns the sorted states that some states reach silently.
func (l LTS) Closure(states ...int) []int {
	for {
		next := slices.Compact(slices.Sorted(slices.Values(append(l.Strong(Tau, states...), states...))))
		if slices.Equal(next, states) {
			return next
		}
		states = next
	}
}

// Weak returns the targets of the weak a-moves of s.
func (l LTS) Weak(s int, a string) []int {
	if a == Tau {
		return l.Closure(s)
	}
	return l.Closure(l.Strong(a, l.Closure(s)...)...)
}

// Labels returns τ and the labels that occur.
func (l LTS) Labels() []string {
	labels := []string{Tau}
	for _, edges := range l {
		for _, e := range edges {
			labels = append(labels, e.Label)
		}
	}
	slices.Sort(labels)
	return slices.Compact(labels)
}

// Saturated returns the system whose transitions are l's weak moves.
func (l LTS) Saturated() LTS {
	weak, labels := make(LTS, len(l)), l.Labels()
	for s := range l {
		for _, a := range labels {
			for _, to := range l.Weak(s, a) {
				weak[s] = append(weak[s], Edge{Label: a, To: to})
			}
		}
	}
	return weak
}
