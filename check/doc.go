// Package check answers questions about processes: whether two are related,
// whether one satisfies a formula, and what its state space is. It chooses a
// strategy, keeps within limits, and explains its answers.
//
// Every call ends when its context does, so a time limit is a deadline. Reaching
// a limit gives a [*LimitError] and the verdict [Undecided], never a guess.
package check
