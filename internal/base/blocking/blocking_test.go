package blocking

import (
	"context"
	"errors"
	"io"
	"testing"
)

func TestCallReturnsTheResult(t *testing.T) {
	failure := errors.New("failure")
	n, err := Call(t.Context(), func() (int, error) { return 7, failure })
	if n != 7 || !errors.Is(err, failure) {
		t.Errorf("got %d, %v", n, err)
	}
}

func TestCallEndsWithTheContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	release := make(chan struct{})
	defer close(release)
	_, err := Call(ctx, func() (int, error) {
		cancel()
		<-release
		return 0, nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestReaderPassesOnTextAndErrorAndCloses(t *testing.T) {
	source, w := io.Pipe()
	failure := errors.New("failure")
	go func() {
		_, err := io.WriteString(w, "text")
		w.CloseWithError(errors.Join(err, failure))
	}()
	got, err := io.ReadAll(Reader(t.Context(), source))
	if string(got) != "text" || !errors.Is(err, failure) {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := source.Read(nil); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("the source is still open: %v", err)
	}
}

func TestReaderOfASilentSourceEndsWithTheContext(t *testing.T) {
	silent, w := io.Pipe()
	defer w.CloseWithError(nil)
	ctx, cancel := context.WithCancel(t.Context())
	r := Reader(ctx, silent)
	cancel()
	if _, err := io.ReadAll(r); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
