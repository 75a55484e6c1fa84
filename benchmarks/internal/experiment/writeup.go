package experiment

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

func (l *lab) reportFile() string { return filepath.Join(l.out, "README.md") }

func (l *lab) save() error { return os.WriteFile(l.reportFile(), []byte(l.report.Markdown()), 0o666) }

// openReport starts the report. With -only it goes on from the one in the
// folder, whose preamble then does not speak for the sections that are replaced.
func (l *lab) openReport(title string) {
	if l.baseline != "" {
		title = baselineTitle
	}
	l.report = newReport(title)
	circumstances := fmt.Sprintf("on %s with %s, on %s",
		time.Now().Format(time.DateOnly), l.output(l.binary(), "--version"), machine())
	quickNote := pick(l, "", " This is a quick run, with fewer and smaller models.")

	earlier, _ := os.ReadFile(l.reportFile()) // there may be none
	if l.only != nil && l.baseline == "" && l.report.readMarkdown(string(earlier)) {
		l.provenance = fmt.Sprintf("This section was measured apart from the rest, %s, "+
			"with up to %s of each command and %v for a run.%s",
			circumstances, text.Count(l.runs, "run"), l.timeout, quickNote)
		return
	}
	l.report.preamble = fmt.Sprintf("Measured %s. Times and peak memory are those of the whole process, "+
		"start to exit, and are medians of up to %d runs taken in turn with the other columns; "+
		"a command is not repeated once it has taken %v in all. Each run had %v. Every verdict was checked. "+
		"The CSV files have every figure, with its number of runs.%s",
		circumstances, l.runs, l.repeatFor, l.timeout, quickNote)
}

// startTable begins the current experiment's section.
func (l *lab) startTable(explanation string, header ...string) {
	l.section = &Section{title: l.current.title, text: explanation, rows: [][]string{header}}
	if l.provenance != "" {
		l.section.text += "\n\n" + l.provenance
	}
	l.report.put(l.section)
}

// addRow also saves the report, so that no finished row is ever lost.
func (l *lab) addRow(cells ...string) {
	l.section.rows = append(l.section.rows, cells)
	limit.Check(l.save())
}

// markUnfinished puts a warning where the next run that finishes will replace it.
func (l *lab) markUnfinished(cause error) {
	warning := "\n\n**This run did not finish: " + cause.Error() + ".**"
	switch {
	case l.provenance == "":
		l.report.preamble += warning
	case l.section != nil:
		l.section.text += warning
	}
}

func machine() string {
	const gigabyte = 1 << 30
	memory := 2 * limit.Limits{Memory: limit.HalfTheMachine}.Bytes()
	return fmt.Sprintf("%s of %s with %d GB, %s/%s, %s",
		text.Count(runtime.NumCPU(), "core"), processor(), (memory+gigabyte/2)/gigabyte,
		runtime.GOOS, runtime.GOARCH, runtime.Version())
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it
	for line := range strings.Lines(string(info)) {
		key, value, _ := strings.Cut(line, ":")
		if strings.HasPrefix(key, "model name") {
			return strings.TrimSpace(value)
		}
	}
	return "an unnamed processor"
}
