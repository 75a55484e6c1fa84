package experiment

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A Report is the results so far.
type Report struct {
	Title, Preamble string
	Sections        []*Section
	claims          [][]string
}

// A Section is one table, with what explains it.
type Section struct {
	order       int
	title, text string
	rows        [][]string
	Plots       []Plot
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

// section starts a table. Sections appear by their order, whenever they were measured.
func (l *Lab) section(order int, title, text string, header ...string) *Section {
	s := &Section{order: order, title: title, text: strings.Join(strings.Fields(text), " "), rows: [][]string{header}}
	l.Sections = append(l.Sections, s)
	return s
}

// add appends a row and saves the report, so that no finished row is ever lost.
func (l *Lab) add(s *Section, cells ...string) {
	s.rows = append(s.rows, cells)
	limit.Check(l.save())
}

// claim records whether one of the paper's claims held in so many of the cases measured.
func (l *Lab) claim(statement string, held, cases int, evidence string) {
	outcome := "not reproduced"
	switch {
	case cases == 0:
		outcome, evidence = "not tested", "what it needs was not run"
	case held == cases:
		outcome = "reproduced"
	case held > 0:
		outcome = "partly reproduced"
	}
	l.claims = append(l.claims, []string{statement, outcome, evidence})
}

// A tally counts the cases in which a claim held.
type tally struct{ held, cases int }

func (t *tally) count(held bool) {
	if t.cases++; held {
		t.held++
	}
}

func (l *Lab) claimOf(statement string, t tally, what string) {
	l.claim(statement, t.held, t.cases, fmt.Sprintf("%s in %d of %d rows", what, t.held, t.cases))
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

// Markdown writes the report.
func (r *Report) Markdown() string {
	var s strings.Builder
	fmt.Fprintf(&s, "# %s\n\n%s\n", r.Title, r.Preamble)
	if r.claims != nil {
		fmt.Fprintf(&s, "\n## The paper's claims\n\n%s", table(append([][]string{{"Claim", "Outcome", "From the data"}}, r.claims...)))
	}
	for _, section := range slices.SortedStableFunc(slices.Values(r.Sections), func(a, b *Section) int { return a.order - b.order }) {
		fmt.Fprintf(&s, "\n## %s\n\n%s\n\n%s", section.title, section.text, table(section.rows))
		for _, p := range section.Plots {
			fmt.Fprintf(&s, "\n![%s](%s)\n", p.Title, p.File)
		}
	}
	return s.String()
}

func machine() string {
	processor := "an unnamed processor"
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.HasPrefix(key, "model name") {
			processor = strings.TrimSpace(value)
		}
	}
	return fmt.Sprintf("%s of %s with %d GB, %s/%s, %s", text.Count(runtime.NumCPU(), "core"), processor,
		(2*limit.Limits{Memory: limit.HalfTheMachine}.Bytes()+1<<29)>>30, runtime.GOOS, runtime.GOARCH, runtime.Version())
}

// figure writes a number to two or three significant digits, without an exponent.
func figure(x float64) string {
	switch {
	case x >= 100:
		return text.Number(int64(x + 0.5))
	case x >= 10:
		return fmt.Sprintf("%.0f", x)
	case x >= 0.1:
		return fmt.Sprintf("%.2f", x)
	}
	return fmt.Sprintf("%.2g", x)
}

func duration(seconds float64) string {
	if seconds < 1 {
		return strings.TrimSuffix(figure(seconds*1000), ".00") + " ms"
	}
	return figure(seconds) + " s"
}

func (r result) time() string {
	if !r.ok() {
		return string(r.status)
	}
	return duration(r.seconds)
}

func (r result) cost() string {
	if !r.ok() {
		return string(r.status)
	}
	return r.time() + ", " + figure(r.megabytes) + " MB"
}

// ratios returns a's time and memory over b's. A time-out gives a bound.
func ratios(a, b result) (time, memory string) {
	switch {
	case a.ok() && b.ok():
		return figure(a.seconds / b.seconds), figure(a.megabytes / b.megabytes)
	case a.status == timedOut && b.ok():
		return "over " + figure(a.seconds/b.seconds), "-"
	}
	return "-", "-"
}

// beats reports whether a finished sooner than b, and whether that is known.
func beats(a, b result) (sooner, known bool) {
	return a.ok() && a.seconds < b.seconds, b.ok() || a.ok() && b.status == timedOut
}
