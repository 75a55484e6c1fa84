// Package experiment measures bisim, alone and beside its peers, and writes up the results.
package experiment

import (
	"context"
	_ "embed"
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"time"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Lab is one run of some experiments.
type Lab struct {
	ctx     context.Context
	quick   bool
	runs    int
	timeout time.Duration
	out     string

	source, binary, scratch                   string
	ltscompare, ltsconvert, caal, wktool, aut string

	started time.Time
	Report
	table  *csv.Writer // the current experiment's
	header bool        // it has been written
	faults []error
}

// An Experiment adds its sections to the report. Its name is that of its CSV file.
type Experiment struct {
	name string
	run  func(*Lab)
}

// The experiments. Those that run in this process come last, because a child's
// peak memory is never reported as less than its parent's.
var (
	Paper = []Experiment{{"bisimulation", (*Lab).bisimulation}, {"wctl", (*Lab).weighted}, {"local-global", (*Lab).localGlobal}, {"scaling", (*Lab).scaling}}
	Peers = []Experiment{{"mcrl2", (*Lab).againstMCRL2}, {"overheads", (*Lab).overheads}}
	Last  = []Experiment{{"changes", (*Lab).changes}, {"oracles", (*Lab).oracles}}
)

// Main reads the flags, runs the experiments and exits. Finish is given the
// report, whole or as far as it got, and the folder for it.
func Main(title string, experiments []Experiment, finish func(*Report, string) error) {
	l := &Lab{started: time.Now(), Report: Report{Title: title}}
	flag.BoolVar(&l.quick, "quick", false, "use fewer and smaller models, and finish within two minutes")
	flag.StringVar(&l.out, "out", "report", "`folder` for the report")
	flag.IntVar(&l.runs, "runs", 0, "runs of each command (default 11, or 3 with -quick)")
	flag.DurationVar(&l.timeout, "timeout", 100*time.Second, "time allowed to each run")
	flag.StringVar(&l.ltscompare, "ltscompare", "", "`path` of mCRL2's ltscompare")
	flag.StringVar(&l.ltsconvert, "ltsconvert", "", "`path` of mCRL2's ltsconvert")
	flag.StringVar(&l.caal, "caal", "", "`folder` of a compiled CAAL; needs Node")
	flag.StringVar(&l.wktool, "wktool", "", "`path` of WKTool's compiled utils/WKTool.js; needs Node")
	flag.StringVar(&l.aut, "aut", "", "`folder` of .aut files to minimise, such as the VLTS suite")
	flag.StringVar(&l.source, "source", ".", "`folder` of the bisim checkout to build and measure")
	only := flag.String("only", "", "run only these experiments, by `name`, separated by commas")
	flag.Parse()
	if l.runs <= 0 {
		l.runs = pick(l, 11, 3)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	l.ctx = ctx
	err := limit.Try(func() {
		l.prepare()
		for _, e := range experiments {
			if *only == "" || strings.Contains(","+*only+",", ","+e.name+",") {
				l.conduct(e)
			}
		}
	})
	stop()
	if err != nil {
		l.Preamble += "\n\n**This run did not finish: " + err.Error() + ".**"
	}
	if err = errors.Join(err, finish(&l.Report, l.out), l.save(), os.RemoveAll(l.scratch), errors.Join(l.faults...)); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	l.progress("the report is in %s", l.out)
}

// pick returns the full or the quick choice.
func pick[T any](l *Lab, full, quick T) T {
	if l.quick {
		return quick
	}
	return full
}

func (l *Lab) progress(format string, args ...any) {
	fmt.Fprintf(os.Stderr, "%5.0f s  %s\n", time.Since(l.started).Seconds(), fmt.Sprintf(format, args...))
}

func (l *Lab) stopIfInterrupted() {
	if l.ctx.Err() != nil {
		limit.Throw(errors.New("it was interrupted"))
	}
}

func (l *Lab) prepare() {
	limit.Check(os.MkdirAll(l.out, 0o777))
	for _, path := range []string{l.ltscompare, l.ltsconvert, l.caal, l.wktool, l.aut} {
		if path != "" {
			limit.Must(os.Stat(path))
		}
	}
	l.scratch = limit.Must(os.MkdirTemp("", "bisim-experiments"))
	l.binary = filepath.Join(l.scratch, "bisim.exe")
	if output, err := exec.Command("go", "build", "-C", l.source, "-o", l.binary, "./cmd/bisim").CombinedOutput(); err != nil {
		limit.Throw(fmt.Errorf("building bisim: %w: %s", err, output))
	}
	version := strings.TrimSpace(string(limit.Must(exec.Command(l.binary, "--version").Output())))
	l.Preamble = fmt.Sprintf("Measured on %s with %s, on %s. Times and peak memory are those of the whole process, start to exit, and are "+
		"medians of up to %d runs taken in turn with the other columns; a command is not repeated once it has taken %v in all. "+
		"Each run had %v. Every verdict was checked. The CSV files have every figure, with its number of runs.",
		time.Now().Format(time.DateOnly), version, machine(), l.runs, repeatFor, l.timeout)
	if l.quick {
		l.Preamble += " This is a quick run, with fewer and smaller models."
	}
}

func (l *Lab) conduct(e Experiment) {
	file := limit.Must(os.Create(filepath.Join(l.out, e.name+".csv")))
	defer func() { limit.Check(file.Close()) }()
	l.table, l.header = csv.NewWriter(file), false
	e.run(l)
}

// record adds a line to the current experiment's CSV file, at once.
func (l *Lab) record(header []string, values ...any) {
	if !l.header {
		l.header = true
		limit.Check(l.table.Write(header))
	}
	fields := make([]string, len(values))
	for i, v := range values {
		if fields[i] = fmt.Sprint(v); strings.HasPrefix(fmt.Sprintf("%T", v), "float") {
			fields[i] = fmt.Sprintf("%.5g", v)
		}
	}
	limit.Check(l.table.WriteAll([][]string{fields}))
}

func (l *Lab) save() error {
	return os.WriteFile(filepath.Join(l.out, "README.md"), []byte(l.Markdown()), 0o666)
}

// write puts a file in the scratch folder and returns its path.
func (l *Lab) write(name, content string) string {
	path := filepath.Join(l.scratch, name)
	limit.Check(os.WriteFile(path, []byte(content), 0o666))
	return path
}

// A model is one member of a plain family.
type model struct {
	family string
	size   int
	faulty bool
}

func (m model) String() string {
	if m.faulty {
		return fmt.Sprint(m.family, " ", m.size, ", faulty")
	}
	return fmt.Sprint(m.family, " ", m.size)
}

// generate has bisim write a model, so that a large one never adds to this process's memory.
func (l *Lab) generate(m model) string {
	path := filepath.Join(l.scratch, "model.ccs")
	args := []string{"gen", m.family, fmt.Sprint(m.size), "-o", path}
	if m.faulty {
		args = append(args, "--faulty")
	}
	limit.Check(exec.Command(l.binary, args...).Run())
	return path
}

func (m model) text() string {
	return limit.Must(family.Text(m.family, family.Parameters{Size: m.size, Faulty: m.faulty}))
}

//go:embed caal.cjs
var caalDriver string
