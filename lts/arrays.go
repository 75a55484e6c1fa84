package lts

// FromArrays returns the system in which state s has transitions[first[s]:first[s+1]],
// in any order and perhaps with repeats. First must rise from 0, and has one more
// element than there are states. The system takes over both slices and copies
// neither, so the caller must not use them again.
func FromArrays(alphabet *Alphabet, initial State, first []int, transitions []Transition) *Explicit {
	kept := 0 // at most start, since removing repeats leaves gaps to close
	start := 0
	for s := 1; s < len(first); s++ {
		moves := Normalize(transitions[start:first[s]])
		if kept != start {
			copy(transitions[kept:], moves)
		}
		kept += len(moves)
		start = first[s]
		first[s] = kept
	}
	return &Explicit{alphabet: alphabet, initial: initial, first: first, transitions: transitions[:kept]}
}
