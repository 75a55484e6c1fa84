package flow

// A part that spawns is infinite alone unless it counts, and its states grow ever wider. Its
// drafts can take ten seconds where the whole system has a hundred states.

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

const (
	// spawnerWork is allowed to the first analysis of a process that spawns: about a millisecond.
	spawnerWork = 1 << 12

	// smallWork is allowed to finding that such a process is small as a whole: about a tenth of a second.
	smallWork = 1 << 21
)

// analyseSpawner sets the usual analysis if that is quickly made, or if drafts are not worth their cost.
// They never are for pseuCo, whose compiled programs spawn parts that take any value.
func (p *process) analyseSpawner(m *limit.Meter, start lts.State) {
	var quick *analysis
	finished := m.Attempt(spawnerWork, func() { quick = analyse(m, p.store, start, usualBounds) })
	p.store.Use(m)
	switch {
	case finished && quick.draft.Unfinished == "":
		p.usual = quick
	case p.store.IsPseuCo() || p.isSmallAndSound(m, start):
		p.usual = &analysis{start: start, draft: &network.Draft{Unfinished: p.spawner}}
		p.undrafted = true
	}
}

// isSmallAndSound reports whether all states of the whole process are soon found, and none has a mistake.
func (p *process) isSmallAndSound(m *limit.Meter, start lts.State) bool {
	w := newWhole(p.store, start)
	found := map[lts.State]bool{start: true}
	search := func() {
		for queue := []lts.State{start}; len(queue) > 0 && w.mistake == nil; queue = queue[1:] {
			for _, move := range w.outside(queue[0]) {
				m.Tick(1)
				if !found[move.Target] {
					found[move.Target] = true
					queue = append(queue, move.Target)
				}
			}
		}
	}
	finished := m.Attempt(smallWork, search)
	p.store.Use(m)
	return finished && w.mistake == nil
}
