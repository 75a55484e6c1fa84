package experiment

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"strings"
	"time"
)

// A Program is a command that runs experiments.
type Program struct {
	Title    string   // of its report
	Defaults []string // the experiments that it runs without -only; nil for all

	// Finish is given the report, whole or as far as it got, and its folder.
	Finish func(report *Report, folder string) error
}

// Main reads the flags and runs the experiments. On any failure it exits with 1.
func Main(p Program) {
	s := parseFlags(flag.CommandLine, os.Args[1:])
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop) // a second interrupt ends the process
	if err := p.run(ctx, s); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// settings are the flags.
type settings struct {
	out    string
	source string
	only   []string
	quick  bool

	runs      int
	repeatFor time.Duration
	timeout   time.Duration

	ltscompare, ltsconvert, caal, wktool, aut string

	baseline string
	rows     *regexp.Regexp // nil for all
}

// parseFlags leaves a bad flag to the error handling of the set.
func parseFlags(flags *flag.FlagSet, args []string) settings {
	var s settings
	flags.StringVar(&s.out, "out", "report", "`folder` for the report")
	flags.StringVar(&s.source, "source", ".", "`folder` of the bisim checkout to build and measure")
	only := flags.String("only", "",
		"run only these experiments, by `name`, separated by commas, and keep the rest of the report")
	flags.BoolVar(&s.quick, "quick", false, "use fewer and smaller models, and finish within two minutes")

	flags.IntVar(&s.runs, "runs", 0, "runs of each command (default 11, 3 with -quick, or 5 with -baseline)")
	flags.DurationVar(&s.repeatFor, "repeat-for", 0,
		"time after which a command is not run again (default 6s, or 1s with -baseline)")
	flags.DurationVar(&s.timeout, "timeout", 100*time.Second, "time allowed to each run")

	flags.StringVar(&s.ltscompare, "ltscompare", "", "`path` of mCRL2's ltscompare")
	flags.StringVar(&s.ltsconvert, "ltsconvert", "", "`path` of mCRL2's ltsconvert")
	flags.StringVar(&s.caal, "caal", "", "`folder` of a compiled CAAL; needs Node")
	flags.StringVar(&s.wktool, "wktool", "", "`path` of WKTool's compiled utils/WKTool.js; needs Node")
	flags.StringVar(&s.aut, "aut", "", "`folder` of .aut files to minimise, such as the VLTS suite")

	flags.StringVar(&s.baseline, "baseline", "", "compare with the bisim at this `path`, and not with the peers")
	flags.Func("rows", "with -baseline, run only the rows that match a `regexp`", func(pattern string) (err error) {
		s.rows, err = regexp.Compile(pattern)
		return err
	})

	flags.Usage = func() {
		_, _ = fmt.Fprintf(flags.Output(), "Experiments:\n%s\nFlags:\n", describeExperiments())
		flags.PrintDefaults()
	}
	_ = flags.Parse(args)
	if *only != "" {
		s.only = strings.Split(*only, ",")
	}
	s.defaultRepeats()
	return s
}

// defaultRepeats fills in how often a command is run. A comparison with a
// baseline runs everything twice over, and repeats less to stay near five minutes.
func (s *settings) defaultRepeats() {
	runs := 11
	repeatFor := 6 * time.Second
	if s.baseline != "" {
		runs = 5
		repeatFor = time.Second
	}
	if s.quick {
		runs = 3
	}
	s.runs = cmp.Or(max(s.runs, 0), runs)
	s.repeatFor = cmp.Or(max(s.repeatFor, 0), repeatFor)
}

func (p Program) run(ctx context.Context, s settings) error {
	if s.rows != nil && s.baseline == "" {
		return errors.New("-rows needs -baseline; choose sections of the report with -only")
	}
	names := s.only
	if names == nil && s.baseline == "" {
		names = p.Defaults
	}
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "bisim-experiments")
	if err != nil {
		return err
	}
	l := &lab{settings: s, ctx: ctx, started: time.Now(), scratch: scratch}
	err = l.conduct(p, chosen)
	return errors.Join(err, os.RemoveAll(scratch))
}
