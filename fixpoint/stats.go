package fixpoint

import "time"

// Stats counts a solver's work.
type Stats struct {
	Iterations  int // extractions from todo
	Visited     int // variables whose equation was taken
	Discovered  int
	OracleCalls int // analyses computed, and questions put to a live one

	Generating, Solving, Oracle time.Duration // they add up to the whole
}

// clock returns the time if the solver is timed. Reading it is dear beside an iteration.
func (s *solver[D]) clock() (now time.Time) {
	if s.options.Timed {
		now = time.Now()
	}
	return now
}

// charge adds to a total the time since a reading of the clock.
func (s *solver[D]) charge(total *time.Duration, since time.Time) {
	if s.options.Timed {
		*total += time.Since(since)
	}
}
