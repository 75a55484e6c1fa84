package path

import (
	"math"

	"github.com/localk-dev/bisim/internal/base/graph"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// An arena is the positions that the winner can reach within one cycle of a formula. The loser
// always chooses an operand that stays in the cycle, so only the winner has a choice. Since the
// winner wins, there is a way out or a loop whose outermost fixed point is of the winner's kind.
//
// The search looks for a loop each time that it has doubled. It first goes breadth first, for a short
// run. In a large system it starts again depth first, which comes round to a loop after few states.
type arena struct {
	*play
	entry      *formula.Node
	depthFirst bool

	positions []position
	numbers   map[position]lts.State
	moves     [][]lts.Transition // between positions; one that is no step of the system has no action
	exit      lts.State          // a position outside the cycle, or 0

	approaches map[lts.State][]lts.Transition // by position, the steps that come before each of its moves

	levels map[int]bool // of the winner's fixed points that have been met
}

type position struct {
	node  *formula.Node
	state lts.State
	acted bool // a weak modality has had its action
}

const (
	firstLook = 8

	// mostBreadth is the work of some milliseconds.
	mostBreadth = 1 << 18

	// positionWork is the work charged for a position, which is kept in a map.
	positionWork = 8
)

// leaveCycle is [play.leave] by a search of the arena.
func (p *play) leaveCycle(entry *formula.Node) (next *formula.Node, loop []lts.Transition) {
	next, loop, ended := newArena(p, entry, false).search()
	if !ended {
		next, loop, _ = newArena(p, entry, true).search()
	}
	return next, loop
}

func newArena(p *play, entry *formula.Node, depthFirst bool) *arena {
	a := &arena{
		play:       p,
		entry:      entry,
		depthFirst: depthFirst,
		numbers:    map[position]lts.State{},
		approaches: map[lts.State][]lts.Transition{},
		levels:     map[int]bool{},
	}
	a.number(position{node: entry, state: p.at})
	return a
}

func (a *arena) number(p position) lts.State {
	if _, ok := a.numbers[p]; !ok {
		a.meter.Tick(positionWork)
		a.numbers[p] = lts.State(len(a.positions))
		a.positions = append(mem.Grow(a.meter, a.positions, 1), p)
		a.moves = append(mem.Grow(a.meter, a.moves, 1), nil)
	}
	return a.numbers[p]
}

// search moves the play to the way out, and returns its subformula, or to a loop, and returns that.
// Breadth first it gives up after some work, unless the winner has no loop to find.
func (a *arena) search() (next *formula.Node, loop []lts.Transition, ended bool) {
	began := a.meter.Work()
	waiting := []lts.State{0}
	nextLook := firstLook
	for expanded := 1; len(waiting) > 0; expanded++ {
		var x lts.State
		switch {
		case a.depthFirst:
			x = waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
		case len(a.levels) > 0 && a.meter.Work()-began > mostBreadth:
			return nil, nil, false
		default:
			x = waiting[0]
			waiting = waiting[1:]
		}
		known := len(a.positions)
		a.expand(x)
		if a.exit != 0 {
			a.take(a.stepsBetween(0, a.exit, math.MaxInt))
			return a.positions[a.exit].node, nil, true
		}
		for y := known; y < len(a.positions); y++ {
			waiting = append(waiting, lts.State(y))
		}
		if expanded < nextLook && len(waiting) > 0 {
			continue
		}
		nextLook *= 2
		if loop, found := a.findLoop(); found {
			return nil, loop, true
		}
	}
	return nil, nil, true
}

func (a *arena) expand(x lts.State) {
	p := a.positions[x]
	n := p.node
	switch {
	case n.Op == formula.Ref && n.Definition.Recursive && n.Definition.Greatest == a.truth:
		a.levels[n.Definition.Level] = true
		a.offer(x, network.None, position{node: n.Definition.Body, state: p.state})
	case a.depthFirst && isInnerEventuality(n, a.truth):
		a.approach(x, p)
	case n.Weak:
		a.expandWeak(x, p)
	case n.Op.IsModal():
		for _, t := range a.board.Moves(p.state) {
			if a.board.Allows(n, t.Action) {
				a.offer(x, t.Action, position{node: n.Operands[0], state: t.Target})
			}
		}
	default:
		loserChooses := n.Op != formula.Ref && n.Op.Universal() == a.truth
		for _, operand := range n.Below() {
			if loserChooses && !a.isInside(operand) {
				continue
			}
			a.offer(x, network.None, position{node: operand, state: p.state})
			if loserChooses {
				break
			}
		}
	}
}

// isInnerEventuality reports whether n is the Y of max X. min Y. F or <A>Y, or of its dual for the refuter.
// F may lead back only to fixed points that the winner wants to meet, so any way to F will do.
func isInnerEventuality(n *formula.Node, truth bool) (is bool) {
	if n.Op != formula.Ref || n.Definition.Alternation == nil {
		return false
	}
	group := n.Definition.Alternation
	conditions, is := eventuality(n.Definition, truth)
	formula.Walk(func(inner *formula.Node) {
		if d := inner.Definition; d != nil && d.Alternation == group {
			is = is && d.Greatest == truth && d.Level == group.High
		}
	}, conditions...)
	return is
}

// approach takes an eventuality all the way to a state that has it. A search depth
// first could wander for long before it came by one.
func (a *arena) approach(x lts.State, p position) {
	steps, _ := a.board.Approach(p.node.Definition, p.state)
	a.approaches[x] = steps
	if len(steps) > 0 {
		p.state = steps[len(steps)-1].Target
	}
	_, conditions := p.node.Definition.Loops()
	for _, condition := range conditions {
		a.offer(x, network.None, position{node: condition, state: p.state})
	}
}

func (a *arena) expandWeak(x lts.State, p position) {
	if p.acted || p.node.Silent() {
		a.offer(x, network.None, position{node: p.node.Operands[0], state: p.state})
	}
	for _, t := range a.board.Moves(p.state) {
		if t.Action == lts.Tau || !p.acted && a.board.Allows(p.node, t.Action) {
			a.add(x, t.Action, position{node: p.node, state: t.Target, acted: p.acted || t.Action != lts.Tau})
		}
	}
}

func (a *arena) isInside(n *formula.Node) bool { return a.cycles.areOnOne(n, a.entry) }

// offer adds a move to a position, if the winner wins there.
func (a *arena) offer(from lts.State, action lts.Action, to position) {
	if a.exit != 0 || !a.isWon(to.node, to.state) {
		return
	}
	y := a.add(from, action, to)
	if !a.isInside(to.node) {
		a.exit = y
	}
}

func (a *arena) add(from lts.State, action lts.Action, to position) lts.State {
	y := a.number(to)
	a.moves[from] = append(a.moves[from], lts.Transition{Action: action, Target: y})
	return y
}

// level returns that of a position's fixed point, or -1 if it is not the name of one.
func (a *arena) level(x lts.State) int {
	if d := a.positions[x].node.Definition; d != nil && d.Recursive {
		return d.Level
	}
	return -1
}

// findLoop looks for the earliest position of a winner's fixed point that is on a loop without
// any higher level. It moves the play there, and returns the steps of the loop.
func (a *arena) findLoop() (loop []lts.Transition, found bool) {
	earliest := lts.State(len(a.positions))
	for level := range a.levels {
		var targets []lts.State
		successors := func(x lts.State) []lts.State {
			targets = targets[:0]
			for _, t := range a.moves[x] {
				if a.level(t.Target) <= level {
					targets = append(targets, t.Target)
				}
			}
			return targets
		}
		components := graph.NewComponents(a.meter, successors, func(members []lts.State) {
			for _, x := range members {
				if len(members) > 1 && a.level(x) == level {
					earliest = min(earliest, x)
				}
			}
		})
		for x := range a.positions {
			components.Find(lts.State(x))
		}
	}
	if int(earliest) == len(a.positions) {
		return nil, false
	}
	if earliest != 0 {
		a.take(a.stepsBetween(0, earliest, math.MaxInt))
	}
	return a.stepsBetween(earliest, earliest, a.level(earliest)), true
}

// stepsBetween returns the system's steps on a shortest way between two positions, up to some level.
func (a *arena) stepsBetween(from, to lts.State, level int) (steps []lts.Transition) {
	moves := func(x lts.State) []lts.Transition { return a.moves[x] }
	passes := func(_ lts.State, t lts.Transition) bool { return a.level(t.Target) <= level }
	ends := func(_ lts.State, t lts.Transition) bool { return t.Target == to }
	way, _ := graph.ShortestPath(a.meter, moves, from, passes, ends)
	for _, t := range way {
		steps = append(steps, a.approaches[from]...)
		from = t.Target
		if t.Action != network.None {
			steps = append(steps, lts.Transition{Action: t.Action, Target: a.positions[t.Target].state})
		}
	}
	return steps
}
