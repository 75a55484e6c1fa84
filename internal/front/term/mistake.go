package term

// This file keeps the mistakes that depend on values.
//
// A part may be explored further than the whole system ever takes it, so such a mistake
// cannot be reported where it is found. It becomes a state, whose one move is a loop that
// no renaming blocks. Whoever explores the whole system reports it on seeing that move.

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/channel"
	"github.com/localk-dev/bisim/internal/front/eval"
	"github.com/localk-dev/bisim/lts"
)

// mistakeBit is set in the action of a mistake, which is otherwise twice its number.
// A weight may use the same bit, so it is tested only on actions that have none.
const mistakeBit = channel.MaxAction

// Mistake returns the mistake that a move's action stands for, or nil.
func (s *Store) Mistake(a lts.Action) *eval.Mistake {
	if a&mistakeBit == 0 {
		return nil
	}
	return s.mistakes[a&^mistakeBit/2]
}

// A mistakeKey is what tells one mistake from another.
type mistakeKey struct {
	at             eval.Place
	message, calls string
}

// makeMistake returns the same state for the same mistake, so a move that is derived again is the same move.
func (s *Store) makeMistake(mistake *eval.Mistake) term {
	key := mistakeKey{at: mistake.Place, message: mistake.Message, calls: strings.Join(mistake.Calls, " ")}
	if state, known := s.mistakeStates[key]; known {
		return state
	}
	if len(s.mistakes) >= int(mistakeBit/2) {
		limit.TooLarge("the model has more than 2^28 mistakes")
	}
	s.mistakes = append(mem.Grow(s.meter, s.mistakes, 1), mistake)
	state := s.intern(kindMistake, int32(len(s.mistakes)-1))
	s.mistakeStates[key] = state
	return state
}

func (s *Store) mistakeMove(mistake term) lts.Transition {
	return lts.Transition{Action: mistakeBit | lts.Action(2*s.node(mistake).mistake()), Target: mistake}
}

// try runs code, and returns its mistake or nil. The mistake names the innermost call.
func (s *Store) try(run func()) *eval.Mistake {
	depth := s.depth
	calls := s.calls
	running := s.running
	mistake := s.program.Try(run)
	if mistake != nil && !mistake.Located {
		mistake.Located = true
		if call := s.describeCall(s.running); call != "" {
			mistake.Calls = append(mistake.Calls, call)
		}
	}
	s.depth = depth
	s.calls = calls
	s.running = running
	return mistake
}

// guarded returns the state that follows an action, or else its mistake as a state: the
// action may never happen. Calls are counted afresh there.
func (s *Store) guarded(run func() term) (state term) {
	mistake := s.try(func() {
		s.calls = 0
		state = run()
	})
	if mistake != nil {
		return s.makeMistake(mistake)
	}
	return state
}

// beginCall notes that the code of a call or a closure runs, and returns the one before.
func (s *Store) beginCall(t term) (outer term) {
	outer = s.running
	s.running = t
	s.calls++
	if s.calls > eval.MaxCalls {
		node, _ := s.enter(t)
		definition := node.Where().Definition
		calls := text.Count(eval.MaxCalls, "call")
		name := text.Clip(definition.Name, 60)
		panic(&eval.Mistake{
			Place:   definition.Place,
			Message: "unguarded recursion: " + calls + " follow each other with no action between",
			Hint:    "put an action before the call of " + name + ", or a condition that ends the recursion",
			Endless: true,
		})
	}
	return outer
}

func (s *Store) endCall(outer term) {
	s.running = outer
	s.calls--
}

// describeCall writes the call that some code runs in, or returns "". A closure has forgotten
// the arguments that it no longer reads, and _ stands for those.
func (s *Store) describeCall(t term) string {
	if t == nilTerm {
		return ""
	}
	node, frame := s.enter(t)
	definition := node.Where().Definition
	if definition.Parameters == 0 {
		return text.Clip(strings.TrimSuffix(definition.Name, ast.Muted), 60)
	}
	arguments := make([]string, definition.Parameters)
	for slot := range arguments {
		arguments[slot] = "_"
		if s.kind(t) == kindInstance || node.Where().Reads(slot) {
			arguments[slot] = s.program.Text(frame[slot])
		}
	}
	if s.IsPseuCo() {
		return text.Clip(ast.FillHoles(definition.Name, func(i int) string { return arguments[i] }), describeRoom)
	}
	return text.Clip(definition.Name+"("+strings.Join(arguments, ", ")+")", describeRoom)
}
