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
	"strings"

	"github.com/localk-dev/bisim/internal/base/blocking"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/lts"
)

// An Opener opens files. The name "-" is its standard input.
type Opener struct {
	Stdin    io.Reader
	Alphabet *lts.Alphabet // for the labels of .aut files; a new one if nil
	Language Language      // of the models that are plain text
	Silent   []string      // labels that the caller will treat as τ

	// Tee, if set, is called for standard input, for each other input that is not a
	// regular file, and for each that a script reads. Its writer gets a copy of what is read.
	Tee func() io.Writer

	// Settings replace the constants that a model declares. The others are passed over.
	Settings []model.Setting

	inputs map[string]input // by name; nil unless it is remembering
}

// Display returns a file's name in messages.
func Display(name string) string {
	if name == "-" {
		return "stdin"
	}
	return name
}

// autHeadBytes is enough of a file to hold the start of an .aut header.
const autHeadBytes = 256

// Open reads a model, in the format that [Format] finds. An .aut file is
// streamed, since it may be far larger than any source text.
func (o Opener) Open(m *limit.Meter, name string) (*File, error) {
	in := o.recall(name, func() input { return o.readModel(m, name) })
	if in.err != nil || in.aut != nil {
		return in.aut, in.err
	}
	return o.parse(m, Display(name), in.content, diskLoader{tee: o.Tee})
}

func (o Opener) readModel(m *limit.Meter, name string) (in input) {
	defer limit.Catch(&in.err)
	r, size, err := o.Reader(m.Parent(), name)
	if err != nil {
		return input{err: err}
	}
	defer r.Close() //nolint:errcheck // opened for reading
	name = Display(name)
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(autHeadBytes) // an error comes again at the first Read
	if Format(name, string(head)) == ".aut" {
		in.aut, in.err = o.openAut(m, name, buffered)
	} else {
		in.content, in.err = readSource(m, name, buffered, size)
	}
	return in
}

// Text returns the whole of a source file.
func (o Opener) Text(m *limit.Meter, name string) (_ string, err error) {
	defer limit.Catch(&err)
	r, size, err := o.Reader(m.Parent(), name)
	if err != nil {
		return "", err
	}
	defer r.Close() //nolint:errcheck // opened for reading
	return readSource(m, Display(name), r, size)
}

// Reader opens a file, and returns its size if that is known. Opening and reading
// end with the context, even on a terminal or a named pipe that stays silent.
func (o Opener) Reader(ctx context.Context, name string) (_ io.ReadCloser, size int64, err error) {
	if name == "-" {
		return o.stream(ctx, io.NopCloser(o.Stdin)), 0, nil
	}
	info, err := os.Stat(name)
	switch {
	case err != nil:
		return nil, 0, unreadable(name, err)
	case info.IsDir():
		return nil, 0, fmt.Errorf("%s is a folder, not a file", name)
	case !info.Mode().IsRegular():
		stream, err := o.openStream(ctx, name)
		return stream, 0, err
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, 0, unreadable(name, err)
	}
	return f, info.Size(), nil
}

// openStream opens a named pipe or a device, where even opening may block.
func (o Opener) openStream(ctx context.Context, name string) (io.ReadCloser, error) {
	f, err := blocking.Call(ctx, func() (*os.File, error) { return os.Open(name) })
	switch {
	case err == nil:
		return o.stream(ctx, f), nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	}
	return nil, unreadable(name, err)
}

// stream returns a reader of source that does not wait beyond the context.
func (o Opener) stream(ctx context.Context, source io.ReadCloser) io.ReadCloser {
	r := blocking.Reader(ctx, source)
	if o.Tee == nil {
		return r
	}
	return struct {
		io.Reader
		io.Closer
	}{io.TeeReader(r, o.Tee()), r}
}

func unreadable(name string, err error) error {
	var cause *fs.PathError
	if errors.As(err, &cause) {
		err = cause.Err
	}
	d := text.Diagnostic{File: name, Message: "cannot be read: " + err.Error()}
	if errors.Is(err, fs.ErrNotExist) {
		d.Hint = suggestFile(name)
	}
	return text.Errors{d}
}

// suggestFile offers a file beside a missing one: the same name with an
// extension, or else a name that is spelt almost the same.
func suggestFile(missing string) string {
	folder := filepath.Dir(missing)
	base := filepath.Base(missing)
	entries, _ := os.ReadDir(folder) // only for a hint
	var siblings []string
	meant := ""
	for _, entry := range entries {
		siblings = append(siblings, entry.Name())
		extension := filepath.Ext(entry.Name())
		if entry.Name() == base+extension {
			meant = missing + extension
		}
	}
	if meant == "" {
		near := text.Nearest(base, siblings)
		if near == "" {
			return ""
		}
		meant = filepath.Join(folder, near)
	}
	return "did you mean " + meant + "?"
}

// The bounds on a piece of a stream. They are round numbers, not measured ones.
const (
	leastPiece = 4 << 10
	mostPiece  = 8 << 20
)

// readSource reads a text whose size is 0 if it is unknown. Such a text is kept in
// pieces of growing size until it is known to fit. Any other is one piece, which
// is never copied.
func readSource(m *limit.Meter, name string, r io.Reader, size int64) (string, error) {
	if size > text.MaxBytes {
		return "", text.TooLarge(name)
	}
	var pieces []string
	var total int64
	want := max(size+1, leastPiece) // the extra byte meets the end of the file
	for {
		var piece strings.Builder
		m.Reserve(int(want))
		piece.Grow(int(want))
		n, err := io.CopyN(&piece, r, want)
		total += n
		if total > text.MaxBytes {
			return "", text.TooLarge(name)
		}
		pieces = append(pieces, piece.String())
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		want = min(total, mostPiece)
	}
	if len(pieces) > 1 {
		m.Reserve(int(total))
	}
	return strings.Join(pieces, ""), nil
}
