package engine

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// An Outcome is what came of a question.
type Outcome struct {
	Answer Answer // nil after an error
	Stats  Stats  // of the search that ran last
	Work   int64  // of all the searches
}

// A contender is a search that has not given up.
type contender struct {
	Search
	lastWork int64
}

// Decide gives turns to the engines, in order, until one has the answer. One that
// runs out of room drops out, and its limit is the error only if it was the last.
func Decide(q Question, engines ...Engine) (outcome Outcome, err error) {
	var contenders []*contender
	for _, e := range engines {
		search := e.Start(q)
		defer search.Stop()
		contenders = append(contenders, &contender{Search: search})
	}
	for round := 0; ; round++ {
		for _, c := range slices.Clone(contenders) {
			progress, err := c.Advance(turnOf(c, contenders, round))
			c.lastWork = progress.Work
			outcome = Outcome{Answer: progress.Answer, Stats: c.Stats(), Work: outcome.Work + progress.Work}
			if limit.OutOfRoom(err) && len(contenders) > 1 {
				c.Stop()
				contenders = slices.DeleteFunc(contenders, func(other *contender) bool { return other == c })
			} else if err != nil || progress.Answer != nil {
				return outcome, err
			}
		}
	}
}

func turnOf(c *contender, contenders []*contender, round int) Turn {
	turn := Turn{Round: round, Alone: len(contenders) == 1}
	for _, rival := range contenders {
		if rival != c {
			turn.Rivals += rival.lastWork
		}
	}
	return turn
}
