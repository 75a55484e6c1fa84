package compose

import (
	"errors"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
)

// A status says how some work under a budget ended.
type status int

const (
	overBudget status = iota // a larger budget may finish it
	tooLarge                 // it exceeds the limit on states, whatever the budget
	finished
)

// An exploration copies a part into an explicit system, a budget at a time.
type exploration struct {
	product.Exploration
	stateCost int64
	moveCost  int64
	cost      int64 // so far
}

// newExploration prices the states of a part by how many members each is made of.
func newExploration(part network.Growing, members int, into *network.Builder) *exploration {
	return &exploration{
		Exploration: product.Exploration{Part: part, System: into},
		stateCost:   1 + int64(members/membersPerStateCost),
		moveCost:    1 + int64(members/membersPerMoveCost),
	}
}

// run goes on until the total cost passes the budget.
//
// This is the one place in the package where unwinding stops, and it stops two
// kinds. A product that passes the limit on states rules out one way to compose
// and not the others, so that limit becomes a status. And a part cannot decline
// to give its moves, so one that has to wait calls [interrupt]. Either way a state
// is copied wholly or not at all. All other limits end the whole reduction.
func (x *exploration) run(m *limit.Meter, budget int64) status {
	charge := func(moves int) bool {
		x.cost += x.stateCost + x.moveCost*int64(moves)
		return x.cost <= budget
	}
	var err error
	if x.cost <= budget {
		err = limit.Try(func() { x.Run(m, charge) })
	}
	if limit.Reached(err, limit.States) {
		return tooLarge
	}
	var stopped interruption
	if errors.As(err, &stopped) {
		return stopped.status
	}
	limit.Check(err)
	if !x.Done() {
		return overBudget
	}
	return finished
}

// interrupt unwinds to the run of the current exploration, which returns the status.
func interrupt(with status) { limit.Throw(interruption{status: with}) }

type interruption struct{ status status }

func (interruption) Error() string { return "compose: a part was interrupted outside an exploration" }
