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

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/text"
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

func (o Opener) open(ctx context.Context, name string) (_ io.ReadCloser, size int64, err error) {
	if name == "-" {
		// A read from a terminal or a pipe can block past a time limit.
		r, w := io.Pipe()
		context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
		go func() {
			_, err := io.Copy(w, o.Stdin)
			w.CloseWithError(err)
		}()
		return r, 0, nil
	}
	info, err := os.Stat(name)
	if err == nil && info.IsDir() {
		return nil, 0, fmt.Errorf("%s is a folder, not a file", name)
	}
	var f *os.File
	if err == nil {
		f, err = os.Open(name)
	}
	if err != nil {
		return nil, 0, unreadable(name, err)
	}
	return f, info.Size(), nil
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
	r, size, err := o.open(ctx, name)
	if err != nil {
		return "", err
	}
	defer r.Close() //nolint:errcheck // opened for reading
	return readSource(Display(name), r, size)
}

func readSource(name string, r io.Reader, size int64) (string, error) {
	if size > text.MaxBytes {
		return "", text.TooLarge(name)
	}
	// A stream of unknown size is kept in pieces until it is known to fit.
	var pieces []string
	for total, want := int64(0), max(size+1, 1<<12); ; want = min(total, 8<<20) {
		var piece strings.Builder
		piece.Grow(int(want))
		n, err := io.CopyN(&piece, r, want)
		if total += n; total > text.MaxBytes {
			return "", text.TooLarge(name)
		}
		if pieces = append(pieces, piece.String()); errors.Is(err, io.EOF) {
			return strings.Join(pieces, ""), nil
		} else if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
	}
}

// Open reads a model. The extension picks the reader, or else the content does.
func (o Opener) Open(ctx context.Context, name string) (*File, error) {
	r, size, err := o.open(ctx, name)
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
	content, err := readSource(name, buffered, size)
	if err != nil {
		return nil, err
	}
	return Parse(ctx, name, content)
}

// Parse reads any format but .aut. With an error it may return what it could read.
func Parse(ctx context.Context, name, content string) (*File, error) {
	f := &File{Name: name}
	switch Format(name, content) {
	case ".caal":
		return f, f.parseCAAL(ctx, content)
	case ".wkp":
		return f, f.parseWKTool(ctx, content)
	case ".wccs":
		return f, f.parseWeighted(ctx, "WCCS", content)
	case ".wks":
		return f, f.parseWeighted(ctx, "WKS", content)
	case ".eq":
		return nil, text.Errors{{File: name, Message: "this is an equation file, not a model", Hint: "use bisim solve"}}
	}
	model, err := f.parseCCS(ctx, content)
	if err != nil {
		return f, err
	}
	for _, command := range model.Commands() {
		f.Checks = append(f.Checks, workbenchCheck(command))
	}
	return f, nil
}

func (f *File) parseCCS(ctx context.Context, content string) (_ *ccs.Model, err error) {
	if f.Source, err = text.Decode(f.Name, content); err != nil {
		return nil, err
	}
	model, err := ccs.Parse(ctx, f.Name, f.Source.Text)
	if err == nil {
		f.Model, f.Warnings = model, model.Warnings()
	}
	return model, err
}

// Format returns the usual extension of a file's format.
func Format(name, content string) string {
	if ext := strings.ToLower(filepath.Ext(name)); slices.Contains([]string{".ccs", ".cwb", ".caal", ".aut", ".wccs", ".wks", ".wkp", ".eq"}, ext) {
		return ext
	}
	decoded, _ := io.ReadAll(text.Unmark(strings.NewReader(content[:min(len(content), 1<<16)]))) // a cut character does no harm
	var code strings.Builder
	for _, line := range strings.FieldsFunc(text.Fold(text.String(decoded)), func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = strings.Join(strings.Fields(line), ""); !strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "*") {
			code.WriteString(line)
		}
	}
	switch head := code.String(); {
	case strings.HasPrefix(head, "des("):
		return ".aut"
	case strings.HasPrefix(head, "{") && strings.Contains(head, `"model":`):
		return ".wkp"
	case strings.HasPrefix(head, "{"):
		return ".caal"
	case strings.HasPrefix(head, "digraph"):
		return ".wks"
	case strings.Contains(head, ":=") && (strings.Contains(head, ">.") || strings.Contains(head, ":0")):
		return ".wccs"
	}
	return ".cwb"
}

func (o Opener) openAut(ctx context.Context, name string, r io.Reader) (*File, error) {
	if o.Alphabet == nil {
		o.Alphabet = new(lts.Alphabet)
	}
	e, err := lts.ReadAut(ctx, name, r, o.Alphabet)
	if err != nil {
		return nil, err
	}
	f := &File{Name: name, aut: e}
	if i, ok := o.Alphabet.Lookup("i"); ok && !slices.Contains(o.Silent, "i") && uses(e, i) && !uses(e, lts.Tau) {
		f.Warnings = []text.Diagnostic{{File: name, Warning: true,
			Message: `the quoted label "i" is read as a visible action, and the file has no tau`, Hint: "if it is CADP's silent action, add --tau i"}}
	}
	return f, nil
}

func uses(e *lts.Explicit, a lts.Action) bool {
	for s := range lts.State(e.States()) {
		if len(lts.Labelled(e.Outgoing(s), a)) > 0 {
			return true
		}
	}
	return false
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
