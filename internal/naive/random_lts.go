package naive

import (
	"slices"

	"pgregory.net/rapid"
)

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

func randomEdge(t *rapid.T, states int) Edge {
	label := rapid.SampledFrom([]string{Tau, "a", Tau, "'b"}).Draw(t, "label")
	to := rapid.IntRange(0, states-1).Draw(t, "to")
	return Edge{Label: label, To: to}
}

// The changes that make a variant.
const (
	delayTarget  = iota // a.P becomes a.tau.P
	addWeakMove         // a weak move becomes a transition
	addSubChoice        // a.(P + Q) gains a.P
	delaySource         // P becomes tau.P
	removeEdge
	addEdge
)

// Variant draws a system close to l. Most of its changes keep some relation and
// break a finer one, which two independent systems would seldom do.
func Variant(t *rapid.T, l LTS) LTS {
	v := make(LTS, len(l))
	for s := range l {
		v[s] = slices.Clone(l[s])
	}
	for range rapid.IntRange(0, 3).Draw(t, "changes") {
		s := rapid.IntRange(0, len(v)-1).Draw(t, "state")
		change := rapid.IntRange(delayTarget, addEdge).Draw(t, "change")
		if change == addEdge || len(v[s]) == 0 {
			v[s] = append(v[s], randomEdge(t, len(v)))
			continue
		}
		i := rapid.IntRange(0, len(v[s])-1).Draw(t, "edge")
		v = v.changed(change, s, i)
	}
	return v
}

// changed applies a change to the i-th edge of s. It overwrites l.
func (l LTS) changed(change, s, i int) LTS {
	e := l[s][i]
	fresh := len(l)
	switch change {
	case delayTarget:
		l[s][i].To = fresh
		l = append(l, []Edge{{Label: Tau, To: e.To}})
	case addWeakMove:
		l[s] = append(l[s], Edge{Label: e.Label, To: slices.Max(l.Weak(s, e.Label))})
	case addSubChoice:
		l[s] = append(l[s], Edge{Label: e.Label, To: fresh})
		choices := l[e.To]
		l = append(l, slices.Clone(choices[:len(choices)/2]))
	case delaySource:
		l = append(l, l[s])
		l[s] = []Edge{{Label: Tau, To: fresh}}
	case removeEdge:
		l[s] = slices.Delete(l[s], i, i+1)
	}
	return l
}

// SamplePair returns a random system and a variant of it, the same for the same seed.
func SamplePair(seed, most int) [2]LTS {
	pairs := rapid.Custom(func(t *rapid.T) [2]LTS {
		l := RandomLTS(t, most)
		return [2]LTS{l, Variant(t, l)}
	})
	return pairs.Example(seed)
}
