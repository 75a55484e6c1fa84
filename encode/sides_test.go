package encode_test

import (
	"testing"

	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/lts"
)

// loop returns a system of one state and one label, with an alphabet of its own.
func loop(label string) lts.System {
	e := lts.NewExplicit(new(lts.Alphabet))
	e.Add(lts.Transition{Action: e.Alphabet().Action(label)})
	return e
}

// The two labels have the same number, so comparing numbers would call the sides equal.
func TestSidesMustShareAnAlphabet(t *testing.T) {
	sides := encode.Between(t.Context(), loop("a"), loop("b"))
	if _, err := sides.Equations(encode.WeakBisim); err == nil {
		t.Error("Equations accepted two alphabets")
	}
	if _, err := sides.Saturated(encode.WeakBisim); err == nil {
		t.Error("Saturated accepted two alphabets")
	}
}
