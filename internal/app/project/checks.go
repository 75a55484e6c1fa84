package project

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/kripke"
	"github.com/localk-dev/bisim/internal/front/model"
)

// A Check is a question stored in a file: a relation between two processes, or
// a formula about one.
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

func workbenchCheck(c model.Command) Check {
	relation, known := map[string]check.Relation{
		"eq": check.WeakBisim, "strongeq": check.StrongBisim, "cong": check.WeakCongruence, "mayeq": check.WeakTraceEq}[c.Name]
	switch {
	case !known:
		return Check{Line: c.Line, Skipped: text.Clip(c.Text, 80) + " is not one of eq, strongeq, cong and mayeq"}
	case len(c.Arguments) != 2 || c.Arguments[0] == "" || c.Arguments[1] == "":
		return Check{Line: c.Line, Skipped: fmt.Sprintf("%s does not have two processes, as in %s(P, Q)", text.Clip(c.Text, 80), c.Name)}
	}
	return Check{Line: c.Line, Relation: relation, Left: c.Arguments[0], Right: c.Arguments[1]}
}

type caalProperty struct {
	ClassName string
	Options   struct{ Type, FirstProcess, SecondProcess, Process, Definitions, TopFormula, Comment string }
}

func (f *File) parseCAAL(ctx context.Context, content string) error {
	var project struct {
		CCS        *string
		InputMode  string
		Properties []caalProperty
	}
	if err := readJSON(f.Name, content, &project, "a CAAL project"); err != nil {
		return err
	}
	switch {
	case project.CCS == nil:
		return text.Errors{{File: f.Name, Message: `this is not a CAAL project: it has no "ccs" field`, Hint: "save it again from CAAL"}}
	case strings.EqualFold(project.InputMode, "TCCS"):
		return text.Errors{{File: f.Name, Message: "the project is in timed CCS, which is not supported", Hint: "if it has no delays, switch CAAL to CCS and save it again"}}
	}
	for i, p := range project.Properties {
		c := p.check()
		c.Number = i + 1
		c.Comment = p.Options.Comment
		f.Checks = append(f.Checks, c)
	}
	parsed, err := f.parseCCS(ctx, *project.CCS)
	if err == nil && len(parsed.Commands()) > 0 {
		return f.refuseCommands(ctx)
	}
	return err
}

// refuseCommands returns the mistakes in a CAAL project's text that were taken for
// Workbench commands. The file's extension lets the parser do so, unless it is .caal.
func (f *File) refuseCommands(ctx context.Context) error {
	_, err := model.Parse(limit.From(ctx), f.Name+".caal", f.Source.Text)
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		for i := range mistakes {
			mistakes[i].File = f.Name
		}
	}
	return err
}

func (f *File) parseWKTool(ctx context.Context, content string) error {
	var project struct {
		Model      *struct{ Language, Definition string }
		Properties []struct{ State, Formula string }
	}
	if err := readJSON(f.Name, content, &project, "a WKTool project"); err != nil {
		return err
	}
	if project.Model == nil {
		return text.Errors{{File: f.Name, Message: `this is not a WKTool project: it has no "model" field`, Hint: "save it again from WKTool"}}
	}
	for i, p := range project.Properties {
		c := Check{Number: i + 1, Left: p.State, Formula: p.Formula}
		if p.State == "" || strings.TrimSpace(p.Formula) == "" {
			c.Skipped = "this property has not been filled in"
		}
		f.Checks = append(f.Checks, c)
	}
	return f.parseWeighted(ctx, project.Model.Language, project.Model.Definition)
}

func (f *File) parseWeighted(ctx context.Context, language, content string) (err error) {
	f.Weighted = true
	switch strings.ToUpper(language) {
	case "WKS":
		f.Model, err = kripke.Parse(limit.From(ctx), f.Name, content)
		return err
	case "WCCS":
		parsed, err := model.ParseWeighted(limit.From(ctx), f.Name, content)
		if err == nil {
			f.Model, f.Warnings = parsed, parsed.Warnings()
		}
		return err
	}
	return text.Errors{{File: f.Name, Message: fmt.Sprintf("the model's language is %q, which is neither WCCS nor WKS", text.Clip(language, 40))}}
}

func readJSON(name, content string, v any, what string) error {
	source, err := text.Decode(name, content)
	if err != nil {
		return err
	}
	return text.ReadJSON(source, v, what)
}

func (p caalProperty) check() Check {
	o := p.Options
	kind, known := map[string]string{"Bisimulation": "bisim", "Simulation": "sim", "SimulationEquivalence": "sim-eq",
		"TraceInclusion": "trace-incl", "TraceEquivalence": "trace-eq"}[p.ClassName]
	switch {
	case p.ClassName == "HML" && o.Process != "" && strings.TrimSpace(o.TopFormula) != "":
		return Check{Left: o.Process, Formula: strings.TrimSpace(o.Definitions + "\n" + o.TopFormula)}
	case !known && p.ClassName != "HML":
		return Check{Skipped: fmt.Sprintf("the kind of property %q is not supported", text.Clip(p.ClassName, 40))}
	case !known || o.FirstProcess == "" || o.SecondProcess == "" || o.Type != "weak" && o.Type != "strong":
		return Check{Skipped: "this " + p.ClassName + " property has not been filled in"}
	}
	return Check{Relation: check.Relation(o.Type + "-" + kind), Left: o.FirstProcess, Right: o.SecondProcess}
}
