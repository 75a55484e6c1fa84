package witness

import "slices"

// traceClaims holds, for a state of the attacker, sets of the defender's states.
// The claim is that each trace of the state is a trace of some member of the set.
type traceClaims map[state][][]state

// cover reports whether the claim for p and a set follows from one that is
// listed. A larger set has more traces, so a claim for a subset will do.
func (c traceClaims) cover(p state, set map[state]bool) bool {
	outside := func(q state) bool { return !set[q] }
	for _, claimed := range c[p] {
		if !slices.ContainsFunc(claimed, outside) {
			return true
		}
	}
	return false
}

// checkTraces checks that the rows cover the initial states, and the outcome of
// each move from a row. All the claims then hold, by induction on a trace's length.
func (d direction) checkTraces(rows [][]state) error {
	claims := traceClaims{}
	for _, row := range rows {
		if err := d.checkRow(row, len(row)); err != nil {
			return err
		}
		claims[row[0]] = append(claims[row[0]], row[1:])
	}
	start := map[state]bool{initial: true}
	if d.claimed.Weak {
		start = d.allAnswers(tau, []state{initial})
	}
	if !claims.cover(initial, start) {
		return flaw("no row covers the initial states")
	}
	for _, row := range rows {
		for a, next := range d.attacker.moves(row[0]) {
			if !claims.cover(next, d.allAnswers(a, row[1:])) {
				return flaw("%s state %d does %q to state %d, "+
					"and no row covers that state with what the %s side can reach",
					d.attacker.name, row[0], a, next, d.defender.name)
			}
		}
	}
	return nil
}

// allAnswers returns the states that the defender reaches by an a-move from any of from.
func (d direction) allAnswers(a string, from []state) map[state]bool {
	reached := map[state]bool{}
	d.defender.reaches(d.claimed.Weak, a, from, func(q state) bool {
		reached[q] = true
		return false // so that the search goes on
	})
	return reached
}
