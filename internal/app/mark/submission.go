package mark

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A Submission is a file that was handed in, or a folder of them.
type Submission struct {
	Name string

	folder project.Folder
	paths  []string // of the files that may be models
	err    error    // why there are none

	opened map[string]opened // by path
}

type opened struct {
	file *project.File
	err  error
}

// mostFiles bounds the search of a folder, in which someone may have left a whole checkout.
const mostFiles = 1000

// modelExtensions are those that make a file in a sub-folder worth reading.
var modelExtensions = []string{".ccs", ".tccs", ".cwb", ".caal", ".aut", ".txt", ".json", ""}

// Open returns the submission that an entry of a folder is. It must be closed.
func (s *Scheme) Open(handedIn *os.Root, entry fs.DirEntry) *Submission {
	sub := &Submission{Name: entry.Name(), folder: project.Folder{Timed: s.timed, Inputs: map[string]bool{}}}
	if !entry.IsDir() {
		sub.folder.Root = handedIn
		sub.paths = []string{entry.Name()}
		return sub
	}
	sub.folder.Root, sub.err = handedIn.OpenRoot(entry.Name())
	if sub.err == nil {
		sub.folder.Name = entry.Name()
		sub.folder.Private = true
		sub.paths, sub.err = modelPaths(sub.folder.Root.FS())
	}
	if sub.err == nil && len(sub.paths) == 0 {
		sub.err = errors.New("the folder has no file that may be a model")
	}
	return sub
}

// modelPaths passes over what an editor or an archiver may have added.
func modelPaths(folder fs.FS) (paths []string, err error) {
	seen := 0
	err = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		seen++
		isLitter := name != "." && strings.HasPrefix(entry.Name(), ".") || entry.Name() == "__MACOSX"
		switch {
		case seen > mostFiles:
			return fmt.Errorf("the folder has more than %s", text.Count(mostFiles, "file"))
		case isLitter && entry.IsDir():
			return fs.SkipDir
		case !isLitter && !entry.IsDir() && slices.Contains(modelExtensions, strings.ToLower(path.Ext(name))):
			paths = append(paths, filepath.FromSlash(name))
		}
		return nil
	})
	return paths, err
}

// Close releases the submission's own folder.
func (sub *Submission) Close() {
	if sub.folder.Private {
		_ = sub.folder.Root.Close() // opened for reading
	}
}

// open reads every file, unless that is done. A limit is kept for no later check.
func (sub *Submission) open(m *limit.Meter) error {
	if sub.err != nil || sub.opened != nil {
		return sub.err
	}
	all := map[string]opened{}
	for _, path := range sub.paths {
		file, err := sub.folder.Open(m, path)
		if errors.As(err, new(*limit.Error)) || m.Parent().Err() != nil {
			return cmp.Or(err, m.Parent().Err())
		}
		all[path] = opened{file: file, err: err}
	}
	sub.opened = all
	return nil
}

// Warnings returns those of the files that the checks have read.
func (sub *Submission) Warnings() (warnings []text.Diagnostic) {
	for _, path := range sub.paths {
		if o := sub.opened[path]; o.err == nil && o.file != nil && !sub.folder.Inputs[path] {
			warnings = slices.Concat(warnings, o.file.Mistakes, o.file.Warnings)
		}
	}
	return warnings
}

// find returns what the one file that has something makes of it. Where several have it, taking
// the first could pass a student who has handed in several tries, so that is an error.
func find[T any](
	m *limit.Meter, sub *Submission, what string, from func(*project.File) (T, error),
) (found T, err error) {
	if err := sub.open(m); err != nil {
		return found, err
	}
	var having []string
	var unreadable, lacking []error
	for _, path := range sub.paths {
		o := sub.opened[path]
		if sub.folder.Inputs[path] {
			continue // it is a part of the script that reads it
		}
		if o.err != nil {
			unreadable = append(unreadable, o.err)
			continue
		}
		made, err := from(o.file)
		if err != nil {
			lacking = append(lacking, err)
			continue
		}
		found = made
		having = append(having, path)
	}
	switch {
	case len(having) == 1:
		return found, nil
	case len(having) > 1:
		return found, fmt.Errorf("%s is in more than one file: %s", text.Clip(what, 60), text.List(having, 5))
	case len(unreadable)+len(lacking) == 0:
		return found, errors.New("the scripts only read each other")
	}
	return found, errors.Join(slices.Concat(unreadable, lacking)...)
}
