package main

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/localk-dev/bisim/internal/text"
)

// A console is the two output streams. All text passes through it, so nothing
// from a file can command the terminal, and the progress line never mixes with it.
type console struct {
	stdout, stderr *os.File
	colour         bool

	mu       sync.Mutex
	err      error // the first from writing to stdout
	activity string
	shown    bool
	timer    *time.Timer
}

func interactive(f *os.File) bool { return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" }

func newConsole(stdout, stderr *os.File) *console {
	return &console{stdout: stdout, stderr: stderr, colour: interactive(stdout) && os.Getenv("NO_COLOR") == ""}
}

// Write writes to standard output what is already safe.
func (c *console) Write(p []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	n, err := c.stdout.Write(p)
	if c.err == nil {
		c.err = err
	}
	return n, err
}

// say writes lines to standard output. A failure is reported by close.
func (c *console) say(lines ...string) {
	if len(lines) > 0 {
		_, _ = fmt.Fprintln(c, text.Safe(strings.Join(lines, "\n")))
	}
}

// sayVerdict writes a line in the colour of a verdict, which is nil if there is none.
func (c *console) sayVerdict(holds *bool, line string) {
	if !c.colour {
		c.say(line)
		return
	}
	colour := "33"
	if holds != nil {
		colour = map[bool]string{true: "32", false: "31"}[*holds]
	}
	_, _ = fmt.Fprintf(c, "\x1b[%sm%s\x1b[0m\n", colour, text.Safe(line))
}

func (c *console) sayJSON(v any) { _ = text.WriteJSON(c, v) }

// remark writes lines to standard error, where a failure has nowhere to be reported.
func (c *console) remark(lines ...string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	for _, line := range lines {
		_, _ = fmt.Fprintln(c.stderr, text.Safe(line))
	}
}

func (c *console) warn(warnings []text.Diagnostic) {
	for _, w := range warnings {
		c.remark(w.String())
	}
}

// progress returns the function that feeds the progress line, or nil off a
// terminal. The line appears after a second.
func (c *console) progress() func(activity string, states int) {
	if !interactive(c.stderr) {
		return nil
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if start := time.Now(); c.timer == nil {
		c.timer = time.AfterFunc(time.Second, func() {
			c.mu.Lock()
			defer c.mu.Unlock()
			if c.timer == nil {
				return
			}
			if c.timer.Reset(200 * time.Millisecond); c.activity != "" {
				_, _ = fmt.Fprintf(c.stderr, "\r%s, %.0f s\x1b[K", c.activity, time.Since(start).Seconds())
				c.shown = true
			}
		})
	}
	return func(activity string, states int) {
		c.mu.Lock()
		defer c.mu.Unlock()
		if c.activity = activity; states > 0 {
			c.activity += ": " + text.Count(states, "state")
		}
	}
}

// clearProgress hides the line until there is news.
func (c *console) clearProgress() {
	if c.shown {
		_, _ = fmt.Fprint(c.stderr, "\r\x1b[K")
	}
	c.shown, c.activity = false, ""
}

func (c *console) close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	c.timer = nil
	return c.err
}
