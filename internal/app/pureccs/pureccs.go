// Package pureccs writes a process as pure CCS, in the notation that CAAL reads.
//
// The text has the shape of the process's network. Each distinct leaf is explored
// alone and gets a definition for each state. Each parallel composition and renaming
// gets one, with the renaming spelt out over the channels that occur below it. So the
// cost is the sum of the leaves' sizes, and never their product. The result is
// strongly bisimilar to the process, once the labels have their new names.
package pureccs

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/engine/settle"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A Model is a process whose leaves have all been explored, so writing it meets no limit.
type Model struct {
	Parts               int // distinct leaves
	States, Transitions int // of those leaves together
	Warnings            []text.Diagnostic

	title    string
	root     *node
	channels map[string]string // the new name of each
}

// A node is a leaf, or else operands in parallel under a restriction and then a relabelling.
type node struct {
	leaf *leaf

	operands   []operand
	restricted []string
	relabelled []change

	sort []lts.Action // the inputs of the channels that it may show, in order
}

type operand struct {
	node   *node
	copies int32
}

type change struct{ from, to string }

// Translate explores the parts of a process, which must have no weights. The title is
// the process as the user wrote it, and the silent names are as for [label.Hidden].
func Translate(m *limit.Meter, title string, system lts.System, silent []string) (_ *Model, err error) {
	defer limit.Catch(&err)
	p := settle.Process(m, product.Of(system))
	m.Phase("exploring the parts")
	t := &translator{
		meter:    m,
		labels:   p.Labels,
		model:    &Model{title: title},
		nodes:    map[*network.Expr]*node{},
		leaves:   map[leafKey]*node{},
		channels: map[string]bool{},
	}
	t.model.root = t.visit(hide(p.Build(m), p.Labels, silent))
	t.model.channels = nameChannels(m, t.channels)
	t.model.Warnings = warnOfUnknown(p.Labels, silent)
	return t.model, nil
}

// hide returns an expression with some of the actions that it shows made silent.
func hide(e *network.Expr, labels *lts.Alphabet, silent []string) *network.Expr {
	if len(silent) == 0 {
		return e
	}
	hidden, _ := label.Hidden(silent, channelsOf(labels), label.Origin{Model: true, Signed: labels.Signed})
	return e.Under(func(a lts.Action) lts.Action {
		if label.Hide(labels.Label(a), hidden) == labels.Label(lts.Tau) {
			return lts.Tau
		}
		return a
	})
}

// warnOfUnknown is for after the exploration, which may add to the labels.
func warnOfUnknown(labels *lts.Alphabet, silent []string) (warnings []text.Diagnostic) {
	channels := channelsOf(labels)
	_, unknown := label.Hidden(silent, channels, label.Origin{Model: true, Signed: labels.Signed})
	for _, name := range unknown {
		warnings = append(warnings, label.HidesNothing(name, channels))
	}
	return warnings
}

func channelsOf(labels *lts.Alphabet) (channels []string) {
	for a := lts.Action(2); int(a) < labels.Len(); a += 2 {
		channels = append(channels, labels.Label(a))
	}
	return channels
}

type translator struct {
	meter    *limit.Meter
	labels   *lts.Alphabet // of an expression that names no other
	model    *Model
	nodes    map[*network.Expr]*node
	leaves   map[leafKey]*node
	channels map[string]bool // all that the text will mention
}

// visit returns the node of an expression. Shared operands share one.
func (t *translator) visit(e *network.Expr) *node {
	if n, ok := t.nodes[e]; ok {
		return n
	}
	n := new(node)
	if e.Operands == nil {
		n.operands = []operand{{node: t.visitLeaf(e), copies: 1}}
	}
	for _, o := range e.Operands {
		n.operands = append(n.operands, operand{node: t.visit(o.Expr), copies: o.Copies})
	}
	for _, o := range n.operands {
		t.meter.Tick(len(o.node.sort) + 1)
		n.sort = append(n.sort, o.node.sort...)
	}
	n.sort = sortedSet(n.sort)
	if e.Rename != nil {
		t.rename(n, e)
	}
	if n.addsNothing() {
		n = n.operands[0].node
	}
	t.nodes[e] = n
	return n
}

// rename spells out the renaming of e over the sort of n, and replaces the sort by its image.
func (t *translator) rename(n *node, e *network.Expr) {
	below := cmp.Or(e.Names, t.labels)
	above := cmp.Or(e.Shown, below)
	var shown []lts.Action
	for _, a := range n.sort {
		from := below.Label(a)
		image := e.Rename(a)
		if image == network.None {
			n.restricted = append(n.restricted, from)
			continue
		}
		to := above.Label(image)
		if to != from {
			n.relabelled = append(n.relabelled, change{from: from, to: to})
		}
		if image != lts.Tau {
			shown = append(shown, image)
			t.channels[to] = true
		}
	}
	n.sort = sortedSet(shown)
}

// addsNothing reports whether a node is the same as its only operand.
func (n *node) addsNothing() bool {
	single := len(n.operands) == 1 && n.operands[0].copies == 1
	return single && n.restricted == nil && n.relabelled == nil
}

func sortedSet(actions []lts.Action) []lts.Action {
	slices.Sort(actions)
	return slices.Compact(actions)
}
