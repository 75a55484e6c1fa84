package chart

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/localk-dev/bisim/internal/base/display"
)

// Text is measured in the cells of a monospaced font. At this size a cell is about 7.2 pixels
// in the usual ones, and the rest is slack.
const (
	fontSize  = 12
	cellWidth = 8
)

// A longer text is cut. That of a box or a label is whole in its tooltip.
const (
	boxCells       = 22
	boxLines       = 2
	labelCells     = 40
	paragraphLines = 4
)

// legible returns a text on one line, with U+FFFD for each control character or stray byte.
func legible(s string) string { return display.Safe(strings.Join(strings.Fields(s), " ")) }

func cellsOf(r rune) int {
	kind := width.LookupRune(r).Kind()
	switch {
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
		return 2
	case unicode.Is(unicode.Mn, r):
		return 0
	}
	return 1
}

func textWidth(s string) (pixels int) {
	for _, r := range s {
		pixels += cellsOf(r) * cellWidth
	}
	return pixels
}

// fitting returns the length in bytes of the longest start of s that fits so many cells.
func fitting(s string, cells int) int {
	for i, r := range s {
		cells -= cellsOf(r)
		if cells < 0 {
			return i
		}
	}
	return len(s)
}

// clip returns a legible text that fits so many cells.
func clip(s string, cells int) string {
	s = legible(s)
	if fitting(s, cells) == len(s) {
		return s
	}
	return s[:fitting(s, cells-1)] + "…"
}

// wrap breaks a text into at most so many legible lines, after a space or a prefix if it can.
func wrap(s string, cells, most int) (lines []string) {
	s = legible(s)
	for len(lines) < most-1 {
		end := fitting(s, cells)
		if end == len(s) {
			break
		}
		if gap := strings.LastIndexAny(s[:end], " ."); gap >= end/3 {
			end = gap + 1
		}
		lines = append(lines, strings.TrimSpace(s[:end]))
		s = strings.TrimSpace(s[end:])
	}
	return append(lines, clip(s, cells))
}

func boxWidth(s string) (pixels int) {
	for _, written := range wrap(s, boxCells, boxLines) {
		pixels = max(pixels, textWidth(written))
	}
	return pixels + boxPadding
}
