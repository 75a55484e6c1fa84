package answer

import (
	"fmt"
	"unicode/utf8"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
)

// These are chosen so that a run fits on a screen.
const (
	shownSteps   = 20 // at each end of a long run
	leastOmitted = 3  // fewer steps are shown, since omitting them also takes a line
	widestAction = 40 // a longer action does not widen its column
)

// A row is one line of a run.
type row struct{ action, state string }

// RunLines writes a run as a column of actions beside the states that they lead
// to. The start may be empty.
func RunLines(start string, steps []check.Step) []string {
	var rows []row
	if start != "" {
		rows = append(rows, row{state: start})
	}
	omitted := len(steps) - 2*shownSteps
	if omitted >= leastOmitted {
		rows = appendSteps(rows, steps[:shownSteps])
		rows = append(rows, row{action: "…", state: "(" + text.Count(omitted, "more step") + ")"})
		steps = steps[shownSteps+omitted:]
	}
	return columns(appendSteps(rows, steps))
}

func appendSteps(rows []row, steps []check.Step) []row {
	for _, step := range steps {
		action := formula.Label(step.Action)
		if step.Via != "" {
			action += " (" + step.Via + ")"
		}
		if step.Weight != 0 {
			action += fmt.Sprintf(" +%d", step.Weight)
		}
		rows = append(rows, row{action: action, state: step.State})
	}
	return rows
}

func columns(rows []row) []string {
	width := 0
	for _, r := range rows {
		width = max(width, min(utf8.RuneCountInString(r.action), widestAction))
	}
	var lines []string
	for _, r := range rows {
		line := r.state
		if width > 0 {
			line = fmt.Sprintf("%-*s  %s", width, r.action, r.state)
		}
		lines = append(lines, "  "+line)
	}
	return lines
}
