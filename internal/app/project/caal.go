package project

import (
	"errors"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A caalProject is what bisim reads of the JSON that CAAL saves.
type caalProject struct {
	CCS        *string
	InputMode  string
	Properties []caalProperty
}

type caalProperty struct {
	ClassName string
	Options   struct {
		Type, FirstProcess, SecondProcess string // of a relation
		Time                              any    // "untimed", or else it counts
		Process, Definitions, TopFormula  string // of a formula
		Comment                           string
	}
}

// parseCAAL lists the checks before it reads the model, so that a file whose model has
// mistakes still has them.
func (f *File) parseCAAL(m *limit.Meter, content string) error {
	var project caalProject
	if err := f.readJSON(content, &project, "a CAAL project"); err != nil {
		return err
	}
	if project.CCS == nil {
		return f.mistake(`this is not a CAAL project: it has no "ccs" field`, "save it again from CAAL")
	}
	f.Timed = strings.EqualFold(project.InputMode, "TCCS")
	for i, property := range project.Properties {
		c := property.check()
		c.Number = i + 1
		c.Untimed = f.Timed && c.Relation != "" && property.Options.Time == "untimed"
		c.Comment = property.Options.Comment
		f.Checks = append(f.Checks, c)
	}
	parsed, err := f.parseCCS(m, *project.CCS)
	if err == nil && len(parsed.Commands()) > 0 {
		return f.refuseCommands(m)
	}
	return err
}

// refuseCommands returns the mistakes in a CAAL project's text that were taken for
// Workbench commands. The file's extension lets the parser do so, unless it is .caal.
func (f *File) refuseCommands(m *limit.Meter) error {
	_, err := f.readModel(m, f.Name+".caal")
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		for i := range mistakes {
			mistakes[i].File = f.Name
		}
	}
	return err
}

// check returns what a property asks. One that cannot be run says why it is skipped.
func (p caalProperty) check() Check {
	o := p.Options
	unfinished := Check{Skipped: "this " + p.ClassName + " property has not been filled in"}
	if p.ClassName == "HML" {
		if o.Process == "" || strings.TrimSpace(o.TopFormula) == "" {
			return unfinished
		}
		return Check{Left: o.Process, Formula: strings.TrimSpace(o.Definitions + "\n" + o.TopFormula)}
	}
	asked, known := caalRelation(p.ClassName, o.Type)
	if !known {
		class := text.Clip(p.ClassName, 40)
		return Check{Skipped: fmt.Sprintf("the kind of property %q is not supported", class)}
	}
	if asked == "" || o.FirstProcess == "" || o.SecondProcess == "" {
		return unfinished
	}
	return Check{Relation: asked, Left: o.FirstProcess, Right: o.SecondProcess}
}

// caalRelation returns what a property of a class and a type decides. That is
// empty if the class is known, but has no such type.
func caalRelation(class, propertyType string) (_ check.Relation, known bool) {
	for _, r := range relation.All() {
		if r.CAAL == "" || r.CAAL != class {
			continue
		}
		known = true
		if r.Weak && propertyType == "weak" || !r.Weak && propertyType == "strong" {
			return check.Relation(r.Name), true
		}
	}
	return "", known
}
