package datamodel

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestPrintingKeepsOnlyTheParenthesesThatMatter(t *testing.T) {
	x := named("x")
	difference := apply("-", x, number(1))
	condition := apply(opNot, apply("==", apply("-", difference, difference), apply("*", x, x)))
	stop := compose(opNil)
	inner := when(truth(true), compose(opChoice, stop, compose(opParallel, stop, stop)))
	body := when(condition, compose(opTau, inner), inner)
	m := Model{declarations: []*declaration{{kind: isProcess, name: "P", names: []string{"x"}, body: body}}}
	want := "P ( x ) = if not x - 1 - ( x - 1 ) == x * x " +
		"then ( tau . if true then ( 0 + 0 | 0 ) ) else if true then ( 0 + 0 | 0 ) ;"
	if got := strings.Join(strings.Fields(m.Text()), " "); got != want {
		t.Errorf("got %s", got)
	}
}

func TestDivisionRoundsDown(t *testing.T) {
	for _, c := range [][4]int64{{7, 2, 3, 1}, {-1, 5, -1, 4}, {7, -2, -4, -1}, {-7, -2, 3, -1}} {
		if got := [4]int64{c[0], c[1], arithmetic("/", c[0], c[1]), arithmetic("%", c[0], c[1])}; got != c {
			t.Errorf("got %v, want %v", got, c)
		}
	}
}

// The comparison with the product shows little unless the models do something.
func TestRandomModelsAreVaried(t *testing.T) {
	const models = 100
	found := map[string]int{}
	for seed := range models {
		m := rapid.Custom(Random).Example(seed)
		meaning := m.Explore("P", MostStates)
		switch {
		case meaning.TooLarge:
			found["too large"]++
		case meaning.Mistake != "":
			found["mistaken"]++
		case len(meaning.System) >= 10:
			found["ten states or more"]++
		}
	}
	if found["too large"] > models/3 || found["mistaken"] < models/20 || found["ten states or more"] < models/5 {
		t.Errorf("of %d models: %v", models, found)
	}
}
