// Package project opens the files that users have, whatever their format, and
// lists the checks stored in them.
//
// An [Opener] reads the bytes, [Format] says what they are, and [Parse] hands them
// to that format's reader. The result is always a [File].
package project

import (
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/cwb"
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
	Timed    bool
	Checks   []Check
	Queries  []Query
	Warnings []text.Diagnostic
	Mistakes text.Errors // of a script, where each costs only its own statement

	Constants []model.Constant // that a setting can replace

	aut      *lts.Explicit
	script   *cwb.Script
	settings []model.Setting
	language Language
	isPseuCo bool
}

// Process returns a process and its name in answers. Without a name it is pseuCo's
// main process, the one called Impl, System or Main, or else the first.
func (f *File) Process(name string) (lts.System, string, error) {
	if f.Model != nil {
		name = f.NameOf(name)
		system, err := f.Model.Process(text.Fold(name))
		return system, name, err
	}
	if name != "" {
		return nil, "", f.mistake(
			"an .aut file is one system, and has no process named "+text.Clip(name, 60),
			"leave the name out; to compare two systems, give two files: bisim check a.aut b.aut")
	}
	return f.aut, f.Name, nil
}

// NameOf returns the name in answers of the process that [File.Process] would give.
func (f *File) NameOf(process string) string {
	process = strings.TrimSpace(process)
	switch {
	case process != "":
		return process
	case f.Model == nil:
		return f.Name
	case f.isPseuCo:
		return ast.Main
	}
	return defaultProcess(f.Model.Names())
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

// IsPseuCo reports whether the file is in pseuCo's CCS.
func (f *File) IsPseuCo() bool { return f.isPseuCo }

// CallOf returns a call of a process in the file's notation.
func (f *File) CallOf(name string, arguments []string) string {
	if len(arguments) == 0 {
		return name
	}
	if f.isPseuCo {
		return name + "[" + strings.Join(arguments, ", ") + "]"
	}
	return name + "(" + strings.Join(arguments, ", ") + ")"
}
