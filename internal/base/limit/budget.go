package limit

import (
	"errors"
	"math"
)

// noBudget is the budget of a meter that has none.
const noBudget = math.MaxInt64

// ErrTooCostly is thrown by work under [Meter.Attempt] that gives up of its own accord.
var ErrTooCostly = errors.New("too costly")

// Attempt runs work that can be done without, and reports whether it finished. The
// work is abandoned once it has done budget units on m, or reaches the limit on
// states. Other limits unwind further. Calls may nest.
func (m *Meter) Attempt(budget int64, work func()) (finished bool) {
	outerBudget := m.budget
	outerSpent := m.spent
	overBudget := errors.New("over budget") // tells this call's budget from those around it
	defer func() {
		m.budget = outerBudget
		m.spent = outerSpent
		r := recover()
		if r != nil && !abandons(r, overBudget) {
			panic(r)
		}
	}()
	// If an outer budget ends first, it stays in force, and unwinds through this call.
	if budget < m.budget-m.work {
		m.allow(budget)
		m.spent = func() { Throw(overBudget) }
	}
	work()
	return true
}

// abandons reports whether a panic ends only the attempt whose own error is overBudget.
func abandons(panicked any, overBudget error) bool {
	t, ok := panicked.(thrown)
	if !ok {
		return false
	}
	return errors.Is(t.err, overBudget) || errors.Is(t.err, ErrTooCostly) || Reached(t.err, States)
}

// allow makes the meter call spent after so much more work.
func (m *Meter) allow(budget int64) {
	m.budget = m.work + min(budget, noBudget-m.work)
	m.next = min(m.next, m.budget)
}
