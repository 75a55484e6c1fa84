// Package pseuco reads the value-passing CCS of pseuCo into the statements of package ast.
//
// What a definition means there depends on the rest of the file, so the whole file is first read
// into a tree of this package (read.go, build.go). termination.go then settles what an omitted
// ".P" stands for, and which processes may terminate. instantiate.go makes one definition for
// each way in which a process is given channels, so that every channel in the result is a name.
//
// docs/pseuco.md describes the language.
package pseuco

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// A File is a model whose syntax and names are sound.
type File struct {
	Source   *text.Source
	Warnings []text.Diagnostic

	ranges      []*ast.Constant // those of integers
	domains     map[string]ast.Expr
	definitions []*definition // the main process first
	byName      map[string]*definition
}

// Read reads a file. If it has mistakes, fits says whether it at least has the syntax of pseuCo.
func Read(m *limit.Meter, source *text.Source) (_ *File, fits bool, err error) {
	defer limit.Catch(&err)
	f := &File{Source: source, domains: map[string]ast.Expr{}, byName: map[string]*definition{}}
	r := open(m, source)
	b := &builder{reader: r, file: f}
	if !r.statements(b) {
		return nil, false, r.Err()
	}
	warn := func(at ast.Pos, message, hint string) { r.Warn(at, message+", so this call does nothing", hint) }
	for _, d := range f.definitions {
		f.link(r.Report, d, warn)
	}
	if err := r.Err(); err != nil {
		return nil, true, err
	}
	f.warnAboutEndings(r.Report)
	f.Warnings = r.Warnings
	return f, true, nil
}

// Names returns the main process, and then those without parameters in the order of the text.
func (f *File) Names() (names []string) {
	for _, d := range f.definitions {
		if d.parameters == nil {
			names = append(names, d.name.Text)
		}
	}
	return names
}

// Signature returns the head of a definition that has parameters, or else "".
func (f *File) Signature(name string) string {
	if d := f.byName[name]; d != nil && d.parameters != nil {
		return d.signature()
	}
	return ""
}

// Statements returns the ranges, and the definitions that the file's names need.
func (f *File) Statements(m *limit.Meter) (_ []ast.Statement, err error) {
	defer limit.Catch(&err)
	return newInstantiator(m, f, nil).statements()
}

// StatementsFor is [File.Statements] for the file with one more process, which a source of its own
// holds. That process may pass other channels than the file does, or put a definition before a ";".
func (f *File) StatementsFor(m *limit.Meter, source *text.Source) (_ []ast.Statement, _ ast.Process, err error) {
	defer limit.Catch(&err)
	r := open(m, source)
	extra := r.process(&builder{reader: r, file: f})
	if extra != nil {
		f.link(r.Report, extra, r.Fail)
	}
	if err := r.Err(); err != nil {
		return nil, nil, err
	}
	x := newInstantiator(m, f, extra)
	process := x.body(r.Report, instance{definition: extra})
	if err := r.Err(); err != nil {
		return nil, nil, err
	}
	statements, err := x.statements()
	return statements, process, err
}

// link finds what the calls of a definition refer to. It complains of those that refer to nothing, and so are 0.
func (f *File) link(report *text.Report, d *definition, complain func(at ast.Pos, message, hint string)) {
	const mostHints = 10 // each looks at every name
	complained := map[string]bool{}
	for _, c := range d.calls {
		callee := f.byName[c.name.Text]
		switch name := clip(c.name.Text); {
		case callee != nil && len(callee.parameters) == len(c.arguments):
			c.callee = callee
		case callee != nil:
			message := name + " takes " + text.Count(len(callee.parameters), "argument") + ", but is given " +
				text.Number(len(c.arguments))
			complain(c.name.At, message, "it is defined as "+callee.signature())
		case !complained[name] && len(report.Warnings) < mostHints && !report.Full():
			complained[name] = true
			complain(c.name.At, name+" is not defined", f.mendName(name))
		}
	}
}

func (f *File) mendName(name string) string {
	var names []string
	for _, d := range f.definitions[1:] {
		names = append(names, d.name.Text)
	}
	if near := text.Nearest(name, names); near != "" {
		return "did you mean " + near + "?"
	}
	return "define it, or write 0"
}

// clip shortens a word for a message.
func clip(word string) string { return text.Clip(word, 60) }
