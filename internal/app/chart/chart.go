// Package chart draws the runs of an answer as a message sequence chart, in SVG.
//
// Each run is a panel, with a lifeline for the environment and one for each part that
// moves. A chart is made in three steps:
//
//  1. A run is cut to the steps that can be read, and becomes a list of rows (rows.go, time.go).
//  2. The lifelines are spaced so that the texts between them fit (columns.go).
//  3. The rows are drawn from the top down (panel.go), as elements for encoding/xml (svg.go).
//
// All text is in a monospaced font, so its width is known without measuring. A chart has no
// script, link or style sheet, and so can stand inside a page.
package chart

import (
	"io"

	"github.com/localk-dev/bisim/check"
)

// A Chart is some runs, and what they show.
type Chart struct {
	Title []string // paragraphs; the first is the verdict
	Runs  []Run
	Timed bool // the label 1 is a unit of time, and no action
}

// A Run is one panel of a chart.
type Run struct {
	check.Run

	Heading string
	Point   string // what the run shows where its steps end, before Then; it may be empty

	// A run of a comparison has one of these: the action that ends its Then, or that it cannot do.
	Able, Unable string

	timed bool
}

// Write writes the chart as an SVG document.
func (c Chart) Write(w io.Writer) error {
	var panels []*panel
	page := &canvas{width: leastWidth, y: margin}
	for _, run := range c.Runs {
		run.timed = c.Timed
		p := newPanel(run)
		panels = append(panels, p)
		page.width = max(page.width, p.width)
	}
	for i, paragraph := range c.Title {
		page.paragraph(paragraph, ink, i == 0)
	}
	for _, p := range panels {
		p.draw(page)
	}
	return page.write(w, c.Title)
}
