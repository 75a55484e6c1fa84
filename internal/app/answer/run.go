package answer

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/evidence/layout"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
)

// RunLines writes a run as a column of actions beside the states that they lead
// to. The start may be empty.
func RunLines(start string, steps []check.Step) []string {
	return layout.Table(start, len(steps), func(i int) layout.Row {
		step := steps[i]
		action := layout.WithVia(shownLabel(step.Action), step.Via)
		if step.Weight != 0 {
			action += fmt.Sprintf(" +%d", step.Weight)
		}
		return layout.Row{Action: action, State: step.State}
	})
}

// lassoLines writes the steps of a run, and then its loop if it has one.
func lassoLines(run check.Run) []string {
	lines := RunLines(run.Start, run.Steps)
	if len(run.Loop) > 0 {
		lines = append(lines, "and then this loop, for ever:")
		lines = append(lines, RunLines("", run.Loop)...)
	}
	return lines
}

// shownLabel writes a label as a model would, if it is a name with or without data. Any
// other is quoted, so that it can be told from the words around it.
func shownLabel(label string) string {
	name := label
	if bracket := strings.IndexAny(label, "[("); bracket > 0 && strings.ContainsAny(label[len(label)-1:], "])") {
		name = label[:bracket]
	}
	isPrintable := strconv.Quote(label) == `"`+label+`"`
	if isPrintable && formula.Label(name) == name || label == network.TimeLabel || isPseuCoLabel(label) {
		return label
	}
	return strconv.Quote(label)
}

// isPseuCoLabel reports whether a label is δ, or a name with a sign whose offer plainly ends where the label does.
func isPseuCoLabel(shown string) bool {
	channel, sign, offer := label.CutSign(shown)
	name := label.Stem(channel)
	endsPlainly := !strings.Contains(offer, " ") || strings.HasSuffix(offer, `")`) || strings.HasSuffix(offer, `"`)
	return shown == ast.Termination ||
		sign != "" && formula.Label(name) == name && endsPlainly && label.Shown(shown) == shown
}
