package encode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Relation is a behavioural equivalence or preorder, by its name on the
// command line. A preorder asks whether the right side can match the left.
type Relation string

// The relations.
const (
	StrongBisim     Relation = "strong-bisim"
	BranchingBisim  Relation = "branching-bisim"
	WeakCongruence  Relation = "weak-congruence"
	WeakBisim       Relation = "weak-bisim"
	StrongSimEq     Relation = "strong-sim-eq"
	StrongSim       Relation = "strong-sim"
	WeakSimEq       Relation = "weak-sim-eq"
	WeakSim         Relation = "weak-sim"
	StrongTraceEq   Relation = "strong-trace-eq"
	StrongTraceIncl Relation = "strong-trace-incl"
	WeakTraceEq     Relation = "weak-trace-eq"
	WeakTraceIncl   Relation = "weak-trace-incl"
)

// Relations returns all twelve, each before those that it implies.
func Relations() []Relation {
	return []Relation{StrongBisim, BranchingBisim, WeakCongruence, WeakBisim, StrongSimEq, StrongSim, WeakSimEq, WeakSim,
		StrongTraceEq, StrongTraceIncl, WeakTraceEq, WeakTraceIncl}
}

// Weak reports whether the relation abstracts from silent steps.
func (r Relation) Weak() bool { return !strings.HasPrefix(string(r), "strong-") }

func (r Relation) traces() bool     { return strings.Contains(string(r), "-trace-") }
func (r Relation) simulation() bool { return strings.Contains(string(r), "-sim") }
func (r Relation) bothWays() bool   { return strings.HasSuffix(string(r), "-eq") }

// Root is the variable of [Equations] that is true in the least solution
// exactly when the sides are not related.
const Root fixpoint.Var = 0

// Equations are the lazy Boolean equations of one relation between two sides.
// True means "differ", so it is the least solution that gives the answer.
type Equations struct {
	boolean
	sides    *Sides
	relation Relation
	views    [2]*lts.View

	// What the relation asks of the pair machinery.
	weak, branching, oneSided, same, minimal bool

	traces    *traces
	saturated *saturated
}

// The kinds of variable. Side 0 is the left. In a key, p is always a state of
// the attacker's side and q of the defender's.
const (
	kindRoot       = iota // the relation's question, one operand for each direction
	kindDiffer            // D(p,q)
	kindUnmatched         // N(a,p',q): q has no a-move that matches p'
	kindFirstMove         // C(p,q): a first move has no answer that the congruence allows
	kindFirstTau          // q has no τ followed by a match for p'
	kindUnshadowed        // M(p,i,q): q cannot shadow p up to an answer to its i-th move
	kindStrayed           // D(p,q) or M(p,i,q)
	kindTrace             // T(p,S): p has a trace that no state of S has
)

func tag(kind, side int32, detail int32) int32 { return detail<<4 | kind<<1 | side }

func (k key) kind() int32   { return k.tag >> 1 & 7 }
func (k key) side() int32   { return k.tag & 1 }
func (k key) detail() int32 { return int32(uint32(k.tag) >> 4) }

// Equations returns the equations of a relation. For the weak relations this
// is the linear encoding, over τ-components.
func (s *Sides) Equations(relation Relation) (*Equations, error) {
	if !slices.Contains(Relations(), relation) {
		return nil, fmt.Errorf("there is no relation named %q", relation)
	}
	if err := s.comparable(); err != nil {
		return nil, err
	}
	e := &Equations{sides: s, relation: relation, weak: relation.Weak(), branching: relation == BranchingBisim,
		oneSided: relation.simulation(), same: s.shared()}
	e.meter, e.rules = s.meter, e
	_, e.minimal = s.spaces[0].system.(network.Minimal)
	for side, space := range s.spaces {
		e.views[side] = space.view(e.weak)
	}
	if relation.traces() {
		e.traces = newTraces(e)
	}
	return e, limit.Try(func() { e.number(key{}) })
}

// System returns the equations for a solver.
func (e *Equations) System() fixpoint.System[bool] {
	switch {
	case e.traces != nil:
		return e.traces
	case e.saturated != nil:
		return e.saturated
	}
	return incremental{&e.boolean}
}

func (e *Equations) conjunction(x fixpoint.Var) bool {
	kind := e.key(x).kind()
	return kind == kindUnmatched || kind == kindFirstTau || kind == kindUnshadowed
}

func (e *Equations) operands(x fixpoint.Var, s *scan) {
	switch k := e.key(x); k.kind() {
	case kindDiffer:
		e.attacks(k, s)
	case kindUnmatched:
		e.answers(k, s)
	case kindRoot:
		if !s.offer(0, e.question(0)) && e.relation.bothWays() {
			s.offer(1, e.question(1))
		}
	case kindFirstMove:
		e.firstMoves(s)
	case kindFirstTau:
		e.firstTauAnswers(k, s)
	case kindUnshadowed:
		e.shadows(k, s)
	case kindStrayed:
		_ = s.offer(0, e.differ(k.side(), k.p, k.q)) || s.offer(1, e.number(key{tag(kindUnshadowed, k.side(), k.detail()), k.p, k.q}))
	case kindTrace:
		e.traces.operands(x, k, s)
	}
}

// question returns the variable for the relation with the given side attacking.
func (e *Equations) question(side int32) fixpoint.Var {
	p, q := e.sides.roots[side], e.sides.roots[1-side]
	if e.same && p == q {
		return alwaysFalse
	}
	if e.relation == WeakCongruence {
		return e.number(key{tag(kindFirstMove, 0, 0), p, q})
	}
	p, q = representative(e.views[side], p), representative(e.views[1-side], q)
	if e.traces != nil {
		return e.traces.start(side, p, q)
	}
	return e.differ(side, p, q)
}

// Name writes a variable for a trace of the solver. States are written by
// number, with L or R for their side.
func (e *Equations) Name(x fixpoint.Var) string {
	k := e.key(x)
	p, q := fmt.Sprintf("%c%d", "LR"[k.side()], k.p), fmt.Sprintf("%c%d", "RL"[k.side()], k.q)
	switch k.kind() {
	case kindDiffer:
		return "D(" + p + "," + q + ")"
	case kindUnmatched:
		return "N(" + e.views[0].Alphabet().Label(lts.Action(k.detail())) + "," + p + "," + q + ")"
	case kindFirstMove:
		return "C(" + p + "," + q + ")"
	case kindFirstTau:
		return "N+(tau," + p + "," + q + ")"
	case kindUnshadowed:
		return fmt.Sprintf("M(%s,%d,%s)", p, k.detail(), q)
	case kindStrayed:
		return fmt.Sprintf("S(%s,%d,%s)", p, k.detail(), q)
	case kindTrace:
		return fmt.Sprintf("T(%s,set%d)", p, k.q)
	}
	return "differ"
}
