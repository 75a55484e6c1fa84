package compose

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Joint reduces the processes of one model in step, with one memo.
type Joint struct {
	Reducers []*Reducer // by process

	meter  *limit.Meter
	rounds int
}

// NewJoint prepares to reduce some processes that share an alphabet.
func NewJoint(m *limit.Meter, processes []*network.Process, by relation.Reduction, alphabet *lts.Alphabet) *Joint {
	j := &Joint{meter: m}
	memo := NewMemo(by, alphabet)
	for _, p := range processes {
		j.Reducers = append(j.Reducers, New(m.Fork(), memo, p.Build(m)))
	}
	return j
}

// Rounds returns how many rounds have been run.
func (j *Joint) Rounds() int { return j.rounds }

// Effort returns the sum of the reducers' [Reducer.Effort].
func (j *Joint) Effort() (effort int64) {
	for _, r := range j.Reducers {
		effort += r.Effort()
	}
	return effort
}

// Done reports whether every process has its result.
func (j *Joint) Done() bool {
	return !slices.ContainsFunc(j.Reducers, func(r *Reducer) bool { return !r.Done() })
}

// Round runs the next round of each process, and returns the work done. It throws
// the limit on states if that rules out every way on.
func (j *Joint) Round() (work int64) {
	round := func(i int, _ *limit.Meter) {
		if !j.Reducers[i].Round(Budget(j.rounds)) {
			limit.Throw(&limit.Error{Kind: limit.States})
		}
	}
	if len(j.Reducers) == 2 && j.Reducers[0].Independent() && j.Reducers[1].Independent() {
		j.meter.Parallel(2, round)
	} else {
		for i := range j.Reducers {
			round(i, j.meter)
		}
	}
	j.rounds++
	for _, r := range j.Reducers {
		work += r.Spent()
	}
	return work
}
