package term

// This file turns compiled code and values into states.
//
// A state with data is not written out as a tree. It is a call with its arguments, or
// a node of code with the values of the variables that the node still reads. run.go
// finds its moves by running that code. Only the operators that stay as a process
// moves, parallel composition and renaming, become terms as they do without data.

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/code"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// data is what a store has for the processes with data.
type data struct {
	program     *eval.Program
	compiler    code.Compiler
	definitions map[int32]*code.Definition // by process

	mistakes      []*eval.Mistake
	mistakeStates map[mistakeKey]term
	abstractions  map[term]term     // of each term that waits for a message, the one inside it
	ended         mem.Paged[answer] // by term

	later map[term]term // in a timed model, what states become in one unit

	// For pseuCo's CCS.
	termination  lts.Action
	usedChannels []lts.Action // in order; nil until a state is written

	// Of the evaluation under way.
	running term // the innermost call or closure
	calls   int  // how many are nested
}

// DefineData adds the statements that the scope has kept, which were read from a source.
// It throws a mistake in the indices of a set.
func (s *Store) DefineData(source *text.Source, program *eval.Program) {
	s.program = program
	s.compiler = code.Compiler{Program: program, Names: s.scope}
	s.definitions = map[int32]*code.Definition{}
	s.mistakeStates = map[mistakeKey]term{}
	s.abstractions = map[term]term{}
	s.later = map[term]term{}
	if s.IsTimed() {
		s.alphabet.Action(network.TimeLabel)
	}
	s.channels.Heap = &program.Heap
	for _, d := range s.scope.Data.Sets {
		channels, slots := s.compiler.Set(source, d)
		program.Must(func() { s.setSet(d.Name, s.restriction(channels, make(eval.Frame, slots))) })
	}
	for _, d := range s.scope.Data.Definitions {
		process := s.scope.Processes.Number(d.Name.Text)
		s.definitions[process] = s.compiler.Compile(source, d)
		if len(d.Parameters) == 0 {
			s.setBody(process, s.makeInstance(process, nil))
		}
	}
	if s.IsPseuCo() {
		s.termination = s.alphabet.Action(ast.Termination)
	}
}

// TakesData reports whether DefineData has been called.
func (s *Store) TakesData() bool { return s.program != nil }

// IsPseuCo reports whether the model is in pseuCo's CCS.
func (s *Store) IsPseuCo() bool { return s.scope.IsPseuCo() }

// LowerData is [Store.Lower] for a tree that has data, and was read from a source.
func (s *Store) LowerData(source *text.Source, tree ast.Process) lts.State {
	// It is a process of its own, with a number that no name has.
	process := int32(-1 - len(s.definitions))
	s.definitions[process] = s.compiler.Compile(source, &ast.Definition{Body: tree})
	return s.makeInstance(process, nil)
}

// HasData reports whether a term reaches any code.
func (s *Store) HasData(root lts.State) (found bool) {
	if len(s.definitions) > 0 {
		s.traverse(root, func(t term) { found = found || s.kind(t) == kindInstance })
	}
	return found
}

// Start returns the state that a term denotes, which may be a mistake.
func (s *Store) Start(t lts.State) lts.State {
	return s.guarded(func() term { return s.resolve(t) })
}

// enter returns the code of a call or a closure, and a frame with its values.
func (s *Store) enter(t term) (code.Node, eval.Frame) {
	n := s.node(t)
	if n.kind == kindInstance {
		definition := s.definitions[n.process()]
		frame := make(eval.Frame, definition.Slots)
		for slot := range definition.Parameters {
			frame[slot] = n.value(slot)
		}
		return definition.Body, frame
	}
	node := s.compiler.Nodes[n.point()]
	frame := make(eval.Frame, node.Where().Definition.Slots)
	for i, slot := range node.Where().Live {
		frame[slot] = n.value(i)
	}
	return node, frame
}

// branch follows the conditions at the start of some code.
func branch(node code.Node, frame eval.Frame) code.Node {
	for {
		conditional, ok := node.(*code.Conditional)
		if !ok {
			return node
		}
		node = conditional.Else
		if conditional.Condition.Truth(frame) {
			node = conditional.Then
		}
	}
}

// isSequential reports whether code starts with a prefix or a choice, which a move uses up.
func isSequential(node code.Node) bool {
	switch node := node.(type) {
	case *code.Prefix, *code.Choice:
		return true
	case *code.Binder:
		return !node.Parallel
	}
	return false
}

