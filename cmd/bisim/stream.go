package main

import (
	"context"
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/localk-dev/bisim/internal/base/blocking"
)

// A patience says how long to wait for whoever reads an output: for ever, until
// a signal comes or the time limit passes.
type patience struct {
	interrupted context.Context
	deadline    atomic.Pointer[time.Time] // nil without a time limit
}

// grace is the wait that is still allowed after that, so that a reader who keeps
// up gets the last words. It is chosen to feel prompt, not measured.
const grace = 500 * time.Millisecond

var errBlocked = fmt.Errorf("the output was blocked: %w", context.DeadlineExceeded)

// wait runs a call that may block, and gives it up when patience ends.
func wait[T any](p *patience, call func() (T, error)) (T, error) {
	ctx, giveUp := context.WithCancel(context.Background())
	defer giveUp()
	stop := context.AfterFunc(p.interrupted, func() { time.AfterFunc(grace, giveUp) })
	defer stop()
	if deadline := p.deadline.Load(); deadline != nil {
		timer := time.AfterFunc(max(time.Until(*deadline), 0)+grace, giveUp)
		defer timer.Stop()
	}
	value, err := blocking.Call(ctx, call)
	if err != nil && ctx.Err() != nil {
		return value, errBlocked
	}
	return value, err
}

// A stream writes to an open file that may be a full pipe or a stopped terminal.
// After its first failure it writes nothing more.
type stream struct {
	file     *os.File
	patience *patience
	regular  bool   // a regular file has no reader to wait for
	piece    []byte // a copy, since a write that was given up still reads it
	err      error
}

// pieceSize is the capacity of a pipe on Linux. Each piece has its own grace.
const pieceSize = 64 << 10

func newStream(file *os.File, p *patience) *stream {
	info, err := file.Stat()
	return &stream{file: file, patience: p, regular: err == nil && info.Mode().IsRegular()}
}

func (s *stream) Write(p []byte) (int, error) {
	written := 0
	for s.err == nil && written < len(p) {
		var n int
		n, s.err = s.writeSome(p[written:])
		written += n
	}
	return written, s.err
}

func (s *stream) writeSome(p []byte) (int, error) {
	if s.regular {
		return s.file.Write(p)
	}
	s.piece = append(s.piece[:0], p[:min(len(p), pieceSize)]...)
	return wait(s.patience, func() (int, error) { return s.file.Write(s.piece) })
}
