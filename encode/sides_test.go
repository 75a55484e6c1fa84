package encode_test

import (
	"testing"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/lts"
)

func TestSidesMustShareAnAlphabet(t *testing.T) {
	var systems [2]lts.System
	for i, label := range []string{"a", "b"} { // both would be action 2
		e := lts.NewExplicit(new(lts.Alphabet))
		e.Add(lts.Transition{Action: e.Alphabet().Action(label)})
		systems[i] = e
	}
	sides := encode.Between(t.Context(), systems[0], systems[1])
	for _, equations := range []func(encode.Relation) (*encode.Equations, error){sides.Equations, sides.Saturated} {
		if _, err := equations(encode.WeakBisim); err == nil {
			t.Error("actions of two alphabets were compared by number")
		}
	}
}
