package main

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A table writes the rows of a sweep. They are printed as they come, so the widths of
// the columns are settled before any is known.
type table struct {
	ranges ranges
	layout
}

// A layout is what the table of a command has between the values and the time.
type layout struct {
	headings    []string
	cells       func(finding, outcome) []string
	hasVerdicts bool
	pointer     string // a format for the first values with a run to show, and their flags
}

// verdictLayout is that of check and verify.
func verdictLayout() layout {
	return layout{
		headings:    []string{"verdict", "states"},
		cells:       verdictCells,
		hasVerdicts: true,
		pointer:     "The first failure is at %s. To see its counterexample, repeat the command with %s.",
	}
}

// spaceLayout is that of lts.
func spaceLayout() layout {
	return layout{
		headings: []string{"states", "transitions", "deadlocks"},
		cells:    spaceCells,
		pointer:  "The first deadlock is at %s. To see a run to it, repeat the command with %s.",
	}
}

// noCount stands for a count that is not known.
const noCount = "-"

// verdictCells gives the states of the largest system that was built, or that a diagram held.
func verdictCells(f finding, o outcome) []string {
	var states string
	switch {
	case f.Stats == nil || o == broken:
		states = noCount
	case f.Stats.Reachable != nil:
		states = countCell(f.Stats.Reachable)
	default:
		states = text.Number(max(f.Stats.States, f.Stats.Largest))
	}
	return []string{outcomes[o].verdict, states}
}

func spaceCells(f finding, o outcome) []string {
	if f.space == nil {
		return []string{outcomes[o].verdict, noCount, noCount}
	}
	return []string{countCell(f.space.States), countCell(f.space.Transitions), countCell(f.space.Deadlocks)}
}

// A cell has room for a count of so many digits, with its commas, and the time for hours.
const (
	cellDigits = 9
	cellWidth  = 11
	timeWidth  = 10
)

func countCell(n *big.Int) string {
	if len(n.String()) <= cellDigits {
		return text.Number(n.Int64())
	}
	return new(big.Float).SetInt(n).Text('e', 2)
}

func (t table) heading() string {
	var names []string
	for _, r := range t.ranges {
		names = append(names, r.name)
	}
	return t.line(names, t.headings, "time")
}

// row ends with the reason why there is no verdict, if there is none.
func (t table) row(values combination, f finding, o outcome, took time.Duration) string {
	var numbers []string
	for _, b := range values {
		numbers = append(numbers, strconv.FormatInt(b.value, 10))
	}
	line := t.line(numbers, t.cells(f, o), fmt.Sprintf("%.3f s", took.Seconds()))
	return strings.TrimRight(line+"  "+f.Reason, " ")
}

func (t table) line(values, cells []string, took string) string {
	var padded []string
	for i, r := range t.ranges {
		width := max(len(r.name), len(fmt.Sprint(r.low)), len(fmt.Sprint(r.high)))
		padded = append(padded, fmt.Sprintf("%*s", width, values[i]))
	}
	for _, cell := range cells {
		padded = append(padded, fmt.Sprintf("%*s", cellWidth, cell))
	}
	padded = append(padded, fmt.Sprintf("%*s", timeWidth, took))
	return strings.Join(padded, "  ")
}
