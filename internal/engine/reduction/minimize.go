package reduction

import (
	"fmt"
	"math"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Minimize returns the quotient of a process, as package reduce describes it.
func Minimize(m *limit.Meter, p *network.Process, by relation.Bisimilarity) *lts.Explicit {
	if by == relation.Strong || by == relation.Divergent {
		exact := relation.Reduction{By: by}
		return refine.Minimize(m, exact, shrink(m, p, exact).Input).Explicit
	}
	branching := relation.Reduction{By: relation.Branching}
	shrunk := shrink(m, p, branching)
	q := refine.Minimize(m, branching, shrunk.Input)
	if by == relation.Weak {
		q = refine.Minimize(m, relation.Reduction{By: relation.Weak}, refine.Input{Explicit: q.Explicit})
	}
	return refine.KeepLivelock(m, q.Explicit, func() refine.Input {
		if shrunk.Composed { // its parts have lost their τ-cycles
			return shrink(m, p, relation.Reduction{By: relation.Divergent}).Input
		}
		return shrunk.Input
	})
}

// shrink returns an explicit system that is equivalent to a process.
func shrink(m *limit.Meter, p *network.Process, by relation.Reduction) compose.Result {
	r := compose.New(m, compose.NewMemo(by, p.Labels), p.Build(m))
	if !r.Run(math.MaxInt) {
		limit.Throw(&limit.Error{Kind: limit.States})
	}
	return r.Result()
}

// BisimilarityNamed returns the equivalence that has a name on the command line.
func BisimilarityNamed(name string) (relation.Bisimilarity, error) {
	switch name {
	case "strong":
		return relation.Strong, nil
	case "branching-div":
		return relation.Divergent, nil
	case "branching":
		return relation.Branching, nil
	case "weak":
		return relation.Weak, nil
	}
	return 0, fmt.Errorf("reduce: there is no equivalence named %q", name)
}
