package check

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// hide makes the named actions silent, as [label.Hidden] describes. It also sorts
// the multi-actions of a system that was not read from a file.
//
// On multi-actions the renaming does not respect complements. Only networks need
// that, and a system with such labels is a single leaf, renamed action by action.
func (s *session) hide(names []string, inModel bool) {
	hidden := s.hiddenKeys(names, inModel)
	image := func(a lts.Action) lts.Action {
		return s.model.Alphabet.Action(label.Hide(s.model.Alphabet.Label(a), hidden))
	}
	for i, p := range s.model.Processes {
		s.model.Processes[i] = p.Renamed(s.model.Alphabet, tabulate(image, s.model.Alphabet.Len()))
	}
}

// hasUnsortedLabel reports whether an alphabet has a multi-action that hide would reorder.
func hasUnsortedLabel(alphabet *lts.Alphabet) bool {
	for a := lts.Action(2); int(a) < alphabet.Len(); a += 2 {
		channel := alphabet.Label(a)
		if !strings.Contains(channel, "|") {
			continue
		}
		if output := "'" + channel; label.Hide(channel, nil) != channel || label.Hide(output, nil) != output {
			return true
		}
	}
	return false
}

// hiddenKeys returns the keys of the names, and warns of those that hide nothing.
func (s *session) hiddenKeys(names []string, inModel bool) map[string]bool {
	if len(names) == 0 {
		return nil
	}
	channels := s.channels()
	hidden, unknown := label.Hidden(names, channels, inModel)
	for _, name := range unknown {
		if isTime := s.options.Untimed && name == network.TimeLabel; s.mayWarn() && !isTime {
			s.warn(label.HidesNothing(name, channels))
		}
	}
	return hidden
}

// channels returns the labels of the alphabet's inputs.
func (s *session) channels() []string {
	var channels []string
	for a := lts.Action(2); int(a) < s.model.Alphabet.Len(); a += 2 {
		if channel := s.model.Alphabet.Label(a); !network.IsMark(channel) {
			channels = append(channels, channel)
		}
	}
	return channels
}
