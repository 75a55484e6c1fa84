package lts_test

import (
	"os"

	"github.com/localk-dev/bisim/lts"
)

func ExampleFromArrays() {
	var alphabet lts.Alphabet
	a := alphabet.Action("a")
	transitions := []lts.Transition{
		{Action: a, Target: 1}, {Action: lts.Tau, Target: 0}, {Action: a, Target: 1}, // of state 0
		{Action: a, Target: 0}, // of state 1
	}
	e := lts.FromArrays(&alphabet, 1, []int{0, 3, 4}, transitions)
	if err := e.WriteAut(os.Stdout); err != nil {
		panic(err)
	}
	// Output:
	// des (1,3,2)
	// (0,"tau",0)
	// (0,"a",1)
	// (1,"a",0)
}
