package engine

import (
	"errors"
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// An Outcome is what came of a question.
type Outcome struct {
	Answer Answer // nil after an error
	Stats  Stats  // of the search that answered, or that failed last
	Work   int64  // of all the searches
}

// ErrDeclined is the error of a search that cannot answer its question, and leaves it to others.
var ErrDeclined = errors.New("no engine that was chosen can answer this question")

// Decide gives turns to the engines, in order, until one has the answer. One that
// declines or runs out of room drops out. If all do, the error is the last limit.
func Decide(q Question, engines ...Engine) (Outcome, error) {
	return DecideWithin(math.MaxInt64, q, engines...)
}

// DecideWithin is [Decide] that starts no round after so much work, and then returns a limit.
func DecideWithin(budget int64, q Question, engines ...Engine) (outcome Outcome, err error) {
	var searches []Search
	for _, e := range engines {
		search := e.Start(q)
		defer search.Stop()
		searches = append(searches, search)
	}
	lastLimit := ErrDeclined
	for turn := (Turn{}); len(searches) > 0; turn.Round++ {
		if outcome.Work > budget {
			return outcome, &limit.Error{Kind: limit.Size, Detail: "the question has used up its work"}
		}
		paced := false
		for _, search := range slices.Clone(searches) {
			turn.Alone = len(searches) == 1
			progress, err := search.Advance(turn)
			outcome.Work += progress.Work
			if progress.SetsPace {
				turn.Pace = progress.Work
				paced = true
			}
			if ended := err != nil || progress.Answer != nil; ended && !errors.Is(err, ErrDeclined) {
				outcome.Answer = progress.Answer
				outcome.Stats = search.Stats()
			}
			switch {
			case limit.OutOfRoom(err):
				lastLimit = err
				fallthrough
			case errors.Is(err, ErrDeclined):
				search.Stop()
				searches = slices.DeleteFunc(searches, func(other Search) bool { return other == search })
			case err != nil || progress.Answer != nil:
				return outcome, err
			}
		}
		if !paced {
			turn.Pace = max(2*turn.Pace, leastPace)
		}
	}
	return outcome, lastLimit
}

// leastPace keeps the turns growing after the search that set the pace has dropped out.
const leastPace = 1 << 10
