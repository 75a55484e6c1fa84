// Bisim checks equivalences and formulas on CCS processes and transition systems.
// Run "bisim help", or see docs/commands.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
)

// release is the version that the source describes.
const release = "0.1.0"

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, s := range info.Settings {
			if s.Key == "vcs.revision" {
				return release + " (" + s.Value[:min(len(s.Value), 12)] + ")"
			}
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

func main() {
	ctx := untilSignal()
	code := run(ctx, os.Args)
	passOnSignal(ctx)
	os.Exit(int(code))
}

func run(ctx context.Context, args []string) exitCode {
	// The heap is mostly flat tables that stay, so collecting less often costs little memory.
	debug.SetGCPercent(200)
	mem.WarmHeap()
	out := newConsole(os.Stdout, os.Stderr)
	out.patience.interrupted = ctx
	app := newApp(out)
	args, err := flagsFirst(app, args)
	if err == nil {
		err = app.RunContext(ctx, args)
	}
	if failure := out.close(); errors.Is(failure, errBlocked) {
		err = failure
	} else if failure != nil {
		err = fmt.Errorf("the output could not be written: %w", failure)
	}
	code := exitHolds
	reason, undecided := answer.Undecided(err)
	switch {
	case ctx.Err() != nil && err != nil:
		out.remark("bisim: interrupted")
		code = exitInterrupted
	case err == nil || errors.As(err, &code):
	case undecided:
		out.remark("Undecided: " + reason + ".")
		code = exitUndecided
	default:
		out.remark(complaint(err))
		code = exitBadInput
	}
	return code
}

// complaint words an error. One about a place in a file names that, not the program.
func complaint(err error) string {
	var positioned text.Errors
	if errors.As(err, &positioned) {
		return err.Error()
	}
	return "bisim: " + err.Error()
}
