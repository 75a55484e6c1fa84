package naive

import (
	"slices"
	"strconv"
)

// Time is the label of one unit of time.
const Time = "1"

// withTime adds a step of time to the moves of a term of a timed model, unless one is silent.
func (m Model) withTime(t *Term, moves []Move) []Move {
	if !m.Timed || slices.ContainsFunc(moves, func(move Move) bool { return move.Label == Tau }) {
		return moves
	}
	return append(moves, Move{Label: Time, To: m.later(t)})
}

// later returns a term after one unit.
func (m Model) later(t *Term) *Term {
	switch {
	case t.Op == opPrefix:
		return t
	case t.Op == opName:
		body := m.Bodies[t.Name]
		if later := m.later(body); m.write(later) != m.write(body) {
			return later
		}
		return t
	case t.Op == opDelay && t.Weight == 1:
		return t.Operands[0]
	case t.Op == opDelay:
		return &Term{Op: opDelay, Name: strconv.FormatInt(t.Weight-1, 10), Weight: t.Weight - 1, Operands: t.Operands}
	}
	for i, operand := range t.Operands {
		t = t.with(i, m.later(operand))
	}
	return t
}

// delayed puts a term, now and then, after a delay.
func (d drawer) delayed(t *Term) *Term {
	if !d.Timed || d.between(0, 2) == 0 {
		return t
	}
	written := d.pick("1", "2", "3", "Two", "two", "(Two - 1)")
	units := map[string]int64{"1": 1, "2": 2, "3": 3, "Two": 2, "two": 2, "(Two - 1)": 1}[written]
	return &Term{Op: opDelay, Name: written, Weight: units, Operands: []*Term{t}}
}

// Relabelled returns a system with some of its labels replaced.
func (l LTS) Relabelled(images map[string]string) LTS {
	relabelled := make(LTS, len(l))
	for s, edges := range l {
		for _, e := range edges {
			if image, ok := images[e.Label]; ok {
				e.Label = image
			}
			relabelled[s] = append(relabelled[s], e)
		}
	}
	return relabelled
}
