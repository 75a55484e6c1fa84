package datamodel

import (
	"testing"

	"pgregory.net/rapid"
)

// The comparison with the product shows little unless the models do something.
func TestRandomModelsAreVaried(t *testing.T) {
	const models = 400
	found := map[string]int{}
	for seed := range models {
		m := rapid.Custom(Random).Example(seed)
		meaning := m.Explore("P", 200)
		switch {
		case meaning.TooLarge:
			found["too large"]++
		case meaning.Mistake != "":
			found["mistaken"]++
			found[meaning.Mistake]++
		case len(meaning.System) >= 10:
			found["ten states or more"]++
		}
		if seed < 3 {
			t.Log(m.Text())
		}
	}
	t.Log(found)
	if found["too large"] > models/3 || found["mistaken"] < models/20 || found["ten states or more"] < models/5 {
		t.Errorf("of %d models: %v", models, found)
	}
}
