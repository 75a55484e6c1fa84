package check

import (
	"math"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A grain is a reduction that preserves the question being asked.
type grain struct {
	by     relation.Bisimilarity
	rooted bool
}

func (g grain) String() string {
	return map[grain]string{{relation.Strong, false}: "strong", {relation.Branching, false}: "branching", {relation.Branching, true}: "rooted branching"}[g]
}

// A stage is the processes in a form that a solver can be asked about.
type stage struct {
	meter    *limit.Meter
	alphabet *lts.Alphabet
	nodes    []network.Node
	strategy string
	largest  int

	grain    grain
	explicit []network.Node  // each process before the last minimisation, if it was reduced
	composed bool            // whether those differ from the state spaces
	quotient refine.Quotient // of all of them together

	sides *encode.Sides
}

func (st *stage) system(i int) lts.System { return st.nodes[i].System(st.alphabet) }

// pair returns the two processes as sides, with all that has been explored of them.
func (st *stage) pair() *encode.Sides {
	if left, right := st.nodes[0], st.nodes[1]; st.sides == nil && left.Part == right.Part {
		st.sides = encode.Within(st.meter.Context(), st.system(0), left.Start, right.Start)
	} else if st.sides == nil {
		st.sides = encode.Between(st.meter.Context(), st.system(0), st.system(1))
	}
	return st.sides
}

// minimalPair is pair for the bisimilarity that the stage was minimised by.
func (st *stage) minimalPair() *encode.Sides {
	return encode.Within(st.meter.Context(), network.Minimal{System: st.system(0)}, st.nodes[0].Start, st.nodes[1].Start)
}

// unreduced returns the stage for a search on the fly.
func (s *session) unreduced() *stage {
	if s.direct != nil {
		return s.direct
	}
	st := &stage{meter: s.fly, alphabet: s.alphabet, strategy: "on the fly"}
	var first *network.Expr
	for _, p := range s.processes {
		if e := p.Build(s.meter); e == first {
			st.nodes = append(st.nodes, st.nodes[0])
		} else {
			first, st.nodes = e, append(st.nodes, network.Compile(s.fly, e, p.Weights))
		}
	}
	s.direct = st
	return st
}

// The search on the fly goes first, for long enough to settle a small model or
// a shallow difference. After that it gets a share of what reduction spends.
const (
	firstSlice = 12_000
	flyShare   = 4
)

// decide calls solve on the stage that the strategy arrives at, and returns that stage.
// Solve may be abandoned part-way and called again.
func (s *session) decide(g grain, solve func(*stage)) *stage {
	st, mode := s.reduced[g], s.options.reduction()
	if st == nil && mode == ReduceNone {
		s.meter.Phase("searching")
		solve(s.unreduced())
		return s.direct
	}
	if st == nil {
		race := &race{session: s, grain: g}
		if mode == ReduceAuto {
			race.search = s.fly.Start(func() { solve(s.unreduced()) })
			defer race.search.Stop()
		}
		if st = race.run(); st == nil {
			return s.direct
		}
		if race.search != nil {
			race.search.Stop()
		}
		s.reduced[g] = st
	}
	s.meter.Phase("solving")
	solve(st)
	return st
}

// A race gives growing budgets in turn to the search on the fly and to the
// reduction of each process. A way that runs out of states or memory drops out.
type race struct {
	*session
	grain    grain
	search   *limit.Task
	reducers []*compose.Reducer
	stopped  error // why reduction dropped out
}

// run returns the reduced stage, or nil if the search on the fly finished first.
func (r *race) run() *stage {
	slice := int64(firstSlice)
	for budget := int64(compose.FirstBudget); ; budget *= compose.Growth {
		if r.searchFor(slice) {
			return nil
		}
		limit.Check(r.stopped)
		var st *stage
		before := r.spent
		r.stopped = limit.Try(func() { st = r.reduce(budget) })
		switch {
		case st != nil:
			return st
		case r.stopped == nil:
			slice = (r.spent - before) / flyShare
		case outOfRoom(r.stopped):
			r.reducers, slice = nil, math.MaxInt64
		default:
			limit.Throw(r.stopped)
		}
	}
}

func outOfRoom(err error) bool {
	return limit.Reached(err, limit.States) || limit.Reached(err, limit.Memory) || limit.Reached(err, limit.Size)
}

func (r *race) searchFor(slice int64) (finished bool) {
	if r.search == nil {
		return false
	}
	r.meter.Phase("searching")
	ended, err := r.search.Run(slice)
	if outOfRoom(err) {
		r.search, r.direct = nil, nil
		return false
	}
	limit.Check(err)
	return ended
}

// reduce runs one round, and returns the stage if that was the last.
func (r *race) reduce(budget int64) *stage {
	r.meter.Phase("reducing")
	if r.reducers == nil {
		memo := compose.NewMemo(relation.Reduction{By: r.grain.by, Rooted: r.grain.rooted}, r.alphabet)
		for _, p := range r.processes {
			r.reducers = append(r.reducers, compose.New(r.meter.Fork(), memo, p.Build(r.meter)))
		}
	}
	round := func(i int, _ *limit.Meter) {
		if !r.reducers[i].Round(budget) {
			limit.Throw(&limit.Error{Kind: limit.States})
		}
	}
	if len(r.reducers) == 2 && r.reducers[0].Independent() && r.reducers[1].Independent() {
		r.meter.Parallel(2, round)
	} else {
		for i := range r.reducers {
			round(i, nil)
		}
	}
	done := true
	for _, reducer := range r.reducers {
		r.spent, done = r.spent+reducer.Spent(), done && reducer.Done()
	}
	if !done {
		return nil
	}
	return r.minimize()
}

// minimize takes the reduced processes as one system, so that states which are
// equivalent across the sides become the same state.
func (r *race) minimize() *stage {
	r.meter.Phase("minimising")
	st := &stage{meter: r.meter, alphabet: r.alphabet, strategy: "minimisation", grain: r.grain}
	var inputs []refine.Input
	for _, reducer := range r.reducers {
		result := reducer.Result()
		st.explicit, inputs, st.largest = append(st.explicit, result.Node), append(inputs, result.Input), max(st.largest, result.Largest)
		if result.Composed {
			st.strategy, st.composed = "compositional reduction", true
		}
	}
	st.quotient = refine.Minimize(r.meter, relation.Reduction{By: r.grain.by, Rooted: r.grain.rooted}, inputs...)
	for i, node := range st.explicit {
		st.nodes = append(st.nodes, network.Quotient(node, st.quotient.Class[i], st.quotient.Explicit, st.quotient.Roots[i]))
	}
	return st
}

// weakened returns a reduced stage minimised further, by weak bisimilarity. Its
// moves cannot be retold, so it serves for verdicts only.
func (st *stage) weakened() *stage {
	st.meter.Phase("minimising")
	q := st.quotient
	q = refine.Minimize(st.meter, relation.Reduction{By: relation.Weak, Rooted: st.grain.rooted}, refine.Input{Explicit: q.Explicit, Root: q.Roots[0]}, refine.Input{Explicit: q.Explicit, Root: q.Roots[1]})
	part := network.Stored{Explicit: q.Explicit}
	return &stage{meter: st.meter, alphabet: st.alphabet, nodes: []network.Node{{Part: part, Start: q.Roots[0]}, {Part: part, Start: q.Roots[1]}}}
}

// describe fills in what the stage adds to a solver's counts.
func (st *stage) describe(stats *Stats) {
	stats.Strategy, stats.Largest = st.strategy, max(st.largest, stats.States)
}
