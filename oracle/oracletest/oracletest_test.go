package oracletest_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
	"github.com/localk-dev/bisim/oracle/oracletest"
)

// tempting is locmax_r with the diagonal that the paper warns of: (x,x) only if x rises now.
func tempting(v fixpoint.LocalView[bool], r fixpoint.Relation) fixpoint.Relation {
	return oracle.LocMaxR(v, r).WithDiagonal(func(x fixpoint.Var) bool {
		f, visited := v.Equation(x)
		return !visited || v.Evaluate(f) != v.Value(x)
	})
}

func ExampleLocal() {
	fmt.Println(oracletest.Local(oracle.LocMaxR, oracletest.Booleans, 1))
	c := oracletest.Local(tempting, oracletest.Booleans, 1)
	fmt.Println(len(c.System.Terms), "variables; on the diagonal:", c.X == c.Y)
	// Output:
	// <nil>
	// 2 variables; on the diagonal: true
}

func TestNowIsCaughtAsALocalOracle(t *testing.T) {
	var system fixpoint.Finite[bool] // the one being tried, which a local view does not show
	remember := func(random *rand.Rand, n int) fixpoint.Finite[bool] {
		system = oracletest.Booleans(random, n)
		return system
	}
	now := func(v fixpoint.LocalView[bool], _ fixpoint.Relation) fixpoint.Relation {
		var a []bool
		for x := range system.Terms {
			a = append(a, v.Value(fixpoint.Var(x)))
		}
		return naive.Must(oracle.NowRelation(t.Context(), system, a))
	}
	c := oracletest.Local(now, remember, 1)
	if c == nil || len(c.System.Terms) != 2 {
		t.Errorf("want a counterexample with two variables, got %v", c)
	}
}

func TestAnEmptyGlobalOracleIsCaught(t *testing.T) {
	nothing := func(v fixpoint.GlobalView[fixpoint.Cost], _ fixpoint.Relation) fixpoint.Relation {
		return v.Pairs(func(_, _ fixpoint.Var) bool { return false })
	}
	c := oracletest.Global(nothing, oracletest.Costs, 1)
	if c == nil || len(c.System.Terms) != 1 {
		t.Errorf("want a counterexample with one variable, got %v", c)
	}
}
