// Package related lists the relation behind a positive verdict, for a witness.
//
// The false variables of a solved comparison are such a relation, but between
// τ-components. A witness is checked against the plain definitions, so each pair of
// components is spread over enough of their members.
package related

import (
	"errors"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// ErrNotRelated is the error for a witness of a relation that does not hold.
var ErrNotRelated = errors.New("the sides are not related, so there is no witness")

// rowWork is the work charged for allocating a row.
const rowWork = 4

// Rows solves a comparison of two separate systems, and returns its relation. Each
// row is a state followed by the state that it is related to or, for a trace relation,
// by states that together have its traces. The rows are listed by the side of their
// first state; only a relation that is played both ways has any for the right side.
func Rows(sides *equations.Sides, r *relation.Relation) ([2][][]lts.State, error) {
	c := equations.Compare(sides, r)
	solution, err := solver.Default[bool](sides.Meter())(c.System(), equations.Root, nil)
	if err == nil && solution.Value(equations.Root) {
		err = ErrNotRelated
	}
	l := &lister{sides: sides, relation: r}
	if err != nil {
		return l.rows, err
	}
	for claim := range c.Claims(solution) {
		if r.Game == relation.Traces {
			l.addTraces(claim)
		} else {
			l.addPair(claim.Attacker, claim.State, claim.Partners[0])
		}
	}
	return l.rows, nil
}

// Between is [Rows] for the initial states of two explicit systems.
func Between(m *limit.Meter, systems [2]*lts.Explicit, r *relation.Relation) ([2][][]lts.State, error) {
	var sides equations.Sides
	for side, system := range systems {
		sides.Spaces[side] = equations.NewSpace(m, network.Stored{Explicit: system}, system.Alphabet())
		sides.Roots[side] = system.Initial()
	}
	return Rows(&sides, r)
}

type lister struct {
	sides    *equations.Sides
	relation *relation.Relation
	rows     [2][][]lts.State
}

func (l *lister) add(side equations.Side, p lts.State, partners ...lts.State) {
	l.sides.Meter().Tick(len(partners) + rowWork)
	l.rows[side] = append(l.rows[side], append([]lts.State{p}, partners...))
}

// members returns the states that a state of the equations stands for, itself first.
func (l *lister) members(side equations.Side, s lts.State) []lts.State {
	if !l.relation.Weak {
		return []lts.State{s}
	}
	return l.sides.Spaces[side].Members(s)
}

func (l *lister) addTraces(claim equations.Claim) {
	var partners []lts.State
	for _, q := range claim.Partners {
		partners = append(partners, l.members(claim.Attacker.Other(), q)...)
	}
	for _, p := range l.members(claim.Attacker, claim.State) {
		l.add(claim.Attacker, p, partners...)
	}
}

// addPair relates two components. A weak answer can always go on to a representative,
// so they need only the pairs that have one. An answer that must stutter cannot.
func (l *lister) addPair(side equations.Side, p, q lts.State) {
	stutters := l.relation.Game == relation.Stuttering
	for _, member := range l.members(side, p) {
		l.add(side, member, q)
		if !stutters && (l.relation.OneSided || member != p) {
			continue
		}
		for _, partner := range l.members(side.Other(), q)[1:] {
			l.add(side, member, partner)
		}
	}
	if !stutters {
		l.addRoots(side, p, q)
	}
}

// addRoots relates the roots themselves, if p and q represent them and addPair has not.
func (l *lister) addRoots(side equations.Side, p, q lts.State) {
	root := l.sides.Roots[side]
	partner := l.sides.Roots[side.Other()]
	if partner == q || root == p && !l.relation.OneSided {
		return
	}
	views := l.sides.Views(l.relation.Weak)
	if views[side].Representative(root) == p && views[side.Other()].Representative(partner) == q {
		l.add(side, root, partner)
	}
}
