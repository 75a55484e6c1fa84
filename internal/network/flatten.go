package network

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// Flatten returns the members of an expression. An operand with several copies is
// one member, the node that counted makes of it; names labels its actions.
//
// Whether two actions shake hands is decided by their names at the | where they
// meet, so one pass from the leaves up settles it. A bundle is a set of leaf
// channels that all shake hands pairwise. Bundles that meet under one name become
// one, by union-find, and each is then one link. The exception is a name under
// which a relabelling has put two bundles of one operand. They must stay apart, so
// each is linked to the other operands' bundles pair by pair.
func Flatten(m *limit.Meter, e *Expr, counted func(o Operand, names *lts.Alphabet) Node) []Member {
	f := &flattener{meter: m, counted: counted, sorts: Sorts{}, copies: map[Operand]Node{}}
	for _, open := range f.visit(e) {
		f.bundles[open.bundle].shown = [2]lts.Action{open.name, open.output}
	}
	f.wire()
	return f.members
}

type flattener struct {
	meter   *limit.Meter
	counted func(Operand, *lts.Alphabet) Node
	sorts   Sorts
	copies  map[Operand]Node

	members  []Member // until they are wired, each port's End holds its bundle
	bundles  []bundle
	pairings []pairing
}

type bundle struct {
	parent int32         // in the union-find forest
	shown  [2]lts.Action // its input and its output as the whole network shows them, τ, or None
	via    string
}

// An export is a bundle that is still open above some expression.
type export struct {
	name    lts.Action // an input
	output  lts.Action // its complement, except above the outermost renaming
	bundle  int32
	operand int // of the | that it is about to meet others at
}

// A pairing is two bundles that shake hands without being one.
type pairing struct {
	bundles [2]int32
	via     string
}

// visit adds the members under e, and returns its open bundles.
func (f *flattener) visit(e *Expr) []export {
	var exports []export
	if e.Operands == nil {
		exports = f.addMember(e.Leaf, e.Sort())
	}
	for i, operand := range e.Operands {
		for _, open := range f.visitOperand(operand, e.Names) {
			open.operand = i
			exports = append(exports, open)
		}
	}
	f.meter.Tick(len(exports) + 1)
	if len(e.Operands) > 1 {
		exports = f.meet(exports, e.Names)
	}
	if e.Rename != nil {
		exports = f.rename(exports, e)
	}
	return exports
}

func (f *flattener) visitOperand(o Operand, names *lts.Alphabet) []export {
	if o.Copies == 1 {
		return f.visit(o.Expr)
	}
	if _, ok := f.copies[o]; !ok {
		f.copies[o] = f.counted(o, names)
	}
	return f.addMember(f.copies[o], f.sorts.Of(f.meter, o.Expr))
}

// addMember adds a leaf, with a new bundle for each channel of its sort.
func (f *flattener) addMember(node Node, sort []lts.Action) []export {
	var exports []export
	ports := make([]Port, len(sort))
	for i, a := range sort {
		if newChannel := i == 0 || sort[i-1] != Complement(a); newChannel {
			fresh := int32(len(f.bundles))
			exports = append(exports, export{name: Input(a), output: Output(a), bundle: fresh})
			f.bundles = append(mem.Grow(f.meter, f.bundles, 1), bundle{parent: fresh, shown: [2]lts.Action{None, None}})
		}
		ports[i] = Port{Action: a, End: End(len(f.bundles) - 1)}
	}
	position := len(f.members)
	walk := node.Walk
	node.Walk = func(r Recorder) Walker { return r.Within(position, walk) }
	f.members = append(mem.Grow(f.meter, f.members, 1), Member{Node: node, Ports: ports})
	return exports
}

// rename applies the renaming of e. A bundle that it restricts or hides is closed.
func (f *flattener) rename(exports []export, e *Expr) []export {
	kept := exports[:0]
	for _, open := range exports {
		b := &f.bundles[open.bundle]
		input := e.Rename(open.name)
		output := e.Rename(open.output)
		if input == lts.Tau || output == lts.Tau {
			b.via = cmp.Or(b.via, e.Names.Label(open.name))
		}
		if input <= lts.Tau && output <= lts.Tau {
			b.shown = [2]lts.Action{input, output}
			continue
		}
		open.name = input
		open.output = output
		kept = append(kept, open)
	}
	return kept
}

