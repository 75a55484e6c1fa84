package network

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

// names is the alphabet of every expression here.
var names = new(lts.Alphabet)

// leaf returns a part that has some actions. Flattening looks at nothing else.
func leaf(labels ...string) *Expr {
	var sort []lts.Action
	for _, label := range labels {
		sort = append(sort, names.Action(label))
	}
	slices.Sort(sort)
	return &Expr{Names: names, Sort: func() []lts.Action { return slices.Compact(slices.Clone(sort)) }}
}

func parallel(operands ...*Expr) *Expr {
	e := &Expr{Names: names}
	for _, operand := range operands {
		e.Operands = append(e.Operands, Operand{Expr: operand, Copies: 1})
	}
	return e
}

// restricted is the new name of a channel that is restricted.
const restricted = ""

// rename gives a channel another name, which may be "tau".
func rename(e *Expr, from, to string) *Expr {
	return e.Under(func(a lts.Action) lts.Action {
		switch {
		case a&^1 != names.Action(from):
			return a
		case to == restricted:
			return None
		case to == "tau":
			return lts.Tau
		}
		return names.Action(to) | a&1
	})
}

func flatten(e *Expr, counted func(Operand, *lts.Alphabet) Node) []Member {
	return Flatten(limit.Watch(context.Background()), e, counted)
}

// An offer is an action of a leaf, which is known by its place from the left.
type offer struct {
	leaf   int
	action lts.Action
}

func (o offer) String() string { return fmt.Sprintf("%d:%s", o.leaf, names.Label(o.action)) }

func alone(o offer, shown lts.Action) string { return fmt.Sprintf("%v as %s", o, names.Label(shown)) }

func handshake(sender, receiver offer) string { return fmt.Sprintf("%v with %v", sender, receiver) }

// wiring lists what the ports of some members allow.
func wiring(members []Member) (steps []string) {
	for i, member := range members {
		for _, p := range member.Ports {
			own := offer{leaf: i, action: p.Action}
			if p.Shown != None {
				steps = append(steps, alone(own, p.Shown))
			}
			if p.End == NoEnd || !p.End.Sends() {
				continue
			}
			for j, other := range members {
				for _, q := range other.Ports {
					if j != i && q.End == p.End.Other() {
						steps = append(steps, handshake(own, offer{leaf: j, action: q.Action}))
					}
				}
			}
		}
	}
	slices.Sort(steps)
	return steps
}

