package family

// filterLock is Peterson's lock for n processes. A process climbs n-1 levels. At
// each it announces the level, makes itself the level's victim, and waits until
// each other process is lower or it is the victim no longer. A level holds one
// process back, so only one passes the last. The fault is one level too few.
func filterLock(w *writer, params Parameters) {
	n := params.Size
	top := n - 1
	if params.Faulty {
		top--
	}
	p := newProtocol(w, "enter", "exit")
	for i := range n {
		process := filterProcess{id: i, processes: n, top: top}
		addMachine(p, indexed("P", i), filterStart, process.step)
	}
	for i := range n {
		p.addRegister(levelOf(i), n-1)
	}
	for level := 1; level <= top; level++ {
		p.addRegister(victimOf(level), n-1)
	}
	p.defineImpl()
	w.line(mutexSpec)
}

func levelOf(process int) register { return register(indexed("level", process)) }
func victimOf(level int) register  { return register(indexed("victim", level)) }

type filterProcess struct{ id, processes, top int }

type filterState struct {
	at     string
	level  int
	passed int // how many of the other processes it has found to be lower
}

var filterStart = filterState{at: "announce", level: 1}

// step waits by reading in turn the level of the next other process and the victim,
// until one of them lets it go on.
func (p filterProcess) step(s filterState, m *moves[filterState]) {
	goTo := func(at string) filterState { return filterState{at: at, level: s.level, passed: s.passed} }
	switch s.at {
	case "announce":
		m.add(levelOf(p.id).write(s.level), goTo("give way"))
	case "give way":
		m.add(victimOf(s.level).write(p.id), goTo("read level"))
	case "read level":
		other := s.passed
		if other >= p.id {
			other++
		}
		for level := range p.processes {
			next := goTo("read victim")
			if level < s.level {
				next = p.afterProcess(s)
			}
			m.add(levelOf(other).read(level), next)
		}
	case "read victim":
		for victim := range p.processes {
			next := goTo("read level")
			if victim != p.id {
				next = p.afterLevel(s)
			}
			m.add(victimOf(s.level).read(victim), next)
		}
	case "enter":
		m.add("enter", goTo("exit"))
	case "exit":
		m.add("exit", goTo("release"))
	case "release":
		m.add(levelOf(p.id).write(0), filterStart)
	}
}

// afterProcess is the state once one more process has been found to be lower.
func (p filterProcess) afterProcess(s filterState) filterState {
	s.passed++
	if s.passed == p.processes-1 {
		return p.afterLevel(s)
	}
	return s
}

func (p filterProcess) afterLevel(s filterState) filterState {
	if s.level < p.top {
		return filterState{at: "announce", level: s.level + 1}
	}
	return filterState{at: "enter"}
}
