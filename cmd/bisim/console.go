package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/base/display"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A console is the two output streams. All text passes through it, so nothing
// from a file can command the terminal, and the progress line never mixes with it.
type console struct {
	colour   bool
	patience *output.Patience

	mu             sync.Mutex // the progress line is drawn from another goroutine
	stdout, stderr *output.Stream
	line           progressLine
}

// interactive reports whether f is a terminal that obeys escape sequences.
func interactive(f *os.File) bool {
	return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" && enableEscapes(f)
}

// newConsole returns a console that waits for its readers until it is interrupted.
func newConsole(interrupted context.Context) *console {
	patience := output.NewPatience(interrupted)
	return &console{
		colour:   os.Getenv("NO_COLOR") == "" && interactive(os.Stdout),
		patience: patience,
		stdout:   output.NewStream(os.Stdout, patience),
		stderr:   output.NewStream(os.Stderr, patience),
	}
}

// Write writes to standard output what is already safe.
func (c *console) Write(p []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	return c.stdout.Write(p)
}

// say writes lines to standard output. A failure is reported by close.
func (c *console) say(lines ...string) {
	if len(lines) > 0 {
		_, _ = fmt.Fprintln(c, display.Safe(strings.Join(lines, "\n")))
	}
}

// sayVerdict writes a line in the colour of a verdict, which is nil if there is none.
func (c *console) sayVerdict(holds *bool, line string) {
	if !c.colour {
		c.say(line)
		return
	}
	_, _ = fmt.Fprintf(c, "\x1b[%sm%s\x1b[0m\n", colourOf(holds), display.Safe(line))
}

// colourOf returns the parameter of an ANSI escape sequence.
func colourOf(holds *bool) string {
	const (
		red    = "31"
		green  = "32"
		yellow = "33"
	)
	switch {
	case holds == nil:
		return yellow
	case *holds:
		return green
	}
	return red
}

func (c *console) sayJSON(v any) { _ = text.WriteJSON(c, v) }

// remark writes lines to standard error, where a failure has nowhere to be reported.
func (c *console) remark(lines ...string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	for _, line := range lines {
		_, _ = fmt.Fprintln(c.stderr, display.Safe(line))
	}
}

// writeOutput writes to the named output, which is standard output for "" and
// "-", until the context ends. See [output.WriteFile] for any other.
func (c *console) writeOutput(
	ctx context.Context, name string, piped *output.Piped, write func(io.Writer) error,
) error {
	writeWatched := func(w io.Writer) error { return write(watchedWriter{ctx: ctx, w: w}) }
	if !isStdout(name) {
		return output.WriteFile(name, c.patience, piped, writeWatched)
	}
	err := writeWatched(c)
	if c.stdout.Err() != nil {
		return exitBadInput // closing the console reports why, and settles the status
	}
	return err
}

// isStdout reports whether an output's name stands for standard output.
func isStdout(name string) bool {
	return name == "" || name == "-" || output.IsOpenAs(name, os.Stdout)
}

// A watchedWriter fails once its context has ended.
type watchedWriter struct {
	ctx context.Context
	w   io.Writer
}

func (w watchedWriter) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.w.Write(p)
}

// close ends the progress line, and returns the first failure of standard output.
func (c *console) close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	c.line.timer = nil
	return c.stdout.Err()
}
