package main

import (
	"fmt"
	"os"
	"time"

	"github.com/localk-dev/bisim/internal/base/text"
)

// These are chosen by eye: a quick check shows no progress, and a slow one does not flicker.
const (
	progressDelay    = time.Second
	progressInterval = 200 * time.Millisecond
)

// A progressLine is the line on standard error that says what a long check is doing.
type progressLine struct {
	started  time.Time
	timer    *time.Timer // nil before the start and after the end
	activity string      // empty if there is no news
	shown    bool
}

// progress starts the progress line, and returns the function that feeds it. Off
// a terminal that is nil.
func (c *console) progress() func(activity string, states int) {
	if !interactive(os.Stderr) {
		return nil
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.line.timer == nil {
		c.line.started = time.Now()
		c.line.timer = time.AfterFunc(progressDelay, c.drawProgress)
	}
	return c.noteProgress
}

func (c *console) noteProgress(activity string, states int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.line.activity = activity
	if states > 0 {
		c.line.activity += ": " + text.Count(states, "state")
	}
}

func (c *console) drawProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.line.timer == nil {
		return
	}
	c.line.timer.Reset(progressInterval)
	if c.line.activity != "" {
		elapsed := time.Since(c.line.started)
		_, _ = fmt.Fprintf(c.stderr, "\r%s, %.0f s\x1b[K", c.line.activity, elapsed.Seconds())
		c.line.shown = true
	}
}

// clearProgress hides the line until there is news. The caller holds the lock.
func (c *console) clearProgress() {
	if c.line.shown {
		_, _ = fmt.Fprint(c.stderr, "\r\x1b[K")
	}
	c.line.shown = false
	c.line.activity = ""
}
