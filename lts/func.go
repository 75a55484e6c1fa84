package lts

import "fmt"

// A Describer is a [System] that can write its states. Runs then show that text,
// and otherwise the states' numbers.
type Describer interface {
	Describe(s State) string
}

// A Func is a [System] whose states are Go values. It numbers states and labels as
// they are found, and keeps every state. It is not safe for concurrent use.
type Func[S comparable] struct {
	step     func(S, func(string, S))
	alphabet Alphabet
	values   []S
	numbers  map[S]State
	buffer   []Transition
}

// FromFunc returns the system that a step function reaches from an initial state.
// Step calls move once for each transition of a state, with the label "tau" for a
// silent one, and must give the same transitions every time. Runs write the states
// as [fmt.Sprint] does, so a String method on S chooses their text.
func FromFunc[S comparable](initial S, step func(state S, move func(label string, next S))) *Func[S] {
	f := &Func[S]{step: step, numbers: map[S]State{}}
	f.number(initial)
	return f
}

func (f *Func[S]) number(value S) State {
	s, ok := f.numbers[value]
	if !ok {
		s = State(len(f.values))
		f.numbers[value] = s
		f.values = append(f.values, value)
	}
	return s
}

// Alphabet implements [System]. It has the labels that have been met so far.
func (f *Func[S]) Alphabet() *Alphabet { return &f.alphabet }

// Initial implements [System].
func (f *Func[S]) Initial() State { return 0 }

// Successors implements [System].
func (f *Func[S]) Successors(s State) ([]Transition, error) {
	if s < 0 || int(s) >= len(f.values) {
		return nil, fmt.Errorf("lts: state %d has not been reached", s)
	}
	f.buffer = f.buffer[:0]
	f.step(f.values[s], func(label string, next S) {
		f.buffer = append(f.buffer, Transition{Action: f.alphabet.Action(label), Target: f.number(next)})
	})
	return Normalize(f.buffer), nil
}

// Value returns the Go value of a state that has been reached.
func (f *Func[S]) Value(s State) S { return f.values[s] }

// Describe implements [Describer].
func (f *Func[S]) Describe(s State) string { return fmt.Sprint(f.values[s]) }
