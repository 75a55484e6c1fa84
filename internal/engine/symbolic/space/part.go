package space

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/diagram"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Network is the members that a space is the product of.
type Network struct {
	Members []network.Member

	// Lone says that there is one member, without ports, whose actions all happen as they are.
	Lone bool
}

// Lone returns any node as a network.
func Lone(node network.Node) Network {
	return Network{Members: []network.Member{{Node: node}}, Lone: true}
}

// A part is a member with its states numbered as values of a level. It is asked for a
// state's moves only when a set first has that state, so it may be infinite alone.
type part struct {
	network.Member
	lone     bool
	changing *changing

	// A small stored member's states are its values, and it has neither table.
	sorted bool // its values are in topological order, but for the cycles
	states []lts.State
	values map[lts.State]int32

	moves    []move
	outgoing []moveRange // by value
	incoming [][]int32   // by value: indices of moves; made when all values are known
}

type moveRange struct {
	start, end int32
	ready      bool
}

// A move is a transition of a part through one of its ports.
type move struct {
	from, to int32
	own      lts.Action // in the member's numbering
	shown    lts.Action // τ for a handshake
	end      int32      // diagram.Alone, or an end of a link
	port     int32
}

// changing says, by end, whether a known move of any part changes its state on that end.
type changing []bool

func (c *changing) has(end int32) bool { return int(end) < len(*c) && (*c)[end] }

func (c *changing) note(m *limit.Meter, moves []move) {
	for _, move := range moves {
		if move.end != diagram.Alone && move.from != move.to {
			*c = mem.Extend(m, *c, int(move.end)+1)
			(*c)[move.end] = true
		}
	}
}

// noPort is the port of a member's own silent moves.
const noPort = -1

// manyStates is the size from which a part's values are sorted. Saturation then runs
// one branch of a directory or a coordinator to its end before it starts the next, which
// starts from a larger set, and far fewer rounds are needed. In the small parts of
// "gobackn" that order is up to a third slower than that of arrival.
const manyStates = 512

func newPart(m *limit.Meter, member network.Member, lone bool, shared *changing) *part {
	p := &part{Member: member, lone: lone, changing: shared}
	stored, ok := member.Part.(network.Stored)
	if ok && stored.States() < manyStates {
		return p
	}
	p.values = map[lts.State]int32{}
	if ok {
		p.sorted = true
		for _, s := range reversePostorder(m, stored.Explicit, member.Start) {
			p.value(m, s)
		}
	}
	return p
}

// reversePostorder lists the states that a start reaches, each before those that a
// depth-first search finished earlier.
func reversePostorder(m *limit.Meter, system *lts.Explicit, start lts.State) (order []lts.State) {
	type visit struct {
		state lts.State
		left  []lts.Transition
	}
	m.Tick(system.Transitions())
	seen := mem.Make[bool](m, system.States())
	seen[start] = true
	for path := []visit{{state: start, left: system.Outgoing(start)}}; len(path) > 0; {
		top := &path[len(path)-1]
		if len(top.left) == 0 {
			order = append(order, top.state)
			path = path[:len(path)-1]
			continue
		}
		next := top.left[0].Target
		top.left = top.left[1:]
		if !seen[next] {
			seen[next] = true
			path = append(path, visit{state: next, left: system.Outgoing(next)})
		}
	}
	slices.Reverse(order)
	return order
}

// order returns how saturation should take the part's values.
func (p *part) order(d direction) diagram.Order {
	switch {
	case !p.sorted:
		return diagram.Arrival
	case d == forwards:
		return diagram.Lowest
	}
	return diagram.Highest
}

func (p *part) value(m *limit.Meter, s lts.State) int32 {
	if p.values == nil {
		return int32(s)
	}
	value, ok := p.values[s]
	if !ok {
		m.States(len(p.states) + 1)
		value = int32(len(p.states))
		p.states = append(mem.Grow(m, p.states, 1), s)
		p.values[s] = value
	}
	return value
}

func (p *part) state(value int32) lts.State {
	if p.values == nil {
		return lts.State(value)
	}
	return p.states[value]
}

// from returns the range of the moves of a value.
func (p *part) from(m *limit.Meter, value int32) moveRange {
	p.outgoing = mem.Extend(m, p.outgoing, int(value)+1)
	if !p.outgoing[value].ready {
		moves := p.explore(m, value)
		p.changing.note(m, moves)
		p.moves = append(mem.Grow(m, p.moves, len(moves)), moves...)
		end := int32(len(p.moves))
		p.outgoing[value] = moveRange{start: end - int32(len(moves)), end: end, ready: true}
	}
	return p.outgoing[value]
}

func (p *part) explore(m *limit.Meter, value int32) (moves []move) {
	for _, t := range p.Part.Moves(p.state(value)) {
		next := move{from: value, to: p.value(m, t.Target), own: t.Action, end: diagram.Alone, port: noPort}
		if t.Action == lts.Tau || p.lone {
			next.shown = t.Action
			moves = append(moves, next)
			continue
		}
		byAction := func(port network.Port, a lts.Action) int { return int(port.Action - a) }
		i, _ := slices.BinarySearchFunc(p.Ports, t.Action, byAction)
		for ; i < len(p.Ports) && p.Ports[i].Action == t.Action; i++ {
			next.port = int32(i)
			moves = appendWays(moves, next, p.Ports[i])
		}
	}
	return moves
}

// appendWays appends a move for each way in which a port lets it happen.
func appendWays(moves []move, base move, port network.Port) []move {
	if port.Shown != network.None {
		alone := base
		alone.shown = port.Shown
		moves = append(moves, alone)
	}
	if port.End != network.NoEnd {
		base.end = int32(port.End)
		moves = append(moves, base)
	}
	return moves
}

// into returns the indices of the known moves that lead to a value.
func (p *part) into(m *limit.Meter, value int32) []int32 {
	if p.incoming == nil {
		incoming := mem.Make[[]int32](m, len(p.outgoing))
		for i, move := range p.moves {
			if int(move.to) < len(incoming) {
				incoming[move.to] = append(incoming[move.to], int32(i))
			}
		}
		m.Tick(len(p.moves))
		p.incoming = incoming
	}
	return p.incoming[value]
}

// mayShow reports whether the part may have a move with one of some actions.
func (p *part) mayShow(actions Actions) bool {
	shows := func(port network.Port) bool { return port.Shown != network.None && actions.Has(port.Shown) }
	return p.lone || actions.Has(lts.Tau) || slices.ContainsFunc(p.Ports, shows)
}
