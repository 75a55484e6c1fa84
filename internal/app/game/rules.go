package game

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// rules say which moves the players have. They leave the rounds unrated.
type rules struct {
	meter    *limit.Meter
	relation *relation.Relation
	sides    [2]*lts.Explicit
	silent   []lts.Action
}

// after returns the position that an attack and its answer lead to.
func (a Attack) after(answer Answer) Position {
	var p Position
	p[a.Side] = a.To
	p[1-a.Side] = answer.To
	return p
}

// attacks returns the attacks at a position, each with all its answers.
func (r rules) attacks(p Position) []Attack {
	attackable := r.sides[:]
	if r.relation.OneSided {
		attackable = r.sides[:1]
	}
	attacks := []Attack{} // JSON has [] for none
	for side, system := range attackable {
		other := 1 - side
		for _, t := range system.Outgoing(p[side]) {
			attacks = append(attacks, Attack{
				Side:    side,
				Action:  system.Alphabet().Label(t.Action),
				To:      t.Target,
				Answers: r.answers(r.sides[other], p[other], t.Action),
			})
		}
	}
	return attacks
}

// A point is how far an answer has come.
type point struct {
	state   lts.State
	matched bool // the attack's action has been taken, or need not be
}

// pointWork is the work charged for a point. It allocates a path, and so counts
// as several transitions looked at.
const pointWork = 4

// answers returns a shortest path to each state in which an answer to an action
// can end. One breadth-first search over points finds them all.
func (r rules) answers(system *lts.Explicit, from lts.State, action lts.Action) []Answer {
	answers := []Answer{} // JSON has [] for none
	start := point{state: from, matched: r.skips(action)}
	paths := map[point][]lts.State{start: {}}
	for queue := []point{start}; len(queue) > 0; queue = queue[1:] {
		r.meter.Tick(pointWork)
		at := queue[0]
		if at.matched {
			answers = append(answers, Answer{Path: paths[at], To: at.state})
		}
		for _, t := range system.Outgoing(at.state) {
			skipped := r.skips(t.Action)
			matches := !at.matched && t.Action == action
			if !skipped && !matches {
				continue
			}
			next := point{state: t.Target, matched: at.matched || matches}
			if _, seen := paths[next]; !seen {
				paths[next] = append(slices.Clip(paths[at]), t.Target)
				queue = append(queue, next)
			}
		}
	}
	return answers
}

// skips reports whether an answer may have any number of steps with an action.
func (r rules) skips(action lts.Action) bool { return slices.Contains(r.silent, action) }