func TestFlatten(t *testing.T) {
	for _, c := range []struct {
		name string
		expr *Expr
		want string
	}{{
		name: "an open channel acts alone too",
		expr: parallel(leaf("a"), leaf("'a")),
		want: "0:a as a, 1:'a as 'a, 1:'a with 0:a",
	}, {
		name: "a part does not shake its own hand",
		expr: rename(parallel(leaf("a", "'a"), leaf("b")), "a", restricted),
		want: "1:b as b",
	}, {
		name: "a restriction keeps an outer namesake out",
		expr: parallel(rename(parallel(leaf("a"), leaf("'a")), "a", restricted), leaf("'a")),
		want: "1:'a with 0:a, 2:'a as 'a",
	}, {
		name: "a hidden channel keeps its handshakes and gains none",
		expr: parallel(rename(parallel(leaf("a"), leaf("'a")), "a", "tau"), leaf("'a")),
		want: "0:a as tau, 1:'a as tau, 1:'a with 0:a, 2:'a as 'a",
	}, {
		name: "channels that get one name after they have met stay apart",
		expr: rename(parallel(rename(parallel(leaf("a"), leaf("'b")), "b", "a"), leaf("a", "'a")), "a", restricted),
		want: "1:'b with 2:a, 2:'a with 0:a",
	}} {
		if got := strings.Join(wiring(flatten(c.expr, nil)), ", "); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

// byTheRules derives the steps of an expression as the rules of CCS do.
type byTheRules struct {
	leaves int
	steps  []string
}

// offers returns how e shows each offer that is not restricted, and notes the handshakes inside it.
func (r *byTheRules) offers(e *Expr) map[offer]lts.Action {
	shown := map[offer]lts.Action{}
	if e.Operands == nil {
		for _, a := range e.Sort() {
			shown[offer{leaf: r.leaves, action: a}] = a
		}
		r.leaves++
	}
	for _, operand := range e.Operands {
		next := r.offers(operand.Expr)
		r.shakeHands(shown, next)
		r.shakeHands(next, shown)
		maps.Copy(shown, next)
	}
	for o, a := range shown {
		if e.Rename != nil && a != lts.Tau {
			shown[o] = e.Rename(a)
		}
	}
	maps.DeleteFunc(shown, func(_ offer, a lts.Action) bool { return a == None })
	return shown
}

func (r *byTheRules) shakeHands(senders, receivers map[offer]lts.Action) {
	for sender, a := range senders {
		for receiver, b := range receivers {
			if a&1 == 1 && b == a^1 {
				r.steps = append(r.steps, handshake(sender, receiver))
			}
		}
	}
}

func randomExpr(t *rapid.T, depth int) *Expr {
	label := rapid.SampledFrom([]string{"a", "'a", "b", "'b", "c", "'c"})
	e := leaf(rapid.SliceOfN(label, 1, 3).Draw(t, "sort")...)
	if depth > 0 && rapid.IntRange(0, 3).Draw(t, "kind") > 0 {
		operands := make([]*Expr, rapid.IntRange(1, 3).Draw(t, "operands"))
		for i := range operands {
			operands[i] = randomExpr(t, depth-1)
		}
		e = parallel(operands...)
	}
	for range rapid.IntRange(0, 2).Draw(t, "renamings") {
		from := rapid.SampledFrom([]string{"a", "b", "c"}).Draw(t, "from")
		to := rapid.SampledFrom([]string{"b", "a", "c", "tau", restricted}).Draw(t, "to")
		e = rename(e, from, to)
	}
	return e
}

func TestFlattenAgreesWithTheRulesOfCCS(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := parallel(randomExpr(t, 3), randomExpr(t, 2))
		var rules byTheRules
		for o, shown := range rules.offers(e) {
			rules.steps = append(rules.steps, alone(o, shown))
		}
		slices.Sort(rules.steps)

		members := flatten(e, nil)
		if got := wiring(members); !slices.Equal(got, rules.steps) {
			t.Fatalf("\n got %q\nwant %q", got, rules.steps)
		}
		for _, member := range members {
			if !slices.IsSortedFunc(member.Ports, func(p, q Port) int { return int(p.Action - q.Action) }) {
				t.Fatalf("the ports %v are not sorted", member.Ports)
			}
		}
	})
}

func TestUnansweredPortsAreDropped(t *testing.T) {
	e := rename(parallel(leaf("a", "'a"), leaf("a")), "a", restricted)
	for i, member := range flatten(e, nil) {
		if len(member.Ports) != 1 || member.Ports[0].Via != "a" {
			t.Errorf("member %d has the ports %+v, want one on a", i, member.Ports)
		}
	}
}

func TestCopiesAreOneMemberMadeOnce(t *testing.T) {
	copies := &Expr{Names: names, Operands: []Operand{{Expr: rename(leaf("b"), "b", "a"), Copies: 5}}}
	made := 0
	count := func(Operand, *lts.Alphabet) Node {
		made++
		return Node{}
	}
	members := flatten(rename(parallel(copies, copies, leaf("'a")), "a", restricted), count)
	want := []string{"2:'a with 0:a", "2:'a with 1:a"}
	if got := wiring(members); made != 1 || !slices.Equal(got, want) {
		t.Errorf("the copies were made %d times and wired as %q, want once and %q", made, got, want)
	}
}

func TestSorts(t *testing.T) {
	inner := parallel(leaf("a", "'b"), leaf("'a", "c", "d"))
	e := rename(rename(rename(inner, "b", "a"), "c", "tau"), "d", restricted)
	got := Sorts{}.Of(limit.Watch(context.Background()), e)
	if want := leaf("a", "'a").Sort(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
