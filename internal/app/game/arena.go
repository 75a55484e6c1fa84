package game

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/lts"
)

// A Claim is a position in the game of a formula: that a state satisfies a subformula.
type Claim struct {
	State   lts.State
	Formula *formula.Node
}

// Chooser returns who moves from a claim, and loses if there is no move. A name has just one.
func (c Claim) Chooser() Player {
	if c.Formula.Op.Universal() {
		return Attacker
	}
	return Defender
}

// priority is the lowest for all but the names, of which every cycle has one.
func (c Claim) priority() int {
	if c.Formula.Op == formula.Ref {
		return c.Formula.Definition.Level
	}
	return 0
}

// isConstant reports whether a formula is tt or ff.
func isConstant(n *formula.Node) bool { return len(n.Below()) == 0 }

// A Process is a board that can be explored further.
type Process interface {
	Board
	Expand(states ...lts.State) error
}

// modalRules say which moves a claim has. They are also a board, which grows as it is read.
type modalRules struct {
	Process
	meter *limit.Meter

	// No state is expanded once the process has so many, or the meter has counted so much.
	mostStates int
	lastWork   int64

	allowed map[nodeAndAction]bool
}

type nodeAndAction struct {
	modality *formula.Node
	action   lts.Action
}

func (r *modalRules) hasRoom() bool { return r.Size() < r.mostStates && r.meter.Work() < r.lastWork }

// Known implements [Board].
func (r *modalRules) Known(s lts.State) ([]lts.Transition, bool) {
	if r.hasRoom() {
		limit.Check(r.Expand(s))
	}
	return r.Process.Known(s)
}

func (r *modalRules) allows(modality *formula.Node, a lts.Action) bool {
	key := nodeAndAction{modality, a}
	allowed, known := r.allowed[key]
	if !known {
		allowed = modality.Any() || slices.Contains(modality.Listed(r.meter, r.Alphabet(), a), a) != modality.Except
		r.allowed[key] = allowed
	}
	return allowed
}

// moves returns the moves from a claim, and whether those are all.
func (r *modalRules) moves(c Claim) (moves []Move, complete bool) {
	n := c.Formula
	if !n.Op.IsModal() {
		r.meter.Tick(pointWork + len(n.Operands))
		for _, operand := range n.Below() {
			moves = append(moves, Move{From: c, To: Claim{c.State, operand}})
		}
		return moves, true
	}
	step := pattern{matches: func(a lts.Action) bool { return r.allows(n, a) }}
	if n.Weak {
		step.silent = []lts.Action{lts.Tau}
		step.mayStay = n.Silent()
	}
	ends, complete := step.follow(r.meter, r, c.State)
	for _, end := range ends {
		moves = append(moves, Move{From: c, To: Claim{end.state, n.Operands[0]}, trail: end})
	}
	return moves, complete
}

// An arena is the claims nearest to one, as a parity game. It is solved twice, with all that
// is unexplored lost by one player and then by the other. A win even so is a win for good.
type arena struct {
	rules    *modalRules
	numbers  map[Claim]int32
	claims   []Claim
	vertices []vertex
	outcomes []outcome // with Nobody as the winner where that is not known
}

// The first vertices of an arena are no claims. Each has only a loop.
const (
	attackerHasWon = iota
	defenderHasWon
	unexplored
	firstClaim
)

// endPriority is even and above every level, so that a win in finitely many moves is preferred.
const endPriority = 1 << 30

// newArena explores breadth first from a claim for as long as the rules allow, and solves what it finds.
func newArena(r *modalRules, centre Claim) *arena {
	a := &arena{rules: r, numbers: map[Claim]int32{}, claims: make([]Claim, firstClaim)}
	a.vertices = []vertex{
		{priority: endPriority, moves: []int32{attackerHasWon}},
		{priority: endPriority + 1, moves: []int32{defenderHasWon}},
		{moves: []int32{unexplored}},
	}
	a.number(centre)
	complete := true
	for x := firstClaim; x < len(a.claims); x++ {
		a.vertices = append(a.vertices, a.explore(a.claims[x]))
		complete = complete && !slices.Contains(a.vertices[x].moves, unexplored)
	}
	a.vertices[unexplored].priority = endPriority
	a.outcomes = solveParity(r.meter, a.vertices)
	if !complete {
		a.doubtAttacker()
	}
	return a
}

// doubtAttacker keeps only those of the attacker's wins that do not rest on what is unexplored.
func (a *arena) doubtAttacker() {
	a.vertices[unexplored].priority = endPriority + 1
	for x, doubted := range solveParity(a.rules.meter, a.vertices) {
		switch {
		case doubted.winner == Attacker:
			a.outcomes[x] = doubted
		case a.outcomes[x].winner == Attacker:
			a.outcomes[x] = outcome{winner: Nobody}
		}
	}
}

func (a *arena) number(c Claim) int32 {
	x, ok := a.numbers[c]
	if !ok {
		x = int32(len(a.claims))
		a.numbers[c] = x
		a.claims = append(a.claims, c)
	}
	return x
}

func (a *arena) explore(c Claim) vertex {
	v := vertex{owner: c.Chooser(), priority: c.priority()}
	var moves []Move
	complete := false
	if a.rules.meter.Work() < a.rules.lastWork || isConstant(c.Formula) {
		moves, complete = a.rules.moves(c)
	}
	for _, move := range moves {
		v.moves = append(v.moves, a.number(move.To))
	}
	switch {
	case !complete:
		v.moves = append(v.moves, unexplored)
	case len(moves) == 0 && v.owner == Attacker:
		v.moves = []int32{defenderHasWon}
	case len(moves) == 0:
		v.moves = []int32{attackerHasWon}
	}
	return v
}

// winner returns who can win from a claim, or Nobody if that is not known.
func (a *arena) winner(c Claim) Player {
	x, ok := a.numbers[c]
	if !ok {
		return Nobody
	}
	return a.outcomes[x].winner
}

// wins reports whether a move is that of its player's winning strategy.
func (a *arena) wins(move Move) bool {
	return a.winner(move.From) == move.From.Chooser() && a.claims[a.outcomes[a.numbers[move.From]].move] == move.To
}
