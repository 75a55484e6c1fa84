package family

import (
	"fmt"
	"slices"
)

// The machines of a protocol talk through registers and links. CCS passes no
// values, so there is one channel for each value.

// A register is a shared variable. It starts at 0.
type register string

// read is the action of finding a value in the register.
func (r register) read(value int) string { return fmt.Sprintf("%sr%d", r, value) }

// write is the action of putting a value in it.
func (r register) write(value int) string { return fmt.Sprintf("'%sw%d", r, value) }

// addRegister adds a register for the values from 0 to most.
func (p *protocol) addRegister(r register, most int) {
	addMachine(p, capitalised(string(r)), 0, func(held int, m *moves[int]) {
		m.add(complement(r.read(held)), held)
		for value := range most + 1 {
			m.add(complement(r.write(value)), value)
		}
	})
}

// A link is a bounded queue of messages, which loses none.
type link string

func (l link) send(message string) string    { return fmt.Sprintf("'%si%s", l, message) }
func (l link) receive(message string) string { return fmt.Sprintf("%so%s", l, message) }

// linkBetween names the link from one node of a graph to another.
func linkBetween(from, to int) link { return link(fmt.Sprintf("c%dto%d", from, to)) }

// addLink adds a link that holds up to capacity of the given messages.
func (p *protocol) addLink(l link, capacity int, messages ...string) {
	addMachine(p, capitalised(string(l)), queue[string]{}, func(held queue[string], m *moves[queue[string]]) {
		if held.length < capacity {
			for _, message := range messages {
				m.add(complement(l.send(message)), held.with(message))
			}
		}
		if held.length > 0 {
			m.add(complement(l.receive(held.first())), held.rest())
		}
	})
}

// complement returns the action that shakes hands with the given one.
func complement(action string) string {
	if action[0] == '\'' {
		return action[1:]
	}
	return "'" + action
}

// A queue is a short list that can be part of a state. Its unused places are
// zero, so two queues are equal if their items are.
type queue[T comparable] struct {
	items  [4]T // enough for a node's neighbours in a grid, or for it and them in a binary tree
	length int
}

func (q queue[T]) first() T { return q.items[0] }

func (q queue[T]) all() []T { return q.items[:q.length] }

func (q queue[T]) has(item T) bool { return slices.Contains(q.all(), item) }

func (q queue[T]) with(last T) queue[T] {
	q.items[q.length] = last
	q.length++
	return q
}

func (q queue[T]) rest() queue[T] {
	var rest queue[T]
	rest.length = copy(rest.items[:], q.items[1:q.length])
	return rest
}
