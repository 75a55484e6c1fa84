package family

// fastMutex is Lamport's fast mutual exclusion, for processes numbered from 1.
// A process raises its flag, writes its number to x, and if y is free claims
// that too. If x is still its own, it met no rival and enters. Otherwise it
// waits for every flag to fall, and enters only if y is still its own. The fault
// is that it does not wait for the flags.
func fastMutex(w *writer, params Parameters) {
	n := params.Size
	p := newProtocol(w, "enter", "exit")
	for id := 1; id <= n; id++ {
		process := fastProcess{id: id, processes: n, faulty: params.Faulty}
		addMachine(p, indexed("P", id), fastState{at: "raise flag"}, process.step)
	}
	p.addRegister(fastX, n)
	p.addRegister(fastY, n)
	for id := 1; id <= n; id++ {
		p.addRegister(flagOf(id), 1)
	}
	p.defineImpl()
	w.line(mutexSpec)
}

const (
	fastX register = "x"
	fastY register = "y" // 0 while it is free
)

func flagOf(process int) register { return register(indexed("flag", process)) }

type fastProcess struct {
	id, processes int
	faulty        bool
}

type fastState struct {
	at      string
	awaited int // the process whose flag it waits for
}

// step has a case for each line of the algorithm. A read is one move for each value that
// the register may hold.
func (p fastProcess) step(s fastState, m *moves[fastState]) {
	do := func(action, then string) { m.add(action, fastState{at: then}) }
	branch := func(r register, wanted int, then, otherwise string) {
		for value := range p.processes + 1 {
			if value == wanted {
				do(r.read(value), then)
			} else {
				do(r.read(value), otherwise)
			}
		}
	}
	flag := flagOf(p.id)
	switch s.at {
	case "raise flag":
		do(flag.write(1), "write x")
	case "write x":
		do(fastX.write(p.id), "test y")
	case "test y":
		branch(fastY, 0, "write y", "back off")
	case "back off":
		do(flag.write(0), "await y")
	case "await y":
		do(fastY.read(0), "raise flag")
	case "write y":
		do(fastY.write(p.id), "test x")
	case "test x":
		branch(fastX, p.id, "enter", "slow path")
	case "slow path":
		if p.faulty {
			do(flag.write(0), "retest y")
		} else {
			m.add(flag.write(0), p.afterFlag(0))
		}
	case "await flag":
		m.add(flagOf(s.awaited).read(0), p.afterFlag(s.awaited))
	case "retest y":
		branch(fastY, p.id, "enter", "await y")
	case "enter":
		do("enter", "exit")
	case "exit":
		do("exit", "free y")
	case "free y":
		do(fastY.write(0), "lower flag")
	case "lower flag":
		do(flag.write(0), "raise flag")
	}
}

// afterFlag is the state once the flags up to the given one have been seen down.
func (p fastProcess) afterFlag(seen int) fastState {
	if seen == p.processes {
		return fastState{at: "retest y"}
	}
	return fastState{at: "await flag", awaited: seen + 1}
}
