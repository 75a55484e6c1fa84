package term

// This file proves a transition by the rules of semantics.go, under their names in the textbooks:
// Act, Sum, Par, Com, Res, Rel and Con. Each function is given a move that its state has, and
// searches the operands for the premises. Choices and parallel compositions have any number of
// operands, so one Sum or Par stands for a chain of the binary rules.

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

type prover struct {
	*Store
	start term
	via   string // the channel that a τ is to come from, if any

	anyVia bool // a τ may come from any channel
}

// serves reports whether a move of an operand may be a premise of a conclusion. A τ can come
// about in several ways, of which the one that was asked for is proved.
func (p prover) serves(conclusion lts.Transition, operand term, move lts.Transition) bool {
	switch {
	case conclusion.Action != lts.Tau || p.anyVia:
		return true
	case move.Action != lts.Tau:
		return p.alphabet.Label(network.Input(move.Action)) == p.via
	}
	return slices.Contains(slices.Collect(p.Via(operand, move)), p.via)
}

// proveLabelled proves that one state leads to another with a label.
func (p prover) proveLabelled(from term, label string, to term) *network.Derivation {
	a, known := p.alphabet.Lookup(label)
	if !known {
		return nil
	}
	if p.isTime(a) {
		d := p.conclude("Time", from, lts.Transition{Action: a, Target: to})
		d.Condition = "it has no tau step, and each delay gets one unit shorter"
		return d
	}
	for _, move := range p.definite(from, a) {
		if move.Action == a && p.essence(move.Target) == p.essence(to) && p.serves(move, from, move) {
			return p.prove(from, move)
		}
	}
	return nil
}

// essence returns a state without the parts that have ended, which only a move drops.
func (p prover) essence(state term) term {
	switch n := p.node(state); n.kind {
	case kindRename:
		return p.rename(n.renaming(), p.essence(n.operand()))
	case kindParallel:
		operands := slices.Clone(n.operands())
		for i, entry := range operands {
			operands[i] = bag.Entry(p.essence(bag.State(entry)), bag.Copies(entry))
		}
		return p.group(kindParallel, operands)
	}
	if p.TakesData() && p.hasEnded(state) {
		return nilTerm
	}
	return state
}

func (p prover) conclude(
	rule string, state term, move lts.Transition, premises ...*network.Derivation,
) *network.Derivation {
	p.meter.Tick(1)
	return &network.Derivation{
		Rule:     rule,
		From:     p.text(state),
		Action:   p.alphabet.Label(move.Action),
		To:       p.text(move.Target),
		Premises: premises,
	}
}

func (p prover) prove(state term, move lts.Transition) *network.Derivation {
	p.descend()
	defer p.ascend()
	d := p.proveOperator(state, move)
	body := p.body(state)
	if body == "" {
		return d
	}
	d.From = body
	named := p.conclude("Con", state, move, d)
	named.Condition = named.From + " = " + body
	return named
}

func (p prover) proveOperator(state term, move lts.Transition) *network.Derivation {
	switch n := p.node(state); n.kind {
	case kindSequence:
		return p.proveSequence(state, move)
	case kindChoice:
		return p.proveChoice(state, n.operands(), move)
	case kindParallel:
		return p.proveParallel(state, p.successor, move)
	case kindJoint:
		if move.Action == p.termination {
			return p.proveTermination(state, move)
		}
		return p.proveParallel(state, p.joint, move)
	case kindRename:
		return p.proveRenamed(state, n.renaming(), n.operand(), move)
	case kindInstance, kindClosure:
		return p.proveCode(state, move)
	default:
		return p.conclude("Act", state, move)
	}
}

func (p prover) has(state term, move lts.Transition) bool {
	return slices.Contains(p.definite(state, move.Action), move)
}

func (p prover) proveChoice(state term, summands bag.Bag, move lts.Transition) *network.Derivation {
	d := p.conclude("Sum", state, move)
	hasMove := func(entry uint64) bool {
		return p.has(bag.State(entry), move) && p.serves(move, bag.State(entry), move)
	}
	if i := slices.IndexFunc(summands, hasMove); i >= 0 {
		d.Premises = append(d.Premises, p.prove(bag.State(summands[i]), move))
	}
	return d
}

