package family

// german is German's directory protocol for n caches of one line. A cache asks
// the home node for a shared or an exclusive copy. Home serves one request at a
// time. If that is for an exclusive copy, or one is out, it first invalidates
// every sharer and waits for each to acknowledge. A cache with the exclusive copy
// may store, which shows as enter and exit. The fault is that home never
// invalidates the last cache, so two can hold the line exclusively.
func german(w *writer, params Parameters) {
	p := newProtocol(w, "enter", "exit")
	h := home{caches: cache(params.Size), faulty: params.Faulty}
	addMachine(p, "Home", homeState{at: "idle"}, h.step)
	for c := range h.caches {
		addMachine(p, indexed("Cache", int(c)), invalid, c.step)
		p.addLink(c.requests(), 1, shared, exclusive)
		p.addLink(c.orders(), 1, invalidate, shared, exclusive)
		p.addLink(c.acks(), 1, "m")
		p.addRegister(c.isSharer(), 1)
	}
	p.defineImpl()
	w.line(mutexSpec)
}

// The kinds of copy name the messages that ask for and grant them, and also the
// states of a cache that holds them.
const (
	invalid    = "i"
	shared     = "s"
	exclusive  = "e"
	invalidate = "inv" // a message
)

// A cache is known by its number.
type cache int

func (c cache) requests() link     { return link(indexed("ask", int(c))) }
func (c cache) orders() link       { return link(indexed("say", int(c))) }
func (c cache) acks() link         { return link(indexed("ack", int(c))) }
func (c cache) isSharer() register { return register(indexed("sharer", int(c))) }

func (c cache) step(at string, m *moves[string]) {
	switch at {
	case "storing":
		m.add("exit", exclusive)
		return
	case "dropping":
		m.add(c.acks().send("m"), invalid)
		return
	}
	if at == invalid {
		m.add(c.requests().send(shared), at)
	}
	if at != exclusive {
		m.add(c.requests().send(exclusive), at)
	}
	m.add(c.orders().receive(invalidate), "dropping")
	m.add(c.orders().receive(shared), shared)
	m.add(c.orders().receive(exclusive), exclusive)
	if at == exclusive {
		m.add("enter", "storing")
	}
}

type home struct {
	caches cache // how many
	faulty bool
}

type homeState struct {
	at           string
	exclusiveOut bool   // an exclusive copy has been granted, and not yet recalled
	client       cache  // whose request it is serving
	wanted       string // the kind of copy
	scanned      cache  // the one that it is looking at, or invalidating
}

func (h home) step(s homeState, m *moves[homeState]) {
	goTo := func(at string) homeState {
		next := s
		next.at = at
		return next
	}
	switch s.at {
	case "idle":
		for client := range h.caches {
			m.add(client.requests().receive(shared), s.serving(client, shared))
			m.add(client.requests().receive(exclusive), s.serving(client, exclusive))
		}
	case "scan":
		ifSharer := goTo("invalidate")
		if h.faulty && s.scanned == h.caches-1 {
			ifSharer = h.afterCache(s)
		}
		m.add(s.scanned.isSharer().read(0), h.afterCache(s))
		m.add(s.scanned.isSharer().read(1), ifSharer)
	case "invalidate":
		m.add(s.scanned.orders().send(invalidate), goTo("await ack"))
	case "await ack":
		m.add(s.scanned.acks().receive("m"), goTo("remove sharer"))
	case "remove sharer":
		m.add(s.scanned.isSharer().write(0), goTo("scan"))
	case "add sharer":
		m.add(s.client.isSharer().write(1), goTo("grant"))
	case "grant":
		m.add(s.client.orders().send(s.wanted), homeState{at: "idle", exclusiveOut: s.wanted == exclusive})
	}
}

// serving is the state in which home has just taken a request.
func (s homeState) serving(client cache, wanted string) homeState {
	s.client = client
	s.wanted = wanted
	s.at = "add sharer"
	if wanted == exclusive || s.exclusiveOut {
		s.at = "scan"
	}
	return s
}

// afterCache moves the scan on. After the last cache no copy is out.
func (h home) afterCache(s homeState) homeState {
	s.scanned++
	if s.scanned == h.caches {
		return homeState{at: "add sharer", client: s.client, wanted: s.wanted}
	}
	return s
}
