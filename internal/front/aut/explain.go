package aut

import (
	"fmt"
	"math"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A problem is a mistake whose line is not yet known.
type problem struct{ message, hint string }

const probabilistic = "probabilistic transition systems are not supported"

// inRange reports whether a state is one of those announced, and fits an lts.State.
func inRange(state, states int64) bool { return state < min(states, math.MaxInt32) }

// outOfRange says why a state is not [inRange].
func outOfRange(state, states int64) string {
	reason := "the header announces " + text.Count(states, "state")
	if state < states {
		reason = fmt.Sprintf("the highest that can be read is %d", math.MaxInt32-1)
	}
	return fmt.Sprintf("state %d is out of range: %s", state, reason)
}

// explainTransition says what is wrong with a line, which may be the last of the file.
func explainTransition(line []byte, last bool) *problem {
	s := text.String(line)
	target, closed := strings.CutSuffix(s[strings.LastIndexByte(s, ',')+1:], ")")
	if closed && isDistribution(target) {
		return &problem{message: probabilistic, hint: "a transition has one target state"}
	}
	hint := `a transition looks like this: (0, "label", 1)`
	switch {
	case strings.HasPrefix(strings.ReplaceAll(s, " ", ""), "des("):
		hint = "an .aut file has one header and holds one system"
	case last && isUnfinished(s):
		hint = "the file may have been cut short; " + hint
	}
	return &problem{message: "expected a transition, but found " + text.Clip(s, 60), hint: hint}
}

// isDistribution reports whether a field is states and fractions, such as 0 1/2 1.
func isDistribution(field string) bool {
	return strings.Contains(field, "/") && len(strings.Fields(field)) >= 3 &&
		strings.Trim(field, "0123456789/ \t") == ""
}

// isUnfinished reports whether a line opens a transition and never closes it.
func isUnfinished(line string) bool {
	return strings.HasPrefix(line, "(") && strings.Count(line, "(") > strings.Count(line, ")")
}
