// Package mistake reports a mistake that depends on values, with a run that leads to it.
package mistake

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/layout"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Search returns the error for the nearest mistake of a node, which must reach a state that is
// marked with [network.MistakeLabel].
func Search(m *limit.Meter, node network.Node, alphabet *lts.Alphabet) error {
	mark := alphabet.Action(network.MistakeLabel)
	passes := func(lts.State, lts.Transition) bool { return true }
	ends := func(_ lts.State, t lts.Transition) bool { return t.Action == mark }
	path, found := graph.ShortestPath(m, node.Part.Moves, node.Start, passes, ends)
	if !found {
		panic(network.Lost)
	}
	return Report(retell.Follow(m, node, path, nil), alphabet)
}

// Report returns the error for a run that, with its sequel, ends in the mark of a mistake.
func Report(run evidence.Run, alphabet *lts.Alphabet) error {
	steps := slices.Concat(run.Steps, run.Sequel)
	last := len(steps) - 1
	diagnostic := *steps[last].Mistake
	var lines []string
	if diagnostic.Hint != "" {
		lines = append(lines, diagnostic.Hint)
	}
	if last == 0 {
		lines = append(lines, "The system starts in that state.")
	} else {
		lines = append(lines, "This run leads there:")
		lines = append(lines, layout.Lines(run, steps[:last], alphabet)...)
	}
	diagnostic.Hint = strings.Join(lines, "\n  ")
	return text.Errors{diagnostic}
}
