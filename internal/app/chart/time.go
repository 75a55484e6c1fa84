package chart

// This file has the steps of time. All parts take them together, so they have no sender.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/network"
)

// mostWaiting is the most parts whose states are shown after time has passed. More would leave
// no lifelines for the parts that act.
const mostWaiting = mostLifelines / 2

func (r Run) cannotWait() bool { return r.timed && r.Unable == network.TimeLabel }

// joinTime makes one step of each stretch of time, with the states that its parts end in.
// A split is not joined, since it has other lifelines after it.
func joinTime(section []*step) (joined []*step) {
	var stretch *step
	for _, s := range section {
		switch {
		case s.Action != network.TimeLabel:
			stretch = nil
			joined = append(joined, s)
		case s.Splits:
			stretch = nil
			s.units = 1
			joined = append(joined, s)
		case stretch == nil:
			stretch = &step{Step: s.Step, number: s.number, network: s.network}
			stretch.extend(s)
			joined = append(joined, stretch)
		default:
			stretch.extend(s)
		}
	}
	for _, s := range joined {
		if s.units > 0 && len(s.Actors) > mostWaiting {
			s.Actors = nil
		}
	}
	return joined
}

// extend adds a unit to a stretch of time.
func (s *step) extend(unit *step) {
	s.units++
	for _, actor := range unit.Actors {
		i := slices.IndexFunc(s.Actors, func(a evidence.Actor) bool { return a.Part == actor.Part })
		if i >= 0 {
			s.Actors[i] = actor
		} else if len(s.Actors) <= mostWaiting {
			s.Actors = append(s.Actors, actor)
		}
	}
}

func (p *panel) drawTime(s *step, y int) {
	colour := waiting
	if s.decides {
		colour = alarm
	}
	p.add(marks, p.timeLine(y, colour))
	p.label(p.columns[0].x+labelInset, y, s.label(), colour)
}

// timeLine returns a line across all lifelines.
func (p *panel) timeLine(y int, colour string) element {
	across := line(margin+gutter, y, p.columns.right()-boxGap, y, colour)
	return across.with("stroke-width", 2).with("stroke-dasharray", "8 4").with("class", "time")
}
