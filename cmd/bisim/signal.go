package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
)

// An interruption is the cause of a context that a signal ended.
type interruption struct{ signal os.Signal }

func (interruption) Error() string { return "interrupted" }

// untilSignal returns a context that ends at the first signal. A second one kills.
func untilSignal() context.Context {
	ctx, cancel := context.WithCancelCause(context.Background())
	go func() { // installing a handler takes a thread, which a small check should not wait for
		signals := make(chan os.Signal, 1)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
		if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
			signal.Notify(signals, syscall.SIGHUP)
		}
		received := <-signals
		signal.Stop(signals)
		cancel(interruption{signal: received})
	}()
	return ctx
}

// passOnSignal dies of the signal that ended ctx, where that is the convention.
func passOnSignal(ctx context.Context) {
	var cause interruption
	if errors.As(context.Cause(ctx), &cause) {
		dieOf(cause.signal)
	}
}
