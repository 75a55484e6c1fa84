package experiment

import (
	"fmt"
	"slices"
	"strings"
)

// A Report is the results so far.
type Report struct {
	title    string
	preamble string
	claims   [][]string // rows of the table of the paper's claims
	order    []string   // the titles of all sections that it may have
	Sections []*Section
}

func newReport(title string) *Report {
	r := &Report{title: title}
	for _, e := range experiments {
		r.order = append(r.order, e.title)
	}
	return r
}

// A Section is one table, with what explains it.
type Section struct {
	title string
	text  string     // all of it, for a section that is kept from an earlier report
	rows  [][]string // the first is the header
	Plots []Plot
}

// A Plot is some curves with a logarithmic vertical axis.
type Plot struct {
	File, Title, X, Y string
	LogX              bool
	Curves            []Curve
}

// A Curve is named points.
type Curve struct {
	Name string
	X, Y []float64
}

func (c *Curve) add(x, y float64) {
	c.X = append(c.X, x)
	c.Y = append(c.Y, y)
}

// put adds a section at its place in the order, in place of any of the same title.
func (r *Report) put(section *Section) {
	r.Sections = slices.DeleteFunc(r.Sections, func(s *Section) bool { return s.title == section.title })
	r.Sections = append(r.Sections, section)
	slices.SortStableFunc(r.Sections, func(a, b *Section) int {
		return slices.Index(r.order, a.title) - slices.Index(r.order, b.title)
	})
}

const claimsTitle = "The paper's claims"

// Markdown writes the report.
func (r *Report) Markdown() string {
	var s strings.Builder
	fmt.Fprintf(&s, "# %s\n\n%s\n", r.title, r.preamble)
	if r.claims != nil {
		header := [][]string{{"Claim", "Outcome", "From the data"}}
		fmt.Fprintf(&s, "\n## %s\n\n%s", claimsTitle, table(append(header, r.claims...)))
	}
	for _, section := range r.Sections {
		fmt.Fprintf(&s, "\n## %s\n\n%s\n", section.title, section.text)
		if section.rows != nil {
			s.WriteString("\n" + table(section.rows))
		}
		for _, p := range section.Plots {
			fmt.Fprintf(&s, "\n![%s](%s)\n", p.Title, p.File)
		}
	}
	return s.String()
}

func table(rows [][]string) string {
	var s strings.Builder
	for i, row := range rows {
		s.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i == 0 {
			s.WriteString(strings.Repeat("|---", len(row)) + "|\n")
		}
	}
	return s.String()
}

// readMarkdown takes the preamble, the claims and the sections from what
// Markdown wrote earlier, so that some can be replaced and the rest kept. It
// reports whether that was a report of the same title.
func (r *Report) readMarkdown(markdown string) bool {
	rest, sameTitle := strings.CutPrefix(markdown, "# "+r.title+"\n")
	if !sameTitle {
		return false
	}
	parts := strings.Split(rest, "\n## ")
	r.preamble = strings.TrimSpace(parts[0])
	for _, part := range parts[1:] {
		title, body, _ := strings.Cut(part, "\n")
		body = strings.TrimSpace(body)
		if title == claimsTitle {
			r.claims = tableBody(body)
		} else {
			r.put(&Section{title: title, text: body})
		}
	}
	return true
}

// tableBody returns the cells of a table, without its header and the rule below that.
func tableBody(table string) (rows [][]string) {
	for i, line := range strings.Split(table, "\n") {
		if i >= 2 {
			rows = append(rows, strings.Split(strings.Trim(line, "| "), " | "))
		}
	}
	return rows
}
