package fixpoint

// A Step is one row of the paper's iteration tables.
type Step[D any] struct {
	Extracted  Var // -1 before the first iteration
	Assignment []D // by variable; any beyond its end is at the bottom
	Discovered []Var
	Visited    []Var
	Todo       []Var
	RuledOut   []Var // would be in Todo but for the oracle
}

// noVar stands where there is no variable to name.
const noVar Var = -1

// trace reports the state after an iteration, if the caller has asked for that.
func (s *solver[D]) trace(extracted Var) {
	if s.options.Trace != nil {
		s.reportStep(extracted)
	}
}

// reportStep asks R about every dirty variable, to show todo as the paper has it.
func (s *solver[D]) reportStep(extracted Var) {
	calls := s.stats.OracleCalls
	step := Step[D]{Extracted: extracted}
	for x := range Var(s.nodes.Len()) {
		s.meter.Tick(1)
		step.Assignment = append(step.Assignment, s.value(x))
		if s.is(x, discovered) {
			step.Discovered = append(step.Discovered, x)
		}
		if s.is(x, visited) {
			step.Visited = append(step.Visited, x)
		}
		dirty := s.is(x, queued|parked)
		if !dirty {
			continue
		}
		if !s.solved && s.keeps(x) {
			step.Todo = append(step.Todo, x)
		} else {
			step.RuledOut = append(step.RuledOut, x)
		}
	}
	s.stats.OracleCalls = calls // those questions were not the algorithm's
	s.options.Trace(step)
}
