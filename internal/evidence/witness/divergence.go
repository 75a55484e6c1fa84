package witness

import "slices"

// diverging returns those of some states that can go on silently for ever without
// leaving them. It drops the states that have no τ to one that is left, until each has one.
// The time is linear in their transitions.
func (s side) diverging(states []state) map[state]bool {
	left := map[state]bool{}
	for _, p := range states {
		left[p] = true
	}
	ways := map[state]int{} // the τ-transitions to states that are left
	sources := map[state][]state{}
	var stuck []state
	for p := range left {
		for _, next := range s.after(tau, p) {
			if left[next] {
				ways[p]++
				sources[next] = append(sources[next], p)
			}
		}
		if ways[p] == 0 {
			stuck = append(stuck, p)
		}
	}
	for ; len(stuck) > 0; stuck = stuck[1:] {
		delete(left, stuck[0])
		for _, p := range sources[stuck[0]] {
			ways[p]--
			if ways[p] == 0 {
				stuck = append(stuck, p)
			}
		}
	}
	return left
}

// allDiverging returns the states that can go on silently for ever.
func (s side) allDiverging() map[state]bool {
	all := make([]state, len(s.Transitions))
	for p := range all {
		all[p] = state(p)
	}
	return s.diverging(all)
}

// checkDivergence checks that the second state of a pair diverges if the first does.
func (d direction) checkDivergence(rows [][]state) error {
	attackers := d.attacker.allDiverging()
	defenders := d.defender.allDiverging()
	for _, row := range rows {
		if attackers[row[0]] && !defenders[row[1]] {
			return flaw("%s state %d can go on silently for ever, and %s state %d cannot",
				d.attacker.name, row[0], d.defender.name, row[1])
		}
	}
	return nil
}

// checkStutteringDivergence checks the condition of branching bisimilarity with divergence:
// if all the states of an endless silent run are related to q, then q has a τ to a state
// that is related to one of them.
func (s *simulation) checkStutteringDivergence(rows [][]state) error {
	unanswered := make([][]state, len(s.defender.Transitions)) // by q, its partners that no τ of q keeps
	for _, row := range rows {
		p, q := row[0], row[1]
		if !slices.ContainsFunc(s.defender.after(tau, q), s.relatedTo(p)) {
			unanswered[q] = append(unanswered[q], p)
		}
	}
	for q, partners := range unanswered {
		diverging := s.attacker.diverging(partners)
		for _, p := range partners {
			if diverging[p] {
				return flaw("%s state %d can go on silently for ever, "+
					"and %s state %d has no answer within the relation",
					s.attacker.name, p, s.defender.name, q)
			}
		}
	}
	return nil
}
