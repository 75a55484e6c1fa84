package flow

import (
	"iter"
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A part is a leaf of the network, as far as it has been explored.
type part struct {
	leaf  *network.Expr // to fill in
	above *context
	links map[lts.Action]*link // by channel

	terms   []lts.State // by state
	numbers map[lts.State]int32
	edges   []edge
	later   map[int32]int32 // in a timed model, what the states that can wait become in one unit

	bound      int // on its states
	work       int64
	mistakes   map[int32]*eval.Mistake // by state
	unfinished map[int32]bool          // the states that may have more moves
}

type edge struct {
	from, to int32
	action   lts.Action
}

// workPerState bounds the work on a part whose states are few but have ever more moves, or
// ever longer lists. A move takes about six units.
const workPerState = 256

func newPart(leaf *network.Expr, above *context, bound int) *part {
	return &part{
		leaf:       leaf,
		above:      above,
		links:      map[lts.Action]*link{},
		numbers:    map[lts.State]int32{},
		later:      map[int32]int32{},
		bound:      bound,
		mistakes:   map[int32]*eval.Mistake{},
		unfinished: map[int32]bool{},
	}
}

func (p *part) isSpent() bool { return p.work > workPerState*int64(p.bound) }

func (p *part) leaveUnfinished(state int32) { p.unfinished[state] = true }

func (p *part) isUnfinished() bool { return len(p.unfinished) > 0 }

// finish makes the part a stored leaf, and tells a draft of its marks.
func (p *part) finish(m *limit.Meter, store *term.Store, draft *network.Draft) {
	terms := p.terms
	mistakes := p.mistakes
	if len(mistakes) > 0 {
		draft.Mistaken = true
		p.mark(store.Alphabet().Action(network.MistakeLabel), slices.Collect(maps.Keys(mistakes)))
	}
	if p.isUnfinished() {
		p.mark(store.Alphabet().Action(network.UnfinishedLabel), slices.Collect(maps.Keys(p.unfinished)))
		if draft.Unfinished == "" {
			draft.Unfinished = store.Describe(terms[0], terms[0])
		}
	}
	system, sort := p.store(m, store.Alphabet())
	describe := func(s lts.State) string { return store.Describe(terms[s], terms[0]) }
	via := func(from lts.State, t lts.Transition) iter.Seq[string] {
		return store.Via(terms[from], lts.Transition{Action: t.Action, Target: terms[t.Target]})
	}
	var stored network.Part = network.Stored{Explicit: system}
	if store.IsTimed() {
		stored = timedPart{Part: stored, later: p.later}
	}
	leaf := network.Leaf(stored, 0, describe, via)
	p.leaf.Leaf = withMistakes(leaf, store.Alphabet(), func(s lts.State) *eval.Mistake { return mistakes[int32(s)] })
	p.leaf.Sort = func() []lts.Action { return sort }
}

// A timedPart is a finished part of a timed model.
type timedPart struct {
	network.Part
	later map[int32]int32
}

// Later implements [network.Timed].
func (p timedPart) Later(s lts.State) lts.State {
	if later, waits := p.later[int32(s)]; waits {
		return lts.State(later)
	}
	return s
}

// mark gives some states a loop with an action.
func (p *part) mark(action lts.Action, states []int32) {
	for _, state := range states {
		p.edges = append(p.edges, edge{from: state, to: state, action: action})
	}
}

// store returns the part as an explicit system, and its visible actions. The edges were found
// in no useful order, and a counting sort groups them by their sources.
func (p *part) store(m *limit.Meter, alphabet *lts.Alphabet) (*lts.Explicit, []lts.Action) {
	m.Tick(len(p.edges))
	next := mem.Make[int](m, len(p.terms)+1) // where the next move of each state goes
	for _, e := range p.edges {
		next[e.from+1]++
	}
	for state := range p.terms {
		next[state+1] += next[state]
	}
	moves := mem.Make[lts.Transition](m, len(p.edges))
	visible := map[lts.Action]bool{}
	for _, e := range p.edges {
		moves[next[e.from]] = lts.Transition{Action: e.action, Target: lts.State(e.to)}
		next[e.from]++
		if e.action != lts.Tau && !visible[e.action] {
			visible[e.action] = true
		}
	}
	p.edges = nil
	system := network.NewBuilder(alphabet)
	system.Reserve(m, len(p.terms), len(moves))
	start := 0
	for _, end := range next[:len(p.terms)] {
		system.Add(moves[start:end]...)
		start = end
	}
	return system.Explicit, slices.Sorted(maps.Keys(visible))
}

// withMistakes returns a leaf whose walker says which mistake a marked loop stands for.
func withMistakes(leaf network.Node, alphabet *lts.Alphabet, mistakeOf func(lts.State) *eval.Mistake) network.Node {
	walk := leaf.Walk
	leaf.Walk = func(recorder network.Recorder) network.Walker {
		walker := walk(recorder)
		mark, marked := alphabet.Lookup(network.MistakeLabel)
		return func(t lts.Transition) network.Move {
			move := walker(t)
			if marked && t.Action == mark {
				move.Mistake = new(mistakeOf(t.Target).Diagnostic())
			}
			return move
		}
	}
	return leaf
}
