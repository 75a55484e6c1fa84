package network

import (
	"slices"

	"github.com/localk-dev/bisim/lts"
)

// A Member is a part of a flat network. Its ports are sorted by Action.
type Member struct {
	Node
	Ports []Port
}

// A Port is one way for a member's action to happen: alone, as Shown, or on a
// link. An action may have several ports; one with none cannot happen.
type Port struct {
	Action lts.Action // plain, in the member's own numbering
	Shown  lts.Action // or None
	End    End        // or NoEnd
	Via    string     // the channel behind a handshake or a hidden action
}

// An End is one end of a link: 2l receives on link l, and 2l+1 sends. Any
// sender shakes hands with any receiver in another member.
type End int32

// NoEnd is the end of a port that shakes no hands.
const NoEnd End = -1

// EndOf returns an end of a link.
func EndOf(link int, sends bool) End {
	if sends {
		return End(2*link + 1)
	}
	return End(2 * link)
}

// Link returns the number of the end's link.
func (e End) Link() int { return int(e >> 1) }

// Sends reports whether this is the sending end.
func (e End) Sends() bool { return e&1 == 1 }

// Other returns the opposite end of the link.
func (e End) Other() End { return e ^ 1 }

// dropUnanswered removes the ports whose other end is in no other member.
func dropUnanswered(members []Member, links int) {
	const (
		nobody  = 0
		several = -1
	)
	holders := make([]int32, 2*links) // by end: the one member that has it, plus one
	for i, member := range members {
		self := int32(i) + 1
		for _, p := range member.Ports {
			switch {
			case p.End == NoEnd || holders[p.End] == self:
			case holders[p.End] == nobody:
				holders[p.End] = self
			default:
				holders[p.End] = several
			}
		}
	}
	for i := range members {
		self := int32(i) + 1
		members[i].Ports = slices.DeleteFunc(members[i].Ports, func(p Port) bool {
			if p.End == NoEnd {
				return false
			}
			partner := holders[p.End.Other()]
			return partner == nobody || partner == self
		})
	}
}
