package diagram_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
)

const (
	levels = 4
	values = 3
	ends   = 6
)

// The naive twin: a set is a map, and a step is tried at every pair of levels.
type (
	vector [levels]int32
	twin   map[vector]bool
	rules  [levels][values][]diagram.Move
)

func everyVector() (all []vector) {
	for n := range int32(values * values * values * values) {
		var v vector
		for level := range v {
			v[level] = n % values
			n /= values
		}
		all = append(all, v)
	}
	return all
}

func where(has func(vector) bool) twin {
	set := twin{}
	for _, v := range everyVector() {
		if has(v) {
			set[v] = true
		}
	}
	return set
}

func (r *rules) image(from twin) twin {
	image := twin{}
	for v := range from {
		for i := range levels {
			for _, move := range r[i][v[i]] {
				next := v
				next[i] = move.Target
				if move.End == diagram.Alone {
					image[next] = true
				}
				for j := range levels {
					for _, answer := range r[j][v[j]] {
						if j != i && move.End != diagram.Alone && answer.End == move.End^1 {
							both := next
							both[j] = answer.Target
							image[both] = true
						}
					}
				}
			}
		}
	}
	return image
}

func (r *rules) closure(from twin) twin {
	closed := maps.Clone(from)
	for size := -1; size != len(closed); {
		size = len(closed)
		maps.Copy(closed, r.image(closed))
	}
	return closed
}

func (r *rules) reversed() *rules {
	var back rules
	for level := range r {
		for value, moves := range r[level] {
			for _, move := range moves {
				undo := diagram.Move{End: move.End, Target: int32(value)}
				back[level][move.Target] = append(back[level][move.Target], undo)
			}
		}
	}
	return &back
}

// steps prepares the rules for use within a constraint, which may be nil.
func (r *rules) steps(f *diagram.Forest, within twin) *diagram.Steps {
	deepest := slices.Repeat([]int32{-1}, ends)
	last := -1
	for level := range r {
		for _, move := range slices.Concat(r[level][:]...) {
			last = level
			if move.End != diagram.Alone {
				deepest[move.End] = int32(level)
			}
		}
	}
	changing := map[int32]bool{} // among the moves asked for, which is the least that may be known
	moves := func(level int, value int32) []diagram.Move {
		for _, move := range r[level][value] {
			changing[move.End] = changing[move.End] || move.Target != value
		}
		return r[level][value]
	}
	for v := range within {
		for level, value := range v {
			moves(level, value)
		}
	}
	changes := func(end int32) bool { return changing[end] }
	order := func(level int) diagram.Order { return diagram.Order(len(r[level][0]) % 3) } // any will do
	return f.NewSteps(diagram.Rules{Moves: moves, Deepest: deepest, LastLevel: last, Changes: changes, Order: order})
}

func drawRules(t *rapid.T) *rules {
	move := rapid.Custom(func(t *rapid.T) diagram.Move {
		end := rapid.Int32Range(diagram.Alone, ends-1).Draw(t, "end")
		return diagram.Move{End: end, Target: rapid.Int32Range(0, values-1).Draw(t, "target")}
	})
	var r rules
	for level := range r {
		for value := range r[level] {
			r[level][value] = rapid.SliceOfN(move, 0, 3).Draw(t, "moves")
		}
	}
	return &r
}

func drawTwin(t *rapid.T, most int) twin {
	set := twin{}
	for _, v := range rapid.SliceOfN(rapid.SampledFrom(everyVector()), 0, most).Draw(t, "vectors") {
		set[v] = true
	}
	return set
}

func drawForest(t *rapid.T) *diagram.Forest {
	f := diagram.New(limit.Watch(t.Context()), levels)
	if rapid.Bool().Draw(t, "collect") {
		f.CollectEagerly()
	}
	return f
}

func (set twin) in(f *diagram.Forest) (kept diagram.Set) {
	f.Scope(func() {
		union := f.Empty()
		for _, v := range everyVector() {
			if set[v] {
				union = union.Union(f.Single(v[:]))
			}
		}
		kept = union.Keep()
	})
	return kept
}

func (set twin) mustEqual(t interface{ Fatalf(string, ...any) }, what string, got diagram.Set) {
	members := where(func(v vector) bool { return got.Has(v[:]) })
	if !maps.Equal(members, set) || got.Count().Int64() != int64(len(set)) || got.IsEmpty() != (len(set) == 0) {
		t.Fatalf("%s is %v, which counts as %v; want %v", what, members, got.Count(), set)
	}
}

func TestOperationsAgreeWithMaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawForest(t)
		a := drawTwin(t, 60)
		b := drawTwin(t, 60)
		both := where(func(v vector) bool { return a[v] && b[v] })
		both.mustEqual(t, "the intersection", a.in(f).Intersect(b.in(f)))
		where(func(v vector) bool { return a[v] || b[v] }).mustEqual(t, "the union", a.in(f).Union(b.in(f)))
		where(func(v vector) bool { return a[v] && !b[v] }).mustEqual(t, "the difference", a.in(f).Minus(b.in(f)))
		if a.in(f).Intersect(b.in(f)) != both.in(f) {
			t.Fatal("equal sets are different nodes")
		}
		if len(a) > 0 && !a[vector(a.in(f).Least())] {
			t.Fatalf("the least vector %v is not a member", a.in(f).Least())
		}
	})
}

func TestStepsAgreeWithASearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawForest(t)
		r := drawRules(t)
		start := drawTwin(t, 3)
		forward := r.steps(f, nil)
		r.image(start).mustEqual(t, "the image", forward.Image(start.in(f)))
		reachable := r.closure(start)
		reachable.mustEqual(t, "the closure", forward.Closure(start.in(f)))

		drawn := drawTwin(t, 20)
		goal := where(func(v vector) bool { return drawn[v] && reachable[v] })
		backward := r.reversed().steps(f, reachable)
		before := r.reversed().image(goal)
		before = where(func(v vector) bool { return before[v] && reachable[v] })
		before.mustEqual(t, "the image within", backward.ImageWithin(goal.in(f), reachable.in(f)))
		leading := r.reversed().closure(goal)
		leading = where(func(v vector) bool { return leading[v] && reachable[v] })
		leading.mustEqual(t, "the closure within", backward.ClosureWithin(goal.in(f), reachable.in(f)))

		for _, v := range everyVector() {
			if reachable[v] && (forward.Into(v[:], goal.in(f)) != nil) != before[v] {
				t.Fatalf("Into is wrong at %v", v)
			}
		}
	})
}

func TestADerivationIsAPathToTheGoal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawForest(t)
		r := drawRules(t)
		reachable := r.closure(drawTwin(t, 3))
		drawn := drawTwin(t, 6)
		goal := where(func(v vector) bool { return drawn[v] && reachable[v] })
		within := reachable.in(f)
		goals := goal.in(f)
		backward := r.reversed().steps(f, reachable)
		leading := backward.ClosureWithin(goals, within)
		for _, at := range everyVector() {
			if !leading.Has(at[:]) {
				continue
			}
			for _, step := range backward.Derive(goals, within, at[:]) {
				successors := r.image(twin{at: true})
				step.Apply(at[:])
				if !successors[at] {
					t.Fatalf("the step %v to %v does not exist", step, at)
				}
			}
			if !goal[at] {
				t.Fatalf("the path ends in %v", at)
			}
		}
	})
}

func TestAForestGoesOnAfterAnyFault(t *testing.T) {
	for seed := range 5 * naive.Scale() {
		r := rapid.Custom(drawRules).Example(seed)
		start := twin{{}: true, {1, 2, 0, 1}: true}
		want := r.closure(start)
		naive.AtEveryFault(func(arm func()) {
			f := diagram.New(limit.Watch(t.Context()), levels)
			f.CollectEagerly()
			steps := r.steps(f, nil)
			from := start.in(f)
			arm()
			var got diagram.Set
			work := func() {
				got = steps.Closure(from)
				want.mustEqual(t, "the closure", got)
			}
			if limit.Try(work) != nil {
				work()
			}
		})
	}
}

func TestDeadNodesAreCollected(t *testing.T) {
	f := diagram.New(limit.Watch(t.Context()), levels)
	f.CollectEagerly()
	kept := f.Single([]int32{0, 0, 0, 0})
	for value := range int32(10_000) {
		f.Scope(func() { kept.Union(f.Single([]int32{1, 1, 1, value})) })
	}
	if f.Nodes() > 100 || kept.Count().Int64() != 1 {
		t.Errorf("%d nodes are held, and the set has %v vectors", f.Nodes(), kept.Count())
	}
}
