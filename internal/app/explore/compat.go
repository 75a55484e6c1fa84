package explore

import (
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/lts"
)

// LocateText returns the states along a run of which only the text is left, and
// expands them.
//
// It exists only for compatibility: the route /api/v1/explore of release 0.1.0
// takes such a run as "follow". The page does not send it. Use [Locate].
func (g *Graph) LocateText(steps []check.Step) ([]lts.State, error) {
	return g.follow(len(steps), func(i int, from lts.State, t lts.Transition) (int, bool) {
		want := steps[i]
		if g.alphabet.Label(t.Action) != want.Action {
			return 0, false
		}
		run := g.runAcross(from, t)
		step := lastStep(run)
		if step.Via != want.Via {
			return 0, false
		}
		if end(run).After(step) != want.State {
			return 1, true // identical parts may have traded places
		}
		return 0, true
	})
}
