package check_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// checkEvidence checks all that comes with a relation that fails, against the naive twins.
func (p pair) checkEvidence(t *rapid.T, r check.Result) {
	row := relation.Named(string(r.Relation))
	if row.ExplainedBy != "" && p.related(check.Relation(row.ExplainedBy)) {
		if !hasNote(r, row.Subtlety) {
			t.Fatalf("%s: no formula exists, and the notes are %q", row.Name, r.Notes)
		}
		return
	}
	p.checkFormula(t, row, r.Formula)
	if row.Refusals {
		p.checkCounterexample(t, row, r)
		p.checkShortest(t, row, r.Trace)
	} else if row.Game == relation.Traces {
		p.checkTrace(t, row, r.Trace)
	}
	if len(r.Runs) != 2 {
		t.Fatalf("%s: no runs: %v", row.Name, r.Notes)
	}
	p.checkRun(t, row, p.left, r.Runs[0], r)
	p.checkRun(t, row, p.right, r.Runs[1], r)
}

func (p pair) checkFormula(t *rapid.T, row *relation.Relation, text string) {
	f := parseHML(text)
	if !p.tellsApart(f) {
		t.Fatalf("%s: %s does not tell the sides apart", row.Name, text)
	}
	if row.Weak && !row.Refusals && hasStrongModality(text) {
		t.Fatalf("%s: %s has a strong modality", row.Name, text)
	}
	// With more connectives an operand may be shared, and needed in only one of its places.
	connectives := strings.Count(text, " and ") + strings.Count(text, " or ")
	if connectives == 1 && p.hasNeedlessOperand(f) {
		t.Fatalf("%s: %s has a needless operand", row.Name, text)
	}
	if isBisimilarity := row.Game == relation.Matching && !row.OneSided; isBisimilarity {
		both, rightRoot := p.left.Union(p.right)
		least := both.Greatest(row.Name)[0][rightRoot]
		if modalDepth(f) != least {
			t.Fatalf("%s: %s has depth %d, want %d", row.Name, text, modalDepth(f), least)
		}
	}
}

func (p pair) tellsApart(f *formula.Node) bool {
	return p.left.Satisfying(f)[0] && !p.right.Satisfying(f)[0]
}

func hasStrongModality(text string) bool {
	withoutWeak := strings.NewReplacer("<<", "", "[[", "").Replace(text)
	return strings.ContainsAny(withoutWeak, "<[")
}

// hasNeedlessOperand leaves out each operand of each connective in turn.
func (p pair) hasNeedlessOperand(f *formula.Node) (found bool) {
	formula.Walk(func(n *formula.Node) {
		all := n.Operands
		if len(all) < 2 {
			return
		}
		for i := range all {
			n.Operands = slices.Concat(all[:i], all[i+1:])
			found = found || p.tellsApart(f)
		}
		n.Operands = all
	}, f)
	return found
}

func modalDepth(n *formula.Node) int {
	if n.Op == formula.Ref && n.Definition.Recursive {
		return 1 // livelock, or its negation
	}
	if n.Op == formula.Ref {
		return modalDepth(n.Definition.Body)
	}
	depth := 0
	for _, operand := range n.Operands {
		depth = max(depth, modalDepth(operand))
	}
	return depth + len(n.Actions)
}

func (p pair) checkTrace(t *rapid.T, row *relation.Relation, trace []string) {
	if p.left.HasTrace(row.Weak, trace) == p.right.HasTrace(row.Weak, trace) {
		t.Fatalf("%s: both sides or neither have the trace %v", row.Name, trace)
	}
	shortest := naive.ShortestMissingTrace(row.Weak, p.left, p.right) // 0 if there is none
	if row.BothWays {
		back := naive.ShortestMissingTrace(row.Weak, p.right, p.left)
		if shortest == 0 || back > 0 && back < shortest {
			shortest = back
		}
	}
	if len(trace) != shortest {
		t.Fatalf("%s: the trace %v is not of length %d", row.Name, trace, shortest)
	}
}

// replay returns the states of l that some steps lead to from some states.
func (p pair) replay(l naive.LTS, reached []int, steps []check.Step) []int {
	for _, step := range steps {
		reached = l.Strong(step.Action, reached...)
		if !p.asCCS { // a term may stand for several states, but a number for only one
			isOther := func(s int) bool { return fmt.Sprint("state ", s) != step.State }
			reached = slices.DeleteFunc(reached, isOther)
		}
	}
	return reached
}

