package chart

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"
)

// The colours. Nothing is told by colour alone.
const (
	paper     = "#ffffff"
	ink       = "#1f2933"
	muted     = "#616e7c"
	faint     = "#b8c1cb"
	wash      = "#f1f3f5"
	visible   = "#0b5cad"
	nameWash  = "#dfeaf7"
	alarm     = "#b3261e"
	alarmWash = "#fdf0ef"
	waiting   = "#1b6e4a"
	looping   = "#8a5a00"
	loopWash  = "#fff9e8"
)

// An element is a piece of SVG. Whatever it holds is escaped when it is written.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []element
}

func tag(name string, children ...element) element {
	return element{XMLName: xml.Name{Local: name}, Children: children}
}

func (e element) with(name string, value any) element {
	e.Attributes = append(slices.Clip(e.Attributes), xml.Attr{Name: xml.Name{Local: name}, Value: fmt.Sprint(value)})
	return e
}

func (e element) saying(text string) element {
	e.Text = text
	return e
}

func (e element) bold() element { return e.with("font-weight", "bold") }

// words are a legible text, whose baseline starts at a point.
func words(x, y int, text, colour string) element {
	return tag("text").with("x", x).with("y", y).with("fill", colour).saying(text)
}

func tooltip(text string) element { return tag("title").saying(legible(text)) }

func line(x1, y1, x2, y2 int, colour string) element {
	return tag("line").with("x1", x1).with("y1", y1).with("x2", x2).with("y2", y2).with("stroke", colour)
}

func rectangle(x, y, width, height int, fill, stroke string) element {
	shape := tag("rect").with("x", x).with("y", y).with("width", width).with("height", height)
	return shape.with("rx", 3).with("fill", fill).with("stroke", stroke)
}

func dot(x, y int, colour string) element {
	return tag("circle").with("cx", x).with("cy", y).with("r", 4).with("fill", colour)
}

// arrow is level. Its head is a shape, since a marker needs a name that is unique in a page.
func arrow(from, to, y int, colour string) element {
	base := to - arrowHead
	if to < from {
		base = to + arrowHead
	}
	corners := fmt.Sprintf("%d,%d %d,%d %d,%d", to, y, base, y-arrowHead/2, base, y+arrowHead/2)
	head := tag("polygon").with("points", corners).with("fill", colour)
	return tag("g", line(from, y, base, y, colour), head).with("stroke-width", 1.5).with("class", "arrow")
}

// A layer is drawn over those before it.
type layer int

const (
	frames layer = iota
	lifelines
	marks
	layers
)

// A canvas is a picture that grows downwards.
type canvas struct {
	layers [layers][]element
	width  int
	y      int // the lowest edge so far
}

func (c *canvas) add(to layer, e element) { c.layers[to] = append(c.layers[to], e) }

// paragraphCells keeps the lines of a wide chart's title short enough to read.
const paragraphCells = 120

func (c *canvas) paragraph(text, colour string, bold bool) {
	for _, written := range wrap(text, min((c.width-2*margin)/cellWidth, paragraphCells), paragraphLines) {
		c.y += lineHeight + 2
		e := words(margin, c.y, written, colour)
		if bold {
			e = e.bold()
		}
		c.add(marks, e)
	}
}

// label writes just above a line. A halo keeps it clear of any lifeline that it crosses.
func (c *canvas) label(x, y int, text, colour string) {
	e := words(x, y-boxPadding, clip(text, labelCells), colour)
	e = e.with("stroke", paper).with("stroke-width", 3).with("paint-order", "stroke")
	c.add(marks, tag("g", tooltip(text), e).with("class", "label"))
}

type boxStyle struct{ class, fill, stroke, weight string }

var (
	nameBox        = boxStyle{class: "part", fill: nameWash, stroke: ink, weight: "bold"}
	environmentBox = boxStyle{class: "environment", fill: paper, stroke: visible, weight: "bold"}
	stateBox       = boxStyle{class: "state", fill: wash, stroke: faint, weight: "normal"}
)

// box draws a text and perhaps a remark in a box that hangs from a point. It returns the lower edge.
func (c *canvas) box(x, top int, text, remark string, style boxStyle) (bottom int) {
	var texts []element
	y := top - 1
	for _, written := range wrap(text, boxCells, boxLines) {
		y += lineHeight
		texts = append(texts, words(x, y, written, ink).with("font-weight", style.weight))
	}
	if remark != "" {
		y += lineHeight
		texts = append(texts, words(x, y, remark, muted))
	}
	bottom = y + boxPadding + 1
	width := max(boxWidth(text), boxWidth(remark))
	group := tag("g", tooltip(text), rectangle(x-width/2, top, width, bottom-top, style.fill, style.stroke))
	group.Children = append(group.Children, texts...)
	c.add(marks, group.with("text-anchor", "middle").with("class", style.class))
	return bottom
}

func (c *canvas) write(w io.Writer, title []string) error {
	height := c.y + margin
	root := tag("svg", tooltip(strings.Join(title, " ")), rectangle(0, 0, c.width, height, paper, "none"))
	root.Children = append(root.Children, slices.Concat(c.layers[:]...)...)
	root = root.with("xmlns", "http://www.w3.org/2000/svg").
		with("width", c.width).
		with("height", height).
		with("viewBox", fmt.Sprint("0 0 ", c.width, height)).
		with("font-family", "ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace").
		with("font-size", fontSize)
	encoder := xml.NewEncoder(w)
	encoder.Indent("", " ")
	if err := encoder.Encode(root); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}
