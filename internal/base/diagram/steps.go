package diagram

import (
	"cmp"
	"iter"
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
)

// A Move is what one level can do from one of its values.
type Move struct {
	// End is Alone, or else an end of a link. Ends 2l and 2l+1 belong together: a
	// move on one happens at once with a move on the other, at any other level.
	End    int32
	Target int32
	Tag    int32 // the caller's, to know the move by
}

// Alone is the end of a move that needs no partner.
const Alone int32 = -1

// Rules describe steps, each of which changes one level or two.
type Rules struct {
	// Moves is asked once about each value, when a set first has it. The slice is copied.
	Moves func(level int, value int32) []Move

	// Deepest has, by end, the last level that may have a move on it, or -1.
	Deepest []int32

	// LastLevel is the last level that may have a move at all.
	LastLevel int

	// Changes, if set, reports whether some move on an end leads to another value. It need
	// only know the values that Moves has been asked about, and those of any constraint.
	Changes func(end int32) bool

	// Order, if set, says how saturation takes the values of a level. Only the time depends on it.
	Order func(level int) Order
}

// Steps are rules made ready for a forest. They need no diagram of their own: the
// upper level of a step starts it, and passes the other end of its link down until
// a level answers.
type Steps struct {
	forest *Forest
	rules  Rules
	tables []table // by level
}

// A table has the moves of one level, and the results of its tasks. With a memo for each
// level, those that are in use at one time stay in the processor's cache.
type table struct {
	rows  []row // by value
	moves []Move
	order Order
	memo  memo
}

// A row locates the moves of a value: moves[starting:answering] can start a step,
// and moves[answering:end], sorted by end, can answer one.
type row struct {
	starting, answering, end int32
	ready                    bool
}

// NewSteps prepares rules for use on the sets of a forest.
func (f *Forest) NewSteps(rules Rules) *Steps {
	s := &Steps{forest: f, rules: rules, tables: make([]table, len(f.frames))}
	for level := range s.tables {
		if rules.Order != nil {
			s.tables[level].order = rules.Order(level)
		}
	}
	f.steps = append(f.steps, s)
	return s
}

func (s *Steps) row(level int, value int32) row {
	if rows := s.tables[level].rows; int(value) < len(rows) && rows[value].ready {
		return rows[value]
	}
	return s.compile(level, value)
}

func (s *Steps) compile(level int, value int32) row {
	m := s.forest.meter
	t := &s.tables[level]
	moves := s.rules.Moves(level, value)
	t.rows = mem.Extend(m, t.rows, int(value)+1)
	t.moves = mem.Grow(m, t.moves, 2*len(moves))

	r := row{starting: int32(len(t.moves)), ready: true}
	for _, move := range moves {
		if move.End == Alone || s.heldBelow(move.End^1, level) {
			t.moves = append(t.moves, move)
		}
	}
	r.answering = int32(len(t.moves))
	for _, move := range moves {
		if move.End != Alone {
			t.moves = append(t.moves, move)
		}
	}
	r.end = int32(len(t.moves))
	slices.SortStableFunc(t.moves[r.answering:], func(a, b Move) int { return cmp.Compare(a.End, b.End) })
	t.rows[value] = r
	m.Tick(len(moves))
	return r
}

func (s *Steps) heldBelow(end int32, level int) bool { return int(s.rules.Deepest[end]) > level }

// idle reports whether every step that a move of a value starts leaves the vector as it is.
// It must be asked afresh for each closed node, whose values are all known by then.
func (s *Steps) idle(value int32, move Move) bool {
	if move.Target != value {
		return false
	}
	return move.End == Alone || s.rules.Changes != nil && !s.rules.Changes(move.End^1)
}

// starting returns the moves of a value that happen alone or with a level below.
func (s *Steps) starting(level int, value int32) []Move {
	r := s.row(level, value)
	return s.tables[level].moves[r.starting:r.answering]
}

// answering returns the moves of a value on an end.
func (s *Steps) answering(level int, value, end int32) []Move {
	r := s.row(level, value)
	moves := s.tables[level].moves[r.answering:r.end]
	low := 0
	for high := len(moves); low < high; {
		middle := (low + high) / 2
		if moves[middle].End < end {
			low = middle + 1
		} else {
			high = middle
		}
	}
	high := low
	for high < len(moves) && moves[high].End == end {
		high++
	}
	return moves[low:high]
}

// A Step is a move of one level, or of two.
type Step []Change

// A Change is a level's part in a step.
type Change struct {
	Level int
	Move
}

// Apply takes a vector across the step.
func (step Step) Apply(vector []int32) {
	for _, change := range step {
		vector[change.Level] = change.Target
	}
}

// Into returns a step that takes a vector into a set, or nil if there is none.
func (s *Steps) Into(from []int32, goal Set) Step {
	to := slices.Clone(from)
	for step := range s.From(from) {
		step.Apply(to)
		s.forest.meter.Tick(1 + len(from)/levelsPerUnit)
		if goal.Has(to) {
			return step
		}
		for _, change := range step {
			to[change.Level] = from[change.Level]
		}
	}
	return nil
}

// levelsPerUnit is how many levels of one vector are looked up for a unit of work.
const levelsPerUnit = 16

// From yields the steps that a vector can take.
func (s *Steps) From(vector []int32) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for level, value := range vector[:s.rules.LastLevel+1] {
			for _, move := range s.starting(level, value) {
				upper := Change{Level: level, Move: move}
				if move.End == Alone {
					if !yield(Step{upper}) {
						return
					}
					continue
				}
				for lower := level + 1; s.heldBelow(move.End^1, lower-1); lower++ {
					for _, answer := range s.answering(lower, vector[lower], move.End^1) {
						if !yield(Step{upper, Change{Level: lower, Move: answer}}) {
							return
						}
					}
				}
			}
		}
	}
}
