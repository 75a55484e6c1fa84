// Package flow makes a network of a process with data.
//
// A network needs to know the labels of its parts before any engine runs. With data
// those depend on the values that flow between the parts: an input takes whatever is
// sent, and what a part sends depends on what it has received. So the parts are
// explored side by side, each on its own (analysis.go). A part takes a move once any
// part has been seen to offer the other half of it, in whichever state. That finds all
// that the whole system can do and perhaps more, at the cost of the sum of the parts'
// sizes and not of their product.
//
// The excess is harmless, unless it holds a mistake or never ends. Such states are
// marked, and the network is then only a [network.Draft]; package settle asks the
// engines whether the whole system reaches a mark. Whoever does not ask gets the process
// as a single part, which passes each value at its handshake (whole.go).
package flow

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// These are how many states of one part are explored in advance.
const (
	// usualBound takes some milliseconds to reach. The largest part in examples/protocols
	// has a few thousand states at the sizes that can be checked.
	usualBound = 1 << 14

	// A part that passes the usual bound is most likely infinite alone, and small in its place.
	// It is tried at the smaller bounds first, since the engines are quicker on small parts.
	firstBound  = 1 << 6
	secondBound = 1 << 10

	// lastBound is for networks of three parts or more. Two gain little from being a network.
	lastBound = 1 << 18
)

// A process is a term that has data, and what has been worked out about it.
type process struct {
	store *term.Store
	term  lts.State

	spawner   string // see [term.Store.CodeSpawner]
	undrafted bool   // it spawns, and is searched as one term

	usual *analysis // at the usual bound
	exact func(*limit.Meter) *network.Expr
}

// Compile returns the process of a term that has data.
func Compile(store *term.Store, t lts.State) *network.Process {
	p := &process{store: store, term: t, spawner: store.CodeSpawner(t)}
	return &network.Process{
		Labels:     store.Alphabet(),
		Build:      p.build,
		Identity:   p.identity,
		Derive:     store.Deriver(t),
		Draft:      p.draft,
		Spawner:    p.spawner,
		AddsLabels: true,
	}
}

// identity takes the first state, since a call such as Line(3) is another term wherever it is written.
func (p *process) identity(m *limit.Meter) any {
	p.store.Use(m)
	return term.Identity{Store: p.store, State: p.store.Start(p.term), HasData: true}
}

func (p *process) analyse(m *limit.Meter) *analysis {
	p.store.Use(m)
	if p.usual != nil {
		return p.usual
	}
	start := p.store.Start(p.term)
	if p.spawner != "" {
		p.analyseSpawner(m, start)
	}
	if p.usual == nil {
		p.usual = analyse(m, p.store, start, usualBounds)
	}
	return p.usual
}

func usualBounds(int) int { return usualBound }

func (p *process) build(m *limit.Meter) *network.Expr {
	usual := p.analyse(m)
	switch {
	case p.exact != nil:
	case usual.draft.IsExact():
		p.exact = product.Builder(usual.draft)
	default:
		e := newWhole(p.store, usual.start).expr()
		if p.undrafted {
			e.Network = nil
		}
		p.exact = func(*limit.Meter) *network.Expr { return e }
	}
	return p.exact(m)
}

func (p *process) draft(m *limit.Meter, round int) *network.Draft {
	usual := p.analyse(m)
	if p.undrafted {
		return nil
	}
	bounds := []int{usualBound}
	if usual.draft.Unfinished != "" && usual.parts > 1 {
		bounds = []int{firstBound, secondBound, usualBound}
	}
	if usual.draft.Unfinished != "" && usual.parts > 2 {
		bounds = append(bounds, lastBound)
	}
	if round >= len(bounds) {
		return nil
	}
	if bounds[round] == usualBound {
		return usual.draft
	}
	boundOf := func(part int) int {
		if usual.unfinished[part] {
			return bounds[round]
		}
		return usualBound
	}
	return analyse(m, p.store, usual.start, boundOf).draft
}
