package model

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

func (s *store) process(t term) *network.Process {
	p := &network.Process{Labels: s.alphabet, Weights: s.weights, Spawner: s.spawner(t)}
	p.Build = func(m *limit.Meter) *network.Expr {
		s.meter, s.depth = m, 0
		if e := s.network(s.resolve(t)); e != nil {
			return e
		}
		e := s.leaf(s.resolve(t))
		if s.parallel && p.Spawner == "" {
			e.Network = s.network
		}
		return e
	}
	return p
}

func (s *store) leaf(t term) *network.Expr {
	var sort []lts.Action
	return &network.Expr{Names: s.alphabet, Leaf: network.Leaf(s, t, func(state term) string { return s.describe(state, t) }, s.via), Sort: func() []lts.Action {
		if sort == nil {
			sort = s.sort(t)
		}
		return sort
	}}
}

// network returns the expression of a state that is a network, and otherwise nil.
func (s *store) network(t term) *network.Expr {
	k, _, rest := s.parts(t)
	if k == kindRename {
		k, _, _ = s.parts(term(rest[0]))
	}
	if k != kindParallel {
		return nil
	}
	return s.expr(t)
}

// expr splits a state into the fixed network at its top and the leaves below,
// which go on as terms.
func (s *store) expr(t term) *network.Expr {
	if e, ok := s.exprs[t]; ok {
		return e
	}
	s.descend()
	defer s.ascend()
	e := &network.Expr{Names: s.alphabet}
	switch k, number, rest := s.parts(t); k {
	case kindRename:
		*e = *s.expr(term(rest[0]))
		e.Rename = func(a lts.Action) lts.Action { return s.renamings.apply(renaming(number), a) }
	case kindParallel:
		for _, w := range s.asWritten(t) {
			e.Operands = append(e.Operands, network.Operand{Expr: s.expr(term(mem.High(w))), Copies: mem.Low(w)})
		}
	default:
		e = s.leaf(t)
	}
	s.exprs[t] = e
	return e
}

// sort returns a sorted superset of the visible actions and propositions that
// t can come to have: all that the text it reaches mentions.
func (s *store) sort(root term) []lts.Action {
	s.stamp++
	sort := []lts.Action{}
	for stack := []term{root}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		s.meter.Tick(1)
		switch k, number, rest := s.parts(t); k {
		case kindPrefix:
			sort = append(sort, lts.Action(mem.High(rest[0])))
		case kindProposition:
			sort = append(sort, lts.Action(number))
		case kindRename:
			for _, w := range s.renamings.pairs(renaming(number)) {
				sort = append(sort, lts.Action(mem.Low(w)), lts.Action(mem.Low(w))|1)
			}
		}
		s.children(t, func(child term) {
			if f := s.about(child); f.stamp != s.stamp {
				f.stamp, stack = s.stamp, append(stack, child)
			}
		})
	}
	slices.Sort(sort)
	return slices.DeleteFunc(slices.Compact(sort), func(a lts.Action) bool { return a < 2 })
}

// mentions is the syntax as a transition system, with a τ from each term to
// each of its children, so that its τ-components are the recursions.
type mentions struct {
	*store
	root   term
	buffer []lts.Transition
	met    []term // the parallel compositions and names asked for
}

func (g *mentions) Alphabet() *lts.Alphabet { return g.alphabet }
func (g *mentions) Initial() lts.State      { return g.root }

func (g *mentions) Successors(t lts.State) ([]lts.Transition, error) {
	if k, _, _ := g.parts(t); k == kindParallel || k == kindName {
		g.met = append(g.met, t)
	}
	g.buffer = g.buffer[:0]
	g.children(t, func(child term) { g.buffer = append(g.buffer, lts.Transition{Target: child}) })
	return g.buffer, nil
}

// spawner returns a definition that root reaches and that recurses through |.
func (s *store) spawner(root term) string {
	if !s.parallel {
		return ""
	}
	g := &mentions{store: s, root: root}
	components := lts.CollapseTau(s.meter.Parent(), g)
	limit.Must(components.Representative(root))
	spawning := map[term]bool{}
	for _, wanted := range []kind{kindParallel, kindName} {
		for _, t := range g.met {
			k, definition, _ := s.parts(t)
			if component := limit.Must(components.Representative(t)); k == wanted && k == kindParallel {
				spawning[component] = true
			} else if k == wanted && spawning[component] {
				return s.definitions.list[definition].name
			}
		}
	}
	return ""
}
