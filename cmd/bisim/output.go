package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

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

// writeOutput writes to the named output, which is standard output for "" and
// "-". If piped is not nil, a file that holds what it has read is not replaced.
func (c *console) writeOutput(ctx context.Context, name string, piped *pipedInput, write func(io.Writer) error) error {
	writeWatched := func(w io.Writer) error { return write(watched{ctx: ctx, Writer: w}) }
	if name == "" || name == "-" || isOpenAs(name, c.stdout) {
		err := writeWatched(c)
		if c.out.err != nil {
			return exitBadInput // closing the console reports why, and settles the status
		}
		return err
	}
	err := c.writeFile(name, piped, writeWatched)
	var failure *fs.PathError
	switch {
	case errors.As(err, &failure):
		return fmt.Errorf("%s could not be written: %w", name, failure.Err)
	case errors.Is(err, errReplacesInput):
		return replacesInput(name)
	}
	return err
}

// writeFile replaces a regular file, and writes through anything else: a
// descriptor that is already open, a named pipe or a device.
func (c *console) writeFile(name string, piped *pipedInput, write func(io.Writer) error) error {
	if isOpenAs(name, c.stderr) {
		return write(newStream(c.stderr, &c.patience))
	}
	target, err := followLinks(name)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	var f *os.File
	switch {
	case namesDescriptor(target):
		f, err = wait(&c.patience, func() (*os.File, error) { return openDescriptor(target) })
	case err == nil && !info.Mode().IsRegular():
		f, err = wait(&c.patience, func() (*os.File, error) { return os.OpenFile(target, os.O_WRONLY, 0) })
	default:
		return replaceFile(target, piped, write)
	}
	if err != nil {
		return err
	}
	err = write(newStream(f, &c.patience))
	return cmp.Or(err, f.Close())
}

// isOpenAs reports whether name is the file that is open as f.
func isOpenAs(name string, f *os.File) bool {
	named, namedErr := os.Stat(name)
	open, openErr := f.Stat()
	return namedErr == nil && openErr == nil && os.SameFile(named, open)
}

// mostLinks is how many symbolic links Linux follows in one name.
const mostLinks = 40

// followLinks returns the name at the end of a chain of symbolic links, which
// need not exist. It stops at a descriptor, whose link is not a way to its file.
func followLinks(name string) (string, error) {
	for range mostLinks {
		// Dir and Join would cancel "link/..", which the system does not.
		folder, base := filepath.Split(name)
		folder, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", &fs.PathError{Op: "open", Path: name, Err: cmp.Or(errors.Unwrap(err), err)}
		}
		name = filepath.Join(folder, base)
		target, err := os.Readlink(name)
		if isLink := err == nil; !isLink || namesDescriptor(name) {
			return name, nil
		}
		if !filepath.IsAbs(target) {
			target = folder + string(filepath.Separator) + target
		}
		name = target
	}
	return "", &fs.PathError{Op: "open", Path: name, Err: errors.New("too many levels of symbolic links")}
}
