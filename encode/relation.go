package encode

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/relation"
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

	BranchingBisimDiv Relation = "branching-bisim-div"
	WeakBisimDiv      Relation = "weak-bisim-div"
	FailuresIncl      Relation = "failures-incl"
	FailuresEq        Relation = "failures-eq"
	FailuresDivIncl   Relation = "failures-div-incl"
	FailuresDivEq     Relation = "failures-div-eq"
)

// Relations returns them all, in a fixed order. Among the first twelve, each is
// before those that it implies.
func Relations() []Relation {
	var all []Relation
	for _, name := range relation.Names() {
		all = append(all, Relation(name))
	}
	return all
}

// Weak reports whether the relation abstracts from silent steps.
func (r Relation) Weak() bool {
	row := relation.Named(string(r))
	return row != nil && row.Weak
}

func (r Relation) row() (*relation.Relation, error) {
	if row := relation.Named(string(r)); row != nil {
		return row, nil
	}
	return nil, fmt.Errorf("encode: there is no relation named %q", r)
}
