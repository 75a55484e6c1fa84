package check_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/check"
)

// Composition must choose a good order of merges on networks unlike the benchmark
// families, and without help from the order in which their parts are written.
func TestOtherShapesInAnyOrderStaySmall(t *testing.T) {
	for name, s := range map[string]shape{
		"star":                star(40),
		"tree":                tree(64),
		"grid":                grid(6),
		"identical clients":   identicalClients(500),
		"part infinite alone": boundedCounter(),
	} {
		random := rand.New(rand.NewPCG(1, 2))
		random.Shuffle(len(s.parts), reflect.Swapper(s.parts))
		options := check.Options{Reduce: check.ReduceAlways, MaxStates: 20_000}
		r, err := compare(s.source(), "Impl", "Spec", options)
		if r.Verdict != check.Holds {
			t.Errorf("%s: %v, %v", name, r.Verdict, err)
		}
	}
}

// A shape is a network, and a Spec that it is weakly bisimilar to.
type shape struct {
	parts       []string
	private     []string // channels
	definitions string
}

func (s shape) source() string {
	parts := strings.Join(s.parts, " | ")
	private := strings.Join(s.private, ", ")
	return fmt.Sprintf(`Impl = (%s) \ {%s}; %s`, parts, private, s.definitions)
}

// star has a hub that grants a lock to each client on channels of its own.
func star(clients int) shape {
	var s shape
	hub := "0"
	for i := range clients {
		hub += fmt.Sprintf(" + r%[1]d.'g%[1]d.d%[1]d.Hub", i)
		s.parts = append(s.parts, fmt.Sprintf("Client[r%[1]d/r, g%[1]d/g, d%[1]d/d]", i))
		s.private = append(s.private, fmt.Sprintf("r%[1]d, g%[1]d, d%[1]d", i))
	}
	s.parts = append(s.parts, "Hub")
	s.definitions = "Spec = enter.exit.Spec; Client = tau.'r.g.enter.exit.'d.Client; Hub = " + hub + ";"
	return s
}

// tree passes a query down a binary tree, and gathers the answers in either order.
func tree(leaves int) shape {
	const (
		inner = "N%[1]d = q%[1]d.'q%[2]d.'q%[3]d.(a%[2]d.a%[3]d.'a%[1]d.N%[1]d + a%[3]d.a%[2]d.'a%[1]d.N%[1]d);"
		leaf  = "N%[1]d = q%[1]d.tau.'a%[1]d.N%[1]d;"
	)
	s := shape{definitions: "Spec = q1.'a1.Spec;"}
	for i := 1; i < 2*leaves; i++ {
		s.parts = append(s.parts, fmt.Sprint("N", i))
		if i < leaves {
			s.private = append(s.private, fmt.Sprintf("q%[1]d, a%[1]d, q%[2]d, a%[2]d", 2*i, 2*i+1))
			s.definitions += fmt.Sprintf(inner, i, 2*i, 2*i+1)
		} else {
			s.definitions += fmt.Sprintf(leaf, i)
		}
	}
	return s
}

// grid sends a wave from one corner of a square to the other, which reports back.
func grid(side int) shape {
	s := shape{private: []string{"back"}, definitions: "Spec = start.'done.Spec;"}
	for i := range side * side {
		s.parts = append(s.parts, fmt.Sprint("G", i))
		s.private = append(s.private, fmt.Sprintf("h%[1]d, v%[1]d", i))
		s.definitions += fmt.Sprintf("G%[1]d = %[2]sG%[1]d;", i, gridPrefixes(i, side))
	}
	return s
}

// gridPrefixes has cell i hear from the left and from above, and then tell the
// cells to its right and below.
func gridPrefixes(i, side int) (prefixes string) {
	row := i / side
	column := i % side
	if column > 0 {
		prefixes += fmt.Sprintf("h%d.", i)
	}
	if row > 0 {
		prefixes += fmt.Sprintf("v%d.", i)
	}
	if column < side-1 {
		prefixes += fmt.Sprintf("'h%d.", i+1)
	}
	if row < side-1 {
		prefixes += fmt.Sprintf("'v%d.", i+side)
	}
	switch i {
	case 0:
		return "start." + prefixes + "back."
	case side*side - 1:
		return prefixes + "'done.'back."
	}
	return prefixes
}

// identicalClients share the channels of one lock.
func identicalClients(n int) shape {
	return shape{
		parts:       append(slices.Repeat([]string{"Client"}, n), "Lock"),
		private:     []string{"p", "v"},
		definitions: "Spec = enter.exit.Spec; Lock = p.v.Lock; Client = tau.tau.'p.enter.exit.'v.tau.Client;",
	}
}

// boundedCounter has a counter without a bound, and a user who never counts past one.
func boundedCounter() shape {
	return shape{
		parts:       []string{"C", "U"},
		private:     []string{"inc", "dec"},
		definitions: "Spec = up.Spec; C = inc.(C | dec.0); U = 'inc.up.'dec.U;",
	}
}
