package retell

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/path"
	"github.com/localk-dev/bisim/internal/network"
)

// Demonstration returns the run that shows a verdict, through a node that may be a quotient. A class of a
// branching quotient can do what only some of its states can do at once, so the run goes on to such a state.
func Demonstration(
	m *limit.Meter, node network.Node, by relation.Bisimilarity, shown *path.Demonstration,
) evidence.Run {
	switch {
	case shown.Loop != nil:
		return Lasso(m, node, shown.Steps, shown.Loop)
	case shown.Stuck && by == relation.Divergent:
		return ToRest(m, node, shown.Steps)
	case shown.Enabled != nil && by > relation.Strong:
		run := Follow(m, node, shown.Steps, shown.Enabled)
		run.Steps = append(run.Steps, run.Sequel[:len(run.Sequel)-1]...)
		run.Sequel = nil
		return run
	}
	return Follow(m, node, shown.Steps, nil)
}
