package datamodel

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/naive"
)

// A move is a silent step, an output, or all the transitions of one input.
type move struct {
	op      string
	address address
	offers  func() []list     // the values that it can carry with no partner
	after   func(list) *state // the target, or nil if the values do not fit
}

func silent(to *state) move {
	return move{op: opTau, offers: only(nil), after: func(list) *state { return to }}
}

func only(values list) func() []list { return func() []list { return []list{values} } }

// inside returns a move of the i-th operand as a move of s.
func (m move) inside(s *state, i int) move {
	after := m.after
	m.after = func(values list) *state {
		to := after(values)
		if to == nil {
			return nil
		}
		return s.with(i, to)
	}
	return m
}

// moves applies the rules of the operational semantics, one case for each.
func (in *interpreter) moves(s *state) (moves []move) {
	switch s.op {
	case opTau, opOutput:
		after := func(list) *state { return pending(s.process.operands[0], s.env) }
		return []move{{op: s.op, address: s.address, offers: only(s.values), after: after}}
	case opInput:
		offers := func() []list { return in.tuples(s.process.patterns, s.env) }
		after := func(values list) *state { return in.receive(s, values) }
		return []move{{op: s.op, address: s.address, offers: offers, after: after}}
	case opChoice:
		for _, operand := range s.operands {
			moves = append(moves, in.moves(operand)...)
		}
	case opParallel:
		return in.parallelMoves(s)
	case opRestrict, opRelabel:
		for _, m := range in.moves(s.operands[0]) {
			moves = append(moves, relabelled(m.inside(s, 0), s.images)...)
		}
	}
	return moves
}

// tuples returns all the values that fit an input.
func (in *interpreter) tuples(patterns []pattern, env environment) (all []list) {
	if len(patterns) == 0 {
		return []list{nil}
	}
	for _, v := range in.admitted(patterns[0], env) {
		for _, rest := range in.tuples(patterns[1:], env.with(patterns[0].variable, v)) {
			all = append(all, append(list{v}, rest...))
		}
	}
	return all
}

// receive binds the arguments of an input from left to right, as far as they fit.
func (in *interpreter) receive(s *state, values list) *state {
	if len(values) != len(s.process.patterns) {
		return nil
	}
	env := s.env
	for i, p := range s.process.patterns {
		untyped := p.among == nil && p.match == nil
		if !untyped && !in.admitted(p, env).has(values[i]) {
			return nil
		}
		env = env.with(p.variable, values[i])
	}
	return pending(s.process.operands[0], env)
}

// parallelMoves lets one operand move alone, or an output shake hands with an input of another.
func (in *interpreter) parallelMoves(s *state) (moves []move) {
	var premises [][]move
	for _, operand := range s.operands {
		premises = append(premises, in.moves(operand))
	}
	for i := range premises {
		for _, m := range premises[i] {
			m = m.inside(s, i)
			moves = append(moves, m)
			for j := range premises {
				if j != i && m.op == opOutput {
					moves = append(moves, handshakes(m, j, premises[j])...)
				}
			}
		}
	}
	return moves
}

// handshakes joins an output of a parallel composition with the moves of its j-th operand.
func handshakes(output move, j int, others []move) (moves []move) {
	values := output.offers()[0]
	for _, other := range others {
		if other.op != opInput || !slices.Equal(other.address, output.address) {
			continue
		}
		received := other.after(values)
		if received != nil {
			moves = append(moves, silent(output.after(values).with(j, received)))
		}
	}
	return moves
}

// relabelled applies the image with the longest start that fits.
func relabelled(m move, images []image) (moves []move) {
	var longest image
	for _, i := range images {
		fits := len(i.from) <= len(m.address) && slices.Equal(i.from, m.address[:len(i.from)])
		if fits && len(i.from) > len(longest.from) {
			longest = i
		}
	}
	switch {
	case longest.from == nil:
		return []move{m}
	case longest.to == nil:
		return nil
	case longest.to[0] == naive.Tau:
		for _, values := range m.offers() {
			moves = append(moves, silent(m.after(values)))
		}
		return moves
	}
	m.address = slices.Concat(longest.to, m.address[len(longest.from):])
	return []move{m}
}

func (m move) label(values list) string {
	label := strings.Join(m.address, "")
	if len(values) > 0 {
		label += "(" + showAll(values) + ")"
	}
	switch m.op {
	case opTau:
		return naive.Tau
	case opOutput:
		return "'" + label
	}
	return label
}

// A Meaning is what a process does.
type Meaning struct {
	System   naive.LTS // the whole of it, unless there is a mistake
	Mistake  string    // one that the process reaches, or that a constant has
	TooLarge bool      // nothing is known
}

// Explore returns the meaning of a process without parameters, if it has at most
// so many states. It goes on past a mistake, to see that the rest is finite.
func (m *Model) Explore(name string, most int) Meaning {
	x := explorer{interpreter: interpreter{model: m}, most: most, numbers: map[string]int{}}
	x.try(func() {
		x.evaluateConstants()
		x.number(pending(&process{op: opCall, name: name}, nil))
	})
	for s := 0; s < len(x.states) && !x.TooLarge; s++ {
		x.System = append(x.System, nil)
		x.try(func() { x.expand(s) })
	}
	return x.Meaning
}

// HasMistakenConstant reports whether the mere reading of the model meets a mistake.
func (m *Model) HasMistakenConstant() bool {
	x := explorer{interpreter: interpreter{model: m}}
	x.try(x.evaluateConstants)
	return x.Mistake != ""
}

type explorer struct {
	interpreter
	Meaning
	most    int
	states  []*state
	numbers map[string]int
}

func (x *explorer) evaluateConstants() {
	for _, d := range x.model.declarations {
		if d.kind == isConstant || d.kind == isType {
			x.lookUp(d.name, nil)
		}
	}
}

func (x *explorer) expand(s int) {
	for _, m := range x.moves(x.states[s]) {
		for _, values := range m.offers() {
			x.try(func() {
				edge := naive.Edge{Label: m.label(values), To: x.number(m.after(values))}
				x.System[s] = append(x.System[s], edge)
			})
		}
	}
}

// longestKey stops a model that spawns without end, whose states cost more and more.
const longestKey = 1500

func (x *explorer) number(target *state) int {
	s := x.resume(target)
	key := s.key()
	if n, known := x.numbers[key]; known {
		return n
	}
	if len(x.states) == x.most || len(key) > longestKey {
		panic(tooLarge{})
	}
	x.numbers[key] = len(x.states)
	x.states = append(x.states, s)
	return x.numbers[key]
}

// try notes why a step of the interpreter stopped, if it did.
func (x *explorer) try(step func()) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case mistake:
			x.Mistake = string(reason)
		case tooLarge:
			x.TooLarge = true
		default:
			panic(reason)
		}
	}()
	step()
}
