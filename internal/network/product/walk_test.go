package product_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/evidence/retell"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// pathOf follows the first transition with each label in turn.
func pathOf(node network.Node, names *lts.Alphabet, labels string) (path []lts.Transition) {
	at := node.Start
	for label := range strings.FieldsSeq(labels) {
		t := lts.Labelled(node.Part.Moves(at), names.Action(label))[0]
		path = append(path, t)
		at = t.Target
	}
	return path
}

// tell writes each step of a run with the states of all parts after it.
func tell(run evidence.Run, names *lts.Alphabet) (lines []string) {
	parts := slices.Clone(run.Start)
	for _, step := range run.Steps {
		if step.Parts != nil {
			parts = slices.Clone(step.Parts)
		}
		for _, moved := range step.Moved {
			parts[moved.Part].State = moved.State
		}
		var states []string
		for _, part := range parts {
			states = append(states, part.Describe(part.State))
		}
		action := names.Label(step.Action)
		if step.Via != "" {
			action += " via " + step.Via
		}
		lines = append(lines, fmt.Sprintf("%s: %s", action, strings.Join(states, " ")))
	}
	return lines
}

func minimised(m *limit.Meter, p *network.Process) network.Node {
	node, system := product.Store(m, product.Open(m, p), p.Labels)
	q := refine.Minimize(m, relation.Reduction{By: relation.Branching}, refine.Input{Explicit: system})
	return product.Quotient(node, q.Class[0], q.Explicit, q.Roots[0])
}

func hidingInput(m *limit.Meter, p *network.Process) network.Node {
	hide := func(a lts.Action) lts.Action {
		if a == p.Labels.Action("in") {
			return lts.Tau
		}
		return a
	}
	return product.Dense(m, product.Open(m, p.Renamed(p.Labels, hide)))
}

func TestRetelling(t *testing.T) {
	const text = `
		Empty = in.Full; Full = 'out.Empty;
		Line = (Empty[mid/out] | Empty[mid/in]) \ {mid};
		Peer = call.Called + 'call.Caller; Called = x.Peer; Caller = y.Peer;`
	withHandover := func(m *limit.Meter, p *network.Process) network.Node { return handedOver(m, p, func() {}) }
	for _, c := range []struct {
		name    string
		process string
		open    func(*limit.Meter, *network.Process) network.Node
		path    string
		want    []string
	}{{
		name:    "a handshake moves two parts and names its channel",
		process: "Line",
		open:    product.Open,
		path:    "in tau 'out",
		want:    []string{"in: Full Empty", "tau via mid: Empty Full", "'out: Empty Empty"},
	}, {
		name:    "a hidden action names its channel",
		process: "Line[tau/in]",
		open:    product.Open,
		path:    "tau",
		want:    []string{"tau via in: Full Empty"},
	}, {
		name:    "so does one that is hidden in a single part",
		process: "Empty",
		open:    hidingInput,
		path:    "tau 'out",
		want:    []string{"tau via in: Full", "'out: Empty"},
	}, {
		name:    "copies are told apart, the leftmost first",
		process: "Empty | Empty | Empty",
		open:    product.Open,
		path:    "in in",
		want:    []string{"in: Full Empty Empty", "in: Full Full Empty"},
	}, {
		name:    "two copies shake hands",
		process: `(Peer | Peer) \ {call}`,
		open:    product.Open,
		path:    "tau x",
		want:    []string{"tau via call: Caller Called", "x: Caller Peer"},
	}, {
		name:    "a quotient gives back its silent steps",
		process: "Line",
		open:    minimised,
		path:    "in in",
		want:    []string{"in: Full Empty", "tau via mid: Empty Full", "in: Full Full"},
	}, {
		name:    "a handover changes the parts",
		process: "go.Line",
		open:    withHandover,
		path:    "go in",
		want:    []string{"go: Empty Empty", "in: Full Empty"},
	}} {
		m := newMeter()
		p := processOf(text, c.process)
		node := c.open(m, p)
		got := tell(retell.Follow(m, node, pathOf(node, p.Labels, c.path), nil), p.Labels)
		if !slices.Equal(got, c.want) {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
	}
}
