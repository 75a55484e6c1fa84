// Package blocking lets a caller walk away from a system call that may never
// return, such as opening a named pipe or reading a terminal. No portable call
// cancels those, so they run in a goroutine that is left behind.
package blocking

import (
	"context"
	"io"
)

// Call returns what call returns, or the context's error if that ends first.
// The call then goes on, so it must share no memory with its caller.
func Call[T any](ctx context.Context, call func() (T, error)) (T, error) {
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	go func() {
		value, err := call()
		done <- result{value: value, err: err}
	}()
	select {
	case r := <-done:
		return r.value, r.err
	case <-ctx.Done():
		var none T
		return none, ctx.Err()
	}
}

// Reader returns a reader of source that fails once the context ends. It closes
// source when it has finished with it.
func Reader(ctx context.Context, source io.ReadCloser) io.ReadCloser {
	r, w := io.Pipe()
	stop := context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	go func() {
		defer stop()
		_, err := io.Copy(w, source)
		_ = source.Close() // nothing was written to it
		w.CloseWithError(err)
	}()
	return r
}
