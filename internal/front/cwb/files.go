package cwb

import (
	"sort"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// files are the texts of a script, one after another. A position is an offset into
// all of them, so a tree may mix parts of several files and still name each.
type files struct {
	list   []*file
	joined strings.Builder
	lines  int // in joined
}

// A file is a text, and how much stands before it.
type file struct {
	*text.Source
	start       ast.Pos
	linesBefore int
}

func (f *file) contains(at ast.Pos) bool { return f.start <= at && at <= f.start+len(f.Text) }

func (fs *files) add(m *limit.Meter, source *text.Source) *file {
	m.Reserve(fs.joined.Len() + len(source.Text))
	f := &file{Source: source, start: fs.joined.Len(), linesBefore: fs.lines}
	fs.joined.WriteString(source.Text)
	fs.joined.WriteByte('\n')
	fs.lines += strings.Count(source.Text, "\n") + 1
	fs.list = append(fs.list, f)
	return f
}

// last returns the last file that is not past something.
func (fs *files) last(isPast func(*file) bool) *file {
	return fs.list[sort.Search(len(fs.list), func(i int) bool { return isPast(fs.list[i]) })-1]
}

func (fs *files) at(at ast.Pos, message, hint string) text.Diagnostic {
	f := fs.last(func(f *file) bool { return f.start > at })
	return f.At(at-f.start, message, hint)
}

// fail throws a mistake.
func (fs *files) fail(at ast.Pos, message, hint string) {
	limit.Throw(text.Errors{fs.at(at, message, hint)})
}

// whole returns all the texts as one, for a stage that knows only of one.
func (fs *files) whole() *text.Source { return &text.Source{Text: fs.joined.String()} }

// relocate moves mistakes from their lines in the whole to their own files.
func (fs *files) relocate(mistakes text.Errors) {
	for i := range mistakes {
		d := &mistakes[i]
		f := fs.last(func(f *file) bool { return f.linesBefore >= d.Line })
		d.File = f.Name
		d.Line -= f.linesBefore
	}
}

// clip shortens a word for a message.
func clip(word string) string { return text.Clip(word, 60) }
