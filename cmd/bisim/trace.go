package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// These bound a trace, whose size is the product of its rows and its variables.
const (
	mostTracedVariables  = 1_000
	mostTracedIterations = 10_000
)

// record keeps an iteration of the solver, or stops a solver that has too many.
func (j *job) record(step check.Iteration) {
	if len(j.steps) > mostTracedIterations || len(step.Discovered) > mostTracedVariables {
		limit.Throw(fmt.Errorf(
			"--trace is for small systems, of up to %s variables and %s iterations; use --stats for this one",
			text.Number(mostTracedVariables), text.Number(mostTracedIterations)))
	}
	j.steps = append(j.steps, step)
}

// widestTable is how wide a trace may be before it shows changes instead of whole sets.
const widestTable = 110

// sayTrace prints the iterations as the paper's tables do: with the assignment A,
// the discovered variables D and the visited variables V after each.
func (j *job) sayTrace() {
	if len(j.steps) == 0 {
		return
	}
	// Under GlobalK every variable is discovered and visited from the start.
	local := j.options.Algorithm != check.GlobalK
	lines := tabulate(wholeColumns(j.steps, local), len(j.steps))
	tooWide := func(line string) bool { return utf8.RuneCountInString(line) > widestTable }
	if slices.ContainsFunc(lines, tooWide) {
		lines = tabulate(changeColumns(j.steps, local), len(j.steps))
	}
	j.say(append(lines, "")...)
}

// A column is a heading, and the cell for the i-th iteration.
type column struct {
	heading string
	cell    func(i int) string
}

func wholeColumns(steps []check.Iteration, local bool) []column {
	columns := []column{
		{"#", strconv.Itoa},
		{"extract", func(i int) string { return steps[i].Extracted }},
		{"A", func(i int) string { return set(assignment(steps[i]), "⊥") }},
	}
	if local {
		columns = append(columns,
			column{"D", func(i int) string { return set(steps[i].Discovered, "∅") }},
			column{"V", func(i int) string { return set(steps[i].Visited, "∅") }},
		)
	}
	return append(columns,
		column{"todo", func(i int) string { return set(steps[i].Todo, "∅") }},
		column{"ruled out", func(i int) string { return set(steps[i].RuledOut, "") }},
	)
}

// changeColumns has no V, which only ever gains what is extracted.
func changeColumns(steps []check.Iteration, local bool) []column {
	gained := func(members func(check.Iteration) []string) func(int) string {
		return func(i int) string {
			var before []string
			if i > 0 {
				before = members(steps[i-1])
			}
			return few(without(members(steps[i]), before), "")
		}
	}
	columns := []column{
		{"#", strconv.Itoa},
		{"extract", func(i int) string { return steps[i].Extracted }},
		{"new in A", gained(assignment)},
	}
	if local {
		discovered := func(step check.Iteration) []string { return step.Discovered }
		columns = append(columns, column{"new in D", gained(discovered)})
	}
	return append(columns,
		column{"todo", func(i int) string { return few(steps[i].Todo, "∅") }},
		column{"ruled out", func(i int) string { return few(steps[i].RuledOut, "") }},
	)
}

// tabulate returns the aligned lines of a table: its headings, and then its rows.
func tabulate(columns []column, rows int) []string {
	cells := make([][]string, 1+rows)
	for _, c := range columns {
		cells[0] = append(cells[0], c.heading)
		for i := range rows {
			cells[1+i] = append(cells[1+i], c.cell(i))
		}
	}
	var table strings.Builder
	aligner := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	for _, row := range cells {
		_, _ = fmt.Fprintln(aligner, strings.Join(row, "\t")) // to memory
	}
	_ = aligner.Flush()
	var lines []string
	for line := range strings.Lines(table.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return lines
}

// assignment writes the variables that are above the bottom, in their order of discovery.
func assignment(step check.Iteration) (risen []string) {
	for _, x := range step.Discovered {
		if value, ok := step.Assignment[x]; ok {
			risen = append(risen, x+"="+value)
		}
	}
	return risen
}

func without(now, before []string) []string {
	old := map[string]bool{}
	for _, x := range before {
		old[x] = true
	}
	return slices.DeleteFunc(slices.Clone(now), func(x string) bool { return old[x] })
}

func set(members []string, empty string) string {
	if len(members) == 0 {
		return empty
	}
	return strings.Join(members, " ")
}

// few writes as many members as fit a narrow column, and counts the rest.
func few(members []string, empty string) string {
	const width = 26
	n := min(len(members), 1)
	for n < len(members) && len(set(members[:n+1], "")) <= width {
		n++
	}
	if n == len(members) {
		return set(members, empty)
	}
	return set(members[:n], "") + " +" + text.Number(len(members)-n)
}
