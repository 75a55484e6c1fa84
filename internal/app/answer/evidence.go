package answer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
)

// Evidence returns the lines that go below the sentence. Without runs, that of a
// comparison is the formula or trace alone. A formula has no evidence but its
// run, so that is always given.
func (a Answer) Evidence(runs bool) []string {
	var lines []string
	switch {
	case a.Trace != nil:
		lines = a.traceLines()
	case a.Formula != "":
		head := a.name(check.Left) + " satisfies this formula and " + a.name(check.Right) + " does not:"
		lines = []string{head, "  " + a.Formula}
	}
	if runs || a.Relation == "" {
		lines = append(lines, a.runLines()...)
	}
	return append(lines, a.Notes...)
}

func (a Answer) name(side check.Side) string {
	if side == check.Right {
		return oneLine(a.Right, longestMention)
	}
	return oneLine(cmp.Or(a.Left, a.Process), longestMention)
}

func other(side check.Side) check.Side {
	if side == check.Left {
		return check.Right
	}
	return check.Left
}

func (a Answer) traceLines() []string {
	labels := make([]string, len(a.Trace))
	for i, label := range a.Trace {
		labels[i] = shownLabel(label)
	}
	head := "One of them has this trace and the other does not:"
	if d := a.Difference; d != nil && d.Kind != "" {
		only := fmt.Sprintf("%s can %s, and %s cannot", a.name(d.Able), a.ability(), a.name(other(d.Able)))
		if len(labels) == 0 {
			return []string{"Before any action " + only + "."}
		}
		return []string{"After this trace " + only + ":", "  " + strings.Join(labels, " ")}
	}
	if a.Difference != nil {
		able := a.Difference.Able
		head = a.name(able) + " has this trace and " + a.name(other(able)) + " does not:"
	}
	return []string{head, "  " + strings.Join(labels, " ")}
}

// ability says what only one side can do, as a verb.
func (a Answer) ability() string {
	switch {
	case a.Difference.Kind == check.Divergence:
		return "go on silently for ever"
	case a.Difference.Kind != check.Refusal:
		return "do " + shownLabel(a.Difference.Action)
	case len(a.Refusal) == 0:
		return "become stable"
	case len(a.Refusal) == 1:
		return "refuse " + a.refused("and")
	}
	return "refuse " + a.refused("and") + " at once"
}

// refused lists the actions of the refusal, with a word before the last.
func (a Answer) refused(conjunction string) string {
	var labels []string
	for _, label := range a.Refusal {
		labels = append(labels, shownLabel(label))
	}
	last := len(labels) - 1
	if last == 0 {
		return labels[0]
	}
	return strings.Join(labels[:last], ", ") + " " + conjunction + " " + labels[last]
}

// stability says what the last state of a run to a refusal is like.
func (a Answer) stability() string {
	if len(a.Refusal) == 0 {
		return "has no silent step"
	}
	return "has no silent step, and does not offer " + a.refused("or")
}

func (a Answer) runLines() []string {
	if a.Difference != nil && a.Runs != nil {
		return a.differenceLines()
	}
	head := "This run shows it:"
	if a.Cost != nil {
		head = fmt.Sprintf("This run shows it, at a cost of %d:", *a.Cost)
	}
	var lines []string
	for _, run := range a.Runs {
		lines = append(lines, head)
		lines = append(lines, lassoLines(run)...)
	}
	return lines
}

// differenceLines tells how the sides get to where they differ, what only one of
// them can do there, and how each goes on.
func (a Answer) differenceLines() []string {
	var lines []string
	when := "From the start"
	moves := func(run check.Run) bool { return len(run.Steps) > 0 }
	if slices.ContainsFunc(a.Runs, moves) {
		when = "Now"
		lines = append(lines, "")
		for i, run := range a.Runs {
			lines = append(lines, a.runHeading(run, i == 0))
			lines = append(lines, RunLines(run.Start, run.Steps)...)
		}
	}

	able := a.name(a.Difference.Able)
	unable := a.name(other(a.Difference.Able))
	action := shownLabel(a.Difference.Action)
	switch {
	case a.Difference.Kind == check.Refusal:
		lines = append(lines, fmt.Sprintf("%s %s %s.", when, able, a.stability()))
	case a.Difference.Kind == "" || a.Trace == nil: // or else the trace has said it
		lines = append(lines, fmt.Sprintf("%s %s can %s, and %s cannot.", when, able, a.ability(), unable))
	}

	for _, run := range a.Runs {
		isAble := run.Side == a.Difference.Able
		if len(run.Loop) > 0 {
			lines = append(lines, able+" can repeat this loop:")
			lines = append(lines, RunLines("", run.Loop)...)
		}
		switch {
		case isAble && len(run.Then) > 1: // a single step would only repeat the action
			lines = append(lines, able+" does it like this:")
		case !isAble && len(run.Then) > 0:
			lines = append(lines, unable+" can go on silently, for example like this, but never to "+action+":")
		default:
			continue
		}
		lines = append(lines, RunLines("", run.Then)...)
	}
	return lines
}

// runHeading introduces a run. The two headings read as one sentence.
func (a Answer) runHeading(run check.Run, first bool) string {
	verb := "get"
	if len(run.Steps) == 0 {
		verb = "stay"
	}
	if first {
		return a.name(run.Side) + " can " + verb + " here:"
	}
	return "while " + a.name(run.Side) + " " + verb + "s here:"
}
