package related_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/evidence/related"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// branchingSimulation is not in the table. A row may combine a game's flags in a
// new way, and must then need no new equations.
var branchingSimulation = &relation.Relation{Game: relation.Stuttering, Weak: true, OneSided: true}

// simulate returns the pairs of a branching simulation of P by Q.
func simulate(t *testing.T, source string) ([][]lts.State, error) {
	model := naive.Must(ccs.Parse(t.Context(), "m", source))
	var systems [2]*lts.Explicit
	for side, name := range []string{"P", "Q"} {
		systems[side] = naive.Must(lts.Explore(t.Context(), naive.Must(model.Process(name))))
	}
	rows, err := related.Between(limit.Watch(t.Context()), systems, branchingSimulation)
	return rows[0], err
}

func TestOnlyTheLeftSideAttacksInAOneSidedGame(t *testing.T) {
	if _, err := simulate(t, "P = a.0; Q = tau.a.0 + b.0;"); err != nil {
		t.Error(err)
	}
	// Q can only reach a by giving up b, which P still has.
	_, err := simulate(t, "P = a.0 + b.0; Q = tau.a.0 + b.0;")
	if !errors.Is(err, related.ErrNotRelated) {
		t.Errorf("the error is %v", err)
	}
}

func TestAnAnswerThatStuttersHasAPairForEachStateOfACycle(t *testing.T) {
	rows := naive.Must(simulate(t, "P = a.0; Q = tau.R; R = tau.Q + a.0;"))
	for _, want := range [][]lts.State{{0, 0}, {0, 1}} {
		if !slices.ContainsFunc(rows, func(row []lts.State) bool { return slices.Equal(row, want) }) {
			t.Errorf("%v lacks %v", rows, want)
		}
	}
}
