package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A console is the two output streams. All text passes through it, so nothing
// from a file can command the terminal, and the progress line never mixes with it.
type console struct {
	stdout, stderr *os.File
	colour         bool
	patience       patience

	mu           sync.Mutex
	out, remarks *stream // stdout and stderr
	activity     string
	shown        bool
	timer        *time.Timer
}

// interactive reports whether f is a terminal that obeys escape sequences.
func interactive(f *os.File) bool {
	return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" && enableEscapes(f)
}

func newConsole(stdout, stderr *os.File) *console {
	c := &console{stdout: stdout, stderr: stderr, colour: os.Getenv("NO_COLOR") == "" && interactive(stdout)}
	c.patience.interrupted = context.Background()
	c.out = newStream(stdout, &c.patience)
	c.remarks = newStream(stderr, &c.patience)
	return c
}

// Write writes to standard output what is already safe.
func (c *console) Write(p []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	return c.out.Write(p)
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
	const red, green, yellow = "31", "32", "33"
	colour := red
	if holds == nil {
		colour = yellow
	} else if *holds {
		colour = green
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
		_, _ = fmt.Fprintln(c.remarks, text.Safe(line))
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
			c.timer.Reset(200 * time.Millisecond)
			if c.activity != "" {
				_, _ = fmt.Fprintf(c.remarks, "\r%s, %.0f s\x1b[K", c.activity, time.Since(start).Seconds())
				c.shown = true
			}
		})
	}
	return func(activity string, states int) {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.activity = activity
		if states > 0 {
			c.activity += ": " + text.Count(states, "state")
		}
	}
}

// clearProgress hides the line until there is news.
func (c *console) clearProgress() {
	if c.shown {
		_, _ = fmt.Fprint(c.remarks, "\r\x1b[K")
	}
	c.shown = false
	c.activity = ""
}

func (c *console) close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.clearProgress()
	c.timer = nil
	return c.out.err
}
