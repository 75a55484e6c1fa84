package family

import "fmt"

// goBackN is the sliding window protocol with a window of n, over two lines of
// n cells that may each lose what they hold. The sender numbers its messages
// modulo n+1, and may at any time go back and repeat those not yet acknowledged.
// The receiver takes only the number that it expects, and acknowledges with the
// number that it expects next. The whole behaves as a buffer of n places. The
// fault is one sequence number too few, so that a repeat can pass for a new message.
func goBackN(w *writer, params Parameters) {
	g := slidingWindow{size: params.Size, numbers: params.Size + 1}
	if params.Faulty {
		g.numbers--
	}
	p := newProtocol(w, "accept", "deliver", "duplicate")
	addMachine(p, "Users", usersState{}, g.users)
	addMachine(p, "Sender", senderState{}, g.sender)
	g.addLine(p, "data")
	addMachine(p, "Receiver", receiverState{at: "listen"}, g.receiver)
	g.addLine(p, "acks")
	p.defineImpl()
	counterSpec(w, g.size, "accept", "'deliver")
}

type slidingWindow struct {
	size    int // of the window, and of each line
	numbers int // how many sequence numbers there are
}

// lineEntry is the channel that puts a number in the first cell of a line.
func lineEntry(line string, number int) string { return fmt.Sprintf("%s0i%d", line, number) }

// cellExit is the channel that takes a number from a cell.
func cellExit(line string, cell, number int) string {
	return fmt.Sprintf("%s%do%d", line, cell, number)
}

func (g slidingWindow) lineExit(line string, number int) string {
	return cellExit(line, g.size-1, number)
}

func (g slidingWindow) addLine(p *protocol, line string) {
	const empty = -1
	for cell := range g.size {
		addMachine(p, indexed(capitalised(line), cell), empty, func(held int, m *moves[int]) {
			if held != empty {
				m.add("'"+cellExit(line, cell, held), empty)
				m.add("tau", empty) // it is lost
				return
			}
			for number := range g.numbers {
				if cell == 0 {
					m.add(lineEntry(line, number), number)
				} else {
					m.add(cellExit(line, cell-1, number), number)
				}
			}
		})
	}
}

type senderState struct {
	base int // the number of the oldest message that is not acknowledged
	held int // the messages in the window
	sent int // of those, how many it has sent since it last went back
}

func (g slidingWindow) sender(s senderState, m *moves[senderState]) {
	if s.held < g.size {
		m.add("'grant", senderState{base: s.base, held: s.held + 1, sent: s.sent})
	}
	if s.sent < s.held {
		number := (s.base + s.sent) % g.numbers
		m.add("'"+lineEntry("data", number), senderState{base: s.base, held: s.held, sent: s.sent + 1})
	}
	if s.sent > 0 {
		m.add("tau", senderState{base: s.base, held: s.held}) // it goes back
	}
	for expected := range g.numbers {
		acknowledged := (expected - s.base + g.numbers) % g.numbers
		next := s // an acknowledgement outside the window is ignored
		if acknowledged <= s.held {
			next = senderState{base: expected, held: s.held - acknowledged, sent: max(s.sent-acknowledged, 0)}
		}
		m.add(g.lineExit("acks", expected), next)
	}
}

type receiverState struct {
	at       string
	expected int
}

func (g slidingWindow) receiver(s receiverState, m *moves[receiverState]) {
	switch s.at {
	case "listen":
		for number := range g.numbers {
			next := receiverState{at: "acknowledge", expected: s.expected}
			if number == s.expected {
				next.at = "hand over"
			}
			m.add(g.lineExit("data", number), next)
		}
	case "hand over":
		m.add("'take", receiverState{at: "acknowledge", expected: (s.expected + 1) % g.numbers})
	case "acknowledge":
		m.add("'"+lineEntry("acks", s.expected), receiverState{at: "listen", expected: s.expected})
	}
}

// usersState counts the messages that have been accepted and not yet delivered.
type usersState struct {
	unsent, underWay, arrived int
	duplicated                bool // more have arrived than were sent
}

// users stands at both ends. It grants messages to the sender and takes them
// from the receiver, and shows a duplicate as an action that Spec does not have.
func (g slidingWindow) users(s usersState, m *moves[usersState]) {
	if s.duplicated {
		m.add("'duplicate", s)
		return
	}
	if s.unsent+s.underWay+s.arrived < g.size {
		m.add("accept", usersState{unsent: s.unsent + 1, underWay: s.underWay, arrived: s.arrived})
	}
	if s.unsent > 0 {
		m.add("grant", usersState{unsent: s.unsent - 1, underWay: s.underWay + 1, arrived: s.arrived})
	}
	if s.underWay > 0 {
		m.add("take", usersState{unsent: s.unsent, underWay: s.underWay - 1, arrived: s.arrived + 1})
	} else {
		m.add("take", usersState{duplicated: true})
	}
	if s.arrived > 0 {
		m.add("'deliver", usersState{unsent: s.unsent, underWay: s.underWay, arrived: s.arrived - 1})
	}
}
