// Package term gives a checked syntax tree its meaning.
//
// A [Store] keeps each process as a term: a number, the same for equal processes
// (hash-consing). lower.go makes terms from trees. resolve.go brings a term into
// the normal form in which it is a state, under these laws:
//
//   - a name is its body;
//   - | and + are associative and commutative, with 0 as their unit;
//   - P + P is P, unless the model is weighted;
//   - stacked restrictions and relabellings are one map on channels.
//
// semantics.go gives the moves of a state by the rules of Milner's "Communication
// and Concurrency" (1989), and print.go writes it as text. Exploring a whole
// system as terms would be slow, so compile.go hands the fixed parallel structure
// at the top of a process to package network, and only its parts go on as terms.
//
// A process with data is compiled by package code, and its states are terms too.
// data.go makes them, run.go and passing.go give their moves, and package flow
// makes their network. termination.go adds the operators of pseuCo's CCS.
//
// Terms are numbered as they are first made, and moves are sorted by those numbers.
// So the order in which terms are made decides which of several runs is shown.
package term

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/analysis"
	"github.com/localk-dev/bisim/internal/front/channel"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Store holds the terms of one model and what is known of their behaviour.
// Its tables only grow, and a limit that unwinds through it leaves them valid.
type Store struct {
	meter    *limit.Meter // of whoever is using the store
	scope    *analysis.Scope
	alphabet *lts.Alphabet // that of the scope

	// What the model says.
	bodies      []term          // by process
	sets        []renaming      // by set
	written     map[term][]term // the operands of a group, in the order of the source
	hasParallel bool
	divergence  lts.Action // that of an [ast.DivergenceLabel], or network.None
	weighted    bool
	scale       weight.Scale   // numbers the weights while the model is read
	weights     weight.Packing // packs them into actions afterwards

	terms     mem.Table
	channels  channel.Forest
	renamings renamings
	data

	// What has been worked out.
	facts  mem.Paged[facts] // by term
	moves  mem.Arena[lts.Transition]
	counts map[uint64]int64 // by state and proposition, packed
	exprs  map[term]*network.Expr

	scratch   []uint64
	depth     int   // of the recursion under way
	traversal int32 // the number of the latest
}

// facts are what has been worked out about one term.
type facts struct {
	state     term     // what it resolves to, plus one
	name      int32    // a process that resolves to it, plus one
	traversal int32    // the latest that has met it
	moves     mem.Span // in Store.moves
}

// NewStore returns an empty store for the model whose names a scope will hold.
func NewStore(m *limit.Meter, scope *analysis.Scope, weighted bool) *Store {
	s := &Store{
		meter:      m,
		scope:      scope,
		alphabet:   scope.Alphabet,
		weighted:   weighted,
		divergence: network.None,
		written:    map[term][]term{},
		counts:     map[uint64]int64{},
		exprs:      map[term]*network.Expr{},
	}
	s.channels.Alphabet = s.alphabet
	s.renamings.channels = &s.channels
	// The first of each table are identity and nilTerm.
	s.renamings.intern(m, nil)
	s.intern(kindNil, 0)
	return s
}

// Use hands the store to a meter, and forgets any recursion that a limit cut short.
func (s *Store) Use(m *limit.Meter) {
	s.meter = m
	s.depth = 0
	s.calls = 0
	s.running = nilTerm
	if s.program != nil {
		s.program.Meter = m
	}
}

// Meter returns the meter of whoever is using the store.
func (s *Store) Meter() *limit.Meter { return s.meter }

// Alphabet returns the labels of the moves, to which more are added as values are met.
func (s *Store) Alphabet() *lts.Alphabet { return s.alphabet }

// Channels returns the structure of those labels.
func (s *Store) Channels() *channel.Forest { return &s.channels }

// about returns the facts of a term. The pointer stays valid.
func (s *Store) about(t term) *facts { return s.facts.Reach(s.meter, int32(t)) }

// startTraversal makes every term count as not yet met. Traversals cannot nest.
func (s *Store) startTraversal() { s.traversal++ }

// meet marks a term as met in this traversal, and reports whether that is new.
func (s *Store) meet(t term) bool {
	f := s.about(t)
	isNew := f.traversal != s.traversal
	f.traversal = s.traversal
	return isNew
}

// maxDepth bounds recursion over terms, which can nest through names, or as
// the model runs, beyond what the parser allows in one definition. It keeps the
// stack well within the gigabyte that Go allows.
const maxDepth = 100_000

func (s *Store) descend() {
	s.depth++
	if s.depth > maxDepth {
		limit.TooLarge("a process nests deeper than 100,000 levels")
	}
}

func (s *Store) ascend() { s.depth-- }