// proveCode takes conditions as decided, as the state's text shows them.
func (p prover) proveCode(state term, move lts.Transition) *network.Derivation {
	node, frame := p.enter(state)
	if _, isPrefix := branch(node, frame).(*code.Prefix); isPrefix {
		return p.conclude("Act", state, move)
	}
	return p.proveChoice(state, p.appendSummands(nil, node, frame), move)
}

// proveParallel is given the function that puts operands together as the state has them.
func (p prover) proveParallel(state term, compose func(bag.Bag) term, move lts.Transition) *network.Derivation {
	operands := p.node(state).operands()
	var found []bag.Turn
	match := func(a lts.Action, turns []bag.Turn) {
		if found != nil || a != move.Action || compose(operands.After(turns, nil)) != move.Target {
			return
		}
		if p.serves(move, bag.State(operands[turns[0].Entry]), turns[0].Transition) {
			found = slices.Clone(turns)
		}
	}
	moves := make([][]lts.Transition, len(operands))
	for i, entry := range operands {
		moves[i] = p.Moves(bag.State(entry))
		if move.Action != lts.Tau {
			moves[i] = p.definite(bag.State(entry), move.Action)
		}
	}
	operands.Interleave(p.meter, moves, p.weights, match)
	if len(p.abstractions) > 0 && found == nil {
		p.passValues(operands, moves, match)
		if found != nil {
			found[1].Action = network.Input(found[0].Action)
		}
	}
	d := p.conclude("Par", state, move)
	if len(found) > 1 {
		d.Rule = "Com"
	}
	order := p.asWritten(state)
	place := func(turn bag.Turn) int { return slices.Index(order, operands[turn.Entry]) }
	slices.SortStableFunc(found, func(a, b bag.Turn) int { return place(a) - place(b) })
	for _, turn := range found {
		d.Premises = append(d.Premises, p.prove(bag.State(operands[turn.Entry]), turn.Transition))
	}
	return d
}

// proveRenamed takes a stack of restrictions and relabellings in one step, as the state has them.
func (p prover) proveRenamed(state term, f renaming, operand term, move lts.Transition) *network.Derivation {
	leadsThere := func(inner lts.Transition) bool {
		return p.renamings.apply(f, inner.Action) == move.Action && p.rename(f, inner.Target) == move.Target &&
			p.serves(move, operand, inner)
	}
	inner := p.Moves(operand)
	if !slices.ContainsFunc(inner, leadsThere) {
		inner = p.definite(operand, move.Action)
	}
	i := slices.IndexFunc(inner, leadsThere)
	if i < 0 {
		return p.conclude("Res", state, move) // of an input whose value only its context knows
	}
	premise := inner[i]
	d := p.conclude("", state, move, p.prove(operand, premise))
	var rules, conditions []string
	label := p.alphabet.Label(premise.Action)
	restricts := func(pair uint64) bool { return pairImage(pair) == network.None }
	if slices.ContainsFunc(p.renamings.pairs(f), restricts) {
		rules = append(rules, "Res")
		conditions = append(conditions, label+" is not restricted")
	}
	if slices.ContainsFunc(p.renamings.pairs(f), func(pair uint64) bool { return !restricts(pair) }) {
		rules = append(rules, "Rel")
		conditions = append(conditions, label+" is relabelled to "+d.Action)
	}
	d.Rule = strings.Join(rules, ", ")
	d.Condition = strings.Join(conditions, ", and ")
	return d
}

// proveSequence is for pseuCo's P ; Q, where P moves or terminates.
func (p prover) proveSequence(state term, move lts.Transition) *network.Derivation {
	n := p.node(state)
	d := p.conclude("Seq", state, move)
	for _, inner := range p.definite(n.operand(), move.Action) {
		moves := inner.Action == move.Action && p.sequence(inner.Target, n.sequel()) == move.Target
		terminates := inner.Action == p.termination && move.Action == lts.Tau && p.resume(n.sequel()) == move.Target
		if terminates || moves && p.serves(move, n.operand(), inner) {
			d.Premises = append(d.Premises, p.prove(n.operand(), inner))
			break
		}
	}
	return d
}

// proveTermination is for the step in which all operands of a joint composition terminate.
func (p prover) proveTermination(state term, move lts.Transition) *network.Derivation {
	d := p.conclude("End", state, move)
	d.Condition = "each part can terminate"
	return d
}
