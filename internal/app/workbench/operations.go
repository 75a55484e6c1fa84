package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/app/game"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// A Document is a model's text and the checks that go with it.
type Document struct {
	Name   string          `json:"name"`
	Text   string          `json:"text"`
	Checks []project.Check `json:"checks,omitempty"`
}

// Load makes a document of a file. Mistakes in its CCS are left for the editor to show.
func Load(ctx context.Context, name, content string) (*Document, error) {
	f, err := project.Parse(limit.From(ctx), name, content)
	switch {
	case f != nil && f.Weighted || project.Format(name, content) == ".aut":
		return nil, fmt.Errorf("%s: the workbench is for plain CCS; use bisim verify or bisim check for this file", name)
	case f == nil || f.Source == nil:
		return nil, err
	}
	return &Document{name, f.Source.Text, f.Checks}, nil
}

// A request has the fields of every operation; each reads those that it needs.
type request struct {
	Name, Model string
	Content     []byte
	project.Check

	Expanded []lts.State
	Around   lts.State
	Most     int
	Follow   []check.Step
	Position *game.Position

	Equations *string
	Variable  string
	Algorithm check.Algorithm
	Oracle    string
	Paper     bool
}

type job struct {
	request
	meter   *limit.Meter
	options check.Options
}

// mostShown bounds the states of a graph, a quotient or a game.
const mostShown = 20_000

var operations = map[string]func(*job) any{
	"open": (*job).open, "diagnose": (*job).diagnose, "check": (*job).check,
	"explore": (*job).explore, "quotient": (*job).quotient, "game": (*job).game, "steps": (*job).steps,
}

func (j *job) open() any { return limit.Must(Load(j.meter.Context(), j.Name, string(j.Content))) }

// parse reads the editor's text, in which Workbench commands may stand.
func (j *job) parse() (*project.File, error) {
	const name = "model.cwb"
	if project.Format(name, j.Model) != ".cwb" {
		return nil, text.Errors{{File: name, Line: 1, Column: 1,
			Message: "this is the text of a project, not CCS", Hint: "save it as a file, and use Open"}}
	}
	return project.Parse(j.meter, name, j.Model)
}

func (j *job) diagnose() any {
	result := struct {
		Names       []string          `json:"names"`
		Diagnostics []text.Diagnostic `json:"diagnostics"`
	}{}
	var mistakes text.Errors
	if f, err := j.parse(); errors.As(err, &mistakes) {
		result.Diagnostics = mistakes
	} else {
		result.Names, result.Diagnostics = limit.Must(f, err).Model.Names(), f.Warnings
	}
	return result
}

func (j *job) model() *project.File {
	f, err := j.parse()
	var mistakes text.Errors
	if errors.As(err, &mistakes) {
		limit.Throw(fmt.Errorf("the model has a mistake on line %d: %s", mistakes[0].Line, mistakes[0].Message))
	}
	return limit.Must(f, err)
}

func process(f *project.File, name string) lts.System {
	system, _, err := f.Process(name)
	return limit.Must(system, err)
}

// A worded answer has its sentence ready for the page.
type worded struct {
	answer.Answer
	Sentence string            `json:"sentence"`
	Warnings []text.Diagnostic `json:"warnings,omitempty"`
}

func (j *job) check() any {
	f, ctx := j.model(), j.meter.Context()
	var answers []worded
	add := func(a answer.Answer) {
		a.Reason = strings.Replace(a.Reason, "; --", "; on the command line, --", 1)
		answers = append(answers, worded{a, a.Sentence(), a.Warnings})
	}
	if j.Relation == "all" {
		for _, r := range limit.Must(check.CompareAll(ctx, process(f, j.Left), process(f, j.Right), j.options)) {
			add(answer.Answer{Left: j.Left, Right: j.Right}.With(r))
		}
		return answers
	}
	a, err := answer.Stored(j.meter, f, j.Check, j.options)
	if a.Reason == "" {
		limit.Check(err)
	}
	add(a)
	return answers
}

// explore repeats the page's expansions so far, which gives the same numbers, and returns what is new.
func (j *job) explore() any {
	g := explore.New(j.meter, process(j.model(), j.Left))
	for _, s := range j.Expanded {
		g.Expand(s)
	}
	known, path := len(g.Expanded), []lts.State(nil)
	if j.Follow != nil {
		path = g.Locate(j.Follow)
	} else {
		g.Around(j.Around, j.Most)
	}
	return map[string]any{"states": g.Since(known), "expanded": g.Expanded, "path": path}
}

// accept refuses any other relation than those that an operation is for.
func (j *job) accept(relations ...check.Relation) {
	if !slices.Contains(relations, j.Relation) {
		limit.Throw(fmt.Errorf("the relation must be one of %v", relations))
	}
}

func (j *job) quotient() any {
	j.accept(check.StrongBisim, check.WeakBisim)
	return map[string]any{"states": explore.New(j.meter, process(j.model(), j.Left)).Quotient(j.Relation.Weak())}
}

// sides returns the graphs of the two processes, and their whole systems.
func (j *job) sides() (graphs [2]*explore.Graph, systems [2]*lts.Explicit) {
	f := j.model()
	for i, name := range []string{j.Left, j.Right} {
		graphs[i] = explore.New(j.meter, process(f, name))
		systems[i] = graphs[i].Whole()
	}
	return graphs, systems
}

// game returns the attacks at a position. Without one it starts a game, and returns the graphs too.
func (j *job) game() any {
	j.accept(check.StrongBisim, check.WeakBisim, check.StrongSim, check.WeakSim)
	graphs, systems := j.sides()
	g := game.Game{Meter: j.meter, Sides: systems, Weak: j.Relation.Weak(), OneSide: strings.HasSuffix(string(j.Relation), "-sim")}
	if j.Position != nil {
		return map[string]any{"attacks": g.Attacks(*j.Position)}
	}
	return map[string]any{"attacks": g.Attacks(game.Position{}), "graphs": [][]explore.State{graphs[0].Since(0), graphs[1].Since(0)}}
}

// mostStepped bounds the variables of a system that is solved step by step.
const mostStepped = 200

func (j *job) steps() any {
	var steps []check.Iteration
	options := check.Options{Relation: j.Relation, Algorithm: j.Algorithm, Oracle: j.Oracle, Paper: j.Paper, NoEvidence: true, MaxMemory: j.options.MaxMemory}
	options.Trace = func(step check.Iteration) {
		if steps = append(steps, step); len(step.Discovered) > mostStepped || len(steps) > 10*mostStepped {
			limit.Throw(fmt.Errorf("the stepper is for small systems, of up to %d variables", mostStepped))
		}
	}
	if j.Equations != nil {
		solution := limit.Must(check.Solve(j.meter.Context(), "equations", *j.Equations, j.Variable, options))
		return map[string]any{"steps": steps, "sentence": solution.Variable + " = " + solution.Value}
	}
	graphs, systems := j.sides()
	r, legend := limit.Must(check.Compare(j.meter.Context(), systems[0], systems[1], options)), map[string]string{}
	for i, g := range graphs {
		for s := range lts.State(min(systems[i].States(), 10*mostStepped)) {
			legend[fmt.Sprintf("%c%d", "LR"[i], s)] = g.Text(s)
		}
	}
	return map[string]any{"steps": steps, "legend": legend, "sentence": answer.Answer{Left: j.Left, Right: j.Right}.With(r).Sentence()}
}
