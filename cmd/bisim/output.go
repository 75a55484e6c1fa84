package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// refuseOverwrite keeps an output from replacing an input.
func refuseOverwrite(output string, inputs ...string) error {
	written, _ := os.Stat(output) // nil if it does not exist
	for _, input := range inputs {
		if read, err := os.Stat(input); err == nil && written != nil && written.Mode().IsRegular() && os.SameFile(read, written) {
			return fmt.Errorf("writing %s would replace the model itself; choose another name", output)
		}
	}
	return nil
}

// watched is a writer that stops when a context ends.
type watched struct {
	ctx context.Context
	io.Writer
}

func (w watched) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(p)
}

// writeOutput writes to standard output, or else to a file that is replaced
// only once the new one is whole.
func (c *console) writeOutput(ctx context.Context, name string, write func(io.Writer) error) error {
	if name == "" || name == "-" {
		if err := write(watched{ctx, c}); c.err == nil {
			return err
		}
		return exitBadInput // closing the console reports why
	}
	err := replaceFile(name, func(w io.Writer) error { return write(watched{ctx, w}) })
	var failure *fs.PathError
	if errors.As(err, &failure) {
		return fmt.Errorf("%s could not be written: %w", name, failure.Err)
	}
	return err
}

func replaceFile(name string, write func(io.Writer) error) (err error) {
	old, _ := os.Stat(name) // nil if it does not exist
	if old != nil && !old.Mode().IsRegular() {
		device, err := os.OpenFile(name, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return cmp.Or(write(device), device.Close())
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	temporary := filepath.Join(filepath.Dir(name), fmt.Sprintf(".bisim-%x", rand.Uint64()))
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = os.Remove(temporary) // the first error is the one to report
		}
	}()
	if err = write(f); err == nil && old != nil {
		// Only a file that replaces another is worth the wait for the disk.
		err = cmp.Or(f.Chmod(old.Mode().Perm()), f.Sync())
	}
	if err = cmp.Or(err, f.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, name)
}
