package answer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// phrases say that a relation holds of the left and right sides; the third operand is "not " or empty.
var phrases = map[check.Relation]string{
	check.StrongBisim:     "%s and %s are %sstrongly bisimilar",
	check.BranchingBisim:  "%s and %s are %sbranching bisimilar",
	check.WeakCongruence:  "%s and %s are %sobservationally congruent",
	check.WeakBisim:       "%s and %s are %sweakly bisimilar",
	check.StrongSimEq:     "%s and %s are %sstrongly simulation equivalent",
	check.WeakSimEq:       "%s and %s are %sweakly simulation equivalent",
	check.StrongTraceEq:   "%s and %s are %sstrongly trace equivalent",
	check.WeakTraceEq:     "%s and %s are %sweakly trace equivalent",
	check.StrongSim:       "%[1]s is %[3]sstrongly simulated by %[2]s",
	check.WeakSim:         "%[1]s is %[3]sweakly simulated by %[2]s",
	check.StrongTraceIncl: "%[1]s's strong traces are %[3]sall traces of %[2]s",
	check.WeakTraceIncl:   "%[1]s's weak traces are %[3]sall traces of %[2]s",
}

func oneLine(s string, most int) string { return text.Clip(strings.Join(strings.Fields(s), " "), most) }

func (a Answer) claim(holds bool) string {
	not, verb := "", "satisfies"
	if !holds {
		not, verb = "not ", "does not satisfy"
	}
	if a.Relation != "" {
		return fmt.Sprintf(phrases[a.Relation], oneLine(a.Left, 200), oneLine(a.Right, 200), not)
	}
	return fmt.Sprintf("%s %s %s", oneLine(a.Process, 200), verb, strings.TrimRight(oneLine(a.Property, 160), "; "))
}

// Sentence states the verdict.
func (a Answer) Sentence() string {
	switch {
	case a.Holds == nil && a.Relation == "" && a.Property == "":
		return "Undecided: " + a.Reason + "."
	case a.Holds == nil:
		return "Undecided whether " + a.claim(true) + ": " + a.Reason + "."
	case a.Bound != nil:
		return fmt.Sprintf("%s with the least bound %d.", a.claim(true), *a.Bound)
	}
	return a.claim(*a.Holds) + "."
}

func (a Answer) name(side check.Side) string {
	if side == check.Right {
		return oneLine(a.Right, 60)
	}
	return oneLine(cmp.Or(a.Left, a.Process), 60)
}

func other(side check.Side) check.Side {
	return map[check.Side]check.Side{check.Left: check.Right, check.Right: check.Left}[side]
}

// Evidence returns the lines that go below the sentence. Without runs, it is the formula or trace alone.
func (a Answer) Evidence(runs bool) (lines []string) {
	switch {
	case a.Trace != nil:
		lines = append(lines, a.traceLines()...)
	case a.Formula != "":
		lines = append(lines, a.name(check.Left)+" satisfies this formula and "+a.name(check.Right)+" does not:", "  "+a.Formula)
	}
	if runs || a.Relation == "" {
		lines = append(lines, a.runLines()...)
	}
	return append(lines, a.Notes...)
}

func (a Answer) traceLines() []string {
	labels := make([]string, len(a.Trace))
	for i, label := range a.Trace {
		labels[i] = formula.Label(label)
	}
	head := "One of them has this trace and the other does not:"
	if d := a.Difference; d != nil {
		head = a.name(d.Able) + " has this trace and " + a.name(other(d.Able)) + " does not:"
	}
	return []string{head, "  " + strings.Join(labels, " ")}
}

func (a Answer) runLines() (lines []string) {
	d := a.Difference
	if d == nil {
		for _, run := range a.Runs {
			head := "This run shows it:"
			if a.Cost != nil {
				head = fmt.Sprintf("This run shows it, at a cost of %d:", *a.Cost)
			}
			lines = append(append(lines, head), RunLines(run.Start, run.Steps)...)
		}
		return lines
	}
	when := "From the start"
	if slices.ContainsFunc(a.Runs, func(run check.Run) bool { return len(run.Steps) > 0 }) {
		when, lines = "Now", append(lines, "")
		for i, run := range a.Runs {
			head := []string{"%s can get here:", "while %s gets here:"}[i]
			if len(run.Steps) == 0 {
				head = []string{"%s can stay here:", "while %s stays here:"}[i]
			}
			lines = append(append(lines, fmt.Sprintf(head, a.name(run.Side))), RunLines(run.Start, run.Steps)...)
		}
	}
	able, unable, action := a.name(d.Able), a.name(other(d.Able)), formula.Label(d.Action)
	lines = append(lines, fmt.Sprintf("%s %s can do %s, and %s cannot.", when, able, action, unable))
	for _, run := range a.Runs {
		if run.Side == d.Able && len(run.Then) > 1 {
			lines = append(append(lines, able+" does it like this:"), RunLines("", run.Then)...)
		} else if run.Side != d.Able && len(run.Then) > 0 {
			lines = append(append(lines, unable+" can go on silently, for example like this, but never to "+action+":"), RunLines("", run.Then)...)
		}
	}
	return lines
}

// shownSteps is how many steps are shown at each end of a long run.
const shownSteps = 20

// RunLines writes a run as a column of actions beside the states that they lead to.
func RunLines(start string, steps []check.Step) (lines []string) {
	var rows [][2]string
	if start != "" {
		rows = append(rows, [2]string{"", start})
	}
	for i, step := range steps {
		if left := len(steps) - 2*shownSteps; left > 2 && i >= shownSteps && i < shownSteps+left {
			if i == shownSteps {
				rows = append(rows, [2]string{"…", "(" + text.Count(left, "more step") + ")"})
			}
			continue
		}
		action := formula.Label(step.Action)
		if step.Via != "" {
			action += " (" + step.Via + ")"
		}
		if step.Weight != 0 {
			action += fmt.Sprintf(" +%d", step.Weight)
		}
		rows = append(rows, [2]string{action, step.State})
	}
	width := 0
	for _, row := range rows {
		width = max(width, min(utf8.RuneCountInString(row[0]), 40))
	}
	for _, row := range rows {
		if width > 0 {
			row[1] = fmt.Sprintf("%-*s  %s", width, row[0], row[1])
		}
		lines = append(lines, "  "+row[1])
	}
	return lines
}

// Lines writes statistics for a person.
func (s *Stats) Lines() (lines []string) {
	add := func(name, format string, args ...any) {
		lines = append(lines, fmt.Sprintf("%-12s", name)+fmt.Sprintf(format, args...))
	}
	if s.Strategy != "" {
		add("strategy", "%s; the largest system built had %s", s.Strategy, text.Count(s.Largest, "state"))
	}
	if s.States > 0 {
		add("explored", "%s, %s", text.Count(s.States, "state"), text.Count(s.Transitions, "transition"))
	}
	if s.Variables > 0 {
		add("variables", "%s discovered, %s visited", text.Number(s.Variables), text.Number(s.Visited))
		add("solver", "%s, %s", text.Count(s.Iterations, "iteration"), text.Count(s.OracleCalls, "oracle call"))
	}
	if add("time", "%.3f s", s.Seconds); s.Variables > 0 {
		lines[len(lines)-1] += fmt.Sprintf(": %.3f generating, %.3f solving, %.3f in the oracle", s.Generating, s.Solving, s.Oracle)
	}
	return lines
}
