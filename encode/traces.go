package encode

import (
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// traces is trace inclusion, by determinising the defender on demand:
//
//	T(p,S) = OR over p -a-> p' of T(p', S after a),   and T(p,∅) is true
//
// Every variable is reached from the root through disjunctions alone, so the
// root is true if any variable is. That allows the antichain: T(p,S) may be
// replaced by a known T(p,R) with R ⊆ S, which is true whenever T(p,S) is.
// Variables are visited in order of trace length, so the first true one ends a
// shortest trace.
type traces struct {
	incremental
	e *Equations

	sets    mem.Table
	after   [2]map[uint64]lts.State // by set and action
	facts   mem.Paged[traceFacts]   // by variable
	latest  [2]mem.Paged[fixpoint.Var]
	lists   mem.Arena[fixpoint.Var]
	stamps  [2]mem.Paged[int32]
	stamp   int32
	members []uint64
	buffer  []fixpoint.Var

	failed     fixpoint.Var // the first variable found with a move that S lacks, or Root
	failedWith lts.Action
}

type traceFacts struct {
	depth    int32
	parent   fixpoint.Var
	action   lts.Action
	sibling  fixpoint.Var // the previous variable with the same p, or Root
	expanded bool
	operands mem.Span
}

// antichainReach bounds the search for a smaller set, which is only ever a saving.
const antichainReach = 64

func newTraces(e *Equations) *traces {
	return &traces{incremental: incremental{&e.boolean}, e: e, after: [2]map[uint64]lts.State{{}, {}}}
}

// Priority implements [fixpoint.Prioritized].
func (t *traces) Priority(x fixpoint.Var) int64 { return int64(t.about(x).depth) }

func (t *traces) about(x fixpoint.Var) *traceFacts { return t.facts.Reach(t.meter, int32(x)) }

func (t *traces) start(side int32, p, q lts.State) fixpoint.Var {
	t.begin()
	t.include(side, q)
	return t.variable(side, p, t.finish(side), traceFacts{}, nil)
}

func (t *traces) begin() { t.stamp, t.members = t.stamp+1, t.members[:0] }

func (t *traces) include(side int32, q lts.State) {
	q = representative(t.e.views[1-side], q)
	if stamp := t.stamps[side].Reach(t.meter, int32(q)); *stamp != t.stamp {
		*stamp, t.members = t.stamp, append(t.members, uint64(q))
	}
}

// finish returns the number of the included states, closed under τ if the relation is weak.
func (t *traces) finish(side int32) lts.State {
	for i := 0; t.e.weak && i < len(t.members); i++ {
		moves := silent(successors(t.e.views[1-side], lts.State(t.members[i])))
		t.meter.Tick(len(moves))
		for _, move := range moves {
			t.include(side, move.Target)
		}
	}
	slices.Sort(t.members)
	return lts.State(t.sets.Intern(t.meter, t.members))
}

func (t *traces) post(side int32, set lts.State, a lts.Action) lts.State {
	next, ok := t.after[side][mem.Pack(set, a)]
	if ok {
		return next
	}
	t.begin()
	for _, q := range t.sets.At(int32(set)) {
		t.meter.Tick(1)
		for _, move := range lts.Labelled(successors(t.e.views[1-side], lts.State(q)), a) {
			t.include(side, move.Target)
		}
	}
	next = t.finish(side)
	t.after[side][mem.Pack(set, a)] = next
	return next
}

// variable returns T(p,set), or one that subsumes it, reached in the given way.
func (t *traces) variable(side int32, p, set lts.State, way traceFacts, e *fixpoint.Evaluation[bool]) fixpoint.Var {
	members := t.sets.At(int32(set))
	if _, found := slices.BinarySearch(members, uint64(p)); found && t.e.same {
		return alwaysFalse
	}
	latest := t.latest[side].Reach(t.meter, int32(p))
	for y, n := *latest, 0; y != Root && n < antichainReach; y, n = t.about(y).sibling, n+1 {
		if other := t.key(y).q; t.about(y).depth <= way.depth && (other == set || mem.Subset(t.sets.At(int32(other)), members)) {
			return y
		}
	}
	known := t.list.Len()
	t.about(fixpoint.Var(known)) // a variable must not be numbered before its facts have room
	y := t.number(key{tag(kindTrace, side, 0), p, set})
	if f := t.about(y); int32(y) == known {
		way.sibling, *latest = *latest, y
		*f = way
	} else if way.depth < f.depth && !f.expanded {
		f.depth, f.parent, f.action = way.depth, way.parent, way.action
		if e != nil {
			e.Wake(y)
		}
	}
	return y
}

// operands are kept, since which variable subsumes which depends on when one asks.
func (t *traces) operands(x fixpoint.Var, k key, s *scan) {
	f := t.about(x)
	if !f.expanded {
		f.expanded, f.operands = true, t.lists.Add(t.meter, t.expand(x, k, s.evaluation))
	}
	for i, y := range t.lists.At(f.operands) {
		if s.offer(i, y) {
			return
		}
	}
}

func (t *traces) expand(x fixpoint.Var, k key, e *fixpoint.Evaluation[bool]) []fixpoint.Var {
	attacker := t.e.views[k.side()]
	t.buffer = t.buffer[:0]
	for _, move := range successors(attacker, k.p) {
		way, set := traceFacts{depth: t.about(x).depth, parent: x, action: move.Action}, k.q
		if move.Action != lts.Tau || !t.e.weak {
			way.depth++
			if set = t.post(k.side(), set, move.Action); len(t.sets.At(int32(set))) == 0 {
				if t.failed == Root {
					t.failed, t.failedWith = x, move.Action
				}
				return append(t.buffer[:0], alwaysTrue)
			}
		}
		t.buffer = append(t.buffer, t.variable(k.side(), representative(attacker, move.Target), set, way, e))
	}
	return t.buffer
}

// counterexample returns, once the relation has been refuted, a shortest trace
// that one side has and the other lacks.
func (t *traces) counterexample() (trace []lts.Action, side int32) {
	trace = []lts.Action{t.failedWith}
	for f := t.about(t.failed); f.parent != Root; f = t.about(f.parent) {
		if f.action != lts.Tau || !t.e.weak {
			trace = append(trace, f.action)
		}
	}
	slices.Reverse(trace)
	return trace, t.key(t.failed).side()
}
