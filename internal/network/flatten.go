package network

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// An End is one end of a link: 2l receives on link l, and 2l+1 sends. Any
// sender shakes hands with any receiver in another member.
type End int32

// NoEnd is the end of a port that shakes no hands.
const NoEnd End = -1

// A Port is one way for a member's action to happen: alone, as Shown, or on a
// link. An action may have several ports; one with none cannot happen.
type Port struct {
	Action lts.Action // plain, in the member's own numbering
	Shown  lts.Action
	End    End
	Via    string // the channel behind a handshake or a hidden action
}

// A Member is a part of a flat network. Its ports are sorted by Action.
type Member struct {
	Node
	Ports []Port
}

// Whether two actions shake hands is decided by their names at the | where
// they meet. A bundle is a set of leaf channels that all pairwise do. Going up
// the tree, bundles that meet under one name become one. The exception is a
// name under which a relabelling has put two bundles of one operand: they must
// stay apart, so each is linked to the other operands' bundles pair by pair.
type bundle struct {
	parent int32 // union-find
	shown  lts.Action
	via    string
}

type export struct {
	name    lts.Action // an input
	bundle  int32
	operand int
}

type pairing struct {
	bundles [2]int32
	via     string
}

type flattener struct {
	meter    *limit.Meter
	weights  weight.Packing
	compile  func(*limit.Meter, *Expr, weight.Packing) Node
	members  []Member // for now, each port's End holds its bundle
	bundles  []bundle
	pairings []pairing
	sorts    map[*Expr][]lts.Action
	copies   map[Operand]Node
}

// Flatten returns the members of an expression. An operand with several copies
// is one member, which counts the states of what compile makes of the operand.
func Flatten(m *limit.Meter, e *Expr, weights weight.Packing, compile func(*limit.Meter, *Expr, weight.Packing) Node) []Member {
	f := &flattener{meter: m, weights: weights, compile: compile, sorts: map[*Expr][]lts.Action{}, copies: map[Operand]Node{}}
	for _, x := range f.visit(e) {
		f.bundles[x.bundle].shown = x.name
	}
	f.wire()
	return f.members
}

// sort returns the actions that e may show.
func (f *flattener) sort(e *Expr) []lts.Action {
	sort, ok := f.sorts[e]
	if ok {
		return sort
	}
	var inner []lts.Action
	if e.Operands == nil {
		inner = e.Sort()
	}
	for _, o := range e.Operands {
		inner = append(inner, f.sort(o.Expr)...)
	}
	for _, a := range inner {
		if e.Rename != nil {
			a = e.Rename(a)
		}
		if a > lts.Tau {
			sort = append(sort, a)
		}
	}
	f.meter.Tick(len(inner))
	slices.Sort(sort)
	f.sorts[e] = slices.Compact(sort)
	return f.sorts[e]
}

// visit adds the members under e and returns its open bundles, sorted by name.
func (f *flattener) visit(e *Expr) []export {
	var exports []export
	if e.Operands == nil {
		exports = f.addMember(e.Leaf, e.Sort())
	}
	for i, o := range e.Operands {
		var open []export
		if o.Copies == 1 {
			open = f.visit(o.Expr)
		} else {
			if _, ok := f.copies[o]; !ok {
				f.copies[o] = Copies(f.meter, f.compile(f.meter, o.Expr, f.weights), o.Copies, f.weights, e.Names)
			}
			open = f.addMember(f.copies[o], f.sort(o.Expr))
		}
		for _, x := range open {
			x.operand = i
			exports = append(exports, x)
		}
	}
	f.meter.Tick(len(exports) + 1)
	if len(e.Operands) > 1 {
		exports = f.meet(exports, e.Names)
	}
	if e.Rename == nil {
		return exports
	}
	kept := exports[:0]
	for _, x := range exports {
		old := x.name
		if x.name = e.Rename(old); x.name > lts.Tau {
			kept = append(kept, x)
		} else if b := &f.bundles[x.bundle]; x.name == lts.Tau {
			b.shown, b.via = lts.Tau, cmp.Or(b.via, e.Names.Label(old))
		}
	}
	return kept
}

