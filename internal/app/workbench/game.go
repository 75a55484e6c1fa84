package workbench

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/app/game"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// A round has the attacks at a position. Only the opening has the rest, unless the game is partial.
type round struct {
	Attacks []game.Attack     `json:"attacks"`
	Graphs  [][]explore.State `json:"graphs,omitempty"`
	Claim   string            `json:"claim,omitempty"` // says whether the relation holds, if that is known

	// Partial says that the processes are explored as they are played. The graphs then have
	// the states that play has reached or can reach in this round.
	Partial bool `json:"partial,omitempty"`
}

const (
	// wholeGameWork is allowed to solving a game outright, which leaves time for the other way.
	wholeGameWork = 1 << 24

	// statesAhead are explored around each state that is played, in a partial game.
	statesAhead = 400
)

// game returns the round at a position, or after some, or without either the opening.
func (j *job) game() (any, error) {
	r, err := j.relationWith(func(p relation.Page) bool { return p.Game != "" })
	if err != nil {
		return nil, err
	}
	kind := game.Kind{Relation: r, Untimed: j.Untimed}
	switch {
	case j.Played != nil:
		return j.partialRound(kind, j.Played), nil
	case j.Position != nil:
		g, _ := j.wholeGame(kind)
		return round{Attacks: limit.Must(g.Attacks(*j.Position))}, nil
	}
	opening := j.opening(kind)
	opening.Claim = j.claim(r, opening.Attacks)
	return opening, nil
}

func (j *job) wholeGame(kind game.Kind) (*game.Game, []*explore.Graph) {
	graphs := limit.Must(j.graphs(j.Left, j.Right))
	return game.New(j.meter, kind, [2]*lts.Explicit{graphs[0].Whole(), graphs[1].Whole()}), graphs
}

// opening solves the whole game if it can, and otherwise starts a partial one.
func (j *job) opening(kind game.Kind) round {
	var graphs []*explore.Graph
	var attacks []game.Attack
	solved := j.meter.Attempt(wholeGameWork, func() {
		var g *game.Game
		g, graphs = j.wholeGame(kind)
		attacks = limit.Must(g.Attacks(game.Position{}))
	})
	if !solved {
		return j.partialRound(kind, []game.Position{{}})
	}
	return round{Attacks: attacks, Graphs: [][]explore.State{graphs[0].Since(0), graphs[1].Since(0)}}
}

// partialRound explores around each position of a play in turn, and returns the round at the last.
func (j *job) partialRound(kind game.Kind, played []game.Position) round {
	graphs := limit.Must(j.graphs(j.Left, j.Right))
	if len(played) == 0 {
		played = []game.Position{{}}
	}
	for _, position := range played {
		for side, g := range graphs {
			limit.Check(g.Around(position[side], statesAhead))
		}
	}
	at := played[len(played)-1]
	g := game.Near(j.meter, kind, [2]game.Board{graphs[0], graphs[1]}, at)
	attacks := limit.Must(g.Attacks(at))

	shown := [2][]lts.State{{at[0]}, {at[1]}}
	for _, attack := range attacks {
		defending := 1 - attack.Side
		for _, answer := range attack.Answers {
			shown[defending] = append(shown[defending], answer.Path[:max(len(answer.Path)-1, 0)]...)
		}
	}
	parts := [][]explore.State{graphs[0].Part(shown[0]), graphs[1].Part(shown[1])}
	return round{Attacks: attacks, Graphs: parts, Partial: true}
}

// claim words the verdict that the opening's attacks amount to, if they do.
func (j *job) claim(r *relation.Relation, attacks []game.Attack) string {
	if len(attacks) > 0 && attacks[0].Unsure {
		return ""
	}
	negation := ""
	if len(attacks) > 0 && attacks[0].Rounds != game.Never {
		negation = "not "
	}
	claim := fmt.Sprintf(r.Claim, j.Left, j.Right, negation)
	if j.Untimed {
		claim += " when time is ignored"
	}
	return claim
}
