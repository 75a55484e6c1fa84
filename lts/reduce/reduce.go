// Package reduce minimises transition systems.
package reduce

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// An Equivalence is a bisimilarity, by its name on the command line.
type Equivalence string

// The equivalences, from the finest to the coarsest. None is sensitive to divergence.
const (
	Strong    Equivalence = "strong"
	Branching Equivalence = "branching"
	Weak      Equivalence = "weak"
)

// Minimize returns the quotient of the reachable part of a system, with 0 as
// its initial state. Each of its transitions is the image of one of the
// system's, so it never has more of them. A silent loop is kept only on a state
// that would otherwise look like a deadlock when the system has none.
//
// A network from package ccs is reduced part by part, so its whole state space
// may be far too large to build. On an infinite system only ctx ends the call.
func Minimize(ctx context.Context, system lts.System, by Equivalence) (_ *lts.Explicit, err error) {
	defer limit.Catch(&err)
	first := relation.Branching
	switch by {
	case Strong:
		first = relation.Strong
	case Branching, Weak:
	default:
		return nil, fmt.Errorf("reduce: there is no equivalence named %q", by)
	}
	m := limit.From(ctx)
	process := network.Of(system)
	reduced := shrink(m, process, first)
	q := refine.Minimize(m, relation.Reduction{By: first}, reduced.Input)
	if by == Weak {
		q = refine.Minimize(m, relation.Reduction{By: relation.Weak}, refine.Input{Explicit: q.Explicit})
	}
	if by == Strong {
		return q.Explicit, nil
	}
	return refine.KeepLivelock(m, q.Explicit, func() refine.Input {
		if reduced.Composed { // its parts have lost their τ-cycles
			return shrink(m, process, relation.Divergent).Input
		}
		return reduced.Input
	}), nil
}

// shrink returns an explicit system that is equivalent to a process.
func shrink(m *limit.Meter, p *network.Process, by relation.Bisimilarity) compose.Result {
	r := compose.New(m, compose.NewMemo(relation.Reduction{By: by}, p.Labels), p.Build(m))
	for budget := int64(compose.FirstBudget); !r.Done(); budget *= compose.Growth {
		if !r.Round(budget) {
			limit.Throw(&limit.Error{Kind: limit.States})
		}
	}
	return r.Result()
}
