// Package naive has the slow twins that the tests compare every fast algorithm
// with. Each is written straight from its definition, and shares no algorithm
// with the code that it checks. Only tests import it.
//
// The twins are of transition systems (lts.go), relations (relations.go, traces.go
// and failures.go), CCS (terms.go and semantics.go), the logics (hml.go and wctl.go)
// and the solvers (kleene.go and figure1.go). The files random_*.go draw their
// inputs. CCS with data has a package of its own, datamodel.
package naive

import (
	"cmp"
	"flag"
	"os"
	"slices"
	"strconv"
)

// The property tests draw the same inputs on every run. BISIM_SEED gives them
// another seed, and BISIM_SCALE multiplies the sizes of their systems.
func init() {
	check(flag.Set("rapid.seed", cmp.Or(os.Getenv("BISIM_SEED"), "1")))
	check(flag.Set("rapid.nofailfile", "true"))
}

// Scale returns the factor on the sizes of random systems.
func Scale() int { return Must(strconv.Atoi(cmp.Or(os.Getenv("BISIM_SCALE"), "1"))) }

// Must returns v, and panics on an error.
func Must[T any](v T, err error) T {
	check(err)
	return v
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// exists is ∃x ∈ xs. holds(x).
func exists[T any](xs []T, holds func(T) bool) bool { return slices.ContainsFunc(xs, holds) }

// forAll is ∀x ∈ xs. holds(x).
func forAll[T any](xs []T, holds func(T) bool) bool {
	return !exists(xs, func(x T) bool { return !holds(x) })
}

// union returns the elements of some lists as a set: sorted, and each once.
func union[T cmp.Ordered](lists ...[]T) []T {
	all := slices.Concat(lists...)
	if len(all) == 0 {
		return nil
	}
	slices.Sort(all)
	return slices.Compact(all)
}
