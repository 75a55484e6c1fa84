package family

import (
	"fmt"
	"strings"
)

// A protocol is a model that is put together from state machines. Each machine
// is given as a Go state and its moves, and is written with one definition for
// each state that it can reach. Impl is the machines in parallel, with every
// channel restricted but those that the specification speaks of.
type protocol struct {
	w        *writer
	parts    []string        // the initial state of each machine
	private  []string        // in the order of first use
	assigned map[string]bool // the channels that are known to be visible or private
}

func newProtocol(w *writer, visible ...string) *protocol {
	p := &protocol{w: w, assigned: map[string]bool{"tau": true}}
	for _, channel := range visible {
		p.assigned[channel] = true
	}
	return p
}

// moves collects the transitions of one state of a machine.
type moves[S comparable] struct {
	actions []string
	targets []S
}

func (m *moves[S]) add(action string, target S) {
	m.actions = append(m.actions, action)
	m.targets = append(m.targets, target)
}

// addMachine explores a machine breadth first, and defines its states as
// Name_0, Name_1 and so on. Step adds the moves of a state.
func addMachine[S comparable](p *protocol, name string, initial S, step func(S, *moves[S])) {
	states := []S{initial}
	numbers := map[S]int{initial: 0}
	for i := 0; i < len(states); i++ {
		var m moves[S]
		step(states[i], &m)
		var summands []string
		for k, target := range m.targets {
			if _, known := numbers[target]; !known {
				numbers[target] = len(states)
				states = append(states, target)
			}
			summands = append(summands, fmt.Sprintf("%s.%s_%d", m.actions[k], name, numbers[target]))
			p.use(m.actions[k])
		}
		p.w.line("%s_%d = %s;", name, i, choice(summands))
	}
	p.parts = append(p.parts, name+"_0")
}

func (p *protocol) use(action string) {
	channel := strings.TrimPrefix(action, "'")
	if !p.assigned[channel] {
		p.assigned[channel] = true
		p.private = append(p.private, channel)
	}
}

// defineImpl is called once all the machines are added.
func (p *protocol) defineImpl() { p.w.network("Impl", p.parts, p.private) }

// mutexSpec says that at most one process is between enter and exit, and that
// some process can always enter again.
const mutexSpec = "Spec = enter.exit.Spec;"

// indexed names the i-th of several machines, registers or links.
func indexed(name string, i int) string { return fmt.Sprint(name, i) }

// capitalised turns the name of a channel into that of a process.
func capitalised(name string) string { return strings.ToUpper(name[:1]) + name[1:] }
