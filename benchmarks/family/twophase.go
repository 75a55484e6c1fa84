package family

// twoPhase is two-phase commit, with a one-place link each way between the
// coordinator and each participant. The coordinator asks them all, gathers their
// votes, tells them to commit if all said yes and otherwise to abort, gathers
// their acknowledgements, and reports. The fault is that it does not wait for
// the last acknowledgement, which then blocks that participant's next vote.
func twoPhase(w *writer, params Parameters) {
	p := newProtocol(w, "begin", "commit", "abort")
	c := coordinator{participants: params.Size, faulty: params.Faulty}
	addMachine(p, "Boss", coordinatorIdle, c.step)
	for i := range params.Size {
		addMachine(p, indexed("P", i), "idle", participant(i).step)
		p.addLink(participant(i).down(), 1, "ask", "commit", "abort")
		p.addLink(participant(i).up(), 1, "yes", "no", "ack")
	}
	p.defineImpl()
	w.line("Spec = begin.(tau.'commit.Spec + tau.'abort.Spec);")
}

type coordinator struct {
	participants int
	faulty       bool
}

type coordinatorState struct {
	at      string
	turn    participant // each phase deals with the participants in order
	outcome string      // commit, until one has voted no
}

var coordinatorIdle = coordinatorState{at: "idle", outcome: "commit"}

func (c coordinator) step(s coordinatorState, m *moves[coordinatorState]) {
	switch s.at {
	case "idle":
		s.at = "ask"
		m.add("begin", s)
	case "ask":
		m.add(s.turn.down().send("ask"), c.advance(s, "gather votes"))
	case "gather votes":
		next := c.advance(s, "tell")
		m.add(s.turn.up().receive("yes"), next)
		next.outcome = "abort"
		m.add(s.turn.up().receive("no"), next)
	case "tell":
		m.add(s.turn.down().send(s.outcome), c.advance(s, "gather acks"))
	case "gather acks":
		m.add(s.turn.up().receive("ack"), c.advance(s, "report"))
	case "report":
		m.add("'"+s.outcome, coordinatorIdle)
	}
}

// advance turns to the next participant, or after the last to the next phase.
func (c coordinator) advance(s coordinatorState, nextPhase string) coordinatorState {
	turns := c.participants
	if c.faulty && s.at == "gather acks" {
		turns--
	}
	s.turn++
	if int(s.turn) >= turns {
		return coordinatorState{at: nextPhase, outcome: s.outcome}
	}
	return s
}

// A participant is known by its number.
type participant int

func (p participant) down() link { return link(indexed("down", int(p))) }
func (p participant) up() link   { return link(indexed("up", int(p))) }

func (p participant) step(at string, m *moves[string]) {
	switch at {
	case "idle":
		m.add(p.down().receive("ask"), "choose")
	case "choose":
		m.add("tau", "vote yes")
		m.add("tau", "vote no")
	case "vote yes":
		m.add(p.up().send("yes"), "ready")
	case "vote no":
		m.add(p.up().send("no"), "refused")
	case "ready":
		m.add(p.down().receive("commit"), "acknowledge")
		m.add(p.down().receive("abort"), "acknowledge")
	case "refused":
		m.add(p.down().receive("abort"), "acknowledge")
	case "acknowledge":
		m.add(p.up().send("ack"), "idle")
	}
}
