package game

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// A Board is the part of a process that has been explored. Its initial state is 0.
type Board interface {
	Alphabet() *lts.Alphabet

	// Size is the number of states that have been found.
	Size() int

	// Known returns the transitions of such a state, if it has been expanded.
	Known(s lts.State) (moves []lts.Transition, expanded bool)
}

// Whole is a finite system as a board.
type Whole struct{ *lts.Explicit }

// Size implements [Board].
func (w Whole) Size() int { return w.States() }

// Known implements [Board].
func (w Whole) Known(s lts.State) ([]lts.Transition, bool) { return w.Outgoing(s), true }

// A pattern describes the paths that count as one move: one step with an action
// that matches, and any silent steps around it.
type pattern struct {
	matches func(lts.Action) bool
	silent  []lts.Action
	mayStay bool // silent steps alone will do, even none
}

// A point is how far such a path has come.
type point struct {
	state   lts.State
	matched bool
}

// A trail is a path, from its end. The empty one has nothing before it.
type trail struct {
	point
	action lts.Action // the one that matched, or else τ
	before *trail
}

// path returns the states of a trail, without the first.
func (t *trail) path() []lts.State {
	path := []lts.State{} // JSON has [] for none
	for ; t.before != nil; t = t.before {
		path = append(path, t.state)
	}
	slices.Reverse(path)
	return path
}

// pointWork is the work charged for a point. It is allocated and hashed, and so
// counts as several transitions looked at.
const pointWork = 4

// follow returns a shortest path to each state in which the move can end. One breadth-first
// search over points finds them all. It is not complete if it needs a state that is not expanded.
func (p pattern) follow(m *limit.Meter, board Board, from lts.State) (ends []*trail, complete bool) {
	complete = true
	queue := []*trail{{point: point{state: from}}}
	seen := map[point]bool{queue[0].point: true}
	reach := func(next trail) {
		if !seen[next.point] {
			seen[next.point] = true
			queue = append(queue, new(next))
		}
	}
	ended := map[lts.State]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		m.Tick(pointWork)
		at := queue[0]
		if (at.matched || p.mayStay) && !ended[at.state] {
			ended[at.state] = true
			ends = append(ends, at)
		}
		if at.matched && len(p.silent) == 0 {
			continue
		}
		moves, expanded := board.Known(at.state)
		complete = complete && expanded
		for _, t := range moves {
			if slices.Contains(p.silent, t.Action) {
				reach(trail{point: point{t.Target, at.matched}, action: at.action, before: at})
			} else if !at.matched && p.matches(t.Action) {
				reach(trail{point: point{t.Target, true}, action: t.Action, before: at})
			}
		}
	}
	return ends, complete
}