// meet joins the bundles of the operands of one |.
func (f *flattener) meet(exports []export, names *lts.Alphabet) []export {
	slices.SortFunc(exports, func(a, b export) int {
		return cmp.Or(int(a.name-b.name), a.operand-b.operand, int(a.bundle-b.bundle))
	})
	kept := exports[:0]
	for len(exports) > 0 {
		namesakes, twoOfOneOperand := firstName(exports)
		exports = exports[len(namesakes):]
		switch {
		case twoOfOneOperand:
			f.pair(namesakes, names.Label(namesakes[0].name))
		case len(namesakes) > 1:
			f.unite(namesakes, names.Label(namesakes[0].name))
			namesakes = namesakes[:1]
		}
		kept = append(kept, namesakes...)
	}
	return kept
}

// firstName returns the sorted exports that have the name of the first.
func firstName(exports []export) (namesakes []export, twoOfOneOperand bool) {
	n := 1
	for ; n < len(exports) && exports[n].name == exports[0].name; n++ {
		if exports[n].operand == exports[n-1].operand {
			twoOfOneOperand = true
		}
	}
	return exports[:n], twoOfOneOperand
}

func (f *flattener) unite(namesakes []export, via string) {
	root := namesakes[0].bundle
	f.bundles[root].via = via
	for _, other := range namesakes[1:] {
		f.bundles[other.bundle].parent = root
	}
}

func (f *flattener) pair(namesakes []export, via string) {
	for i, a := range namesakes {
		f.meter.Tick(len(namesakes))
		for _, b := range namesakes[:i] {
			if a.operand != b.operand {
				p := pairing{bundles: [2]int32{a.bundle, b.bundle}, via: via}
				f.pairings = append(mem.Grow(f.meter, f.pairings, 1), p)
			}
		}
	}
}

// root finds a bundle's representative, and halves the path to it.
func (f *flattener) root(b int32) int32 {
	for f.bundles[b].parent != b {
		grandparent := f.bundles[f.bundles[b].parent].parent
		f.bundles[b].parent = grandparent
		b = grandparent
	}
	return b
}

// A pairedLink is a pairing as one of its bundles sees it.
type pairedLink struct {
	sendsOn    int
	receivesOn int
	via        string
}

// wire turns bundles into ports. Bundle b is link b, and each pairing is two
// more links, one for each direction.
func (f *flattener) wire() {
	links := len(f.bundles)
	paired := map[int32][]pairedLink{}
	for _, p := range f.pairings {
		for side, b := range p.bundles {
			paired[b] = append(paired[b], pairedLink{sendsOn: links + side, receivesOn: links + 1 - side, via: p.via})
		}
		links += 2
	}
	for i := range f.members {
		var ports []Port
		for _, p := range f.members[i].Ports {
			root := f.root(int32(p.End))
			ports = f.appendPorts(ports, p.Action, root, paired[root])
		}
		f.meter.Tick(len(ports))
		f.members[i].Ports = ports
	}
	dropUnanswered(f.members, links)
}

// appendPorts appends the ways in which an action of a bundle can happen.
func (f *flattener) appendPorts(ports []Port, a lts.Action, root int32, paired []pairedLink) []Port {
	b := f.bundles[root]
	sends := IsOutput(a)
	shown := b.shown[0]
	if sends {
		shown = b.shown[1]
	}
	if shown != None {
		ports = append(ports, Port{Action: a, Shown: shown, End: NoEnd, Via: b.via})
	}
	ports = append(ports, Port{Action: a, Shown: None, End: EndOf(int(root), sends), Via: b.via})
	for _, other := range paired {
		link := other.receivesOn
		if sends {
			link = other.sendsOn
		}
		ports = append(ports, Port{Action: a, Shown: None, End: EndOf(link, sends), Via: other.via})
	}
	return ports
}
