package witness

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A Flaw is a reason why a witness does not prove its claim.
type Flaw string

func (f Flaw) Error() string { return string(f) }

func flaw(format string, args ...any) { limit.Throw(Flaw(fmt.Sprintf(format, args...))) }

const tau = "tau"

type state = lts.State

// A side is one system of the file.
type side struct {
	System
	name  string
	meter *limit.Meter
}

func (s side) moves(from state, yield func(label string, to state)) {
	s.meter.Tick(len(s.Transitions[from]) + 1)
	for _, t := range s.Transitions[from] {
		yield(s.Labels[t[0]], state(t[1]))
	}
}

// after returns the targets of the a-transitions from some states.
func (s side) after(a string, states ...state) (targets []state) {
	for _, from := range states {
		s.moves(from, func(label string, to state) {
			if label == a {
				targets = append(targets, to)
			}
		})
	}
	return targets
}

// silently reports whether any state that starts reach by zero or more τ
// satisfies goal. States in seen are passed over, and those tried are added.
func (s side) silently(starts []state, seen map[state]bool, goal func(state) bool) bool {
	for queue := slices.Clone(starts); len(queue) > 0; queue = queue[1:] {
		if q := queue[0]; !seen[q] {
			if seen[q] = true; goal(q) {
				return true
			}
			queue = append(queue, s.after(tau, q)...)
		}
	}
	return false
}

// answers reports whether an a-move from one of starts, weak or strong, ends in a state that satisfies goal.
func (s side) answers(weak bool, a string, starts []state, goal func(state) bool) bool {
	switch ends := (map[state]bool{}); {
	case !weak:
		return slices.ContainsFunc(s.after(a, starts...), goal)
	case a == tau:
		return s.silently(starts, ends, goal)
	default:
		return s.silently(starts, map[state]bool{}, func(q state) bool { return s.silently(s.after(a, q), ends, goal) })
	}
}

// Check returns a [Flaw] unless the file proves its relation between its two systems.
func (f *File) Check(m *limit.Meter) (err error) {
	defer limit.Catch(&err)
	left, right := side{f.Left, "left", m}, side{f.Right, "right", m}
	strength, kind, _ := strings.Cut(f.Relation, "-")
	weak := strength != "strong"
	if weak && strength != "weak" && f.Relation != "branching-bisim" || f.Relation == "strong-congruence" {
		kind = ""
	}
	switch kind {
	case "bisim", "congruence":
		checkSimulation(f.Relation, weak, left, right, f.Pairs)
		converse := make([][]state, len(f.Pairs))
		for i, pair := range f.Pairs {
			converse[i] = []state{pair[1], pair[0]}
		}
		checkSimulation(f.Relation, weak, right, left, converse)
	case "sim-eq":
		checkSimulation(f.Relation, weak, right, left, f.Converse)
		fallthrough
	case "sim":
		checkSimulation(f.Relation, weak, left, right, f.Pairs)
	case "trace-eq":
		checkTraces(weak, right, left, f.Converse)
		fallthrough
	case "trace-incl":
		checkTraces(weak, left, right, f.Pairs)
	default:
		return fmt.Errorf("the witness is for %q, which is not a relation", f.Relation)
	}
	return nil
}

func checkRow(row []state, attacker, defender side, most int) {
	if len(row) < 2 || len(row) > most || uint(row[0]) >= uint(len(attacker.Transitions)) ||
		slices.ContainsFunc(row[1:], func(q state) bool { return uint(q) >= uint(len(defender.Transitions)) }) {
		flaw("the row %v does not relate a %s state to the %s side", row[:min(len(row), 8)], attacker.name, defender.name)
	}
}

// checkSimulation checks that the roots are related, and that in each pair
// every move of the first state has an answer that leads to a pair.
func checkSimulation(relation string, weak bool, attacker, defender side, pairs [][]state) {
	related := map[[2]state]bool{}
	for _, pair := range pairs {
		checkRow(pair, attacker, defender, 2)
		related[[2]state(pair)] = true
	}
	with := func(p state) func(state) bool { return func(q state) bool { return related[[2]state{p, q}] } }
	if !with(0)(0) {
		flaw("the initial states are not related")
	}
	for _, pair := range pairs {
		p, q := pair[0], pair[1:]
		attacker.moves(p, func(a string, next state) {
			var ok bool
			if relation == "branching-bisim" {
				ok = a == tau && with(next)(q[0]) || defender.silently(q, map[state]bool{}, func(r state) bool {
					return with(p)(r) && slices.ContainsFunc(defender.after(a, r), with(next))
				})
			} else {
				ok = defender.answers(weak, a, q, with(next))
			}
			if !ok {
				flaw("%s state %d does %q to state %d, and %s state %d has no answer within the relation", attacker.name, p, a, next, defender.name, q[0])
			}
		})
	}
	if relation == "weak-congruence" {
		for _, next := range attacker.after(tau, 0) {
			if !defender.answers(true, tau, defender.after(tau, 0), with(next)) {
				flaw("the %s side begins with a tau to state %d, which the %s side cannot answer with at least one tau", attacker.name, next, defender.name)
			}
		}
	}
}

// checkTraces checks rows that claim "each trace of this state is a trace of one of these".
func checkTraces(weak bool, attacker, defender side, rows [][]state) {
	sets := map[state][][]state{}
	for _, row := range rows {
		checkRow(row, attacker, defender, len(row))
		sets[row[0]] = append(sets[row[0]], row[1:])
	}
	covered := func(p state, reached map[state]bool) bool {
		return slices.ContainsFunc(sets[p], func(set []state) bool {
			return !slices.ContainsFunc(set, func(q state) bool { return !reached[q] })
		})
	}
	reach := func(a string, from []state) map[state]bool {
		reached := map[state]bool{}
		defender.answers(weak, a, from, func(q state) bool { reached[q] = true; return false })
		return reached
	}
	start := map[state]bool{0: true}
	if weak {
		start = reach(tau, []state{0})
	}
	if !covered(0, start) {
		flaw("no row covers the initial states")
	}
	for _, row := range rows {
		attacker.moves(row[0], func(a string, next state) {
			if !covered(next, reach(a, row[1:])) {
				flaw("%s state %d does %q to state %d, and no row covers that state with what the %s side can reach", attacker.name, row[0], a, next, defender.name)
			}
		})
	}
}

// Same reports whether two systems are strongly bisimilar, by refining until
// nothing changes. It ties a witness to a model without relying on how states
// happen to be numbered, or the parts of a multi-action to be ordered.
func Same(m *limit.Meter, a, b System) (same bool, err error) {
	defer limit.Catch(&err)
	sides := [2]side{{System: a, meter: m}, {System: b, meter: m}}
	class := [2][]int{make([]int, len(a.Transitions)), make([]int, len(b.Transitions))}
	for classes := 1; class[0][0] == class[1][0]; {
		numbers := map[string]int{}
		for i, s := range sides {
			next := make([]int, len(class[i]))
			for p := range next {
				moves := map[string]bool{}
				s.moves(state(p), func(a string, to state) {
					moves[fmt.Sprintf("%q%d", label.Canonical(a), class[i][to])] = true
				})
				signature := strings.Join(slices.Sorted(maps.Keys(moves)), "")
				if _, ok := numbers[signature]; !ok {
					numbers[signature] = len(numbers)
				}
				next[p] = numbers[signature]
			}
			class[i] = next
		}
		if len(numbers) == classes {
			break
		}
		classes = len(numbers)
	}
	return class[0][0] == class[1][0], nil
}
