package order

import (
	"math"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// This file reads hints from what the members do, where the wiring does not say enough.

// A sketch is the start of a member's own behaviour: the moves of each state, with the
// states numbered breadth first.
type sketch [][]move

type move struct {
	end    network.End // NoEnd if it needs no partner
	target int32
}

// sketchMoves bounds a sketch, since a member may be infinite alone.
const sketchMoves = 1 << 16

func newSketch(m *limit.Meter, member network.Member) (s sketch) {
	ends := map[lts.Action][]network.End{lts.Tau: {network.NoEnd}}
	for _, port := range member.Ports {
		ends[port.Action] = append(ends[port.Action], port.End)
	}
	states := []lts.State{member.Start}
	numbers := map[lts.State]int32{member.Start: 0}
	for total := 0; len(s) < len(states) && total < sketchMoves; {
		transitions := member.Part.Moves(states[len(s)])
		moves := make([]move, 0, len(transitions))
		for _, t := range transitions {
			target, ok := numbers[t.Target]
			if !ok {
				target = int32(len(states))
				numbers[t.Target] = target
				states = append(states, t.Target)
			}
			for _, end := range ends[t.Action] {
				moves = append(moves, move{end: end, target: target})
			}
		}
		s = append(s, moves)
		total += 1 + len(moves)
		m.Tick(1 + len(moves))
	}
	return append(s, make(sketch, len(states)-len(s))...)
}

// A place is a state of a member.
type place struct{ member, state int32 }

// activation ranks the members by how soon each can first shake hands, which follows
// a message along its way. It searches each member's states separately, and allows a
// handshake once both ends have been offered at all.
func activation(m *limit.Meter, sketches []sketch) []int {
	a := activator{
		ranks:   slices.Repeat([]int{math.MaxInt}, len(sketches)),
		waiting: map[network.End][]place{},
		offered: map[network.End]bool{},
	}
	for member, s := range sketches {
		a.seen = append(a.seen, make([]bool, len(s)))
		a.reach(place{member: int32(member)})
	}
	for ; a.time < len(a.queue); a.time++ {
		from := a.queue[a.time]
		moves := sketches[from.member][from.state]
		m.Tick(1 + len(moves))
		for _, move := range moves {
			a.offer(move.end, place{member: from.member, state: move.target})
		}
	}
	return a.ranks
}

type activator struct {
	ranks   []int
	time    int
	queue   []place
	seen    [][]bool // by member and state
	offered map[network.End]bool
	waiting map[network.End][]place // the targets of moves whose other end has not been offered
}

func (a *activator) reach(p place) {
	if !a.seen[p.member][p.state] {
		a.seen[p.member][p.state] = true
		a.queue = append(a.queue, p)
	}
}

func (a *activator) offer(end network.End, target place) {
	if end == network.NoEnd {
		a.reach(target)
		return
	}
	a.offered[end] = true
	if !a.offered[end.Other()] {
		a.waiting[end] = append(a.waiting[end], target)
		return
	}
	for _, p := range a.waiting[end.Other()] {
		a.activate(p)
	}
	delete(a.waiting, end.Other())
	a.activate(target)
}

// activate reaches the target of a handshake.
func (a *activator) activate(p place) {
	a.ranks[p.member] = min(a.ranks[p.member], a.time)
	a.reach(p)
}

// affinities counts how often a hub turns from one partner straight to another. Such
// partners belong together although they never meet, as a cache and its entry in the
// directory do. A state that offers many handshakes says little about each.
func affinities(hub sketch, partnerOf func(network.End) (int, bool)) map[[2]int]float64 {
	weights := map[[2]int]float64{}
	for _, moves := range hub {
		for _, first := range moves {
			next := hub[first.target]
			a, ok := partnerOf(first.end)
			if !ok || len(next) > crowd {
				continue
			}
			for _, second := range next {
				if b, ok := partnerOf(second.end); ok && a != b {
					weights[[2]int{min(a, b), max(a, b)}] += 1 / float64(len(moves)*len(next))
				}
			}
		}
	}
	return weights
}

// strongest returns the pairs whose weight is near the highest that either has.
func strongest(weights map[[2]int]float64) (pairs [][2]int) {
	const near = 3
	highest := map[int]float64{}
	for pair, weight := range weights {
		for _, v := range pair {
			highest[v] = max(highest[v], weight)
		}
	}
	for pair, weight := range weights {
		if near*weight >= max(highest[pair[0]], highest[pair[1]]) {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}
