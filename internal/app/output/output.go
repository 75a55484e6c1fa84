// Package output writes the files that the command line is asked for, without
// losing anything that the user had.
//
// A regular file is replaced only once the output is whole, and keeps its owner,
// mode and links. An input is never replaced. Whatever else a name may stand for
// is written through: an open descriptor, a named pipe or a device. Those may
// block, so the wait for them ends with a [Patience].
package output

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile gives the named output what write writes. A file that holds one of
// the piped inputs, which may be nil, is not replaced.
func WriteFile(name string, patience *Patience, piped *Piped, write func(io.Writer) error) error {
	err := writeFile(name, patience, piped, write)
	var failure *fs.PathError
	switch {
	case errors.As(err, &failure): // whose path may be that of a draft
		return fmt.Errorf("%s could not be written: %w", name, failure.Err)
	case errors.Is(err, errReplacesInput):
		return replacesInput(name)
	}
	return err
}

func writeFile(name string, patience *Patience, piped *Piped, write func(io.Writer) error) error {
	if IsOpenAs(name, os.Stderr) {
		return write(NewStream(os.Stderr, patience))
	}
	target, err := followLinks(name)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	isPipeOrDevice := err == nil && !info.Mode().IsRegular()
	switch {
	case namesDescriptor(target):
		open := func() (*os.File, error) { return openDescriptor(target) }
		return writeThrough(open, patience, write)
	case isPipeOrDevice:
		open := func() (*os.File, error) { return os.OpenFile(target, os.O_WRONLY, 0) }
		return writeThrough(open, patience, write)
	}
	return replaceFile(target, piped, write)
}

// writeThrough writes to a file as it stands. Even opening it may block.
func writeThrough(open func() (*os.File, error), patience *Patience, write func(io.Writer) error) error {
	f, err := wait(patience, open)
	if err != nil {
		return err
	}
	writeErr := write(NewStream(f, patience))
	closeErr := f.Close()
	return cmp.Or(writeErr, closeErr)
}

// IsOpenAs reports whether name is the file that is open as f.
func IsOpenAs(name string, f *os.File) bool {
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
		isLink := err == nil
		if !isLink || namesDescriptor(name) {
			return name, nil
		}
		if !filepath.IsAbs(target) {
			target = folder + string(filepath.Separator) + target
		}
		name = target
	}
	return "", &fs.PathError{Op: "open", Path: name, Err: errors.New("too many levels of symbolic links")}
}
