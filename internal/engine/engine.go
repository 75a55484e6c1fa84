// Package engine says what an engine is, and schedules several on one question.
// The engines are packages below this one: fly, reduction and symbolic.
//
// No one way of deciding wins on all models, and which will cannot be told from the
// text. So the engines take turns with growing budgets, and the first to finish
// gives the answer. Budgets count work and never time, so the winner, and with it
// the output, is the same on every machine.
package engine

import (
	"math/big"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/share"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Model is the processes that questions are about: two for a relation, and one
// for a formula. They share an alphabet.
type Model struct {
	Processes []*network.Process
	Alphabet  *lts.Alphabet

	// Meter has the limits, and the leaves of the processes report to it. An engine
	// that pauses its work counts that on a fork.
	Meter *limit.Meter

	// These are set if the question is one of a series that shares its work.
	Pool   *share.Pool
	Shared []*share.Work // by process
}

// Work returns what is shared of a process. It may be nil, which keeps nothing.
func (m *Model) Work(process int) *share.Work {
	if process >= len(m.Shared) {
		return nil
	}
	return m.Shared[process]
}

// A Question is a relation, a formula or a census, and the solver to decide it with.
type Question struct {
	Relation *relation.Relation
	Formula  *formula.HML
	Solver   solver.Config

	// Census asks for the counts of the one process. It holds if there is no deadlock.
	Census bool
}

// Reduction returns a reduction that cannot change the answer to a relation or a formula.
func (q Question) Reduction() relation.Reduction {
	if q.Relation != nil {
		return q.Relation.PreservedBy
	}
	return relation.Reduction{By: q.Formula.PreservedBy()}
}

// An Engine is one way to decide questions about a model. It may keep work from one
// question for the next, but nothing that a limit has left half built.
type Engine interface {
	Start(q Question) Search
}

// A Search is an engine at work on one question.
type Search interface {
	// Advance works for one turn, and returns the answer once there is one. An error
	// ends the search. This is the edge where a limit stops unwinding.
	Advance(turn Turn) (Progress, error)

	// Stats says how far the search has come.
	Stats() Stats

	// Stop releases what the search holds. Its answer stays valid. It may be called twice.
	Stop()
}

// A Turn is what a search works out its budget from.
type Turn struct {
	Round int   // from 0
	Pace  int64 // the work of the last turn that set the pace; the others take shares of it
	Alone bool  // the other searches have all given up
}

// Progress is the outcome of a turn.
type Progress struct {
	Work     int64
	SetsPace bool   // the search chooses its own budgets
	Answer   Answer // nil until there is one
}

// An Answer is a verdict, and the means to show why. A limit may unwind from the
// methods that take a budget, which is the work allowed to each of their stages.
type Answer interface {
	Holds() bool

	// Explain adds what it can find to the evidence: for a relation that fails, a
	// formula and runs, and for a formula, a run.
	Explain(budget int64, found *evidence.Evidence)
}

// A Counter is the answer to a census. Its evidence is a run to a deadlock.
type Counter interface {
	Counts() Counts
}

// Counts are the sizes of a state space.
type Counts struct{ States, Transitions, Deadlocks *big.Int }

// A Comparer is the answer about a relation.
type Comparer interface {
	// Systems returns the two processes as explicit systems, for a witness, and the
	// name of what they have been reduced by.
	Systems(budget int64) (systems [2]*lts.Explicit, reduction string)
}

// Stats says how an answer was found.
type Stats struct {
	Strategy  string
	DecidedBy string
	Largest   int // the most states in any one system that was built

	States      int // that the solver looked at
	Transitions int
	Solver      fixpoint.Stats

	// Of a decision diagram of reachable states, if one was finished.
	Reachable *big.Int
	Nodes     int
}
