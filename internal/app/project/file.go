// Package project opens the files that users have, whatever their format, and
// lists the checks stored in them.
//
// An [Opener] reads the bytes, [Format] says what they are, and [Parse] hands them
// to that format's reader. The result is always a [File].
package project

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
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

	Constants []model.Constant // that a setting can replace

	aut      *lts.Explicit
	settings []model.Setting
}

// A Check is a question stored in a file: a relation between two processes, or
// a formula about the left one.
type Check struct {
	Line     int            `json:"-"` // 0 if the format has none
	Number   int            `json:"-"` // among a project's properties, from 1; else 0
	Relation check.Relation `json:"relation"`
	Left     string         `json:"left"`
	Right    string         `json:"right"`
	Formula  string         `json:"formula"`
	Comment  string         `json:"comment,omitempty"`

	Skipped string `json:"skipped,omitempty"` // why it cannot be run, if it cannot
}

// Process returns a process and its name in answers. Without a name it is the
// one called Impl, System or Main, or else the first.
func (f *File) Process(name string) (lts.System, string, error) {
	if f.Model == nil {
		if name != "" {
			return nil, "", f.mistake(
				"an .aut file is one system, and has no process named "+text.Clip(name, 60),
				"leave the name out; to compare two systems, give two files: bisim check a.aut b.aut")
		}
		return f.aut, f.Name, nil
	}
	name = strings.TrimSpace(name)
	if name == "" {
		name = defaultProcess(f.Model.Names())
	}
	system, err := f.Model.Process(text.Fold(name))
	return system, name, err
}

func defaultProcess(names []string) string {
	for _, name := range names {
		if slices.Contains([]string{"Impl", "System", "Main"}, name) {
			return name
		}
	}
	if len(names) == 0 {
		return ""
	}
	return names[0]
}

// mistake returns an error about the file as a whole.
func (f *File) mistake(message, hint string) error {
	return text.Errors{{File: f.Name, Message: message, Hint: hint}}
}
