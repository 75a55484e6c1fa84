package check

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// warnAboutUnknownActions warns about the actions of a formula whose channel the model lacks.
func (s *session) warnAboutUnknownActions(source *text.Source, mentions []formula.Mention) {
	for _, m := range mentions {
		before := len(s.warnings)
		s.warnIfUnknown(source, m.Offset, m.Name, "action")
		if m.Name == "t" && len(s.warnings) > before {
			s.warnings[before].Hint = "a formula writes the silent action tau, even if a CWB-NC model writes it t"
		}
	}
}

// warnAboutDirections warns about <c> when the process has only 'c, and the
// reverse. An alphabet holds both directions of every channel, so this takes the
// process's sort. A formula that names both directions has not confused them.
func (s *session) warnAboutDirections(system lts.System, source *text.Source, mentions []formula.Mention) {
	const mostWarnings = 10
	if source == nil || len(mentions) == 0 {
		return
	}
	sort := s.sortOf(system)
	named := map[string]bool{}
	for _, m := range mentions {
		named[m.Name] = true
	}
	warned := map[lts.Action]bool{}
	for _, m := range mentions {
		a, known := s.alphabet.Lookup(m.Name)
		if !known || a == lts.Tau || sort[a] || !sort[a^1] || warned[a] {
			continue
		}
		complement := s.alphabet.Label(a ^ 1)
		if named[complement] || len(s.warnings) >= mostWarnings {
			continue
		}
		complement = text.Clip(complement, 60)
		d := source.At(m.Offset, fmt.Sprintf("the process has %s but never %s", complement, text.Clip(m.Name, 60)),
			"an input and an output are different actions; did you mean "+complement+"?")
		d.Warning = true
		s.warnings = append(s.warnings, d)
		warned[a] = true
	}
}

// sortOf returns a superset of the visible actions of the session's one process,
// which is the given system. It is empty if only exploring could tell.
func (s *session) sortOf(system lts.System) map[lts.Action]bool {
	sort := map[lts.Action]bool{}
	var actions []lts.Action
	if explicit, ok := system.(*lts.Explicit); ok {
		actions = actionsOf(explicit)
	} else {
		actions = s.exprSort(network.Of(system).Build(s.meter), map[*network.Expr][]lts.Action{})
	}
	for _, a := range actions {
		sort[a] = true
	}
	return sort
}

// actionsOf lists the actions that occur in a system, in one pass over its transitions.
func actionsOf(system *lts.Explicit) (actions []lts.Action) {
	seen := make([]bool, system.Alphabet().Len())
	for state := range lts.State(system.States()) {
		for _, t := range system.Outgoing(state) {
			if int(t.Action) < len(seen) && t.Action > lts.Tau && !seen[t.Action] {
				seen[t.Action] = true
				actions = append(actions, t.Action)
			}
		}
	}
	return actions
}

// exprSort returns the actions that e may show. Expressions share operands, so
// it remembers their sorts in known.
func (s *session) exprSort(e *network.Expr, known map[*network.Expr][]lts.Action) []lts.Action {
	if sort, ok := known[e]; ok {
		return sort
	}
	var inner, sort []lts.Action
	if e.Operands == nil && e.Sort != nil {
		inner = e.Sort()
	}
	for _, operand := range e.Operands {
		inner = append(inner, s.exprSort(operand.Expr, known)...)
	}
	s.meter.Tick(len(inner))
	for _, a := range inner {
		if e.Rename != nil {
			a = e.Rename(a)
		}
		if a > lts.Tau {
			sort = append(sort, a)
		}
	}
	slices.Sort(sort)
	known[e] = slices.Compact(sort)
	return known[e]
}
