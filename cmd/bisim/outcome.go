package main

import (
	"errors"
	"strings"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/junit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// An outcome is how one of many checks ended, from the best to the worst.
type outcome int

const (
	held outcome = iota
	skipped
	undecided
	broken
	failed
)

// outcomes has the words for each outcome, and the exit code if it is the worst.
var outcomes = [...]struct {
	tag     string // starts a stored check's line
	verdict string // stands in a table
	summary string // follows a count
	code    exitCode
	status  junit.Status
	kind    string // of that status
}{
	held:    {tag: "ok", verdict: "yes", summary: "held", code: exitHolds, status: junit.Passed},
	skipped: {tag: "skip", verdict: "skipped", summary: "skipped", code: exitUndecided, status: junit.Skipped},
	undecided: {
		tag: "limit", verdict: "undecided", summary: "undecided", code: exitUndecided,
		status: junit.Error, kind: "limit",
	},
	broken: {
		tag: "error", verdict: "error", summary: "could not be run", code: exitBadInput,
		status: junit.Error, kind: "mistake",
	},
	failed: {tag: "FAIL", verdict: "no", summary: "failed", code: exitFails, status: junit.Failure, kind: "verdict"},
}

// judge returns how a check ended. If that was with an error, it puts it in the answer.
func judge(a *answer.Answer, err error) outcome {
	reason, limited := answer.Undecided(err)
	switch {
	case limited:
		a.Reason = reason
		return undecided
	case err != nil:
		a.Reason, _, _ = strings.Cut(err.Error(), "\n")
		errors.As(err, &a.Mistakes)
		return broken
	case a.Holds == nil:
		return skipped
	case *a.Holds:
		return held
	}
	return failed
}

// A tally counts outcomes.
type tally struct {
	counts [len(outcomes)]int
	worst  outcome
}

func (t *tally) count(o outcome) {
	t.counts[o]++
	t.worst = max(t.worst, o)
}

func (t *tally) total() (sum int) {
	for _, n := range t.counts {
		sum += n
	}
	return sum
}

func (t *tally) code() exitCode { return outcomes[t.worst].code }

func (t *tally) summary() string {
	total := text.Count(t.total(), "check")
	if t.total() == 0 {
		return total + "."
	}
	var parts []string
	for o, n := range t.counts {
		if n > 0 {
			parts = append(parts, text.Number(n)+" "+outcomes[o].summary)
		}
	}
	return total + ": " + strings.Join(parts, ", ") + "."
}
