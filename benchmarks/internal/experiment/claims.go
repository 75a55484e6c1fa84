package experiment

import (
	"fmt"
	"slices"
)

// elsewhere goes with every table that quotes the paper's figures.
const elsewhere = "The published figures come from another machine (a Xeon W-1250P, with a Java prototype), " +
	"so no ratio is taken against them."

// A tally counts the cases in which one of the paper's claims held.
type tally struct{ held, cases int }

func (t *tally) count(held bool) {
	t.cases++
	if held {
		t.held++
	}
}

// countRace counts whether ours finished before theirs, if that is known.
func (t *tally) countRace(ours, theirs result) {
	known := theirs.ok() || ours.ok() && theirs.status == timedOut
	if known {
		t.count(ours.ok() && ours.seconds < theirs.seconds)
	}
}

// claim records the outcome of a claim, in place of any from an earlier run.
func (r *Report) claim(statement string, t tally, evidence string) {
	outcome := "not reproduced"
	switch {
	case t.cases == 0:
		outcome = "not tested"
		evidence = "what it needs was not run"
	case t.held == t.cases:
		outcome = "reproduced"
	case t.held > 0:
		outcome = "partly reproduced"
	}
	row := []string{statement, outcome, evidence}
	earlier := slices.IndexFunc(r.claims, func(claim []string) bool { return claim[0] == statement })
	if earlier >= 0 {
		r.claims[earlier] = row
	} else {
		r.claims = append(r.claims, row)
	}
}

// claimOfRows records a claim about each of some rows. What says what was counted.
func (r *Report) claimOfRows(statement string, t tally, what string) {
	r.claim(statement, t, fmt.Sprintf("%s in %d of %d rows", what, t.held, t.cases))
}

// claimOnce records a claim that one measurement decides.
func (r *Report) claimOnce(statement string, held bool, evidence string) {
	var t tally
	t.count(held)
	r.claim(statement, t, evidence)
}
