package answer

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A process may be any expression, so what is quoted of a question is cut to a
// length that can be read. The evidence repeats a process, and cuts it shorter.
const (
	longestProcess  = 200
	longestProperty = 160
	longestMention  = 60
)

func oneLine(s string, most int) string {
	return text.Clip(strings.Join(strings.Fields(s), " "), most)
}

// Sentence states the verdict.
func (a Answer) Sentence() string {
	questionKnown := a.Relation != "" || a.Property != ""
	switch {
	case a.Holds == nil && !questionKnown:
		return "Undecided: " + a.Reason + "."
	case a.Holds == nil:
		return "Undecided whether " + a.claim(true) + ": " + a.Reason + "."
	case a.Bound != nil:
		return fmt.Sprintf("%s with the least bound %d.", a.claim(true), *a.Bound)
	case a.Negated && *a.Holds:
		return a.claim(false) + ", as expected."
	case a.Negated:
		return a.claim(true) + ", but the check expects the opposite."
	}
	return a.claim(*a.Holds) + "."
}

// Question states what was asked, as a check statement does. It is empty if that is not known.
func (a Answer) Question() string {
	var question string
	switch {
	case a.Relation != "":
		asked := string(a.Relation)
		if a.Untimed {
			asked = "untimed " + asked
		}
		question = oneLine(a.Left, longestProcess) + " " + asked + " " + oneLine(a.Right, longestProcess)
	case a.Property != "":
		question = a.claim(true)
	}
	if a.Negated {
		return "not " + question
	}
	return question
}

// claim says that what was asked holds, or that it does not.
func (a Answer) claim(holds bool) string {
	if asked := relation.Named(string(a.Relation)); asked != nil {
		not := "not "
		if holds {
			not = ""
		}
		left := oneLine(a.Left, longestProcess)
		right := oneLine(a.Right, longestProcess)
		if a.Untimed {
			return fmt.Sprintf(asked.Claim, left, right, not) + " when time is ignored"
		}
		return fmt.Sprintf(asked.Claim, left, right, not)
	}
	verb := "does not satisfy"
	if holds {
		verb = "satisfies"
	}
	property := strings.TrimRight(oneLine(a.Property, longestProperty), "; ")
	return oneLine(a.Process, longestProcess) + " " + verb + " " + property
}
