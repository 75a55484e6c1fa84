package witness

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// Same reports whether two systems are strongly bisimilar. It ties a witness to a
// model without relying on how states happen to be numbered, or the parts of a
// multi-action to be ordered.
//
// All states start in one class. Each round gives two states the same class if
// they can move by the same labels into the same classes, until a round splits
// none. A round is a pass over the transitions, and there may be one for each state.
func Same(m *limit.Meter, a, b System) (same bool, err error) {
	defer limit.Catch(&err)
	sideA := side{System: a, meter: m}
	sideB := side{System: b, meter: m}
	classA := make([]int, len(a.Transitions))
	classB := make([]int, len(b.Transitions))
	classes := 1
	for {
		numbers := map[string]int{}
		classA = sideA.refine(classA, numbers)
		classB = sideB.refine(classB, numbers)
		if classA[initial] != classB[initial] {
			return false, nil
		}
		if len(numbers) == classes {
			return true, nil
		}
		classes = len(numbers)
	}
}

// refine returns the states' classes in the next round. Numbers has the class of
// each signature met so far in the round, on either side.
func (s side) refine(class []int, numbers map[string]int) []int {
	next := make([]int, len(class))
	for p := range next {
		signature := s.signature(state(p), class)
		number, known := numbers[signature]
		if !known {
			number = len(numbers)
			numbers[signature] = number
		}
		next[p] = number
	}
	return next
}

// signature spells the set of a state's labels, each with the class that it leads to.
func (s side) signature(p state, class []int) string {
	moves := map[string]bool{}
	for a, to := range s.moves(p) {
		moves[fmt.Sprintf("%q%d", label.Canonical(a), class[to])] = true
	}
	return strings.Join(slices.Sorted(maps.Keys(moves)), "")
}
