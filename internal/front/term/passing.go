package term

// This file passes values.
//
// An input that binds variables has one move, whatever its types: it awaits a message
// on its channel, and leads to an abstraction, a term that still lacks those values
// (Milner, "Communicating and Mobile Systems", 1999). The rules carry that move outwards
// like any other. A handshake then gives the abstraction what the output sends. Only
// where the input is hidden, or offered to the outside, are its types gone through.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// awaitBit is set in the input of a channel to give the action that awaits a message on it.
const awaitBit lts.Action = 1 << 30

// Awaits returns the channel on which a move's action awaits a message, if it does.
func Awaits(a lts.Action) (channel lts.Action, ok bool) { return a &^ awaitBit, a&awaitBit != 0 }

// awaits is Awaits for any model. In a weighted one, the bit may belong to a weight.
func (s *Store) awaits(a lts.Action) bool { return a&awaitBit != 0 && !s.weighted }

// await returns the move of an input that binds variables. It evaluates what it
// can already, so that a mistake there shows even if nothing is ever sent.
func (s *Store) await(channel lts.Action, prefix *code.Prefix, frame eval.Frame) lts.Transition {
	for _, argument := range prefix.Arguments {
		switch {
		case argument.Dependent:
		case argument.Value != nil:
			argument.Value.Value(frame)
		case argument.Type != nil:
			argument.Type.List(frame)
		}
	}
	abstraction := s.makeClosure(kindAbstraction, prefix.Where(), frame)
	s.abstractions[abstraction] = abstraction
	return lts.Transition{Action: channel | awaitBit, Target: abstraction}
}

// noteAbstraction records that a move which a rule has derived awaits what its premise does.
func (s *Store) noteAbstraction(move, premise lts.Transition) {
	if s.awaits(move.Action) {
		s.abstractions[move.Target] = s.abstractions[premise.Target]
	}
}

// Receive returns the state that the target of an awaiting move becomes with a message,
// if the message fits.
func (s *Store) Receive(target lts.State, message value.Value) (state lts.State, fits bool) {
	abstraction := target
	if s.kind(target) != kindAbstraction {
		abstraction = s.abstractions[target]
	}
	node, frame := s.enter(abstraction)
	prefix := node.(*code.Prefix)
	values, _ := s.program.AsList(message)
	fits = true // a mistake in a dependent argument follows the handshake
	state = s.guarded(func() term {
		s.running = abstraction
		fits = match(prefix.Arguments, values, frame)
		if !fits {
			return nilTerm
		}
		return s.denote(prefix.Next, frame)
	})
	if !fits {
		return nilTerm, false
	}
	return s.fill(target, state), true
}

// match reports whether some values fit the arguments of an input, and binds its variables.
func match(arguments []code.Argument, values value.List, frame eval.Frame) bool {
	if values.Len() != int64(len(arguments)) {
		return false
	}
	for i := range arguments {
		argument := &arguments[i]
		v := values.At(int64(i))
		switch {
		case argument.Value != nil:
			if argument.Value.Value(frame) != v {
				return false
			}
		case argument.Type != nil && !argument.Type.List(frame).Has(v):
			return false
		default:
			frame[argument.Slot] = v
		}
	}
	return true
}

// fill returns a term with a state in the place of its abstraction.
func (s *Store) fill(t, state term) term {
	n := s.node(t)
	if n.kind == kindAbstraction {
		return state
	}
	s.descend()
	defer s.ascend()
	if n.kind == kindRename {
		return s.rename(n.renaming(), s.fill(n.operand(), state))
	}
	if n.kind == kindSequence {
		return s.sequence(s.fill(n.operand(), state), n.sequel())
	}
	operands := slices.Clone(n.operands())
	for i, entry := range operands {
		if _, waits := s.abstractions[bag.State(entry)]; waits {
			operands[i] = bag.Entry(s.fill(bag.State(entry), state), 1)
		}
	}
	if n.kind == kindJoint {
		return s.joint(operands)
	}
	return s.successor(operands)
}

