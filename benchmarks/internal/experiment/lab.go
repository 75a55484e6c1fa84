package experiment

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A lab is one run of some experiments.
type lab struct {
	settings
	ctx     context.Context
	started time.Time
	scratch string // a folder for the build and the models

	report *Report

	// provenance says when and where a section was measured. It is set only
	// where the report keeps sections from an earlier run.
	provenance string

	current experiment
	section *Section // the current experiment's, once it has begun one
	csv     *csvFile // the current experiment's
	faults  []error
}

// conduct builds bisim and runs the experiments. Once they have begun, the
// report is written however they end.
func (l *lab) conduct(p Program, chosen []experiment) error {
	err := limit.Try(func() {
		l.checkPaths()
		l.build()
		l.openReport(p.Title)
	})
	if err != nil {
		return err
	}
	err = limit.Try(func() {
		if l.baseline != "" {
			l.compareWithBaseline(chosen)
			return
		}
		for _, e := range chosen {
			l.begin(e)
			e.run(l)
		}
	})
	if err != nil {
		l.markUnfinished(err)
	}
	err = errors.Join(err, p.Finish(l.report, l.out), l.save(), errors.Join(l.faults...))
	l.progress("the report is in %s", l.out)
	return err
}

// checkPaths finds a mistyped path now, and not after minutes of measuring.
func (l *lab) checkPaths() {
	for _, path := range []string{l.ltscompare, l.ltsconvert, l.caal, l.wktool, l.aut, l.baseline} {
		if path != "" {
			limit.Must(os.Stat(path))
		}
	}
	if l.baseline != "" {
		l.baseline = limit.Must(filepath.Abs(l.baseline)) // a bare name would be sought in PATH
	}
	limit.Check(os.MkdirAll(l.out, 0o777))
}

// binary is the bisim being measured. Windows needs the extension, and the rest ignore it.
func (l *lab) binary() string { return l.path("bisim.exe") }

// build links statically, as a release does: that changes start-up and memory.
func (l *lab) build() {
	build := exec.CommandContext(l.ctx, "go", "build", "-C", l.source, "-o", l.binary(), "./cmd/bisim")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		limit.Throw(fmt.Errorf("building bisim: %w: %s", err, output))
	}
}

// output runs a program that is not being measured, and must succeed.
func (l *lab) output(program string, args ...string) string {
	output, err := exec.CommandContext(l.ctx, program, args...).CombinedOutput()
	l.stopIfInterrupted()
	if err != nil {
		limit.Throw(fmt.Errorf("%s %s: %w: %s", program, strings.Join(args, " "), err, output))
	}
	return strings.TrimSpace(string(output))
}

func (l *lab) begin(e experiment) {
	l.current = e
	l.section = nil
	l.csv = &csvFile{path: filepath.Join(l.out, e.name+".csv")}
}

// pick returns the full or the quick choice.
func pick[T any](l *lab, full, quick T) T {
	if l.quick {
		return quick
	}
	return full
}

func (l *lab) progress(format string, args ...any) {
	fmt.Fprintf(os.Stderr, "%5.0f s  %s\n", time.Since(l.started).Seconds(), fmt.Sprintf(format, args...))
}

func (l *lab) fault(format string, args ...any) {
	l.faults = append(l.faults, fmt.Errorf(format, args...))
}

func (l *lab) stopIfInterrupted() {
	if l.ctx.Err() != nil {
		limit.Throw(errors.New("it was interrupted"))
	}
}

// path names a file in the scratch folder.
func (l *lab) path(name string) string { return filepath.Join(l.scratch, name) }

func writeFile(path, content string) { limit.Check(os.WriteFile(path, []byte(content), 0o666)) }
