package pureccs

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/display"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// nameCharacters may follow the initial of a name in CAAL's grammar. The initial of a
// label is a small letter, and that of a process a capital.
const nameCharacters = `A-Za-z0-9?!_'#^\-`

var (
	legalLabel = regexp.MustCompile(`^[a-z][` + nameCharacters + `]*$`)
	illegal    = regexp.MustCompile(`[^` + nameCharacters + `]+`)

	// call matches the text of a state that can serve as its name, such as Wait(1).
	call = regexp.MustCompile(`^[A-Z][` + nameCharacters + `]*(\([^()]*\))?$`)
)

// spell writes a label or a call in CAAL's characters: c#1_5_^a_b^ for c[1](5, [a, b]).
// An index starts with #, a value with _, and a list stands between two ^. So labels
// seldom get the same spelling, and two exports of one model agree on their names.
func spell(written string) string {
	var spelt strings.Builder
	depth := 0
	for _, r := range strings.ReplaceAll(written, ", ", ",") {
		if r == ']' || r == ')' {
			depth--
		}
		switch {
		case r == '[' && depth == 0:
			spelt.WriteByte('#')
		case r == '[', r == ']' && depth > 0:
			spelt.WriteByte('^')
		case r != ']' && r != ')':
			spelt.WriteRune(r)
		}
		if r == '[' || r == '(' {
			depth++
		}
	}
	return illegal.ReplaceAllString(spelt.String(), "_")
}

// A namespace hands out names, none of them twice. It maps each to the number of
// times that it has been asked for.
type namespace map[string]int

// fresh returns the wanted name or, if that is taken, the same with -2, -3 and so on.
func (taken namespace) fresh(wanted string) string {
	name := wanted
	for taken[name] > 0 {
		taken[wanted]++
		name = wanted + "-" + strconv.Itoa(taken[wanted])
	}
	taken[name] = 1
	return name
}

// nameChannels gives each channel, and tau, a legal name of its own. A legal one keeps its name.
func nameChannels(m *limit.Meter, channels map[string]bool) map[string]string {
	taken := namespace{}
	names := map[string]string{"tau": taken.fresh("tau")}
	var others []string
	for _, channel := range slices.Sorted(maps.Keys(channels)) {
		m.Tick(len(channel))
		if legalLabel.MatchString(channel) {
			names[channel] = taken.fresh(channel)
		} else {
			others = append(others, channel)
		}
	}
	for _, channel := range others {
		m.Tick(len(channel))
		spelt := spell(channel)
		if !legalLabel.MatchString(spelt) {
			spelt = "a_" + spelt
		}
		names[channel] = taken.fresh(spelt)
	}
	return names
}

// These are chosen by eye. A state may be a long term, or hold a long list.
const (
	longestName    = 48
	longestComment = 200
)

// processName returns the name that a state's text gives it, or "" if it gives none.
func processName(written string) string {
	if number, isNumbered := strings.CutPrefix(written, "state "); isNumbered { // of an explicit system
		written = "S" + number
	}
	if !call.MatchString(written) {
		return ""
	}
	name := spell(written)
	return name[:min(len(name), longestName)]
}

// oneLine makes a text fit for a comment, which ends with its line.
func oneLine(written string) string {
	clipped := display.Clip(written, longestComment)
	return display.Safe(strings.Join(strings.Fields(clipped), " "))
}
