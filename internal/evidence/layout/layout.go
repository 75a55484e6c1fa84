// Package layout writes the states of a run as text: their parallel parts,
// without restrictions and relabellings.
package layout

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/evidence"
)

// A state is written in full if it fits a line of a wide terminal.
const (
	mostParts = 16
	mostWidth = 110
)

const (
	separator = " | "
	omitted   = "…"
)

// A State is the parts of a model at some point of a run.
type State struct{ parts []evidence.Part }

// Start returns the first state of a run.
func Start(run evidence.Run) *State { return &State{parts: slices.Clone(run.Start)} }

// Take advances the state by the next step of its run.
func (s *State) Take(step evidence.Step) {
	if step.Parts != nil {
		s.parts = slices.Clone(step.Parts)
	}
	for _, moved := range step.Moved {
		s.parts[moved.Part].State = moved.State
	}
}

// String writes the state. Of a large network it writes the first few parts.
func (s *State) String() string {
	var texts []string
	for i := range min(len(s.parts), mostParts) {
		texts = append(texts, s.describe(i))
	}
	if len(s.parts) > mostParts {
		texts = append(texts, omitted)
	}
	if len(texts) == 1 && enclosed(texts[0]) {
		return texts[0][1 : len(texts[0])-1]
	}
	return strings.Join(texts, separator)
}

// After writes the state that a step has just led to. Of a large network it
// writes only the parts that moved.
func (s *State) After(step evidence.Step) string {
	if len(step.Moved) == 0 || len(s.parts) == 1 {
		return s.String()
	}
	if len(s.parts) <= mostParts {
		if whole := s.String(); len(whole) <= mostWidth {
			return whole
		}
	}
	var texts []string
	next := 0 // the first part that is neither written nor left out yet
	for _, moved := range step.Moved {
		if moved.Part > next {
			texts = append(texts, omitted)
		}
		texts = append(texts, s.describe(moved.Part))
		next = moved.Part + 1
	}
	if next < len(s.parts) {
		texts = append(texts, omitted)
	}
	return strings.Join(texts, separator)
}

func (s *State) describe(i int) string { return s.parts[i].Describe(s.parts[i].State) }

// enclosed reports whether text opens with a parenthesis that closes at its end.
func enclosed(text string) bool {
	if !strings.HasPrefix(text, "(") {
		return false
	}
	depth := 0
	for i, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return i == len(text)-1
		}
	}
	return false
}
