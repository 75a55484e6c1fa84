package term

// This file writes the states in a derivation, in the notation of their model.

func (p prover) printer() *printer {
	return &printer{Store: p.Store, start: p.start, room: describeRoom}
}

func (p prover) text(state term) string {
	out := p.printer()
	if p.IsPseuCo() {
		pseuCoPrinter{out}.term(state, levelSequence)
	} else {
		out.term(state, bindsChoice)
	}
	return out.out.String()
}

// body writes a state that has a name, or is a call, as what that stands for. Other states give "".
func (p prover) body(state term) string {
	out := p.printer()
	switch k := p.kind(state); {
	case k == kindInstance, k == kindClosure:
		p.writeCode(out, state)
	case p.IsPseuCo():
		pseuCoPrinter{out}.bare(state, levelSequence)
	default:
		out.bare(state)
	}
	if written := out.out.String(); written != p.text(state) {
		return written
	}
	return ""
}

func (p prover) writeCode(out *printer, state term) {
	node, frame := p.enter(state)
	known := node.Where().Bound
	if p.IsPseuCo() {
		pseuCoPrinter{out}.printerOf(frame, known).code(node, levelSequence)
	} else {
		codePrinter{printer: out, frame: frame, known: known}.code(node, bindsChoice)
	}
}
