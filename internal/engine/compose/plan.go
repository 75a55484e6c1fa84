package compose

import (
	"encoding/binary"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A plan is a group of parts wired as a product of their own. Links among them
// become handshakes, and every action that the rest of the network can still see
// gets a label. Labels and links are numbered in order of appearance. So plans that
// differ only in the names of channels have one key, and are carried out once.
type plan struct {
	members []network.Member
	ports   []network.Port // of the result; that of label l is ports[l-1]
	key     string

	// The product of the whole network has the real actions for labels, and is
	// left for the caller to minimise.
	whole bool
}

// A planner makes one plan.
type planner struct {
	*plan
	holders map[network.End][]*part
	labels  map[outerPort]lts.Action
	links   map[int]int // from the network's numbers to the plan's
	spelt   []byte      // the key so far
}

// An outerPort is how the rest of the network sees a port.
type outerPort struct {
	shown lts.Action
	end   network.End
}

// These are written into a key where a number that is never negative could be.
const (
	keyNoLink     = -1
	keyEndOfPorts = -1
	keyWhole      = -1
)

// keyBytesPerUnit is how much of a key counts as a unit of work: about one port.
const keyBytesPerUnit = 4

func (c *composition) plan(group []*part) *plan {
	w := planner{
		plan:    &plan{whole: len(group) == c.remaining},
		holders: c.holders,
		labels:  map[outerPort]lts.Action{},
		links:   map[int]int{},
	}
	setInGroup(group, true)
	for _, p := range group {
		w.addMember(p, c.memo.number(p.Part))
	}
	setInGroup(group, false)
	if w.whole {
		w.spell(keyWhole)
	}
	c.meter.Tick(len(w.spelt) / keyBytesPerUnit)
	w.key = string(w.spelt)
	return w.plan
}

func setInGroup(group []*part, in bool) {
	for _, p := range group {
		p.inGroup = in
	}
}

func (w *planner) spell(n int) { w.spelt = binary.AppendVarint(w.spelt, int64(n)) }

// addMember adds a part, whose system has the given number in the memo.
func (w *planner) addMember(p *part, system int) {
	member := network.Member{Node: p.Node}
	w.spell(system)
	w.spell(int(p.Start))
	for _, port := range p.Ports {
		port = w.rewire(p, port)
		if port.Shown == network.None && port.End == network.NoEnd {
			continue // it can never happen
		}
		member.Ports = append(member.Ports, port)
		w.spell(int(port.Action))
		w.spell(int(port.Shown))
		w.spell(w.endInKey(port.End))
	}
	w.spell(keyEndOfPorts)
	w.members = append(w.members, member)
}

// rewire returns a port of p as the product has it. One with partners both in the
// group and outside it may shake hands, and may also happen alone under a label.
func (w *planner) rewire(p *part, port network.Port) network.Port {
	if port.End == network.NoEnd {
		if port.Shown > lts.Tau && !w.whole {
			port.Shown = w.label(port)
		}
		return port
	}
	inside, outside := w.partners(p, port.End)
	if outside {
		port.Shown = w.label(port)
	}
	if !inside {
		port.End = network.NoEnd
	}
	return port
}

// partners reports where other parts than p hold the opposite of an end: in the
// group, or outside it.
func (w *planner) partners(p *part, end network.End) (inside, outside bool) {
	for _, holder := range w.holders[end.Other()] {
		switch {
		case holder == p:
		case holder.inGroup:
			inside = true
		default:
			outside = true
		}
		if inside && outside {
			break
		}
	}
	return inside, outside
}

// label returns the product's action for a port that is seen from outside. Ports
// that look alike from there share one.
func (w *planner) label(port network.Port) lts.Action {
	outer := outerPort{shown: port.Shown, end: port.End}
	label, ok := w.labels[outer]
	if !ok {
		label = lts.Action(len(w.labels) + 1)
		w.labels[outer] = label
		port.Action = label
		w.ports = append(w.ports, port)
	}
	return label
}

// endInKey returns an end with its link numbered as the plan has met it.
func (w *planner) endInKey(end network.End) int {
	if end == network.NoEnd {
		return keyNoLink
	}
	link, ok := w.links[end.Link()]
	if !ok {
		link = len(w.links)
		w.links[end.Link()] = link
	}
	return int(network.EndOf(link, end.Sends()))
}
