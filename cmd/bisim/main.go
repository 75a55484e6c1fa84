// Bisim checks equivalences and formulas on CCS processes and transition systems.
// Run "bisim help", or see docs/commands.md.
//
// Each command has a file, with its help, its flags and its action. One that
// answers a question runs as a [job], and all text leaves through the [console].
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
)

// release is the version that the source describes.
const release = "0.1.0"

func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return release
	}
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			return fmt.Sprintf("%s (%.12s)", release, setting.Value)
		}
	}
	return release
}

// An exitCode is how the command ends. As an error, it means that all has been said.
type exitCode int

const (
	exitHolds       exitCode = 0
	exitFails       exitCode = 1
	exitBadInput    exitCode = 2
	exitUndecided   exitCode = 3
	exitInterrupted exitCode = 130
)

func (exitCode) Error() string { return "" }

// codeOf returns the code of a verdict, which is nil if there is none.
func codeOf(holds *bool) exitCode {
	switch {
	case holds == nil:
		return exitUndecided
	case *holds:
		return exitHolds
	}
	return exitFails
}

func main() {
	spareAddresses()
	ctx := untilSignal()
	// The heap is mostly flat tables that stay, so collecting less often costs little memory.
	debug.SetGCPercent(200)
	mem.WarmHeap()
	out := newConsole(ctx)
	err := run(ctx, out, os.Args)
	code := report(ctx, out, err)
	passOnSignal(ctx)
	os.Exit(int(code))
}

// run runs a command line. An answer that could not be written is no answer, so
// a failure of the output takes the place of whatever the command returned.
func run(ctx context.Context, out *console, args []string) error {
	app := newApp(out)
	args, err := flagsFirst(app, args)
	if err == nil {
		err = app.RunContext(ctx, args)
	}
	failure := out.close()
	switch {
	case failure == nil:
		return err
	case errors.Is(failure, output.ErrBlocked):
		return failure
	}
	return fmt.Errorf("the output could not be written: %w", failure)
}

// report says what the command has left unsaid about how it ended.
func report(ctx context.Context, out *console, err error) exitCode {
	if err == nil {
		return exitHolds
	}
	if ctx.Err() != nil {
		out.remark("bisim: interrupted")
		return exitInterrupted
	}
	var code exitCode
	if errors.As(err, &code) {
		return code
	}
	if reason, undecided := answer.Undecided(err); undecided {
		out.remark(answer.Answer{Reason: reason}.Sentence())
		return exitUndecided
	}
	out.remark(complaint(err))
	return exitBadInput
}

// complaint words an error. One about a place in a file names that, not the program.
func complaint(err error) string {
	var positioned text.Errors
	if errors.As(err, &positioned) {
		return err.Error()
	}
	return "bisim: " + err.Error()
}
