// Package reduce minimises transition systems.
package reduce

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/reduction"
	"github.com/localk-dev/bisim/internal/engine/settle"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// An Equivalence is a bisimilarity, by its name on the command line.
type Equivalence string

// The equivalences, from the finest to the coarsest. Branching and Weak do not see
// divergence. In a quotient by BranchingDiv, a state has a silent loop exactly if the
// system can stay silently in its class for ever.
const (
	Strong       Equivalence = "strong"
	BranchingDiv Equivalence = "branching-div"
	Branching    Equivalence = "branching"
	Weak         Equivalence = "weak"
)

// Minimize returns the quotient of the reachable part of a system, with 0 as
// its initial state. Each of its transitions is the image of one of the
// system's, so it never has more of them. Branching and Weak keep a silent loop only
// on a state that would otherwise look like a deadlock when the system has none.
//
// A network from package ccs is reduced part by part, so its whole state space
// may be far too large to build. On an infinite system only ctx ends the call.
func Minimize(ctx context.Context, system lts.System, by Equivalence) (_ *lts.Explicit, err error) {
	defer limit.Catch(&err)
	bisimilarity, err := reduction.BisimilarityNamed(string(by))
	if err != nil {
		return nil, err
	}
	m := limit.Watch(ctx)
	return reduction.Minimize(m, settle.Process(m, product.Of(system)), bisimilarity), nil
}
