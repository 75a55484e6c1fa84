package cwb

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A Loader reads the files that a script takes as input.
type Loader interface {
	// Load returns the content of a file. The error for a missing one is [fs.ErrNotExist].
	Load(m *limit.Meter, path string) (string, error)

	// Same reports whether two paths lead to one file.
	Same(a, b string) bool
}

// inputs is the state of the input commands.
type inputs struct {
	load    Loader
	open    []string // the files that are being read, the outermost first
	count   int
	skipped bool
}

// maxInputs stops files that each read the next twice, which would take exponential time.
const maxInputs = 1000

// input reads another file in the place of the statement.
func (s *Script) input(m *limit.Meter, st *statement) {
	s.Signs.Macros = true
	at := st.pos(st.token(min(1, len(st.tokens)-1)))
	written := st.argumentText()
	switch {
	case written == "":
		s.files.fail(at, "input needs the name of a file", `write input "file.cwb";`)
	case s.inputs.load == nil:
		const reason = "the workbench reads no files"
		s.warn(at, "this input is not followed, since "+reason, "paste the file's text here, or use bisim run")
		s.addCommand(st).skip(reason)
		s.inputs.skipped = true
		return
	case s.inputs.count >= maxInputs || s.files.joined.Len() > text.MaxBytes:
		s.files.fail(at, "the script takes too much input", "the most is 1,000 files, and 256 MB in all")
	}
	s.inputs.count++
	path, content := s.locate(m, st, at, written)
	isIt := func(open string) bool { return s.inputs.load.Same(open, path) }
	if i := slices.IndexFunc(s.inputs.open, isIt); i >= 0 {
		cycle := strings.Join(slices.Concat(s.inputs.open[i:], []string{path}), " -> ")
		s.files.fail(at, "this input never ends: "+text.Clip(cycle, 300),
			"remove it, or move what the files share into one that takes no input")
	}
	own := s.Signs
	s.readFile(m, limit.Must(text.Decode(path, content)))
	s.Signs.Model = own.Model
	s.Signs.Doubts = own.Doubts
	s.Signs.OddProps = own.OddProps
}

// locate tries a path as the Workbench does, from the working folder. Since a path may fit only
// its author's machine, it then tries it from the script's folder, and then its last name there.
func (s *Script) locate(m *limit.Meter, st *statement, at int, written string) (path, content string) {
	folder := filepath.Dir(st.file.Name)
	name := written[strings.LastIndexAny(written, `/\`)+1:]
	for i, path := range []string{written, filepath.Join(folder, written), filepath.Join(folder, name)} {
		content, err := s.inputs.load.Load(m, path)
		var unreadable *fs.PathError
		switch {
		case errors.Is(err, fs.ErrNotExist):
			continue
		case errors.As(err, &unreadable):
			s.files.fail(at, text.Clip(path, 200)+" cannot be read: "+unreadable.Err.Error(), "")
		case err != nil:
			limit.Throw(err)
		case i > 0:
			s.warn(at, text.Clip(written, 200)+" is missing, so "+text.Clip(path, 200)+" is read in its place", "")
		}
		return path, content
	}
	s.files.fail(at, "there is no file "+text.Clip(written, 200), "correct the path, or put the file beside the script")
	return "", ""
}
