// Package reduce minimises transition systems.
package reduce

import (
	"context"
	"fmt"

	"github.com/localk-dev/bisim/internal/compose"
	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/refine"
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
// system's, so it never has more of them.
//
// A network from package ccs is reduced part by part, so its whole state space
// may be far too large to build. On an infinite system only ctx ends the call.
func Minimize(ctx context.Context, system lts.System, by Equivalence) (_ *lts.Explicit, err error) {
	defer limit.Catch(&err)
	first := refine.Branching
	switch by {
	case Strong:
		first = refine.Strong
	case Branching, Weak:
	default:
		return nil, fmt.Errorf("reduce: there is no equivalence named %q", by)
	}
	m := limit.From(ctx)
	r := compose.New(m, compose.NewMemo(first, false, system.Alphabet()), network.Of(system).Build(m))
	for budget := int64(compose.FirstBudget); !r.Done(); budget *= compose.Growth {
		if !r.Round(budget) {
			return nil, &limit.Error{Kind: limit.States}
		}
	}
	q := refine.Minimize(m, first, false, r.Result().Input)
	if by == Weak {
		q = refine.Minimize(m, refine.Weak, false, refine.Input{Explicit: q.Explicit})
	}
	return q.Explicit, nil
}
