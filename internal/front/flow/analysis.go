package flow

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/front/term"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// An analysis is the outcome of exploring the parts of one state.
type analysis struct {
	start      lts.State
	draft      *network.Draft
	parts      int    // copies count as three, since they gain from being counted
	unfinished []bool // by part, in the order of the network's leaves
}

// An explorer finds the least sets of states such that each part has all the moves
// whose other half some part offers. It is a worklist algorithm: a move that lacks
// its other half waits on its link, and is taken when that half first appears. Each
// move is looked at once, and each awaiting input once for each message on its link.
type explorer struct {
	meter   *limit.Meter
	store   *term.Store
	boundOf func(part int) int

	parts  []*part
	copied bool
	links  map[linkName]*link
	queue  []place // the states to expand, in the order of their finding
}

// A place is a state of a part.
type place struct {
	part  int32
	state int32
}

// A pending is a move of the store from some place.
type pending struct {
	place
	move lts.Transition
}

func analyse(m *limit.Meter, store *term.Store, start lts.State, boundOf func(part int) int) *analysis {
	x := &explorer{meter: m, store: store, boundOf: boundOf, links: map[linkName]*link{}}
	root := x.unfold(store.Expr(start), nil)
	for i := 0; i < len(x.queue); i++ {
		x.expand(x.queue[i])
	}
	a := &analysis{start: start, draft: &network.Draft{Expr: root, Timed: store.IsTimed()}, parts: len(x.parts)}
	if x.copied {
		a.parts = max(a.parts, 3)
	}
	for _, p := range x.parts {
		p.finish(m, store, a.draft)
		a.unfinished = append(a.unfinished, p.isUnfinished())
	}
	// Renaming makes labels too, and the engines must find them all in the alphabet.
	network.Sorts{}.Of(m, root)
	return a
}

// mostParts take about a gigabyte. A few lines of recursion can ask for any number.
const mostParts = 1 << 20

// unfold copies an expression as a tree, and makes a part of each leaf. The same
// term may stand in two places, and be sent different values in each.
func (x *explorer) unfold(e *network.Expr, above *context) *network.Expr {
	x.meter.Tick(1)
	if e.Rename != nil {
		above = &context{rename: e.Rename, outer: above}
	}
	tree := &network.Expr{Names: e.Names, Rename: e.Rename, Restriction: e.Restriction}
	if e.Operands == nil {
		if len(x.parts) == mostParts {
			limit.TooLarge("a process has more than 2^20 parallel parts")
		}
		p := newPart(tree, above, x.boundOf(len(x.parts)))
		x.parts = append(mem.Grow(x.meter, x.parts, 1), p)
		x.number(int32(len(x.parts)-1), e.Leaf.Start)
	}
	for _, operand := range e.Operands {
		x.copied = x.copied || operand.Copies > 1
		operand.Expr = x.unfold(operand.Expr, above)
		tree.Operands = append(tree.Operands, operand)
	}
	return tree
}

// number returns the number of a term among the states of a part, and queues it if it is new.
func (x *explorer) number(part int32, t lts.State) int32 {
	p := x.parts[part]
	state, known := p.numbers[t]
	if !known {
		state = int32(len(p.terms))
		p.terms = append(mem.Grow(x.meter, p.terms, 1), t)
		p.numbers[t] = state
		x.queue = append(mem.Grow(x.meter, x.queue, 1), place{part: part, state: state})
	}
	return state
}

func (x *explorer) expand(at place) {
	p := x.parts[at.part]
	if int(at.state) >= p.bound || p.isSpent() {
		p.leaveUnfinished(at.state)
		return
	}
	before := x.meter.Work()
	moves := x.store.Moves(p.terms[at.state])
	p.work += x.meter.Work() - before
	for _, move := range moves {
		x.offer(pending{place: at, move: move})
	}
	if x.store.LetsTimePass(moves) {
		p.later[at.state] = x.number(at.part, x.store.Elapse(p.terms[at.state]))
	}
}

// offer takes a move, or leaves it waiting for its other half.
func (x *explorer) offer(next pending) {
	a := next.move.Action
	if a == lts.Tau || x.store.Mistake(a) != nil {
		x.take(next)
		return
	}
	p := x.parts[next.part]
	if channel, awaits := term.Awaits(a); awaits {
		x.await(x.linkOf(p, channel), next)
		return
	}
	channel, message, hasMessage := x.store.Channels().Split(network.Input(a))
	l := x.linkOf(p, channel)
	if l.open {
		x.take(next)
		return
	}
	s := l.signal(message, hasMessage)
	if network.IsOutput(a) {
		x.send(l, s, next)
	} else {
		x.arrive(&s.received, &s.sent, next)
	}
}

