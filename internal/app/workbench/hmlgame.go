package workbench

import (
	"errors"

	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/app/game"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// hmlReach has five looks, of some 16,000 states together. That leaves some of those that
// a view may have for short looks later on, and some for the states that are played.
var hmlReach = game.Reach{First: 48, Last: 12_000, States: mostShown - 1000}

const (
	mostDrawnWhole = 60  // a larger process is shown only where it has been played
	longestFormula = 300 // characters shown of a subformula
)

// An hmlMatch is a [game.Match] as the page shows it.
type hmlMatch struct {
	States   []explore.State `json:"states"`
	History  []hmlMove       `json:"history"`
	State    lts.State       `json:"state"`
	Formula  string          `json:"formula"`
	Chooser  game.Player     `json:"chooser"`
	Choices  []hmlMove       `json:"choices,omitempty"`
	Paused   bool            `json:"paused,omitempty"`
	Unsure   bool            `json:"unsure,omitempty"`
	Rightful game.Player     `json:"rightful,omitempty"`
	Winner   game.Player     `json:"winner,omitempty"`
	Loop     *fixedPoint     `json:"loop,omitempty"`
}

// An hmlMove unfolds a name, takes a step with an action, or else picks an operand.
type hmlMove struct {
	Player  game.Player `json:"player"`
	Unfolds *fixedPoint `json:"unfolds,omitempty"`
	Action  string      `json:"action,omitempty"`
	Path    []lts.State `json:"path,omitempty"`
	To      lts.State   `json:"to"`
	Formula string      `json:"formula"`

	// Of a choice.
	Winner game.Player `json:"winner,omitempty"`
	Best   bool        `json:"best,omitempty"`
}

type fixedPoint struct {
	Name string `json:"name"`
	Kind string `json:"kind,omitempty"` // "least" or "greatest", if it recurs
}

func fixedPointOf(d *formula.Definition) *fixedPoint {
	switch {
	case d == nil:
		return nil
	case !d.Recursive:
		return &fixedPoint{Name: d.Name}
	case d.Greatest:
		return &fixedPoint{Name: d.Name, Kind: "greatest"}
	}
	return &fixedPoint{Name: d.Name, Kind: "least"}
}

// hmlGame plays a formula's game from the start, with the user's choices so far.
func (j *job) hmlGame() (any, error) {
	if j.Role != game.Attacker && j.Role != game.Defender {
		return nil, errors.New("the role must be attacker or defender")
	}
	f, err := j.model()
	if err != nil {
		return nil, err
	}
	reading := j.ReadingIn(f, "formula")
	system, err := reading.Left()
	if err != nil {
		return nil, err
	}
	property, err := reading.Formula(j.meter)
	if err != nil {
		return nil, err
	}
	g := explore.New(j.meter, system)
	match := game.NewMatch(j.meter, g, property, j.Role, hmlReach)
	for _, choice := range j.Choices {
		err = match.Choose(choice)
		if err != nil {
			return nil, err
		}
	}
	return describeMatch(g, match), nil
}

func describeMatch(g *explore.Graph, match *game.Match) hmlMatch {
	described := hmlMatch{
		History:  []hmlMove{}, // JSON has [] for none
		State:    match.At.State,
		Formula:  formulaText(match.At.Formula),
		Chooser:  match.At.Chooser(),
		Paused:   match.Paused,
		Unsure:   match.Unsure(),
		Rightful: match.Rightful,
		Winner:   match.Winner,
		Loop:     fixedPointOf(match.Loop),
	}
	shown := []lts.State{0}
	for _, move := range match.History {
		described.History = append(described.History, describeMove(g, move))
		shown = append(shown, move.Path()...)
	}
	for _, choice := range match.Choices {
		move := describeMove(g, choice.Move)
		move.Winner = choice.Winner
		move.Best = choice.Best
		described.Choices = append(described.Choices, move)
		shown = append(shown, move.Path[:max(len(move.Path)-1, 0)]...)
	}
	if g.Around(0, mostDrawnWhole) == nil && len(g.Expanded) == g.Size() && g.Size() <= mostDrawnWhole {
		shown = g.Expanded
	}
	described.States = g.Part(shown)
	return described
}

func describeMove(g *explore.Graph, move game.Move) hmlMove {
	described := hmlMove{
		Player:  move.From.Chooser(),
		Unfolds: fixedPointOf(move.From.Formula.Definition),
		Path:    move.Path(),
		To:      move.To.State,
		Formula: formulaText(move.To.Formula),
	}
	if move.From.Formula.Op.IsModal() {
		described.Action = g.Alphabet().Label(move.Action())
	}
	return described
}

func formulaText(n *formula.Node) string {
	return text.Clip(formula.NewHML(nil, n, nil, nil).String(), longestFormula)
}
