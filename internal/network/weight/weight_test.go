package weight

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

func TestPlainPackingLeavesActionsAlone(t *testing.T) {
	var p Packing
	if p.Weighted() || p.Plain(5) != 5 || p.With(4, 5) != 4 || p.Of(5) != 0 || p.Handshake(5, 4) != lts.Tau {
		t.Error("the zero Packing is not plain CCS")
	}
}

func TestModelWithOnlyZeroWeightsIsWeighted(t *testing.T) {
	var scale Scale
	if index := scale.Index(0); index != 0 || !scale.Packing(10).Weighted() {
		t.Errorf("weight 0 has index %d in %+v", index, scale.Packing(10))
	}
}

func TestActionsCarryTheirWeights(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const actions = 100
		weights := rapid.SliceOfN(rapid.Int64Min(0), 1, 20).Draw(t, "weights")
		var scale Scale
		for _, w := range weights {
			scale.Index(w)
		}
		p := scale.Packing(actions)
		pack := func(plain lts.Action, w int64) lts.Action { return p.With(plain, lts.Action(scale.Index(w))) }

		plain := lts.Action(rapid.IntRange(0, actions-1).Draw(t, "action"))
		v := rapid.SampledFrom(weights).Draw(t, "v")
		w := rapid.SampledFrom(weights).Draw(t, "w")
		a := pack(plain, v)
		if p.Plain(a) != plain || p.Of(a) != v {
			t.Fatalf("action %d of weight %d comes back as %d of weight %d", plain, v, p.Plain(a), p.Of(a))
		}
		if p.With(7, a) != pack(7, v) {
			t.Fatalf("renaming loses the weight %d", v)
		}
		if p.Handshake(a, pack(plain^1, w)) != pack(lts.Tau, max(v, w)) {
			t.Fatalf("a handshake of weights %d and %d is not τ with the larger", v, w)
		}
	})
}

func TestTooManyCombinations(t *testing.T) {
	var scale Scale
	for w := range int64(1 << 10) {
		scale.Index(w)
	}
	err := limit.Try(func() { scale.Packing(1 << 21) })
	if !limit.Reached(err, limit.Size) {
		t.Errorf("got %v, want the limit on size", err)
	}
}
