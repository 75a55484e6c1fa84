package check

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// hide makes the named actions silent, as [label.Hide] describes. It also sorts
// the multi-actions of a system that was not read from a file.
//
// On multi-actions the renaming does not respect complements. Only networks need
// that, and a system with such labels is a single leaf, renamed action by action.
func (s *session) hide(names []string) {
	hidden := s.hiddenKeys(names)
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
func (s *session) hiddenKeys(names []string) map[string]bool {
	if len(names) == 0 {
		return nil
	}
	// An .aut file may have had a bare i, which is silent already.
	known := map[string]bool{"tau": true, "i": true}
	for _, channel := range s.channels() {
		for _, key := range append(label.Keys(channel), label.Keys("'"+channel)...) {
			known[key] = true
		}
	}
	hidden := map[string]bool{}
	for _, name := range names {
		key := label.Key(name)
		if !known[key] {
			key = label.Key(text.Fold(name)) // it may have been copied from typeset text
		}
		hidden[key] = true
		if !known[key] && s.mayWarn() {
			message := neverMentions(actions.noun, name)
			s.warn(Diagnostic{File: "silent actions", Message: message, Hint: s.suggestSilent(name)})
		}
	}
	return hidden
}

// suggestSilent offers the names of the model's actions, or its labels if name has data.
func (s *session) suggestSilent(name string) string {
	key := label.Key(name)
	if label.Name(key) != key {
		return suggestLabel(key, s.channels(), "actions")
	}
	var names []string
	seen := map[string]bool{}
	for _, channel := range s.channels() {
		for _, part := range label.Parts(channel) {
			if candidate := label.Name(part); !seen[candidate] {
				seen[candidate] = true
				names = append(names, candidate)
			}
		}
	}
	return suggestLabel(key, names, "actions")
}

// channels returns the labels of the alphabet's inputs.
func (s *session) channels() []string {
	var channels []string
	for a := lts.Action(2); int(a) < s.model.Alphabet.Len(); a += 2 {
		channels = append(channels, s.model.Alphabet.Label(a))
	}
	return channels
}

func neverMentions(noun, name string) string {
	return fmt.Sprintf("the model never mentions the %s %s", noun, text.Clip(label.Shown(name), 60))
}

func suggestLabel(name string, candidates []string, plural string) string {
	shown := make([]string, len(candidates))
	for i, candidate := range candidates {
		shown[i] = label.Shown(candidate)
	}
	return text.Suggest(label.Shown(name), shown, plural)
}
