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

// A Generator returns a random system with the given number of variables.
type Generator[D any] func(random *rand.Rand, variables int) fixpoint.Finite[D]

// Booleans generates systems of and, or and constants.
func Booleans(random *rand.Rand, variables int) fixpoint.Finite[bool] {
	return generate(random, variables, fixpoint.Booleans{}, func() bool { return random.IntN(3) > 0 }, fixpoint.Join[bool])
}

// Costs generates systems of min, max, sums and small constants.
func Costs(random *rand.Rand, variables int) fixpoint.Finite[fixpoint.Cost] {
	constant := func() fixpoint.Cost { return []fixpoint.Cost{0, 0, 1, 3, fixpoint.Infinity}[random.IntN(5)] }
	return generate(random, variables, fixpoint.Costs{}, constant, fixpoint.Sum)
}

func generate[D any](random *rand.Rand, n int, domain fixpoint.Domain[D], constant func() D, third func(...fixpoint.Term[D]) fixpoint.Term[D]) fixpoint.Finite[D] {
	var term func(depth int) fixpoint.Term[D]
	term = func(depth int) fixpoint.Term[D] {
		if depth > 0 && random.IntN(4) > 0 {
			operands := make([]fixpoint.Term[D], 2+random.IntN(4)/3)
			for i := range operands {
				operands[i] = term(depth - 1 - random.IntN(2))
			}
			return []func(...fixpoint.Term[D]) fixpoint.Term[D]{fixpoint.Join[D], fixpoint.Meet[D], third}[random.IntN(3)](operands...)
		}
		if random.IntN(4) == 0 {
			return fixpoint.Constant(constant())
		}
		return fixpoint.Variable[D](fixpoint.Var(random.IntN(n)))
	}
	system := fixpoint.Finite[D]{Over: domain}
	for range n {
		system.Terms = append(system.Terms, term(2))
	}
	return system
}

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
	return search(generator, seed, oracle.NowRelation[D], func(v fixpoint.GlobalView[D], _ fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		return o(v, r)
	})
}

// Local is [Global] for a local oracle and the flow relation.
func Local[D any](o fixpoint.LocalOracle[D], generator Generator[D], seed uint64) *Counterexample[D] {
	return search(generator, seed, oracle.FlowRelation[D], func(_ fixpoint.GlobalView[D], v fixpoint.LocalView[D], r fixpoint.Relation) fixpoint.Relation {
		return o(v, r)
	})
}

const (
	mostVariables = 5
	triesPerSize  = 150
)

func search[D any](generator Generator[D], seed uint64,
	exact func(context.Context, fixpoint.Finite[D], []D) (fixpoint.Relation, error),
	call func(fixpoint.GlobalView[D], fixpoint.LocalView[D], fixpoint.Relation) fixpoint.Relation) *Counterexample[D] {
	ctx, random := context.Background(), rand.New(rand.NewPCG(seed, 0))
	for try := range mostVariables * triesPerSize {
		c := &Counterexample[D]{System: generator(random, 1+try/triesPerSize)}
		c.wander(ctx, random)
		truth, err := exact(ctx, c.System, c.Assignment)
		if errors.Is(err, oracle.ErrTooLarge) {
			continue
		}
		if c.Err = err; err != nil {
			return c
		}
		n, dropped := fixpoint.Var(len(c.Assignment)), false
		columns := c.analysis(random, truth)
		c.Err = fixpoint.Inspect(ctx, c.System, c.Assignment, c.Visited, func(global fixpoint.GlobalView[D], local fixpoint.LocalView[D]) {
			refined := call(global, local, fixpoint.Columns(func(y fixpoint.Var) fixpoint.Set { return columns[y] }))
			for i := fixpoint.Var(0); i < n*n && !dropped; i++ {
				c.X, c.Y = i%n, i/n
				dropped = truth.Has(c.X, c.Y) && (!refined.Has(c.X, c.Y) || !refined.Column(c.Y).Has(c.X))
			}
		})
		if dropped || c.Err != nil {
			return c
		}
	}
	return nil
}

// wander picks an assignment that updates can reach, and a visited set.
func (c *Counterexample[D]) wander(ctx context.Context, random *rand.Rand) {
	n := len(c.System.Terms)
	c.Assignment = slices.Repeat([]D{c.System.Over.Bottom()}, n)
	for range random.IntN(2 * n) {
		x := random.IntN(n)
		// A system that cannot be evaluated fails again, and is reported, in the exact relation.
		_ = fixpoint.Inspect(ctx, c.System, c.Assignment, nil, func(v fixpoint.GlobalView[D], _ fixpoint.LocalView[D]) {
			c.Assignment[x] = v.Evaluate(c.System.Terms[x])
		})
	}
	for x := range fixpoint.Var(n) {
		if random.IntN(4) > 0 {
			c.Visited = append(c.Visited, x)
		}
	}
}

// analysis picks a correct R: the truth itself, everything, or something between.
func (c *Counterexample[D]) analysis(random *rand.Rand, truth fixpoint.Relation) []fixpoint.Set {
	n, extra := fixpoint.Var(len(c.Assignment)), random.IntN(3)
	columns := make([]fixpoint.Set, n)
	for y := range n {
		for x := range n {
			if truth.Has(x, y) || random.IntN(2) < extra {
				columns[y], c.Given = columns[y].Put(x, true), append(c.Given, [2]fixpoint.Var{x, y})
			}
		}
	}
	return columns
}
