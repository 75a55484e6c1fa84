package encode_test

import (
	"slices"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

// Package check does not call this package, so its own tests do not reach these functions.

func processOf(model *ccs.Model, name string) lts.System { return naive.Must(model.Process(name)) }

func labelsOf(system lts.System, path []lts.Transition) (labels []string) {
	for _, step := range path {
		labels = append(labels, system.Alphabet().Label(step.Action))
	}
	return labels
}

func TestADifferenceIsPlayed(t *testing.T) {
	model := naive.Must(ccs.Parse(t.Context(), "m", "P = a.b.0; Q = a.0;"))
	p := processOf(model, "P")
	sides := encode.Between(t.Context(), p, processOf(model, "Q"))
	equations := naive.Must(sides.Equations(encode.WeakBisim))
	naive.Must(fixpoint.LocalK(t.Context(), equations.System(), encode.Root, oracle.LocSmax, fixpoint.Options[bool]{}))
	play := naive.Must(sides.Play(naive.Must(equations.Explain(100_000)).Formula))
	led := slices.Equal(labelsOf(p, play.Paths[0]), []string{"a"})
	if play.Able != 0 || p.Alphabet().Label(play.Action) != "b" || !led {
		t.Errorf("the play is %+v", play)
	}
	if states, _ := sides.Explored(); states < 4 || equations.Name(encode.Root) != "differ" {
		t.Errorf("%d states were explored, and the root is %s", states, equations.Name(encode.Root))
	}
}

func TestAWitnessRelatesTheRoots(t *testing.T) {
	model := naive.Must(ccs.Parse(t.Context(), "m", "P = a.P; Q = a.a.Q;"))
	sides := encode.Between(t.Context(), processOf(model, "P"), processOf(model, "Q"))
	rows := naive.Must(sides.Witness(encode.StrongBisim))
	if !slices.EqualFunc(rows[0], [][]lts.State{{0, 0}, {0, 1}}, slices.Equal) || rows[1] != nil {
		t.Errorf("the rows are %v", rows)
	}
}

func TestStatesOfOneSystemAreCompared(t *testing.T) {
	p := processOf(naive.Must(ccs.Parse(t.Context(), "m", "P = a.b.P;")), "P")
	next := naive.Must(p.Successors(0))[0].Target
	for right, want := range map[lts.State]bool{0: false, next: true} {
		equations := naive.Must(encode.Within(t.Context(), p, 0, right).Equations(encode.StrongBisim))
		if got := naive.Must(differ(equations)); got != want {
			t.Errorf("against state %d, differ is %v", right, got)
		}
	}
}

func TestAFailedInvariantHasAPath(t *testing.T) {
	p := processOf(naive.Must(ccs.Parse(t.Context(), "m", "P = a.b.0;")), "P")
	f := naive.Must(logic.ParseHML(t.Context(), "f", "Live max= <->tt and [-]Live; Live"))
	question := encode.HML(t.Context(), p, f, nil)
	path, name, err := question.Path()
	states, _ := question.Explored()
	if err != nil || name != "Live" || !slices.Equal(labelsOf(p, path), []string{"a", "b"}) || states != 3 {
		t.Errorf("got %v and %q after %d states, with %v", path, name, states, err)
	}
}

func TestALeastBoundHasAPath(t *testing.T) {
	model := naive.Must(ccs.ParseWeighted(t.Context(), "m", "P := <a,9>.g:0 + <b,1>.<c,2>.g:0;"))
	f := naive.Must(logic.ParseWCTL(t.Context(), "f", "EF[<=?] g"))
	question := naive.Must(encode.WCTL(t.Context(), processOf(model, "P"), f, nil))
	if holds, least, err := question.Holds(); !holds || least != 3 || err != nil {
		t.Fatalf("got %v with the bound %d, and %v", holds, least, err)
	}
	path, course, err := question.Path()
	if states, _ := question.Explored(); len(path) != 2 || course != encode.Arrives || states < 2 || err != nil {
		t.Errorf("got %v, which ends as %v, after %d states, with %v", path, course, states, err)
	}
}
