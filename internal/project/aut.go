package project

import (
	"context"
	"io"
	"slices"

	"github.com/localk-dev/bisim/internal/text"
	"github.com/localk-dev/bisim/lts"
)

func (o Opener) openAut(ctx context.Context, name string, r io.Reader) (*File, error) {
	if o.Alphabet == nil {
		o.Alphabet = new(lts.Alphabet)
	}
	e, err := lts.ReadAut(ctx, name, r, o.Alphabet)
	if err != nil {
		return nil, err
	}
	f := &File{Name: name, aut: e}
	if i, ok := o.Alphabet.Lookup("i"); ok && !slices.Contains(o.Silent, "i") && uses(e, i) && !uses(e, lts.Tau) {
		f.Warnings = []text.Diagnostic{{File: name, Warning: true,
			Message: `the quoted label "i" is read as a visible action, and the file has no tau`, Hint: "if it is CADP's silent action, add --tau i"}}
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
