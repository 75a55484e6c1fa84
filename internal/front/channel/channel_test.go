package channel

import (
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/value"
	"github.com/localk-dev/bisim/lts"
)

func TestChannelsKnowHowTheyStart(t *testing.T) {
	heap := &value.Heap{Meter: limit.Watch(t.Context())}
	f := &Forest{Alphabet: new(lts.Alphabet), Heap: heap}
	c := f.Alphabet.Action("c")
	c1 := f.Indexed(c, heap.Integer(1))
	c12 := f.Indexed(c1, heap.Integer(2))
	message, _ := heap.List([]value.Value{heap.Integer(5), value.True})
	sent := f.Carrying(c12, message)
	late := f.Alphabet.Action("d") // a plain name that the forest has not seen

	for want, channel := range map[string]lts.Action{
		"c[1][2](5, true)": sent,
		"c[[5, true]]":     f.Indexed(c, message),
		"d[2](5, true)":    f.Replace(sent, c1, late),
		"c[1][1][2]":       f.Replace(c12, c, c1),
	} {
		if got := f.Alphabet.Label(channel); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if bare, carried, ok := f.Split(sent); bare != c12 || carried != message || !ok {
		t.Errorf("the message splits into %s and %s", f.Alphabet.Label(bare), heap.Text(carried))
	}
	if bare, _, ok := f.Split(c12); bare != c12 || ok {
		t.Error("an index is taken for a message")
	}
	if !f.Starts(c, sent) || !f.Starts(c1, c1) || f.Starts(c12, c1) || f.Starts(late, sent) {
		t.Error("Starts is wrong")
	}
	if f.Parent(c1) != c || f.Parent(late) != Root {
		t.Error("Parent is wrong")
	}
}
