package family

// raymond is Raymond's mutual exclusion on a binary tree of n nodes, with a
// two-place link each way along every edge. One token gives the right to enter.
// Each node knows which neighbour lies towards the token, and queues the requests
// of itself and its neighbours. It asks for the token once on behalf of them all,
// and hands it to the first in the queue. The root starts with the token. The
// fault is that the last node starts with one too.
func raymond(w *writer, params Parameters) {
	n := params.Size
	p := newProtocol(w, "enter", "exit")
	for id := 1; id <= n; id++ {
		node := raymondNode{id: id, neighbours: treeNeighbours(id, n)}
		initial := raymondState{holder: id / 2}
		if id == 1 || params.Faulty && id == n {
			initial.holder = id
		}
		addMachine(p, indexed("P", id), initial, node.step)
		for _, neighbour := range node.neighbours {
			p.addLink(linkBetween(id, neighbour), 2, "ask", "token")
		}
	}
	p.defineImpl()
	w.line(mutexSpec)
}

// treeNeighbours returns the parent and children of a node, where nodes are
// numbered level by level from 1.
func treeNeighbours(id, nodes int) (neighbours []int) {
	for _, other := range []int{id / 2, 2 * id, 2*id + 1} {
		if 1 <= other && other <= nodes {
			neighbours = append(neighbours, other)
		}
	}
	return neighbours
}

type raymondNode struct {
	id         int
	neighbours []int
}

type raymondState struct {
	inside  bool
	holder  int        // itself if it has the token, or else the neighbour towards it
	waiting queue[int] // the nodes that have asked it for the token
	asked   bool       // it has asked the holder
}

// step does what is due before it listens to anyone.
func (n raymondNode) step(s raymondState, m *moves[raymondState]) {
	wanted := s.waiting.length > 0
	switch {
	case s.inside:
		s.inside = false
		m.add("exit", s)
	case wanted && s.holder == n.id:
		n.serveFirst(s, m)
	case wanted && !s.asked:
		s.asked = true
		m.add(linkBetween(n.id, s.holder).send("ask"), s)
	default:
		n.listen(s, m)
	}
}

func (n raymondNode) serveFirst(s raymondState, m *moves[raymondState]) {
	first := s.waiting.first()
	next := raymondState{holder: first, waiting: s.waiting.rest()}
	if first == n.id {
		next.inside = true
		m.add("enter", next)
	} else {
		m.add(linkBetween(n.id, first).send("token"), next)
	}
}

// listen takes the token or a request. The node's own wish to enter is silent.
func (n raymondNode) listen(s raymondState, m *moves[raymondState]) {
	request := func(action string, from int) {
		if !s.waiting.has(from) {
			next := s
			next.waiting = s.waiting.with(from)
			m.add(action, next)
		}
	}
	request("tau", n.id)
	for _, neighbour := range n.neighbours {
		incoming := linkBetween(neighbour, n.id)
		m.add(incoming.receive("token"), raymondState{holder: n.id, waiting: s.waiting})
		request(incoming.receive("ask"), neighbour)
	}
}
