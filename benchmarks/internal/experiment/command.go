package experiment

import (
	"slices"
	"strings"
)

// A command is one side of a measurement.
type command struct {
	name    string
	program string // empty for a peer that was not given
	args    []string

	// verdict reads the answer from the output. It is nil for a command that
	// gives none, or answers another question.
	verdict verdictReader

	// size, if not nil, says how large a system the command built. It is called
	// straight after the run. All in a trial that have one must agree.
	size func(output string) string
}

// A verdictReader reports what a command answered, and whether it did.
type verdictReader func(output string) (holds, ok bool)

// saying reads a verdict from which of two phrases the output has.
func saying(yes, no string) verdictReader {
	return func(output string) (holds, ok bool) {
		saysYes := strings.Contains(output, yes)
		saysNo := strings.Contains(output, no)
		return saysYes, saysYes != saysNo
	}
}

// bisim returns a command that asks bisim for a verdict.
func (l *lab) bisim(name string, args ...string) command {
	return command{
		name:    name,
		program: l.binary(),
		args:    slices.Concat(args, []string{"--json"}),
		verdict: saying(`{"holds":true`, `{"holds":false`),
	}
}

// check compares Impl and Spec in modelFile without evidence, since the peers give none.
func (l *lab) check(name string, flags ...string) command {
	args := []string{"check", l.modelFile(), "Impl", "Spec", "--no-evidence"}
	return l.bisim(name, append(args, flags...)...)
}

// nodeIf returns the program for a peer that is written in JavaScript, if its path was given.
func nodeIf(path string) string {
	if path == "" {
		return ""
	}
	return "node"
}
