package main

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/localk-dev/bisim/check"
)

// sayTrace prints the iterations as the paper's tables do.
func (j *job) sayTrace() {
	if len(j.steps) == 0 {
		return
	}
	var table strings.Builder
	columns := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	row := func(cells ...string) {
		if j.options.Algorithm == check.GlobalK {
			cells = append(cells[:3], cells[5:]...) // every variable is discovered and visited
		}
		_, _ = fmt.Fprintln(columns, strings.Join(cells, "\t")) // to memory
	}
	row("#", "extract", "A", "D", "V", "todo", "ruled out")
	for i, step := range j.steps {
		var assignment []string
		for _, x := range step.Discovered {
			if value, ok := step.Assignment[x]; ok {
				assignment = append(assignment, x+"="+value)
			}
		}
		row(fmt.Sprint(i), step.Extracted, set(assignment, "⊥"), set(step.Discovered, "∅"), set(step.Visited, "∅"), set(step.Todo, "∅"), set(step.RuledOut, ""))
	}
	_ = columns.Flush()
	for line := range strings.Lines(table.String()) {
		j.say(strings.TrimRight(line, " \n"))
	}
	j.say("")
}

// set writes as many of the last members as fit a narrow column.
func set(members []string, empty string) string {
	const width = 26
	if len(members) == 0 {
		return empty
	}
	from, length := len(members)-1, len(members[len(members)-1])
	for from > 0 && length+len(members[from-1]) < width {
		from, length = from-1, length+len(members[from-1])+1
	}
	if from == 0 {
		return strings.Join(members, " ")
	}
	return fmt.Sprintf("(%d more) %s", from, strings.Join(members[from:], " "))
}
