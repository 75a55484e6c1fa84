package fixpoint

// extract removes from todo the next variable that may influence the target. It
// returns a nil node if there is none.
//
// Figure 1 filters todo by R whenever R changes. Here R is asked about a variable
// only when its turn comes. One that R rules out is parked: it is still dirty, and
// may matter to another target, or in GlobalK to a later assignment.
func (s *solver[D]) extract() (Var, *node[D]) {
	for {
		x, ok := s.todo.pop(s.meter.Work())
		if !ok {
			return noVar, nil
		}
		s.meter.Tick(1)
		n := s.nodes.At(int32(x))
		if !n.has(queued) {
			continue // x was in todo twice, and has had its turn
		}
		n.flags &^= queued

		// An unvisited variable that is no longer needed is dropped, which saves
		// generating its equation. It comes back if it is discovered again.
		mayDrop := s.anyRose && !n.has(visited)
		if mayDrop && !s.stillNeeded(x, n) {
			n.flags &^= needed | parked
			continue
		}
		if !s.keeps(x) {
			s.park(x, n)
			continue
		}
		n.flags &^= parked
		s.stats.Iterations++
		return x, n
	}
}

// stillNeeded reports whether x is the target, or has a watcher that can still
// rise. It unlinks the maximal watchers that it passes, so each is passed once.
func (s *solver[D]) stillNeeded(x Var, n *node[D]) bool {
	if s.options.Paper || x == s.target {
		return true
	}
	for n.watchers != noWatchers {
		w := s.first(n.watchers)
		if !s.is(w.x, maximal) {
			return true
		}
		n.watchers = w.rest
	}
	return false
}

func (s *solver[D]) park(x Var, n *node[D]) {
	if !n.has(parked) {
		n.flags |= parked
		s.parked = append(s.parked, x)
	}
}

// unpark puts the parked variables back in todo, for R to judge again.
func (s *solver[D]) unpark() {
	for _, x := range s.parked {
		n := s.nodes.At(int32(x))
		if !n.has(parked) {
			continue // extracted or dropped since
		}
		n.flags &^= parked
		n.flags |= queued
		s.todo.pushFresh(x)
	}
	s.parked = s.parked[:0]
}
