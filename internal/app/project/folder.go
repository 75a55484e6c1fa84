package project

import (
	"bufio"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
)

// A Folder opens the files of somebody who is not trusted. Nothing outside it is read, by a
// link or by a script's input, and nothing but a regular file.
type Folder struct {
	Root *os.Root
	Name string // in messages

	Private bool // all its files have one owner, so a script may read the others
	Timed   bool // a model is timed even if it has no delay

	// Inputs has the paths that scripts have read.
	Inputs map[string]bool
}

// Open reads the file at a path in the folder.
func (f *Folder) Open(m *limit.Meter, path string) (_ *File, err error) {
	defer limit.Catch(&err)
	name := filepath.Join(f.Name, path)
	r, size, err := f.reader(path)
	if err != nil {
		return nil, unreadable(name, err)
	}
	defer r.Close() //nolint:errcheck // opened for reading
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(autHeadBytes) // an error comes again at the first Read
	if Format(name, string(head)) == ".aut" {
		return Opener{}.openAut(m, name, buffered)
	}
	content, err := readSource(m, name, buffered, size)
	if err != nil {
		return nil, err
	}
	opened, err := Opener{}.parse(m, name, content, folderLoader{f})
	if err != nil || !f.Timed || opened.Timed || opened.Weighted {
		return opened, err
	}
	if _, isModel := opened.Model.(*model.Model); isModel {
		opened.Timed = true
		_, err = opened.parseCCS(m, opened.Source.Text)
	}
	return opened, err
}

func (f *Folder) reader(path string) (_ *os.File, size int64, err error) {
	info, err := f.Root.Lstat(path)
	if err != nil {
		return nil, 0, &fs.PathError{Op: "read", Path: path, Err: errOutside}
	}
	if !info.Mode().IsRegular() {
		return nil, 0, &fs.PathError{Op: "read", Path: path, Err: errIrregular}
	}
	r, err := f.Root.Open(path)
	return r, info.Size(), err
}

var errOutside = errors.New("it is not in the folder")

// A folderLoader reads the inputs of a folder's scripts. Its paths start with the folder's name.
type folderLoader struct{ *Folder }

func (l folderLoader) Load(m *limit.Meter, path string) (string, error) {
	inside, err := filepath.Rel(l.Name, path)
	if err != nil || !l.Private {
		return "", fs.ErrNotExist
	}
	r, size, err := l.reader(inside)
	if errors.Is(err, errOutside) {
		return "", fs.ErrNotExist
	}
	if err != nil {
		return "", err
	}
	defer r.Close() //nolint:errcheck // opened for reading
	l.Inputs[inside] = true
	return readSource(m, path, r, size)
}

func (folderLoader) Same(a, b string) bool { return filepath.Clean(a) == filepath.Clean(b) }
