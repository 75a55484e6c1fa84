// Package oracletest looks for a small system on which an oracle is unsound, by
// comparing it with the exact relations. Call it from the oracle's tests:
//
//	if c := oracletest.Local(myOracle, oracletest.Booleans, 1); c != nil {
//		t.Fatal(c)
//	}
package oracletest

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/oracle"
)

// A Counterexample is a call in which an oracle drops the real dependency (X, Y).
type Counterexample[D any] struct {
	System     fixpoint.Finite[D]
	Assignment []D
	Visited    []fixpoint.Var    // for a local oracle
	Given      [][2]fixpoint.Var // the analysis R that the oracle was given
	X, Y       fixpoint.Var

	// Err is set instead of X and Y if the oracle aborted.
	Err error
}

// String writes the whole call, one equation on a line.
func (c *Counterexample[D]) String() string {
	var s strings.Builder
	if c.Err != nil {
		fmt.Fprintf(&s, "the oracle fails with %q in\n", c.Err)
	} else {
		fmt.Fprintf(&s, "the oracle drops (x%d, x%d), a real dependency in\n", c.X, c.Y)
	}
	for x, t := range c.System.Terms {
		fmt.Fprintf(&s, "  x%d = %v\n", x, t)
	}
	fmt.Fprintf(&s, "with A = %v, V = %v and R = %v", c.Assignment, c.Visited, c.Given)
	return s.String()
}

// Global returns a call in which the oracle's result lacks a pair of the now
// relation, or nil if it finds none. It tries the smallest systems first, and
// the same ones for the same seed.
func Global[D any](o fixpoint.GlobalOracle[D], generator Generator[D], seed uint64) *Counterexample[D] {
	call := func(v fixpoint.GlobalView[D], _ fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		return o(v, r)
	}
	return search(generator, seed, oracle.NowRelation[D], call)
}

// Local is [Global] for a local oracle and the flow relation.
func Local[D any](o fixpoint.LocalOracle[D], generator Generator[D], seed uint64) *Counterexample[D] {
	call := func(_ fixpoint.GlobalView[D], v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		return o(v, r)
	}
	return search(generator, seed, oracle.FlowRelation[D], call)
}

// The exact relations take exponential time, so the search tries many small systems.
const (
	mostVariables = 5
	triesPerSize  = 150
)

// An exactRelation is the relation that a sound oracle must keep.
type exactRelation[D any] func(context.Context, fixpoint.Finite[D], []D) (fixpoint.Relation, error)

// An oracleCall calls an oracle with the view of its kind.
type oracleCall[D any] func(fixpoint.GlobalView[D], fixpoint.LocalView[D], fixpoint.Relation) fixpoint.Relation

// search tries random calls, on ever larger systems, until one fails.
func search[D any](
	generator Generator[D], seed uint64, exact exactRelation[D], call oracleCall[D],
) *Counterexample[D] {
	ctx := context.Background()
	random := rand.New(rand.NewPCG(seed, 0))
	for try := range mostVariables * triesPerSize {
		c := &Counterexample[D]{System: generator(random, 1+try/triesPerSize)}
		c.drawAssignment(ctx, random)
		c.drawVisited(random)
		truth, err := exact(ctx, c.System, c.Assignment)
		if errors.Is(err, oracle.ErrTooLarge) {
			continue
		}
		if err != nil {
			c.Err = err
			return c
		}
		given := c.drawAnalysis(random, truth)
		dropped := false
		judge := func(global fixpoint.GlobalView[D], local fixpoint.LocalView[D]) {
			c.X, c.Y, dropped = droppedPair(len(c.Assignment), truth, call(global, local, given))
		}
		c.Err = fixpoint.Inspect(ctx, c.System, c.Assignment, c.Visited, judge)
		if dropped || c.Err != nil {
			return c
		}
	}
	return nil
}

// droppedPair looks for a pair of the truth that refined lacks. A relation answers
// by pairs and by columns, and solvers use both, so both are tried.
func droppedPair(variables int, truth, refined fixpoint.Relation) (x, y fixpoint.Var, found bool) {
	for y := range fixpoint.Var(variables) {
		for x := range fixpoint.Var(variables) {
			if !truth.Has(x, y) {
				continue
			}
			if !refined.Has(x, y) || !refined.Column(y).Has(x) {
				return x, y, true
			}
		}
	}
	return 0, 0, false
}

// drawAssignment picks an assignment that updates can reach from the bottom.
func (c *Counterexample[D]) drawAssignment(ctx context.Context, random *rand.Rand) {
	n := len(c.System.Terms)
	c.Assignment = slices.Repeat([]D{c.System.Over.Bottom()}, n)
	for range random.IntN(2 * n) {
		x := random.IntN(n)
		update := func(v fixpoint.GlobalView[D], _ fixpoint.LocalView[D]) {
			c.Assignment[x] = v.Evaluate(c.System.Terms[x])
		}
		// A system that cannot be evaluated fails again, and is reported, in the exact relation.
		_ = fixpoint.Inspect(ctx, c.System, c.Assignment, nil, update)
	}
}

// drawVisited picks about three variables in four.
func (c *Counterexample[D]) drawVisited(random *rand.Rand) {
	for x := range fixpoint.Var(len(c.System.Terms)) {
		if random.IntN(4) > 0 {
			c.Visited = append(c.Visited, x)
		}
	}
}

// drawAnalysis picks a correct R: the truth with none, half or all of the other pairs.
func (c *Counterexample[D]) drawAnalysis(random *rand.Rand, truth fixpoint.Relation) fixpoint.Relation {
	n := fixpoint.Var(len(c.Assignment))
	halves := random.IntN(3)
	columns := make([]fixpoint.Set, n)
	for y := range n {
		for x := range n {
			if truth.Has(x, y) || random.IntN(2) < halves {
				columns[y] = columns[y].Put(x, true)
				c.Given = append(c.Given, [2]fixpoint.Var{x, y})
			}
		}
	}
	return fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set { return columns[y] })
}
