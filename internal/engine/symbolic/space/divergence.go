package space

import (
	"math/rand/v2"
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
)

// Diverging returns the states that can go on silently for ever.
func (s *Space) Diverging() diagram.Set {
	if s.diverging == nil {
		s.Forest.Scope(func() { s.diverging = new(newCycleSearch(s).run().Keep()) })
	}
	return *s.diverging
}

// DivergingWithin returns the states that can go on silently for ever without leaving a set.
// It drops those without a silent step into what is left until there are none, which takes
// as many images as the longest silent run that ends has steps.
func (s *Space) DivergingWithin(set diagram.Set) diagram.Set {
	left := set.Intersect(s.Diverging()).Keep()
	defer func() { left.Drop() }()
	for shrank := true; shrank; {
		s.Forest.Scope(func() { shrank = replace(&left, s.stepsOf(Silent, backwards).ImageWithin(left, left)) })
	}
	return left.Intersect(set) // which puts it in the caller's scope
}

// replace keeps a new set in place of an old one, and reports whether they differ.
func replace(kept *diagram.Set, next diagram.Set) bool {
	old := *kept
	*kept = next.Keep()
	old.Drop()
	return next != old
}

// A cycleSearch finds the states that silently reach a τ-cycle.
//
// The plain way is that of [Space.DivergingWithin]. But its sets say how far a state is from the
// end of its silent runs, and are as irregular as those of a breadth-first search. So two more
// things work beside it, and often leave it little to do. Walks from single states find
// cycles, and saturation then removes all that reaches them. And a look at each part alone rules
// out most moves, often all, from being on a cycle among the states that are left (cyclable.go).
type cycleSearch struct {
	*Space
	found diagram.Set // states that diverge, closed backwards
	rest  diagram.Set // has every τ-cycle that is not in found

	cyclable cyclable
	back     *diagram.Steps // the cyclable ones, backwards
	random   *rand.Rand     // with a fixed seed
}

// stepsPerLevel bounds a walk. It is enough for every message in a line of 64 cells to pass through it.
const stepsPerLevel = 64

func newCycleSearch(s *Space) *cycleSearch {
	return &cycleSearch{
		Space:  s,
		found:  s.Forest.Empty().Keep(),
		rest:   s.Reachable.Keep(),
		random: rand.New(rand.NewPCG(0, 0)),
	}
}

// run gives the images and the walks equal shares of the work. Each is the faster on some protocol:
// the walks on abp, and the images on gobackn, which has very many cycles that do not reach each other.
func (c *cycleSearch) run() diagram.Set {
	defer func() {
		c.found.Drop()
		c.rest.Drop()
	}()
	c.narrowMoves()
	var lead int64 // how much more work the walks have had
	for shrank := true; shrank && !c.rest.IsEmpty(); {
		before := c.Meter.Work()
		if lead <= 0 && c.cyclable.count > 0 {
			c.Forest.Scope(c.walkToCycle)
			lead += c.Meter.Work() - before
		} else {
			c.Forest.Scope(func() { shrank = replace(&c.rest, c.back.ImageWithin(c.rest, c.rest)) })
			lead -= c.Meter.Work() - before
		}
	}
	return c.found.Union(c.Leading(Silent, c.rest))
}

func (c *cycleSearch) walkToCycle() {
	if onCycle := c.walk(c.rest.Pick(c.random.IntN)); onCycle != nil {
		reaching := c.Leading(Silent, c.Reachable.Matching(onCycle))
		replace(&c.found, c.found.Union(reaching))
		replace(&c.rest, c.rest.Minus(reaching))
	}
	c.narrowMoves()
}

// narrowMoves brings cyclable and back up to date with rest.
func (c *cycleSearch) narrowMoves() {
	narrower := findCyclable(c.Space, c.rest.Values())
	if c.back != nil && narrower.count == c.cyclable.count {
		return
	}
	c.cyclable = narrower
	c.back = c.newSteps(Silent, backwards, func(level int, value int32) []diagram.Move {
		isRuledOut := func(move diagram.Move) bool { return !narrower.has[level][move.Tag] }
		return slices.DeleteFunc(c.movesInto(c.levels[level], value, Silent), isRuledOut)
	})
}

// walk takes silent steps within rest, until it comes back to a state. It returns the pattern of
// that state with only the parts that moved on the cycle, which can go round it whatever the others
// are doing. It returns nil if it finds no cycle.
func (c *cycleSearch) walk(at State) (pattern []int32) {
	var path Path
	seenAfter := map[string]int{} // so many steps
	for range stepsPerLevel * len(c.levels) {
		c.Meter.Tick(len(at))
		key := stateKey(at)
		if first, seen := seenAfter[key]; seen {
			pattern = slices.Repeat([]int32{diagram.AnyValue}, len(at))
			for _, change := range slices.Concat(path[first:]...) {
				pattern[change.Level] = at[change.Level]
			}
			return pattern
		}
		seenAfter[key] = len(path)
		step := c.Step(at, Silent, c.rest)
		if step == nil {
			break
		}
		path = append(path, step...)
		at = step.After(at)
	}
	return nil
}

// SilentLasso returns silent steps from a state that diverges, and a loop of them from there. It
// goes from one diverging state to the next, and back to an earlier one as soon as it can.
func (s *Space) SilentLasso(from State) (steps, loop Path) {
	states := []State{from}
	seen := s.Forest.Single(from)
	for {
		at := states[len(states)-1]
		if back := s.Step(at, Silent, seen); back != nil {
			target := back.After(at)
			first := slices.IndexFunc(states, func(earlier State) bool { return slices.Equal(earlier, target) })
			return steps[:first:first], slices.Concat(steps[first:], back)
		}
		step := s.Step(at, Silent, s.Diverging())
		steps = append(steps, step...)
		states = append(states, step.After(at))
		seen = seen.Union(s.Forest.Single(step.After(at)))
	}
}
