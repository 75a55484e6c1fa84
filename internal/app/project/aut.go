package project

import (
	"context"
	"io"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/aut"
	"github.com/localk-dev/bisim/lts"
)

func (o Opener) openAut(ctx context.Context, name string, r io.Reader) (*File, error) {
	if o.Alphabet == nil {
		o.Alphabet = new(lts.Alphabet)
	}
	read, err := aut.Read[lts.Transition](limit.From(ctx), name, r, o.Alphabet.Action)
	if err != nil {
		return nil, err
	}
	e := lts.FromArrays(o.Alphabet, read.Initial, read.First, read.Transitions)
	f := &File{Name: name, aut: e}
	// Other tools take these for the silent action, and mCRL2 does not.
	for _, label := range []string{"i", "τ"} {
		a, ok := o.Alphabet.Lookup(label)
		if ok && !slices.Contains(o.Silent, label) && uses(e, a) && !uses(e, lts.Tau) {
			f.Warnings = append(f.Warnings, text.Diagnostic{File: name, Warning: true,
				Message: `the quoted label "` + label + `" is read as a visible action, and the file has no tau`,
				Hint:    "if it is the silent action, add --tau " + label})
		}
	}
	return f, nil
}

func uses(e *lts.Explicit, a lts.Action) bool {
	for s := range lts.State(e.States()) {
		if len(lts.Labelled(e.Outgoing(s), a)) > 0 {
			return true
		}
	}
	return false
}
