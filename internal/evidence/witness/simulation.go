package witness

import "slices"

// A simulation is a set of pairs that is claimed to be one: it has the initial
// states, and in each pair every move of the first state has an answer from the
// second that leads to a pair again. Checking that takes one search for each
// move of each pair.
type simulation struct {
	direction
	pairs map[[2]state]bool
}

// An answerRule reports whether q can answer the move p -a-> next.
type answerRule func(s *simulation, p state, a string, next, q state) bool

// relatedTo returns the test for the defender's states that are paired with p.
func (s *simulation) relatedTo(p state) func(state) bool {
	return func(q state) bool { return s.pairs[[2]state{p, q}] }
}

// matches is the rule of the strong and weak simulations.
func (s *simulation) matches(_ state, a string, next, q state) bool {
	return s.defender.reaches(s.claimed.Weak, a, []state{q}, s.relatedTo(next))
}

// matchesStuttering is the rule of branching bisimilarity. A τ may be answered by
// staying. Otherwise the state just before the answer must still be related to p.
func (s *simulation) matchesStuttering(p state, a string, next, q state) bool {
	if a == tau && s.relatedTo(next)(q) {
		return true
	}
	return s.defender.reachesSilently([]state{q}, map[state]bool{}, func(before state) bool {
		answers := s.relatedTo(next)
		return s.relatedTo(p)(before) && slices.ContainsFunc(s.defender.after(a, before), answers)
	})
}

func (d direction) checkSimulation(rows [][]state) error {
	s := &simulation{direction: d, pairs: map[[2]state]bool{}}
	if err := s.check(rows, (*simulation).matches); err != nil || !d.claimed.Divergence {
		return err
	}
	return d.checkDivergence(rows)
}

func (d direction) checkStutteringSimulation(rows [][]state) error {
	s := &simulation{direction: d, pairs: map[[2]state]bool{}}
	if err := s.check(rows, (*simulation).matchesStuttering); err != nil || !d.claimed.Divergence {
		return err
	}
	return s.checkStutteringDivergence(rows)
}

// checkRootedSimulation also checks that a first τ is answered by at least one τ.
func (d direction) checkRootedSimulation(rows [][]state) error {
	s := &simulation{direction: d, pairs: map[[2]state]bool{}}
	if err := s.check(rows, (*simulation).matches); err != nil {
		return err
	}
	afterOneTau := d.defender.after(tau, initial)
	for _, next := range d.attacker.after(tau, initial) {
		if !d.defender.reachesSilently(afterOneTau, map[state]bool{}, s.relatedTo(next)) {
			return flaw("the %s side begins with a tau to state %d, "+
				"which the %s side cannot answer with at least one tau",
				d.attacker.name, next, d.defender.name)
		}
	}
	return nil
}

// check takes the rows as the pairs, and checks each against the rule.
func (s *simulation) check(rows [][]state, answers answerRule) error {
	for _, row := range rows {
		if err := s.checkRow(row, 2); err != nil {
			return err
		}
		s.pairs[[2]state(row)] = true
	}
	if !s.relatedTo(initial)(initial) {
		return flaw("the initial states are not related")
	}
	for _, row := range rows {
		p, q := row[0], row[1]
		for a, next := range s.attacker.moves(p) {
			if !answers(s, p, a, next, q) {
				return flaw("%s state %d does %q to state %d, and %s state %d has no answer within the relation",
					s.attacker.name, p, a, next, s.defender.name, q)
			}
		}
	}
	return nil
}
