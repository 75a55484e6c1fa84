package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/text"
	"github.com/localk-dev/bisim/lts"
)

func (s *session) hide(labels []string) {
	if len(labels) == 0 {
		return
	}
	hidden := map[lts.Action]bool{}
	for _, label := range labels {
		s.warnIfUnknown(nil, 0, label, "action")
		hidden[s.alphabet.Action(label)&^1] = true
	}
	for i, p := range s.processes {
		s.processes[i] = p.Renamed(s.alphabet, func(a lts.Action) lts.Action {
			if hidden[a&^1] {
				return lts.Tau
			}
			return a
		})
	}
}

// warnIfUnknown warns about a label that the model never mentions.
func (s *session) warnIfUnknown(source *text.Source, offset int, label, noun string) {
	suffix := ""
	if noun == "proposition" {
		suffix = network.PropositionMark
	}
	if _, ok := s.alphabet.Lookup(label + suffix); ok || len(s.warnings) >= 10 {
		return
	}
	var known []string
	for a := lts.Action(2); int(a) < s.alphabet.Len(); a += 2 {
		if name, ok := strings.CutSuffix(s.alphabet.Label(a), suffix); ok {
			known = append(known, name)
		}
	}
	d := Diagnostic{File: "silent actions", Message: fmt.Sprintf("the model never mentions the %s %s", noun, text.Clip(label, 60)),
		Hint: text.Suggest(strings.TrimPrefix(label, "'"), known, noun+"s")}
	if source != nil {
		d = source.At(offset, d.Message, d.Hint)
	}
	d.Warning = true
	if !slices.ContainsFunc(s.warnings, func(w Diagnostic) bool { return w.Message == d.Message }) {
		s.warnings = append(s.warnings, d)
	}
}
