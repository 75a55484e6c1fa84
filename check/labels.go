package check

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// hide makes the named actions silent, as [label.Hidden] describes. It also sorts
// the multi-actions of a system that was not read from a file.
func (s *session) hide(names []string, origin label.Origin) {
	hidden := s.hiddenKeys(names, origin)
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
func (s *session) hiddenKeys(names []string, origin label.Origin) map[string]bool {
	if len(names) == 0 {
		return nil
	}
	channels := s.channels()
	hidden, unknown := label.Hidden(names, channels, origin)
	for _, name := range unknown {
		if isTime := s.options.Untimed && name == network.TimeLabel; s.mayWarn() && !isTime {
			s.warn(label.HidesNothing(name, channels))
		}
	}
	return hidden
}

// originOf says what the labels of some systems come from.
func originOf(systems []lts.System) label.Origin {
	isSigned := func(system lts.System) bool { return system.Alphabet().Signed }
	return label.Origin{
		Model:  slices.ContainsFunc(systems, product.IsCompiled),
		Signed: slices.ContainsFunc(systems, isSigned),
	}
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
