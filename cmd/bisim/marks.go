package main

// This file has the forms in which mark reports.

import (
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/mark"
	"github.com/localk-dev/bisim/internal/base/display"
	"github.com/localk-dev/bisim/internal/base/text"
)

// The values of mark's --format.
const (
	tableFormat = "table"
	csvFormat   = "csv"
)

var markFormats = []string{tableFormat, csvFormat, jsonFormat}

func markOf(o outcome) string {
	return map[outcome]string{held: "pass", failed: "fail", broken: "error", undecided: "undecided"}[o]
}

// A markSheet has a row for each submission, and a column for each check. Its JSON is part of the interface.
type markSheet struct {
	Checks      []markedCheck `json:"checks"`
	Submissions []markRow     `json:"submissions"`
}

type markedCheck struct {
	Line int    `json:"line"`
	Text string `json:"text"`
}

type markRow struct {
	Name    string          `json:"name"`
	Marks   []string        `json:"marks"`
	Results []answer.Answer `json:"results"`
}

func newMarkSheet(scheme *mark.Scheme) markSheet {
	sheet := markSheet{Submissions: []markRow{}} // not nil, which JSON would write as null
	for _, c := range scheme.Columns {
		asked := answer.Answer{
			Relation: c.Relation,
			Untimed:  c.Untimed,
			Left:     c.Left,
			Right:    c.Right,
			Process:  c.Left,
			Property: c.Formula,
			Negated:  c.Negated,
		}
		sheet.Checks = append(sheet.Checks, markedCheck{Line: c.Line, Text: asked.Question()})
	}
	return sheet
}

func (s *markSheet) add(name string, records []record) {
	row := markRow{Name: name}
	for _, r := range records {
		row.Marks = append(row.Marks, markOf(r.outcome))
		row.Results = append(row.Results, r.Answer)
	}
	s.Submissions = append(s.Submissions, row)
}

func (s *markSheet) write(w io.Writer, format string) error {
	switch format {
	case jsonFormat:
		return text.WriteJSON(w, s)
	case csvFormat:
		return s.writeCSV(w)
	}
	return s.writeTable(w)
}

// oneCell keeps a name to its own row and column.
func oneCell(name string) string {
	return strings.NewReplacer("\n", "\ufffd", "\t", "\ufffd").Replace(display.Safe(name))
}

func (s *markSheet) writeTable(w io.Writer) error {
	var out strings.Builder
	heading := []string{"name"}
	for i, c := range s.Checks {
		fmt.Fprintf(&out, "%d. %s\n", i+1, oneCell(c.Text))
		heading = append(heading, strconv.Itoa(i+1))
	}
	out.WriteString("\n")
	columns := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	rows := [][]string{heading}
	passed := 0
	for _, row := range s.Submissions {
		rows = append(rows, append([]string{oneCell(row.Name)}, row.Marks...))
		if !slices.ContainsFunc(row.Marks, func(mark string) bool { return mark != markOf(held) }) {
			passed++
		}
	}
	for _, cells := range rows {
		_, _ = fmt.Fprintln(columns, strings.Join(cells, "\t")) // a builder takes all
	}
	_ = columns.Flush()
	fmt.Fprintf(&out, "%s: %s passed every check.\n", text.Count(len(s.Submissions), "submission"), text.Number(passed))
	_, err := io.WriteString(w, out.String())
	return err
}

func (s *markSheet) writeCSV(w io.Writer) error {
	// A spreadsheet takes a cell like these for a formula, a number, a date or a truth value.
	notText := regexp.MustCompile(`(?i)^\s*([=+\-@'＝＋－＠]|[\d.][\d\s.,:/e+%-]*$|(true|false)$)`)
	asText := func(cell string) string {
		if cell = oneCell(cell); notText.MatchString(cell) {
			return "'" + cell
		}
		return cell
	}
	heading := []string{"name"}
	for _, c := range s.Checks {
		heading = append(heading, asText(c.Text))
	}
	rows := [][]string{heading}
	for _, row := range s.Submissions {
		rows = append(rows, append([]string{asText(row.Name)}, row.Marks...))
	}
	return csv.NewWriter(w).WriteAll(rows)
}
