package fixpoint

// The schedule of the oracle.
//
// Figure 1 consults the oracle after every change. An analysis looks at every
// variable, so that alone takes quadratic time. Here the solver waits for a number
// of iterations in proportion to the variables, and meanwhile goes by the old R.
// For LocalK that is sound because the flow relation only shrinks as A rises. For
// GlobalK it is sound because it never ends on an old R; see globalK.next.

// These bound the variables that analyses look at for each iteration, on average.
// Any constants would keep the total linear; lower ones mean an older R.
const (
	discoveredPerIteration = 4

	// An oracle also scans the undiscovered variables of a finite system, but it
	// has no equations to read for them, so more of them are allowed.
	variablesPerIteration = 256
)

// analysisDue reports whether the iterations since the last analysis pay for another.
func (s *solver[D]) analysisDue() bool {
	if s.options.Paper {
		return true
	}
	wait := max(s.stats.Discovered/discoveredPerIteration, s.size/variablesPerIteration)
	return s.stats.Iterations-s.analysedAt > wait
}

// countAnalysis records that the oracle is being consulted.
func (s *solver[D]) countAnalysis() {
	s.stats.OracleCalls++
	s.analysedAt = s.stats.Iterations
}

// shouldConsultOracle decides whether LocalK refines R in this iteration.
func (k *localK[D]) shouldConsultOracle(targetRose bool) bool {
	upToDate := !k.stale || k.r.live != nil
	if upToDate {
		return false
	}
	// Most oracles end the run once the target is maximal, so that does not wait.
	targetAtTop := targetRose && k.is(k.target, maximal)
	return targetAtTop || k.analysisDue()
}

// shouldConsultOracle decides whether GlobalK refines R after a variable rose.
// A trace shows the paper's table, and so needs the R of every row.
func (k *globalK[D]) shouldConsultOracle() bool {
	if k.r.live {
		return false
	}
	return k.options.Trace != nil || k.analysisDue()
}
