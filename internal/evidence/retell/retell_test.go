package retell_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

const model = `
	Empty = in.Full; Full = 'out.Empty;
	Line = (Empty[a/out] | Empty[a/in, b/out] | Empty[b/in]) \ {a, b};
	Ping = 'p.Ping; Pong = p.Pong; Rally = (Ping | Pong) \ {p};
	Idle = tau.Idle;`

// A subject is a process of the model as one node.
type subject struct {
	meter    *limit.Meter
	node     network.Node
	alphabet *lts.Alphabet
}

func open(t *testing.T, name string) subject {
	parsed := naive.Must(ccs.Parse(t.Context(), "m.ccs", model))
	p := product.Of(naive.Must(parsed.Process(name)))
	m := limit.Watch(t.Context())
	return subject{meter: m, node: product.Open(m, p), alphabet: p.Labels}
}

// path takes the first transition with each label in turn.
func (s subject) path(labels ...string) (path []lts.Transition) {
	at := s.node.Start
	for _, label := range labels {
		t := lts.Labelled(s.node.Part.Moves(at), s.alphabet.Action(label))[0]
		path = append(path, t)
		at = t.Target
	}
	return path
}

// write gives each step as its action, its channel if it has one, and the parts that moved.
func (s subject) write(steps []evidence.Step) string {
	var texts []string
	for _, step := range steps {
		text := s.alphabet.Label(step.Action)
		if step.Via != "" {
			text += " via " + step.Via
		}
		for _, moved := range step.Moved {
			text += fmt.Sprint(" ", moved.Part)
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, ", ")
}

func TestARunSaysWhichPartsMovedAndOnWhichChannel(t *testing.T) {
	line := open(t, "Line")
	path := line.path("in", "tau", "tau", "'out")
	run := retell.Follow(line.meter, line.node, path[:2], path[2:])
	if len(run.Start) != 3 {
		t.Fatalf("it starts with %d parts", len(run.Start))
	}
	if got := line.write(run.Steps); got != "in 0, tau via a 0 1" {
		t.Errorf("the steps are %s", got)
	}
	if got := line.write(run.Sequel); got != "tau via b 1 2, 'out 2" {
		t.Errorf("the sequel is %s", got)
	}
	first := run.Start[0]
	before := first.Describe(first.State)
	after := first.Describe(run.Steps[0].Targets()[0])
	if before != "Empty" || after != "Full" {
		t.Errorf("the first part goes from %s to %s", before, after)
	}
}

// The quotient of the line only counts its messages, and has no silent step.
func TestARunThroughAQuotientRegainsItsSilentSteps(t *testing.T) {
	line := open(t, "Line")
	node, whole := product.Store(line.meter, line.node, line.alphabet)
	q := refine.Minimize(line.meter, relation.Reduction{By: relation.Branching}, refine.Input{Explicit: whole})
	line.node = product.Quotient(node, q.Class[0], q.Explicit, q.Roots[0])

	run := retell.Follow(line.meter, line.node, line.path("in", "'out"), nil)
	if got := line.write(run.Steps); got != "in 0, tau via a 0 1, tau via b 1 2, 'out 2" {
		t.Errorf("the steps are %s", got)
	}
}

func TestASilentSequelFollowsOneMessage(t *testing.T) {
	for _, c := range []struct {
		why     string
		process string
		path    []string
		want    string
	}{
		{why: "to the end", process: "Line", path: []string{"in"}, want: "tau via a 0 1, tau via b 1 2"},
		{why: "not another's move", process: "Line", path: []string{"in", "tau", "in"}},
		{why: "a handshake only once", process: "Rally", want: "tau via p 0 1"},
		{why: "not a part's own τ", process: "Idle"},
	} {
		s := open(t, c.process)
		path := s.path(c.path...)
		sequel := retell.SilentSequel(s.meter, s.node, path)
		run := retell.Follow(s.meter, s.node, path, sequel)
		if got := s.write(run.Sequel); got != c.want {
			t.Errorf("%s: got %q, want %q", c.why, got, c.want)
		}
	}
}
