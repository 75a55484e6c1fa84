package project

import (
	"io"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/aut"
	"github.com/localk-dev/bisim/lts"
)

func (o Opener) openAut(m *limit.Meter, name string, r io.Reader) (*File, error) {
	alphabet := o.Alphabet
	if alphabet == nil {
		alphabet = new(lts.Alphabet)
	}
	read, err := aut.Read[lts.Transition](m, name, r, alphabet.Action)
	if err != nil {
		return nil, err
	}
	system := lts.FromArrays(alphabet, read.Initial, read.First, read.Transitions)
	return &File{Name: name, Warnings: o.silentLookalikes(name, system), aut: system}, nil
}

// silentLookalikes warns of the visible labels that other tools take for the silent
// action, and mCRL2 does not. A file that also has tau surely means them as visible.
func (o Opener) silentLookalikes(name string, system *lts.Explicit) []text.Diagnostic {
	var warnings []text.Diagnostic
	for _, label := range []string{"i", "τ"} {
		action, known := system.Alphabet().Lookup(label)
		if !known || slices.Contains(o.Silent, label) {
			continue
		}
		if uses(system, action) && !uses(system, lts.Tau) {
			warnings = append(warnings, text.Diagnostic{
				File:    name,
				Warning: true,
				Message: `the quoted label "` + label + `" is read as a visible action, and the file has no tau`,
				Hint:    "if it is the silent action, add --tau " + label,
			})
		}
	}
	return warnings
}

// uses reports whether a transition has the action. The alphabet cannot tell,
// since it may be shared with another file.
func uses(system *lts.Explicit, a lts.Action) bool {
	for s := range lts.State(system.States()) {
		if len(lts.Labelled(system.Outgoing(s), a)) > 0 {
			return true
		}
	}
	return false
}
