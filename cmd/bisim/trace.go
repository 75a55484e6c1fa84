package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
)

// widestTable is how wide a trace may be before it shows changes instead of whole sets.
const widestTable = 110

// sayTrace prints the iterations as the paper's tables do.
func (j *job) sayTrace() {
	if len(j.steps) == 0 {
		return
	}
	lines := j.traceTable(false)
	if slices.ContainsFunc(lines, func(line string) bool { return utf8.RuneCountInString(line) > widestTable }) {
		lines = j.traceTable(true)
	}
	j.say(append(lines, "")...)
}

func (j *job) traceTable(changesOnly bool) (lines []string) {
	var table strings.Builder
	columns := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	row := func(cells ...string) {
		switch {
		case j.options.Algorithm == check.GlobalK:
			cells = slices.Delete(cells, 3, 5) // every variable is discovered and visited
		case changesOnly:
			cells = slices.Delete(cells, 4, 5) // V only ever gains what is extracted
		}
		_, _ = fmt.Fprintln(columns, strings.Join(cells, "\t")) // to memory
	}
	if changesOnly {
		row("#", "extract", "new in A", "new in D", "", "todo", "ruled out")
	} else {
		row("#", "extract", "A", "D", "V", "todo", "ruled out")
	}
	var before check.Iteration
	for i, step := range j.steps {
		a, d := assignment(step), step.Discovered
		if !changesOnly {
			row(fmt.Sprint(i), step.Extracted, set(a, "⊥"), set(d, "∅"), set(step.Visited, "∅"), set(step.Todo, "∅"), set(step.RuledOut, ""))
			continue
		}
		row(fmt.Sprint(i), step.Extracted, few(without(a, assignment(before)), ""), few(without(d, before.Discovered), ""), "", few(step.Todo, "∅"), few(step.RuledOut, ""))
		before = step
	}
	_ = columns.Flush()
	for line := range strings.Lines(table.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return lines
}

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
