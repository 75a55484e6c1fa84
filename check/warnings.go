package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// maxWarnings keeps a formula that was written for another model from filling the screen.
const maxWarnings = 10

// warn records a warning, unless it repeats one.
func (s *session) warn(d Diagnostic) {
	d.Warning = true
	if !slices.ContainsFunc(s.warnings, func(w Diagnostic) bool { return w.Message == d.Message }) {
		s.warnings = append(s.warnings, d)
	}
}

// mayWarn reports whether another unknown label is worth a warning. Of a system
// that adds its labels as it is explored, none is known beforehand.
func (s *session) mayWarn() bool { return len(s.warnings) < maxWarnings && !s.lazyLabels }

// warnIfWrapped warns about a process whose parts a wrapper has put out of reach.
func (s *session) warnIfWrapped(system lts.System) {
	if product.WrapsCompiled(system) && s.options.reduction() != ReduceNone {
		s.warn(Diagnostic{
			File: fmt.Sprintf("%T", system),
			Message: "this type wraps a CCS process, which hides its parts, " +
				"so only its whole state space can be searched",
			Hint: "pass the process itself to have it reduced part by part",
		})
	}
}

// A labelKind is what a formula may name.
type labelKind struct {
	noun string
	mark string // ends such a label in the alphabet
}

var (
	actions      = labelKind{noun: "action"}
	propositions = labelKind{noun: "proposition", mark: network.PropositionMark}
)

// warnIfUnknown warns about a label in a formula that the model never mentions.
func (s *session) warnIfUnknown(source *text.Source, mention formula.Mention, kind labelKind) {
	if _, ok := s.model.Alphabet.Lookup(mention.Name + kind.mark); ok || mention.Shape != "" || !s.mayWarn() {
		return
	}
	var known []string
	for _, channel := range s.channels() {
		if candidate, ok := strings.CutSuffix(channel, kind.mark); ok {
			known = append(known, candidate)
		}
	}
	hint := label.Suggest(strings.TrimPrefix(mention.Name, "'"), known, kind.noun+"s")
	if kind == actions && mention.Name == "t" {
		hint = "a formula writes the silent action tau, even if a CWB-NC model writes it t"
	}
	s.warn(source.At(mention.Offset, label.NeverMentions(kind.noun, mention.Name), hint))
}

// warnAboutActions warns about the actions of a formula that are nearly, but not quite, the process's.
// An alphabet holds both directions of every channel, and its name without data, so this takes its sort.
func (s *session) warnAboutActions(system lts.System, source *text.Source, mentions []formula.Mention) {
	if source == nil || len(mentions) == 0 {
		return
	}
	sort := s.sortOf(system)
	s.warnAboutDirections(sort, source, mentions)
	s.warnAboutData(sort, source, mentions)
}

// warnAboutData warns about <c> or <c(1, 2)> when the process has only the likes of c(1).
func (s *session) warnAboutData(sort map[lts.Action]bool, source *text.Source, mentions []formula.Mention) {
	byStem := map[string][]string{}
	isSigned := s.model.Alphabet.Signed
	stem := label.Stem
	if isSigned {
		stem = label.SignedStem
	}
	for _, a := range slices.Sorted(maps.Keys(sort)) {
		shown := s.model.Alphabet.Label(a)
		byStem[stem(shown)] = append(byStem[stem(shown)], shown)
	}
	for _, mention := range mentions {
		if mention.Name == s.model.Alphabet.Label(lts.Tau) {
			continue
		}
		shape := cmp.Or(mention.Shape, label.Pattern(mention.Name))
		similar := byStem[stem(string(shape))]
		s.model.Meter.Tick(1 + len(similar))
		if slices.ContainsFunc(similar, shape.Matches) || len(sort) == 0 || len(s.warnings) >= maxWarnings {
			continue
		}
		message := "the process never has an action of the form " + text.Clip(shape.String(), 60)
		_, isChannel := s.model.Alphabet.Lookup(mention.Name) // any other name has had its warning
		lacksSign := isSigned && similar != nil && !strings.ContainsAny(mention.Name, "!?")
		if mention.Shape != "" || isChannel && (lacksSign || slices.ContainsFunc(similar, label.HasData)) {
			s.warn(source.At(mention.Offset, message, mendShape(shape, similar, byStem)))
		}
	}
}

func mendShape(shape label.Pattern, similar []string, byStem map[string][]string) string {
	if len(similar) == 0 {
		return label.Suggest(label.Stem(string(shape)), slices.Sorted(maps.Keys(byStem)), "channels")
	}
	return "it has " + text.Clip(label.Shown(similar[0]), 60) + "; write every index and value, with _ for any"
}

// warnAboutDirections warns about <c> when the process has only 'c, and the
// reverse. A formula that names both directions has not confused them.
func (s *session) warnAboutDirections(sort map[lts.Action]bool, source *text.Source, mentions []formula.Mention) {
	named := map[string]bool{}
	for _, mention := range mentions {
		named[mention.Name] = true
	}
	for _, mention := range mentions {
		a, known := s.model.Alphabet.Lookup(mention.Name)
		if !known || a == lts.Tau || sort[a] || !sort[network.Complement(a)] {
			continue
		}
		complement := s.model.Alphabet.Label(network.Complement(a))
		if named[complement] || len(s.warnings) >= maxWarnings {
			continue
		}
		complement = text.Clip(complement, 60)
		message := fmt.Sprintf("the process has %s but never %s", complement, text.Clip(mention.Name, 60))
		hint := "an input and an output are different actions; did you mean " + complement + "?"
		s.warn(source.At(mention.Offset, message, hint))
	}
}

// sortOf returns a superset of the visible actions of the session's one process,
// which is the given system. It is empty if only exploring could tell.
func (s *session) sortOf(system lts.System) map[lts.Action]bool {
	var shown []lts.Action
	if explicit, ok := system.(*lts.Explicit); ok {
		shown = actionsOf(explicit)
	} else {
		shown = network.Sorts{}.Of(s.model.Meter, s.settled[0].Build(s.model.Meter))
	}
	sort := map[lts.Action]bool{}
	for _, a := range shown {
		sort[a] = true
	}
	return sort
}

// actionsOf lists the visible actions of a system, in one pass over its transitions.
func actionsOf(system *lts.Explicit) (shown []lts.Action) {
	seen := make([]bool, system.Alphabet().Len())
	for state := range lts.State(system.States()) {
		for _, t := range system.Outgoing(state) {
			if t.Action > lts.Tau && int(t.Action) < len(seen) && !seen[t.Action] {
				seen[t.Action] = true
				shown = append(shown, t.Action)
			}
		}
	}
	return shown
}
