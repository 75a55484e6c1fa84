package game

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// rules say which moves the players have. They leave the rounds unrated.
type rules struct {
	meter    *limit.Meter
	relation *relation.Relation
	sides    [2]Board
	silent   []lts.Action
}

// after returns the position that an attack and its answer lead to.
func (a Attack) after(answer Answer) Position {
	var p Position
	p[a.Side] = a.To
	p[1-a.Side] = answer.To
	return p
}

// attacks returns the attacks at a position, each with its answers. It is not
// complete if a state that may attack is not expanded.
func (r rules) attacks(p Position) (attacks []Attack, complete bool) {
	attackable := r.sides[:]
	if r.relation.OneSided {
		attackable = r.sides[:1]
	}
	attacks = []Attack{} // JSON has [] for none
	for side, board := range attackable {
		moves, expanded := board.Known(p[side])
		if !expanded {
			return nil, false
		}
		for _, t := range slices.SortedFunc(slices.Values(moves), byActionAndTarget) {
			attack := Attack{Side: side, Action: board.Alphabet().Label(t.Action), To: t.Target}
			attack.Answers, attack.allAnswers = r.answers(1-side, p, t.Action)
			attacks = append(attacks, attack)
		}
	}
	return attacks, true
}

func byActionAndTarget(t, u lts.Transition) int {
	return cmp.Or(cmp.Compare(t.Action, u.Action), cmp.Compare(t.Target, u.Target))
}

// answers returns a side's answers to an action, and whether those are all.
func (r rules) answers(side int, p Position, action lts.Action) (answers []Answer, complete bool) {
	move := pattern{
		matches: func(a lts.Action) bool { return a == action },
		silent:  r.silent,
		mayStay: slices.Contains(r.silent, action),
	}
	ends, complete := move.follow(r.meter, r.sides[side], p[side])
	answers = make([]Answer, len(ends))
	for i, end := range ends {
		answers[i] = Answer{To: end.state, trail: end}
	}
	return answers, complete
}

// A horizon has the attacks at the positions that a game looks ahead to.
type horizon map[Position][]Attack

// horizonWork bounds looking ahead. It is some 100,000 steps of answers, so that a move stays prompt.
const horizonWork = 400_000

// horizon finds the positions nearest to one, breadth first, as far as the boards and the work go.
func (r rules) horizon(centre Position) horizon {
	h := horizon{}
	seen := map[Position]bool{centre: true}
	last := r.meter.Work() + horizonWork
	for queue := []Position{centre}; len(queue) > 0 && r.meter.Work() < last; queue = queue[1:] {
		attacks, complete := r.attacks(queue[0])
		if complete {
			h[queue[0]] = attacks
		}
		for _, attack := range attacks {
			for _, answer := range attack.Answers {
				if next := attack.after(answer); !seen[next] {
					seen[next] = true
					queue = append(queue, next)
				}
			}
		}
	}
	return h
}

func (h horizon) attacks(p Position) (attacks []Attack, complete bool) {
	attacks, complete = h[p]
	return attacks, complete
}
