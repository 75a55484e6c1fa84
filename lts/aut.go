package lts

import (
	"context"
	"io"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/aut"
)

// ReadAut reads a system in the Aldebaran format, as mCRL2 and CADP write it,
// and adds its labels to the alphabet. Labels are bytes, except that the parts of
// a multi-action a|b are sorted. The label tau is silent, and so is i, quoted or
// not, in a file that has an unquoted i. States keep their numbers unless most
// numbers are unused. The name appears in error messages.
//
// The text is streamed, in blocks that are parsed in parallel, and the counts in
// its header are checked but never trusted for allocation.
func ReadAut(ctx context.Context, name string, r io.Reader, alphabet *Alphabet) (*Explicit, error) {
	read, err := aut.Read[Transition](limit.Watch(ctx), name, r, alphabet.Action)
	if err != nil {
		return nil, err
	}
	return FromArrays(alphabet, read.Initial, read.First, read.Transitions), nil
}
