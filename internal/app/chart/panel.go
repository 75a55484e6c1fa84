package chart

import (
	"fmt"
	"strconv"
)

// The sizes of a chart, in pixels.
const (
	leastWidth = 640
	margin     = 16
	gutter     = 44 // for the numbers of the steps
	boxGap     = 10
	boxPadding = 5
	labelInset = 14
	lineHeight = 15
	rowGap     = 8
	arrowHead  = 8
)

// headsEvery is the height after which the names of the lifelines are repeated: about a screen.
const headsEvery = 900

// A panel draws one run.
type panel struct {
	run      Run
	sections sections
	columns  columns
	width    int

	*canvas
	network int // whose lifelines are open
	opened  int // where they start
	named   int // where their names last stood
}

func newPanel(run Run) *panel {
	p := &panel{run: run, sections: sectionsOf(run)}
	p.columns = columnsOf(run, p.sections.all())
	p.width = p.columns.right() + margin
	return p
}

func (p *panel) draw(page *canvas) {
	p.canvas = page
	p.y += 2 * rowGap
	if p.run.Heading != "" {
		p.paragraph(p.run.Heading, ink, true)
	}
	p.openLifelines(0)
	p.drawSection(p.sections.stem)
	if len(p.sections.loop) > 0 {
		p.drawLoop()
	}
	if p.run.Point != "" {
		p.drawBand(p.run.Point, alarm, alarmWash)
	}
	p.drawSection(p.sections.then)
	if p.run.Unable != "" {
		p.drawRefusal()
	}
	p.closeLifelines()
}

// open returns the lifelines that run through the current row.
func (p *panel) open() (open columns) {
	for _, l := range p.columns {
		if l.role == environment || l.network == p.network {
			open = append(open, l)
		}
	}
	return open
}

func (p *panel) openLifelines(network int) {
	p.network = network
	p.opened = p.y + rowGap
	p.drawNames()
}

func (p *panel) closeLifelines() {
	p.y += rowGap
	for _, l := range p.open() {
		p.add(lifelines, line(l.x, p.opened, l.x, p.y, faint))
	}
}

func (p *panel) drawNames() {
	top := p.y + rowGap
	for _, l := range p.open() {
		style := nameBox
		if l.role == environment {
			style = environmentBox
		}
		p.y = max(p.y, p.box(l.x, top, l.name, l.place, style))
	}
	p.named = p.y
}

func (p *panel) drawSection(section []*step) {
	for _, r := range rowsOf(section) {
		if r.step == nil {
			p.drawBand(r.omission(), muted, wash)
			continue
		}
		if r.network != p.network {
			p.closeLifelines()
			p.openLifelines(r.network)
		} else if p.y-p.named > headsEvery {
			p.drawNames()
		}
		p.drawStep(r.step)
	}
}

func (p *panel) drawStep(s *step) {
	y := p.y + rowGap + lineHeight
	p.add(marks, words(margin+gutter-boxGap, y, strconv.Itoa(s.number), muted).with("text-anchor", "end"))
	if s.units > 0 {
		p.drawTime(s, y)
	} else {
		p.drawAction(s, y)
	}
	p.y = y
	for _, actor := range s.Actors {
		state := actor.State
		if s.Splits {
			state = "splits"
		}
		p.y = max(p.y, p.box(p.columns.of(s.role(actor)).x, y+boxPadding+1, state, "", stateBox))
	}
}

func (p *panel) drawAction(s *step, y int) {
	colour := ink
	if s.decides {
		colour = alarm
	} else if !s.isSilent() {
		colour = visible
	}
	from, to := s.ends()
	gap := p.columns.labelGap(s)
	if from == to {
		p.add(marks, dot(p.columns.of(from).x, y, colour))
	} else {
		p.add(marks, arrow(p.columns.of(from).x, p.columns.of(to).x, y, colour))
	}
	// The label keeps to the part that it belongs to, at whichever end of the gap that is.
	if p.columns[gap].role == from && from != environment {
		p.label(p.columns[gap].x+labelInset, y, s.label(), colour)
	} else {
		p.label(p.columns[gap+1].x-labelRoom(s.label())+labelInset, y, s.label(), colour)
	}
}

// drawLoop draws the loop in a frame, as UML does.
func (p *panel) drawLoop() {
	if first := p.sections.loop[0]; first.network != p.network {
		p.closeLifelines()
		p.openLifelines(first.network)
	}
	top := p.y + 2*rowGap
	height := lineHeight + boxPadding
	caption := "loop, for ever"
	p.add(marks, rectangle(margin, top, textWidth(caption)+2*boxGap, height, looping, looping))
	p.add(marks, words(margin+boxGap, top+lineHeight-1, caption, paper).bold())
	p.y = top + height
	p.drawSection(p.sections.loop)
	p.y += rowGap
	first := p.sections.loop[0].number
	p.y += lineHeight
	p.label(margin+boxGap, p.y, fmt.Sprint("and back to step ", first), looping)
	p.y += rowGap
	frame := rectangle(margin, top, p.width-2*margin, p.y-top, loopWash, looping)
	p.add(frames, frame.with("stroke-width", 2))
}

// drawBand draws a remark across the lifelines.
func (p *panel) drawBand(remark, colour, fill string) {
	top := p.y + 2*rowGap
	width := max(p.width, leastWidth) - 2*margin
	lines := wrap(remark, (width-2*boxGap)/cellWidth, paragraphLines)
	height := len(lines)*lineHeight + 2*boxPadding
	p.add(marks, rectangle(margin, top, width, height, fill, colour))
	for i, written := range lines {
		p.add(marks, words(margin+boxGap, top+(i+1)*lineHeight+1, written, colour).bold())
	}
	p.y = top + height
}

// drawRefusal draws the action that the process cannot do, as a message that is crossed out.
func (p *panel) drawRefusal() {
	const arm = 5
	y := p.y + rowGap + 2*lineHeight
	outside := p.columns[0].x
	inside := p.columns[1].x - labelInset
	from, to := outside, inside
	if isOutput(p.run.Unable) {
		from, to = inside, outside
	}
	middle := (outside + inside) / 2
	if p.run.cannotWait() {
		p.add(marks, p.timeLine(y, alarm))
	} else {
		p.add(marks, arrow(from, to, y, alarm).with("stroke-dasharray", "4 3"))
	}
	p.add(marks, line(middle-arm, y-arm, middle+arm, y+arm, alarm).with("stroke-width", 2))
	p.add(marks, line(middle-arm, y+arm, middle+arm, y-arm, alarm).with("stroke-width", 2))
	p.label(outside+labelInset, y-arm, p.run.refusal(), alarm)
	p.y = y + rowGap
}