// Offer yields the moves that an awaiting move stands for when anything may be sent:
// one for each message that fits its types. An input without a type gives a mistake.
func (s *Store) Offer(awaiting lts.Transition, yield func(lts.Transition)) {
	channel, _ := Awaits(awaiting.Action)
	abstraction := s.abstractions[awaiting.Target]
	node, frame := s.enter(abstraction)
	prefix := node.(*code.Prefix)
	mistake := s.try(func() {
		s.running = abstraction
		s.checkTypes(prefix, frame)
		s.checkMessageCount(prefix, frame)
		s.eachMessage(prefix.Arguments, frame, nil, func(values []value.Value) {
			action := s.channels.Carrying(channel, s.program.MakeList(values, prefix.Channel.Place))
			yield(lts.Transition{Action: action, Target: s.fill(awaiting.Target, s.after(prefix, frame))})
		})
	})
	if mistake != nil {
		yield(s.mistakeMove(s.makeMistake(mistake)))
	}
}

// checkTypes fails at the first variable of an input that has no type.
func (s *Store) checkTypes(prefix *code.Prefix, frame eval.Frame) {
	lacksType := func(a code.Argument) bool { return a.Value == nil && a.Type == nil }
	untyped := slices.IndexFunc(prefix.Arguments, lacksType)
	if untyped < 0 {
		return
	}
	if s.IsPseuCo() {
		s.failOpenInput(prefix, frame)
	}
	argument := prefix.Arguments[untyped]
	hint := "write " + s.inputText(prefix, frame, ": T") + " and declare the values, as in type T = 0..1; " +
		"or restrict " + s.shown(prefix.Channel.Name) + ", and the input takes whatever is sent"
	if argument.Hides {
		hint += "; to match the " + argument.Variable + " in scope, write =" + argument.Variable
	}
	input := s.inputText(prefix, frame, "")
	message := "the input " + input + " is open to the outside, so " + argument.Variable + " needs a type"
	s.program.Fail(argument.Place, message, hint)
}

// checkMessageCount fails at once if the types of an input have too many combinations.
func (s *Store) checkMessageCount(prefix *code.Prefix, frame eval.Frame) {
	messages := int64(1)
	for _, argument := range prefix.Arguments {
		if argument.Dependent {
			return
		}
		if argument.Type == nil {
			continue
		}
		values := argument.Type.List(frame).Len()
		if values > eval.MaxElements {
			return // going through that list says so
		}
		messages *= values
		if messages > eval.MaxElements {
			s.program.FailTooMany(argument.Place, "these types have "+text.Count(messages, "combination"))
		}
	}
}

// eachMessage extends some values in every way that fits the remaining arguments of an
// input, and binds its variables to them.
func (s *Store) eachMessage(
	arguments []code.Argument, frame eval.Frame, values []value.Value, yield func([]value.Value),
) {
	if len(arguments) == 0 {
		yield(values)
		return
	}
	first := &arguments[0]
	if first.Value != nil {
		s.eachMessage(arguments[1:], frame, append(values, first.Value.Value(frame)), yield)
		return
	}
	list := first.Type.List(frame)
	s.program.GoThrough(list, first.Type.Place)
	for i := range list.Len() {
		frame[first.Slot] = list.At(i)
		s.eachMessage(arguments[1:], frame, append(values, list.At(i)), yield)
	}
}

// passValues yields the handshakes in a parallel composition between an output and
// an input that awaits its message. The operands have the given moves.
func (s *Store) passValues(operands bag.Bag, moves [][]lts.Transition, yield func(lts.Action, []bag.Turn)) {
	for sender := range operands {
		for _, sent := range moves[sender] {
			if !network.IsOutput(sent.Action) {
				continue
			}
			channel, message, hasMessage := s.channels.Split(network.Input(sent.Action))
			if !hasMessage {
				continue
			}
			s.meter.Tick(len(operands))
			for receiver, entry := range operands {
				if receiver == sender && bag.Copies(entry) == 1 {
					continue
				}
				for _, awaiting := range lts.Labelled(moves[receiver], channel|awaitBit) {
					if state, fits := s.Receive(awaiting.Target, message); fits {
						received := bag.Turn{Entry: receiver, Transition: lts.Transition{Target: state}}
						yield(lts.Tau, []bag.Turn{{Entry: sender, Transition: sent}, received})
					}
				}
			}
		}
	}
}
