package witness

import "slices"

// traceClaims holds, for a state of the attacker, sets of the defender's states. The claim
// is that each trace of the state is a trace of some member of the set, and likewise each
// failure and each divergence, if the relation has those.
type traceClaims struct {
	direction
	sets map[state][][]state

	// These are the states of each side that diverge, if the relation sees that.
	divergingAttackers, divergingDefenders map[state]bool
}

// cover reports whether the claim for p and a set follows from one that is
// listed. A larger set has more traces, so a claim for a subset will do.
func (c traceClaims) cover(p state, set map[state]bool) bool {
	outside := func(q state) bool { return !set[q] }
	for _, claimed := range c.sets[p] {
		if !slices.ContainsFunc(claimed, outside) {
			return true
		}
	}
	return c.allowsAnything(set)
}

// allowsAnything reports whether a set has a state that diverges.
func (c traceClaims) allowsAnything(set map[state]bool) bool {
	for q := range set {
		if c.divergingDefenders[q] {
			return true
		}
	}
	return false
}

// checkTraces checks that the rows cover the initial states, and the outcome of
// each move from a row. All the claims then hold, by induction on a run's length.
func (d direction) checkTraces(rows [][]state) error {
	claims := traceClaims{direction: d, sets: map[state][][]state{}}
	for _, row := range rows {
		if err := d.checkRow(row, len(row)); err != nil {
			return err
		}
		claims.sets[row[0]] = append(claims.sets[row[0]], row[1:])
	}
	if d.claimed.Divergence {
		claims.divergingAttackers = d.attacker.allDiverging()
		claims.divergingDefenders = d.defender.allDiverging()
	}
	start := map[state]bool{initial: true}
	if d.claimed.Weak {
		start = d.allAnswers(tau, []state{initial})
	}
	if !claims.cover(initial, start) {
		return flaw("no row covers the initial states")
	}
	for _, row := range rows {
		if err := claims.checkClaim(row[0], row[1:]); err != nil {
			return err
		}
	}
	return nil
}

func (c traceClaims) checkClaim(p state, partners []state) error {
	if c.claimed.Refusals {
		set := c.allAnswers(tau, partners)
		switch {
		case c.allowsAnything(set):
			return nil
		case c.divergingAttackers[p]:
			return flaw("%s state %d can go on silently for ever, and the %s states of its row cannot",
				c.attacker.name, p, c.defender.name)
		case c.refusesMore(p, set):
			return flaw("%s state %d is stable, and the %s states of its row cannot refuse all that it does",
				c.attacker.name, p, c.defender.name)
		}
	}
	for a, next := range c.attacker.moves(p) {
		if !c.cover(next, c.allAnswers(a, partners)) {
			return flaw("%s state %d does %q to state %d, "+
				"and no row covers that state with what the %s side can reach",
				c.attacker.name, p, a, next, c.defender.name)
		}
	}
	return nil
}

// refusesMore reports whether p has no τ, and every state of a set has some label that p has not.
// The label of a state that is not stable is τ.
func (d direction) refusesMore(p state, set map[state]bool) bool {
	offered := map[string]bool{}
	for a := range d.attacker.moves(p) {
		offered[a] = true
	}
	offersMore := func(q state) bool {
		for a := range d.defender.moves(q) {
			if !offered[a] {
				return true
			}
		}
		return false
	}
	for q := range set {
		if !offersMore(q) {
			return false
		}
	}
	return !offered[tau]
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
