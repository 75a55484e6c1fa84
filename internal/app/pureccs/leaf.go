package pureccs

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/base/display"
	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A leaf is a sequential part, explored. It starts in state 0.
type leaf struct {
	system *lts.Explicit
	texts  []string // of the states, as the model writes them

	// networks has the states in which the leaf has turned into a parallel
	// composition, as start.(P | Q) does. They have no transitions in the system.
	networks map[lts.State]*node
}

// A leafKey is the same for expressions that differ only in their renaming.
type leafKey struct {
	part  network.Part
	start lts.State
}

// visitLeaf returns the node of the leaf of e, without its renaming.
func (t *translator) visitLeaf(e *network.Expr) *node {
	key := leafKey{part: e.Leaf.Part, start: e.Leaf.Start}
	if n, ok := t.leaves[key]; ok {
		return n
	}
	l := t.explore(e)
	t.model.Parts++
	t.model.States += l.system.States()
	t.model.Transitions += l.system.Transitions()
	t.leaves[key] = &node{leaf: l, sort: t.sortOf(l)}
	return t.leaves[key]
}

func (t *translator) explore(e *network.Expr) *leaf {
	networks := map[lts.State]*network.Expr{}
	moves := func(s lts.State) []lts.Transition {
		if e.Network != nil {
			if entered := e.Network(s); entered != nil {
				networks[s] = entered
				return nil
			}
		}
		return e.Leaf.Part.Moves(s)
	}
	dense := graph.Renumber(t.meter, moves, e.Leaf.Start, lts.Normalize)
	exploration := product.Exploration{Part: dense, System: network.NewBuilder(cmp.Or(e.Names, t.labels))}
	describe := describerOf(t.meter, e.Leaf)
	err := limit.Try(func() { exploration.Run(t.meter, nil) })
	if limit.Reached(err, limit.States) {
		start := display.Clip(describe(e.Leaf.Start), longestName)
		err = fmt.Errorf("%w in the part %s, which may be infinite", err, start)
	}
	limit.Check(err)

	l := &leaf{system: exploration.System.Explicit, networks: map[lts.State]*node{}}
	for s := range lts.State(dense.Size()) {
		written := describe(dense.Original(s))
		t.meter.Tick(len(written) + 1)
		l.texts = append(l.texts, oneLine(written))
		if entered := networks[dense.Original(s)]; entered != nil {
			l.networks[s] = t.visit(entered)
		}
	}
	return l
}

// sortOf returns the channels on a leaf's transitions, and those of the networks that it becomes.
func (t *translator) sortOf(l *leaf) []lts.Action {
	inputs := map[lts.Action]bool{}
	for s := range lts.State(l.system.States()) {
		for _, move := range l.system.Outgoing(s) {
			inputs[network.Input(move.Action)] = true
		}
	}
	delete(inputs, lts.Tau)
	sort := slices.Collect(maps.Keys(inputs))
	for _, a := range sort {
		t.channels[l.system.Alphabet().Label(a)] = true
	}
	for _, entered := range l.networks {
		sort = append(sort, entered.sort...)
	}
	return sortedSet(sort)
}

// describerOf returns the function that writes the states of a leaf, which a leaf
// gives to whoever starts its walk. A timed network has no such function, so its states are numbered.
func describerOf(m *limit.Meter, leaf network.Node) func(lts.State) string {
	if product.IsTimedNetwork(leaf) {
		return func(s lts.State) string { return fmt.Sprint("state ", s) }
	}
	r := &leafRecorder{meter: m}
	leaf.Walk(r)
	return r.describe
}

// A leafRecorder is a [network.Recorder] for a walk that takes no step.
type leafRecorder struct {
	meter    *limit.Meter
	describe func(lts.State) string
	leaves   int
}

func (r *leafRecorder) Meter() *limit.Meter { return r.meter }

func (r *leafRecorder) Leaves() int { return r.leaves }

func (r *leafRecorder) AddLeaf(_ lts.State, describe func(lts.State) string) int {
	r.describe = describe
	r.leaves++
	return r.leaves - 1
}

func (r *leafRecorder) AtRest(func()) {}

func (r *leafRecorder) Within(_ int, walk network.Walk) network.Walker { return walk(r) }

func (r *leafRecorder) Record(lts.Action, network.Move) {}