// repeats reports whether a loop can be taken for ever from a state. As CCS, states
// with the same text are one, so there it need not return to the same state of l.
func (p pair) repeats(l naive.LTS, s int, loop []check.Step) bool {
	if p.asCCS {
		return len(p.replay(l, []int{s}, slices.Repeat(loop, len(l)))) > 0
	}
	return slices.Contains(p.replay(l, []int{s}, loop), s)
}

// checkRun checks that a run is a path of l, to a state that shows the difference.
func (p pair) checkRun(t *rapid.T, row *relation.Relation, l naive.LTS, run check.Run, r check.Result) {
	d := *r.Difference
	isAble := run.Side == d.Able
	showsDifference := func(s int) bool {
		switch {
		case d.Kind == check.Refusal && isAble:
			return l.CanRefuse([]int{s}, r.Refusal)
		case d.Kind == check.Refusal:
			return !l.CanRefuse(l.Closure(s), r.Refusal)
		case d.Kind == check.Divergence && isAble:
			return len(run.Loop) > 0 && len(visible(run.Loop)) == 0 && p.repeats(l, s, run.Loop)
		case d.Kind == check.Divergence:
			return !l.Diverges(s)
		case row.Weak:
			return isAble == (len(l.Weak(s, d.Action)) > 0)
		}
		return isAble == (len(l.Strong(d.Action, s)) > 0)
	}
	if !slices.ContainsFunc(p.replay(l, []int{0}, run.Steps), showsDifference) {
		t.Fatalf("%s: the run %v does not end in %v", row.Name, run, d)
	}
	if d.Kind != "" && row.Refusals && !slices.Equal(visible(run.Steps), r.Trace) {
		t.Fatalf("%s: the run %v does not have the trace %v", row.Name, run, r.Trace)
	}
}

// checkTellsApart has Verify check a formula, on systems too large for the naive twin.
func checkTellsApart(t *testing.T, hml string, left, right lts.System) {
	t.Helper()
	onLeft := naive.Must(verify(left, hml, check.Options{})).Verdict
	onRight := naive.Must(verify(right, hml, check.Options{})).Verdict
	if onLeft != check.Holds || onRight != check.Fails {
		t.Errorf("%.200s %v on the left and %v on the right", hml, onLeft, onRight)
	}
}

func TestCostlyEvidenceGivesWay(t *testing.T) {
	for _, c := range []struct {
		depth      int
		note       string
		hasFormula bool
	}{
		{depth: 100, hasFormula: true},
		{depth: 2000, note: "shallower formula may exist", hasFormula: true},
		{depth: 20_000, note: "No formula"},
	} {
		r := naive.Must(check.Compare(t.Context(), chain(c.depth, "a"), chain(c.depth, "b"), check.Options{}))
		if r.Verdict != check.Fails || (r.Formula != "") != c.hasFormula {
			t.Errorf("depth %d: %v, with the formula %.40q", c.depth, r.Verdict, r.Formula)
		}
		if !hasNote(r, c.note) || c.note == "" && len(r.Notes) > 0 {
			t.Errorf("depth %d: the notes are %q, want %q", c.depth, r.Notes, c.note)
		}
	}
}

// Each level can only be told apart by using two formulas of the level below, so
// the formula would have millions of nodes if it were written as a tree.
func TestRepeatedSubformulasAreNamed(t *testing.T) {
	const level = `
		P%[2]d = a.P%[1]d + a.Q%[1]d;
		Q%[2]d = a.Q%[1]d + a.R%[1]d;
		R%[2]d = a.R%[1]d + a.P%[1]d;`
	source := "P0 = b.0; Q0 = c.0; R0 = 0;"
	for i := range 25 {
		source += fmt.Sprintf(level, i, i+1)
	}
	r := naive.Must(compare(source, "P25", "Q25", check.Options{}))
	if len(r.Formula) > 5000 {
		t.Fatalf("the formula has %d bytes: %.200s", len(r.Formula), r.Formula)
	}
	left, right := processes(source, "P25", "Q25")
	checkTellsApart(t, r.Formula, left, right)
}
