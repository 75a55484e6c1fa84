package layout

import (
	"fmt"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/lts"
)

// These are chosen so that a run fits on a screen.
const (
	shownSteps   = 20 // at each end of a long run
	leastOmitted = 3  // fewer steps are shown, since omitting them also takes a line
	widestAction = 40 // a longer action does not widen its column

	longestAction = 200 // in the run to a mistake, where a message may hold a million values
)

// A Row is one line of a run: an action, and the state that it leads to.
type Row struct{ Action, State string }

// Table writes a run of so many steps in two columns, without the middle of a long one. It
// asks for the rows that it shows in order. The start may be empty.
func Table(start string, steps int, row func(step int) Row) []string {
	var rows []Row
	if start != "" {
		rows = append(rows, Row{State: start})
	}
	omitted := steps - 2*shownSteps
	for i := 0; i < steps; i++ {
		if i == shownSteps && omitted >= leastOmitted {
			rows = append(rows, Row{Action: "…", State: "(" + text.Count(omitted, "more step") + ")"})
			i += omitted
		}
		rows = append(rows, row(i))
	}
	return columns(rows)
}

// Lines is [Table] for some first steps of a run that is still data.
func Lines(run evidence.Run, steps []evidence.Step, alphabet *lts.Alphabet) []string {
	state := Start(run)
	taken := 0
	return Table(state.String(), len(steps), func(i int) Row {
		for ; taken <= i; taken++ {
			state.Take(steps[taken])
		}
		action := WithVia(alphabet.Label(steps[i].Action), steps[i].Via)
		return Row{Action: text.Clip(action, longestAction), State: state.After(steps[i])}
	})
}

// WithVia returns an action, and the channel behind it if there is one.
func WithVia(action, via string) string {
	if via == "" {
		return action
	}
	return action + " (" + via + ")"
}

func columns(rows []Row) []string {
	width := 0
	for _, r := range rows {
		width = max(width, min(utf8.RuneCountInString(r.Action), widestAction))
	}
	var lines []string
	for _, r := range rows {
		line := r.State
		if width > 0 {
			line = fmt.Sprintf("%-*s  %s", width, r.Action, r.State)
		}
		lines = append(lines, "  "+line)
	}
	return lines
}
