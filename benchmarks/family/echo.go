package family

// echo is Chang's echo algorithm on a grid of n by 3 nodes, with a one-place
// link each way between neighbours. The first node starts a wave. Every other
// takes as its parent the neighbour that it hears from first, passes the wave to
// the rest, and replies to its parent once it has heard from them all. The first
// node then decides. The fault is that the far corner never replies.
func echo(w *writer, params Parameters) {
	nodes := params.Size * gridWidth
	p := newProtocol(w, "start", "decide")
	for id := range nodes {
		node := echoNode{id: id, neighbours: gridNeighbours(id, nodes), mute: params.Faulty && id == nodes-1}
		addMachine(p, indexed("P", id), echoState{at: "idle"}, node.step)
		for _, neighbour := range node.neighbours {
			p.addLink(linkBetween(id, neighbour), 1, "m")
		}
	}
	p.defineImpl()
	w.line("Spec = start.'decide.0;")
}

const gridWidth = 3

// gridNeighbours returns those of a node in rising order, where nodes are numbered row by row.
func gridNeighbours(id, nodes int) (neighbours []int) {
	if id >= gridWidth {
		neighbours = append(neighbours, id-gridWidth)
	}
	if id%gridWidth > 0 {
		neighbours = append(neighbours, id-1)
	}
	if id%gridWidth < gridWidth-1 {
		neighbours = append(neighbours, id+1)
	}
	if id+gridWidth < nodes {
		neighbours = append(neighbours, id+gridWidth)
	}
	return neighbours
}

type echoNode struct {
	id         int
	neighbours []int
	mute       bool // it never replies
}

type echoState struct {
	at              string // idle, active or done
	parent          int
	unsent, unheard queue[int] // neighbours
}

const noParent = -1

// step passes the wave on in a fixed order, and then hears from its neighbours in any.
func (n echoNode) step(s echoState, m *moves[echoState]) {
	switch {
	case s.at == "done":
	case s.at == "idle" && n.id == 0:
		m.add("start", n.woken(noParent))
	case s.at == "idle":
		for _, parent := range n.neighbours {
			m.add(linkBetween(parent, n.id).receive("m"), n.woken(parent))
		}
	case s.unsent.length > 0:
		next := s
		next.unsent = s.unsent.rest()
		m.add(linkBetween(n.id, s.unsent.first()).send("m"), next)
	case s.unheard.length > 0:
		for _, neighbour := range s.unheard.all() {
			next := s
			next.unheard = queueWithout(s.unheard.all(), neighbour)
			m.add(linkBetween(neighbour, n.id).receive("m"), next)
		}
	case s.parent == noParent:
		m.add("'decide", echoState{at: "done"})
	case !n.mute:
		m.add(linkBetween(n.id, s.parent).send("m"), echoState{at: "done"})
	}
}

// woken is the state of a node that the wave has just reached.
func (n echoNode) woken(parent int) echoState {
	others := queueWithout(n.neighbours, parent)
	return echoState{at: "active", parent: parent, unsent: others, unheard: others}
}

func queueWithout(nodes []int, unwanted int) (q queue[int]) {
	for _, node := range nodes {
		if node != unwanted {
			q = q.with(node)
		}
	}
	return q
}
