package equations

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// traces is trace inclusion, by determinising the defender on demand:
//
//	T(p,S) = OR over p -a-> p' of T(p', S after a),   and T(p,∅) is true
//
// Every variable is reached from the root through disjunctions alone, so the root
// is true if any variable is. That allows an antichain (De Wulf, Doyen, Henzinger
// and Raskin, 2006): T(p,S) may be replaced by a known T(p,R) with R ⊆ S, which is
// true whenever T(p,S) is. Variables are visited in order of trace length, so the
// first true one ends a shortest trace. The number of sets can be exponential.
//
// The failures relations have more ways for T to be true; see [failures].
type traces struct {
	*boolean
	comparison *Comparison
	weak       bool

	failures [2]*failures               // by attacker; nil if refusals do not count
	sets     [2]subsets                 // of the defender's states, by attacker
	facts    mem.Paged[traceFacts]      // by variable
	latest   [2]mem.Paged[fixpoint.Var] // by attacker and state p: the last T(p,S) made, or Root
	lists    mem.Arena[fixpoint.Var]
	buffer   []fixpoint.Var

	// The first variable found to be true by itself, or Root, why it is, and the last
	// step of the trace that shows it.
	failed     fixpoint.Var
	failedBy   evidence.Kind
	failedWith arrival
}

type traceFacts struct {
	arrival
	sibling fixpoint.Var // the variable with the same p that was made before it, or Root

	// Operands are kept, since which variable subsumes which depends on when one asks.
	operands mem.Span
}

// An arrival is the last step of a shortest known trace to a variable.
type arrival struct {
	length int32
	parent fixpoint.Var
	action lts.Action
}

// antichainReach bounds the search for a smaller set. Finding one is only ever a
// saving, and an unbounded search would be quadratic in the sets of one state.
const antichainReach = 64

func newTraces(c *Comparison) *traces {
	t := &traces{boolean: &c.boolean, comparison: c, weak: c.Relation.Weak}
	table := new(mem.Table)
	for _, attacker := range []Side{Left, Right} {
		t.sets[attacker] = subsets{
			meter:      t.meter,
			view:       c.views[attacker.Other()],
			weak:       t.weak,
			table:      table,
			successors: map[uint64]lts.State{},
		}
		if c.Relation.Refusals {
			t.failures[attacker] = newFailures(&t.sets[attacker], c.views[attacker], c.Relation.Divergence)
		}
	}
	return t
}

// Priority implements [fixpoint.Prioritized].
func (t *traces) Priority(x fixpoint.Var) int64 { return int64(t.about(x).length) }

func (t *traces) about(x fixpoint.Var) *traceFacts { return t.facts.Reach(t.meter, int32(x)) }

func (t *traces) question(attacker Side) fixpoint.Var {
	p := t.comparison.root(attacker)
	set := t.sets[attacker].of(t.comparison.root(attacker.Other()))
	return t.variable(attacker, p, set, arrival{}, nil)
}

func (t *traces) conjunction(Key) bool { return false }

func (t *traces) name(k Key, p, _ string) string { return fmt.Sprintf("T(%s,set%d)", p, k.Q) }

func (t *traces) operands(x fixpoint.Var, k Key, s *scan[bool]) {
	facts := t.about(x)
	if !facts.operands.Stored() {
		facts.operands = t.lists.Add(t.meter, t.expand(x, k, s.evaluation))
	}
	for i, y := range t.lists.At(facts.operands) {
		if s.offer(i, y) {
			return
		}
	}
}

// expand works out the operands of x. The evaluation is nil if they are only being listed.
func (t *traces) expand(x fixpoint.Var, k Key, e *fixpoint.Evaluation[bool]) []fixpoint.Var {
	view := t.comparison.views[k.attacker()]
	sets := &t.sets[k.attacker()]
	failures := t.failures[k.attacker()]
	if failures != nil {
		if why, fails := failures.fails(k.P, k.Q); fails {
			return t.fail(x, why, t.about(x).arrival)
		}
	}
	t.buffer = t.buffer[:0]
	for _, move := range view.Moves(k.P) {
		step := arrival{length: t.about(x).length, parent: x, action: move.Action}
		set := k.Q
		if t.counts(move.Action) {
			step.length++
			set = sets.after(set, move.Action)
		}
		if len(sets.states(set)) == 0 {
			if failures == nil {
				return t.fail(x, evidence.Action, step)
			}
			// T(p,∅) waits for its turn, since a refusal after a shorter trace may yet be found.
			move.Target = k.P
		}
		t.buffer = append(t.buffer, t.variable(k.attacker(), view.Representative(move.Target), set, step, e))
	}
	return t.buffer
}

// counts reports whether an action is part of a trace.
func (t *traces) counts(a lts.Action) bool { return a != lts.Tau || !t.weak }

// fail notes why x is true by itself, and returns operands that say so.
func (t *traces) fail(x fixpoint.Var, why evidence.Kind, last arrival) []fixpoint.Var {
	if t.failed == Root {
		t.failed = x
		t.failedBy = why
		t.failedWith = last
	}
	return append(t.buffer[:0], alwaysTrue)
}

// variable returns T(p,set), or one that subsumes it, which a step has just led to.
func (t *traces) variable(attacker Side, p, set lts.State, step arrival, e *fixpoint.Evaluation[bool]) fixpoint.Var {
	if t.comparison.Sides.Shared() {
		if _, found := slices.BinarySearch(t.sets[attacker].states(set), uint64(p)); found {
			return alwaysFalse
		}
	}
	if failures := t.failures[attacker]; failures != nil && failures.allowsAnything(set) {
		return alwaysFalse
	}
	latest := t.latest[attacker].Reach(t.meter, int32(p))
	if y := t.subsuming(*latest, &t.sets[attacker], set, step.length); y != Root {
		return y
	}
	fresh := t.Len()
	t.about(fresh) // a variable must not be numbered before its facts have room
	y := t.Number(newKey(kindTrace, attacker, 0, p, set))
	facts := t.about(y)
	if y == fresh {
		*facts = traceFacts{arrival: step, sibling: *latest}
		*latest = y
	} else if step.length < facts.length && !facts.operands.Stored() {
		facts.arrival = step
		if e != nil {
			e.Wake(y) // its priority has improved
		}
	}
	return y
}

// subsuming returns one of y and its siblings that has a subset of set and no
// longer a trace, or else Root.
func (t *traces) subsuming(y fixpoint.Var, sets *subsets, set lts.State, length int32) fixpoint.Var {
	members := sets.states(set)
	for tried := 0; y != Root && tried < antichainReach; tried++ {
		facts := t.about(y)
		other := t.Key(y).Q
		if facts.length <= length && (other == set || mem.Subset(sets.states(other), members)) {
			return y
		}
		y = facts.sibling
	}
	return Root
}
