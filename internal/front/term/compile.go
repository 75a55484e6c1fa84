package term

// This file compiles a process to a network. The parallel compositions and
// renamings at the top of a state never go away as it moves, so they become the
// network's fixed structure. The terms below them are its leaves.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// Compile returns the process of a term without data. Its network is built when it is
// first asked for, under the meter of whoever asks.
func (s *Store) Compile(t lts.State) *network.Process {
	spawner := s.spawner(t)
	var root *network.Expr
	build := func(m *limit.Meter) *network.Expr {
		s.Use(m)
		if root == nil {
			root = s.rootExpr(s.resolve(t), spawner != "")
		}
		return root
	}
	return &network.Process{
		Labels:   s.alphabet,
		Weights:  s.weights,
		Spawner:  spawner,
		Build:    build,
		Derive:   s.Deriver(t),
		Identity: func(*limit.Meter) any { return Identity{Store: s, State: t} },
	}
}

// An Identity is a [network.Process.Identity]. Equal terms of a store are one number.
type Identity struct {
	Store   *Store
	State   lts.State
	HasData bool
}

// rootExpr returns the expression of an initial state. One that is not a network
// may become one, as a.(P | Q) does. Unless it spawns, it does so in finitely many
// ways, and each may be compiled in its turn.
func (s *Store) rootExpr(state term, spawns bool) *network.Expr {
	if e := s.network(state); e != nil {
		return e
	}
	e := s.leaf(state)
	if s.hasParallel && !spawns {
		e.Network = s.network
	}
	return e
}

// IsNetwork reports whether a state is a parallel composition, perhaps renamed.
func (s *Store) IsNetwork(state lts.State) bool {
	n := s.node(state)
	if s.isOuterRenaming(n) {
		n = s.node(n.operand())
	}
	return n.kind == kindParallel
}

// isOuterRenaming reports whether a term has a renaming that can be part of a network. There
// a channel keeps its directions, so one that swaps them stays inside a leaf.
func (s *Store) isOuterRenaming(n node) bool {
	return n.kind == kindRename && !s.renamings.swapsDirections(n.renaming())
}

// network returns the expression of a state that is a network, and otherwise nil.
func (s *Store) network(state term) *network.Expr {
	if !s.IsNetwork(state) {
		return nil
	}
	return s.Expr(state)
}

// Expr returns the expression of any state. Equal states share one. If the state has data,
// the leaves are not fit for an engine: they do not know their sorts, and may await messages.
func (s *Store) Expr(state lts.State) *network.Expr {
	if e, ok := s.exprs[state]; ok {
		return e
	}
	s.descend()
	defer s.ascend()
	var e *network.Expr
	n := s.node(state)
	switch {
	case s.isOuterRenaming(n):
		e = s.renamedExpr(n.renaming(), n.operand())
	case n.kind == kindParallel:
		e = s.parallelExpr(state)
	default:
		e = s.leaf(state)
	}
	s.exprs[state] = e
	return e
}

// renamedExpr relies on the normal form, in which the operand has no renaming of its own.
func (s *Store) renamedExpr(f renaming, operand term) *network.Expr {
	e := *s.Expr(operand)
	e.Rename = func(a lts.Action) lts.Action { return s.renamings.apply(f, a) }
	e.Restriction = func() string { return s.describeRenaming(f) }
	return &e
}

func (s *Store) parallelExpr(state term) *network.Expr {
	e := &network.Expr{Names: s.alphabet}
	for _, entry := range s.asWritten(state) {
		operand := network.Operand{Expr: s.Expr(bag.State(entry)), Copies: bag.Copies(entry)}
		e.Operands = append(e.Operands, operand)
	}
	return e
}

// leaf returns the expression of a part that starts in a state and goes on as terms.
func (s *Store) leaf(start term) *network.Expr {
	describe := func(state term) string { return s.Describe(state, start) }
	var sort []lts.Action
	lazySort := func() []lts.Action {
		if sort == nil {
			sort = s.sort(start)
		}
		return sort
	}
	return &network.Expr{Names: s.alphabet, Leaf: network.Leaf(s, start, describe, s.Via), Sort: lazySort}
}

// sort returns a sort of a term in Milner's sense: a superset of the visible actions
// and propositions that it can come to have. These are all that the text it reaches
// mentions. The slice is in order, and never nil.
func (s *Store) sort(root term) []lts.Action {
	sort := []lts.Action{}
	s.traverse(root, func(t term) { sort = s.appendMentioned(sort, t) })
	slices.Sort(sort)
	isInvisible := func(a lts.Action) bool { return a&^outputBit <= lts.Tau }
	return slices.DeleteFunc(slices.Compact(sort), isInvisible)
}

// appendMentioned appends the actions and propositions that the outermost operator of t brings in.
func (s *Store) appendMentioned(actions []lts.Action, t term) []lts.Action {
	n := s.node(t)
	switch n.kind {
	case kindPrefix:
		actions = append(actions, n.action())
	case kindProposition:
		actions = append(actions, n.proposition())
	case kindRename:
		for _, pair := range s.renamings.pairs(n.renaming()) {
			actions = append(actions, pairImage(pair)&^outputBit, pairImage(pair)|outputBit)
		}
	}
	return actions
}
