// Package project opens the files that users have, whatever their format, and
// lists the checks stored in them.
package project

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/blocking"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// A Model is a text that defines processes.
type Model interface {
	Names() []string
	Process(name string) (lts.System, error)
}

// A File is an opened model and the checks stored with it.
type File struct {
	Name     string
	Model    Model        // nil for an .aut file, which is one system
	Source   *text.Source // of a plain CCS model, even one with mistakes
	Weighted bool
	Checks   []Check
	Warnings []text.Diagnostic

	aut *lts.Explicit
}

// An Opener opens files. The name "-" is its standard input.
type Opener struct {
	Stdin    io.Reader
	Alphabet *lts.Alphabet // for the labels of .aut files; a new one if nil
	Silent   []string      // labels that the caller will treat as τ
}

// Display returns a file's name in messages.
func Display(name string) string {
	if name == "-" {
		return "stdin"
	}
	return name
}

// Reader opens a file, and returns its size if that is known. Opening and reading
// end with the context, even on a terminal or a named pipe that stays silent.
func (o Opener) Reader(ctx context.Context, name string) (_ io.ReadCloser, size int64, err error) {
	if name == "-" {
		return blocking.Reader(ctx, io.NopCloser(o.Stdin)), 0, nil
	}
	info, err := os.Stat(name)
	if err == nil && info.IsDir() {
		return nil, 0, fmt.Errorf("%s is a folder, not a file", name)
	}
	if err != nil {
		return nil, 0, unreadable(name, err)
	}
	if !info.Mode().IsRegular() {
		return openStream(ctx, name)
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, 0, unreadable(name, err)
	}
	return f, info.Size(), nil
}

func openStream(ctx context.Context, name string) (_ io.ReadCloser, size int64, err error) {
	f, err := blocking.Call(ctx, func() (*os.File, error) { return os.Open(name) })
	switch {
	case err == nil:
		return blocking.Reader(ctx, f), 0, nil
	case ctx.Err() != nil:
		return nil, 0, ctx.Err()
	}
	return nil, 0, unreadable(name, err)
}

func unreadable(name string, err error) error {
	var cause *fs.PathError
	if errors.As(err, &cause) {
		err = cause.Err
	}
	d := text.Diagnostic{File: name, Message: "cannot be read: " + err.Error()}
	if errors.Is(err, fs.ErrNotExist) {
		entries, _ := os.ReadDir(filepath.Dir(name)) // only for a hint
		var siblings []string
		for _, e := range entries {
			if siblings = append(siblings, e.Name()); strings.TrimSuffix(e.Name(), filepath.Ext(e.Name())) == filepath.Base(name) {
				d.Hint = "did you mean " + name + filepath.Ext(e.Name()) + "?"
			}
		}
		if near := text.Nearest(filepath.Base(name), siblings); near != "" && d.Hint == "" {
			d.Hint = "did you mean " + filepath.Join(filepath.Dir(name), near) + "?"
		}
	}
	return text.Errors{d}
}

// Text returns the whole of a source file.
func (o Opener) Text(ctx context.Context, name string) (string, error) {
	r, size, err := o.Reader(ctx, name)
	if err != nil {
		return "", err
	}
	defer r.Close() //nolint:errcheck // opened for reading
	return readSource(ctx, Display(name), r, size)
}

func readSource(ctx context.Context, name string, r io.Reader, size int64) (_ string, err error) {
	defer limit.Catch(&err)
	meter := limit.From(ctx)
	if size > text.MaxBytes {
		return "", text.TooLarge(name)
	}
	// A stream of unknown size is kept in pieces until it is known to fit.
	var pieces []string
	for total, want := int64(0), max(size+1, 1<<12); ; want = min(total, 8<<20) {
		var piece strings.Builder
		meter.Reserve(int(want))
		piece.Grow(int(want))
		n, err := io.CopyN(&piece, r, want)
		if total += n; total > text.MaxBytes {
			return "", text.TooLarge(name)
		}
		pieces = append(pieces, piece.String())
		if errors.Is(err, io.EOF) {
			if len(pieces) > 1 {
				meter.Reserve(int(total))
			}
			return strings.Join(pieces, ""), nil
		} else if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
	}
}

// Open reads a model. The extension picks the reader, or else the content does.
func (o Opener) Open(ctx context.Context, name string) (*File, error) {
	r, size, err := o.Reader(ctx, name)
	if err != nil {
		return nil, err
	}
	defer r.Close() //nolint:errcheck // opened for reading
	name = Display(name)
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(256) // an error comes again at the first Read
	if Format(name, string(head)) == ".aut" {
		return o.openAut(ctx, name, buffered)
	}
	content, err := readSource(ctx, name, buffered, size)
	if err != nil {
		return nil, err
	}
	return Parse(ctx, name, content)
}

// Process returns a process and its name in answers. Without a name it is the
// one called Impl, System or Main, or else the first.
func (f *File) Process(name string) (lts.System, string, error) {
	if f.Model == nil {
		if name != "" {
			return nil, "", text.Errors{{File: f.Name, Message: "an .aut file is one system, and has no process named " + text.Clip(name, 60),
				Hint: "leave the name out; to compare two systems, give two files: bisim check a.aut b.aut"}}
		}
		return f.aut, f.Name, nil
	}
	if name = strings.TrimSpace(name); name == "" {
		names := f.Model.Names()
		if i := slices.IndexFunc(names, func(n string) bool { return n == "Impl" || n == "System" || n == "Main" }); len(names) > 0 {
			name = names[max(i, 0)]
		}
	}
	system, err := f.Model.Process(text.Fold(name))
	return system, name, err
}