func (f *flattener) addMember(node Node, sort []lts.Action) []export {
	var exports []export
	ports := make([]Port, len(sort))
	for i, a := range sort {
		if i == 0 || sort[i-1] != a^1 {
			exports = append(exports, export{name: a &^ 1, bundle: int32(len(f.bundles))})
			f.bundles = append(mem.Grow(f.meter, f.bundles, 1), bundle{parent: int32(len(f.bundles)), shown: None})
		}
		ports[i] = Port{Action: a, End: End(len(f.bundles) - 1)}
	}
	position, walk := len(f.members), node.Walk
	node.Walk = func(run *Run) Walker { return run.within(position, walk) }
	f.members = append(mem.Grow(f.meter, f.members, 1), Member{node, ports})
	return exports
}

// meet joins the bundles of the operands of one |.
func (f *flattener) meet(exports []export, names *lts.Alphabet) []export {
	slices.SortFunc(exports, func(a, b export) int {
		return cmp.Or(int(a.name-b.name), a.operand-b.operand, int(a.bundle-b.bundle))
	})
	kept := exports[:0]
	for len(exports) > 0 {
		n, apart := 1, false
		for ; n < len(exports) && exports[n].name == exports[0].name; n++ {
			apart = apart || exports[n].operand == exports[n-1].operand
		}
		group := exports[:n]
		exports = exports[n:]
		switch {
		case apart:
			f.pair(group, names.Label(group[0].name))
		case n > 1:
			root := &f.bundles[group[0].bundle]
			root.via = names.Label(group[0].name)
			for _, x := range group[1:] {
				f.bundles[x.bundle].parent = group[0].bundle
			}
			group = group[:1]
		}
		kept = append(kept, group...)
	}
	return kept
}

func (f *flattener) pair(group []export, via string) {
	for i, a := range group {
		f.meter.Tick(len(group))
		for _, b := range group[:i] {
			if a.operand != b.operand {
				f.pairings = append(mem.Grow(f.meter, f.pairings, 1), pairing{[2]int32{a.bundle, b.bundle}, via})
			}
		}
	}
}

func (f *flattener) root(b int32) int32 {
	for f.bundles[b].parent != b {
		f.bundles[b].parent = f.bundles[f.bundles[b].parent].parent
		b = f.bundles[b].parent
	}
	return b
}

// wire turns bundles into ports. Bundle b is link b, and each pairing is two
// more links, one for each direction.
func (f *flattener) wire() {
	type paired struct {
		sendOn int
		via    string
	}
	pairedWith := map[int32][]paired{}
	base := len(f.bundles) + len(f.bundles)%2
	for i, p := range f.pairings {
		for side, b := range p.bundles {
			pairedWith[b] = append(pairedWith[b], paired{base + 2*i + side, p.via})
		}
	}
	for i := range f.members {
		var ports []Port
		for _, p := range f.members[i].Ports {
			root, output := f.root(int32(p.End)), p.Action&1
			b := f.bundles[root]
			if b.shown > lts.Tau {
				b.shown |= output
			}
			if b.shown != None {
				ports = append(ports, Port{p.Action, b.shown, NoEnd, b.via})
			}
			ports = append(ports, Port{p.Action, None, End(2*root) | End(output), b.via})
			for _, other := range pairedWith[root] {
				link := other.sendOn ^ int(output^1)
				ports = append(ports, Port{p.Action, None, End(2*link) | End(output), other.via})
			}
		}
		f.meter.Tick(len(ports))
		f.members[i].Ports = ports
	}
	dropUnanswered(f.members, 2*(base+2*len(f.pairings)))
}

// dropUnanswered removes the ports whose other end is in no other member.
func dropUnanswered(members []Member, ends int) {
	const several = -1
	holder := make([]int32, ends) // plus one
	for i, member := range members {
		for _, p := range member.Ports {
			if p.End == NoEnd {
				continue
			}
			if h := &holder[p.End]; *h == 0 {
				*h = int32(i) + 1
			} else if *h != int32(i)+1 {
				*h = several
			}
		}
	}
	for i := range members {
		members[i].Ports = slices.DeleteFunc(members[i].Ports, func(p Port) bool {
			return p.End != NoEnd && (holder[p.End^1] == 0 || holder[p.End^1] == int32(i)+1)
		})
	}
}