// arrive offers one half of a handshake.
func (x *explorer) arrive(own, other *half, next pending) {
	x.announce(own, other)
	if other.offered {
		x.take(next)
	} else {
		own.waiting = append(mem.Grow(x.meter, own.waiting, 1), next)
	}
}

// announce notes that one half of a handshake is offered, and takes the moves that waited for it.
func (x *explorer) announce(own, other *half) {
	if own.offered {
		return
	}
	own.offered = true
	for _, waiting := range other.waiting {
		x.take(waiting)
	}
	other.waiting = nil
}

// send offers an output. A new message goes to every input that awaits one on the link.
func (x *explorer) send(l *link, s *signal, output pending) {
	isNew := !s.sent.offered
	x.arrive(&s.sent, &s.received, output)
	if !isNew || !s.hasMessage {
		return
	}
	l.sent = append(l.sent, s)
	kept := l.awaiting[:0]
	for _, input := range l.awaiting {
		if x.deliver(s, input) {
			kept = append(kept, input)
		}
	}
	l.awaiting = kept
}

// await offers an input that binds variables.
func (x *explorer) await(l *link, input pending) {
	if l.open {
		before := x.meter.Work()
		x.store.Offer(input.move, func(move lts.Transition) { x.take(pending{place: input.place, move: move}) })
		x.parts[input.part].work += x.meter.Work() - before
		return
	}
	for _, s := range l.sent {
		if !x.deliver(s, input) {
			return
		}
	}
	l.awaiting = append(mem.Grow(x.meter, l.awaiting, 1), input)
}

// deliver gives a message to an awaiting input, and takes the move if it fits. It
// returns false if the input's part has used up its work, and wants no more messages.
func (x *explorer) deliver(s *signal, input pending) bool {
	p := x.parts[input.part]
	if p.isSpent() {
		p.leaveUnfinished(input.state)
		return false
	}
	before := x.meter.Work()
	x.meter.Tick(1)
	target, fits := x.store.Receive(input.move.Target, s.message)
	p.work += x.meter.Work() - before
	if fits {
		channel, _ := term.Awaits(input.move.Action)
		input.move = lts.Transition{Action: x.store.Channels().Carrying(channel, s.message), Target: target}
		x.take(input)
		x.announce(&s.received, &s.sent)
	}
	return true
}

// take adds a move to its part.
func (x *explorer) take(next pending) {
	p := x.parts[next.part]
	if mistake := x.store.Mistake(next.move.Action); mistake != nil {
		p.mistakes[next.state] = mistake
		return
	}
	taken := edge{from: next.state, action: next.move.Action, to: x.number(next.part, next.move.Target)}
	p.edges = append(mem.Grow(x.meter, p.edges, 1), taken)
}

// A context is the renamings above a part, the innermost first.
type context struct {
	rename func(lts.Action) lts.Action
	outer  *context
}

// A link is the channels of all parts that are restricted together, under one name. Any
// two that can shake hands are on one link, since they have one name from then on.
type link struct {
	open bool // it is never restricted, so each move on it can happen alone

	plain    signal // without a message
	signals  map[value.Value]*signal
	sent     []*signal // those with a message that some part sends
	awaiting []pending
}

type linkName struct {
	restriction *context
	channel     lts.Action
}

// A signal is one handshake on a link.
type signal struct {
	message    value.Value
	hasMessage bool

	sent, received half
}

type half struct {
	offered bool
	waiting []pending // until the other half is offered
}

func (l *link) signal(message value.Value, hasMessage bool) *signal {
	if !hasMessage {
		return &l.plain
	}
	if l.signals[message] == nil {
		l.signals[message] = &signal{message: message, hasMessage: true}
	}
	return l.signals[message]
}

// linkOf returns the link of a part's channel.
func (x *explorer) linkOf(p *part, channel lts.Action) *link {
	if l := p.links[channel]; l != nil {
		return l
	}
	name := x.follow(p.above, channel)
	if x.links[name] == nil {
		x.links[name] = &link{open: name.restriction == nil, signals: map[value.Value]*signal{}}
	}
	p.links[channel] = x.links[name]
	return x.links[name]
}

// follow renames a channel until it is restricted. All that never are share the zero name.
func (x *explorer) follow(above *context, channel lts.Action) linkName {
	for ; above != nil && channel != lts.Tau; above = above.outer {
		x.meter.Tick(1)
		image := above.rename(channel)
		if image == network.None {
			return linkName{restriction: above, channel: channel}
		}
		channel = image
	}
	return linkName{}
}