// resolveInstance returns the state of a call. That is the call itself if its body is
// sequential, so that it is shown as P(1, 2).
func (s *Store) resolveInstance(t term) term {
	outer := s.beginCall(t)
	body, frame := s.enter(t)
	state := t
	if head := branch(body, frame); !isSequential(head) && !isDelay(head, frame) {
		state = s.denote(head, frame)
	}
	s.endCall(outer)
	return state
}

// denote returns the state that some code stands for in a frame.
func (s *Store) denote(node code.Node, frame eval.Frame) term {
	node = branch(node, frame)
	if isSequential(node) {
		return s.makeClosure(kindClosure, node.Where(), frame)
	}
	s.descend()
	defer s.ascend()
	switch node := node.(type) {
	case *code.Call:
		return s.resolve(s.call(node, frame))
	case *code.Delay:
		return s.delay(node, frame)
	case *code.Parallel:
		states := make([]term, len(node.Operands))
		for i, operand := range node.Operands {
			states[i] = s.denote(operand, frame)
		}
		if node.Joint {
			return s.denoteJoint(states)
		}
		return s.parallel(states)
	case *code.Sequence:
		return s.denoteSequence(node, frame)
	case *code.Binder:
		var states []term
		s.forEach(node, frame, func() { states = append(states, s.denote(node.Body, frame)) })
		return s.parallel(states)
	case *code.Renamed:
		f := s.renamingOf(node, frame)
		return s.rename(f, s.denote(node.Body, frame))
	}
	return nilTerm
}

func (s *Store) call(node *code.Call, frame eval.Frame) term {
	if len(node.Arguments) == 0 {
		return s.makeCall(node.Process)
	}
	var buffer [8]value.Value // most calls fit, and then nothing is allocated
	arguments := buffer[:0]
	for _, argument := range node.Arguments {
		arguments = append(arguments, argument.Value(frame))
	}
	return s.makeInstance(node.Process, arguments)
}

// forEach visits the body of a sum or a par with each value of its variable in the frame.
func (s *Store) forEach(binder *code.Binder, frame eval.Frame, visit func()) {
	list := binder.Over.List(frame)
	s.program.GoThrough(list, binder.Over.Place)
	for i := range list.Len() {
		frame[binder.Bound] = list.At(i)
		visit()
	}
}

// parallel returns the parallel composition of some states, and remembers their order.
func (s *Store) parallel(states []term) term {
	entries := mem.Make[uint64](s.meter, len(states))
	for i, state := range states {
		entries[i] = bag.Entry(state, 1)
	}
	group := s.group(kindParallel, entries)
	s.rememberOrder(kindParallel, group, s.splice(kindParallel, states))
	return group
}

// channelOf returns the input of a channel with its indices.
func (s *Store) channelOf(written *code.Channel, frame eval.Frame) lts.Action {
	channel := written.Name
	for _, index := range written.Indices {
		channel = s.channels.Indexed(channel, index.Value(frame))
	}
	return channel
}

func (s *Store) renamingOf(node *code.Renamed, frame eval.Frame) renaming {
	switch {
	case node.Set != code.NoSet:
		return s.sets[node.Set]
	case node.Changes != nil:
		return s.relabelling(node.Changes, frame)
	}
	return s.restriction(node.Restricted, frame)
}

func (s *Store) restriction(channels []code.Channel, frame eval.Frame) renaming {
	pairs := make([]uint64, len(channels))
	for i := range channels {
		pairs[i] = pair(s.channelOf(&channels[i], frame), network.None)
	}
	return s.renamings.intern(s.meter, pairs)
}

func (s *Store) relabelling(changes []code.Change, frame eval.Frame) renaming {
	images := map[lts.Action]lts.Action{}
	pairs := make([]uint64, len(changes))
	for i, change := range changes {
		old := s.channelOf(&change.Old, frame)
		image := s.channelOf(&change.New, frame)
		if earlier, repeated := images[old]; repeated && earlier != image {
			message := s.shown(old) + " is relabelled in two ways, to " + s.shown(earlier) + " and to " + s.shown(image)
			s.program.Fail(change.Old.Place, message, "keep one of them; a relabelling is written [new/old]")
		}
		images[old] = image
		pairs[i] = pair(old, image)
	}
	return s.renamings.intern(s.meter, pairs)
}

// shown returns a label that is short enough for a message.
func (s *Store) shown(a lts.Action) string { return text.Clip(s.alphabet.Label(a), 60) }
