package naive

// This file has the μ-calculus as it is written, with negation and CTL, and its meaning by the
// definitions. It shares nothing with the compiler of formulas.

import (
	"maps"
	"slices"
	"strings"
)

// A Mu is a formula.
type Mu struct {
	Op       string // a word of the language, one of <>, [], <<>> and [[]], or "" for a variable
	Variable string // that it is or binds
	Actions  string // of a modality, as they are written
	Operands []*Mu
}

// String writes the formula with every parenthesis.
func (f *Mu) String() string {
	switch f.Op {
	case "":
		return f.Variable
	case "tt", "ff", "deadlock", "livelock":
		return f.Op
	case "and", "or", "=>":
		return "(" + f.Operands[0].String() + " " + f.Op + " " + f.Operands[1].String() + ")"
	case "min", "max":
		return "(" + f.Op + " " + f.Variable + ". " + f.Operands[0].String() + ")"
	case "<>", "[]", "<<>>", "[[]]":
		half := len(f.Op) / 2
		return f.Op[:half] + f.Actions + f.Op[half:] + f.Operands[0].String()
	}
	return f.Op + " " + f.Operands[0].String()
}

// Meaning returns which states of a system satisfy a closed formula.
func (f *Mu) Meaning(l LTS) []bool { return f.meaning(l, l.Saturated(), map[string][]bool{}) }

func (f *Mu) meaning(l, weak LTS, variables map[string][]bool) []bool {
	switch f.Op {
	case "":
		return variables[f.Variable]
	case "min", "max":
		inner := maps.Clone(variables)
		next := slices.Repeat([]bool{f.Op == "max"}, len(l))
		for inner[f.Variable] = nil; !slices.Equal(next, inner[f.Variable]); {
			inner[f.Variable] = next
			next = f.Operands[0].meaning(l, weak, inner)
		}
		return next
	}
	var operands [][]bool
	for _, operand := range f.Operands {
		operands = append(operands, operand.meaning(l, weak, variables))
	}
	if f.Op == "<<>>" || f.Op == "[[]]" {
		l = weak
	}
	return l.where(func(s int) bool { return f.holds(l, s, operands) })
}

func (f *Mu) holds(l LTS, s int, operands [][]bool) bool {
	first := func(s int) bool { return operands[0][s] }
	notFirst := func(s int) bool { return !first(s) }
	switch f.Op {
	case "and":
		return first(s) && operands[1][s]
	case "or":
		return first(s) || operands[1][s]
	case "=>":
		return !first(s) || operands[1][s]
	case "not":
		return !first(s)
	case "<>", "<<>>":
		return exists(l.targets(s, f.Actions), first)
	case "[]", "[[]]":
		return forAll(l.targets(s, f.Actions), first)
	case "deadlock":
		return len(l[s]) == 0
	case "livelock":
		return len(l.endsOfPaths(s, len(l), Tau, anywhere)) > 0
	case "EF":
		return l.reaches(s, first)
	case "AG":
		return !l.reaches(s, notFirst)
	case "EG":
		return l.hasMaximalRun(s, first)
	case "AF":
		return !l.hasMaximalRun(s, notFirst)
	}
	return f.Op == "tt"
}

func anywhere(int) bool { return true }

// targets returns where the actions of a modality lead from a state.
func (l LTS) targets(s int, actions string) (states []int) {
	listed, except := strings.CutPrefix(actions, "-")
	for _, e := range l[s] {
		if slices.Contains(strings.Split(listed, ","), e.Label) != except {
			states = append(states, e.To)
		}
	}
	return states
}

// endsOfPaths returns the last states of the paths of some length that stay within a set.
func (l LTS) endsOfPaths(s, length int, actions string, within func(int) bool) []int {
	outside := func(s int) bool { return !within(s) }
	ends := slices.DeleteFunc([]int{s}, outside)
	for range length {
		var next []int
		for _, end := range ends {
			next = append(next, l.targets(end, actions)...)
		}
		ends = slices.DeleteFunc(union(next), outside)
	}
	return ends
}

func (l LTS) reaches(s int, goal func(int) bool) bool {
	for length := range len(l) {
		if exists(l.endsOfPaths(s, length, "-", anywhere), goal) {
			return true
		}
	}
	return false
}

// hasMaximalRun reports whether a run stays within a set until a deadlock, or for ever. A
// path with as many steps as there are states has repeated one.
func (l LTS) hasMaximalRun(s int, within func(int) bool) bool {
	for length := range len(l) {
		if exists(l.endsOfPaths(s, length, "-", within), func(end int) bool { return len(l[end]) == 0 }) {
			return true
		}
	}
	return len(l.endsOfPaths(s, len(l), "-", within)) > 0
}
