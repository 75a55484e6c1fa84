package chart

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// A lifeline is the column of a role.
type lifeline struct {
	role
	name  string
	place string // tells it from others of the same name; empty if there are none

	x     int
	width int // of its widest box
	room  int // that labels need between it and the next lifeline
}

// columns are the lifelines of a panel, from left to right.
type columns []*lifeline

// columnsOf returns the environment, and the parts that move in the steps shown, in the order
// of the source. A process that stays where it is gets one lifeline for all of it.
func columnsOf(run Run, steps []*step) columns {
	found := map[role]*lifeline{environment: {role: environment, name: "environment"}}
	for _, s := range steps {
		for _, actor := range s.Actors {
			if s.shown && found[s.role(actor)] == nil {
				found[s.role(actor)] = &lifeline{role: s.role(actor), name: actor.Name}
			}
		}
	}
	if len(found) == 1 {
		found[role{}] = &lifeline{name: run.Start}
	}
	c := columns(slices.SortedFunc(maps.Values(found), func(a, b *lifeline) int {
		return cmp.Or(a.network-b.network, a.part-b.part)
	}))
	c.numberNamesakes()
	c.measure(steps)
	if run.Unable != "" {
		c[0].room = max(c[0].room, labelRoom(run.refusal()))
	}
	c.place()
	return c
}

func (c columns) index(r role) int {
	return slices.IndexFunc(c, func(l *lifeline) bool { return l.role == r })
}

func (c columns) of(r role) *lifeline { return c[c.index(r)] }

func (c columns) numberNamesakes() {
	named := map[string]int{}
	for _, l := range c {
		named[l.name]++
	}
	for _, l := range c[1:] {
		if named[l.name] > 1 {
			l.place = fmt.Sprint("part ", l.part+1)
		}
	}
}

// measure finds the room that boxes and labels need.
func (c columns) measure(steps []*step) {
	for _, l := range c {
		l.width = max(boxWidth(l.name), boxWidth(l.place))
	}
	for _, s := range steps {
		if !s.shown {
			continue
		}
		for _, actor := range s.Actors {
			l := c.of(s.role(actor))
			l.width = max(l.width, boxWidth(actor.State))
		}
		before := c[c.labelGap(s)]
		before.room = max(before.room, labelRoom(s.label()))
	}
}

// labelGap returns the lifeline after which a step's label stands. That is beside the
// sender, or beside the part if the environment sends. That of time comes first.
func (c columns) labelGap(s *step) int {
	if s.units > 0 {
		return 0
	}
	from, to := s.ends()
	if from == environment {
		return c.index(to) - 1
	}
	if c.index(to) < c.index(from) {
		return c.index(from) - 1
	}
	return c.index(from)
}

func (c columns) place() {
	c[0].x = margin + gutter + c[0].width/2
	for i, l := range c[1:] {
		before := c[i]
		l.x = before.x + max(before.room, (before.width+l.width)/2+boxGap)
	}
}

// right returns the right edge of what the columns hold.
func (c columns) right() int {
	last := c[len(c)-1]
	return last.x + max(last.room, last.width/2+boxGap)
}

func labelRoom(label string) int { return textWidth(clip(label, labelCells)) + 2*labelInset }

func (r Run) refusal() string {
	if r.cannotWait() {
		return "cannot let time pass"
	}
	return "cannot do " + r.Unable
}
