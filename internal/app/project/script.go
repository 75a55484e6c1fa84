package project

// This file decides whether a text is a Workbench script, and makes checks of a script's commands.

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/cwb"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/lts"
)

// parseModelOrScript reads a text as a model, and then as a script if it may be one.
func (f *File) parseModelOrScript(m *limit.Meter, content string, load cwb.Loader) error {
	parsed, modelErr := f.parseCCS(m, content)
	if f.language == Workbench && f.Source != nil {
		return f.takeScript(cwb.Read(m, f.Source, load))
	}
	if modelErr == nil && parsed.IsTimed() && len(parsed.Commands()) > 0 {
		modelErr = text.Errors{f.Source.At(parsed.Commands()[0].At,
			"a script with delays is in the Concurrency Workbench's temporal CCS, which is not supported",
			"there a.P cannot wait; for CAAL's timed CCS, in which it can, write check statements in a .tccs file")}
	}
	isModel := modelErr == nil
	if f.Source == nil || !isModel && !errors.As(modelErr, new(text.Errors)) {
		return modelErr
	}
	// Plain definitions mean the same either way, and there may be too many to read twice.
	isPlain := isModel && len(parsed.Commands()) == 0 && !parsed.HasData() && !strings.Contains(f.Source.Text, "prop")
	if dialect.MayHoldCommands(f.Name) && !isPlain && f.language == Guess && !f.isPseuCo {
		script, err := cwb.Read(m, f.Source, load)
		if err != nil && !errors.As(err, new(text.Errors)) {
			return err
		}
		if isScript(script.Signs, isModel) {
			return f.takeScript(script, err)
		}
	}
	if isModel {
		f.addCommandsOf(parsed)
	}
	return modelErr
}

// isScript decides between the two readings of a text. It must show some sign of the Workbench.
// If it also has what no script has, it is a model, unless that reading fails and the rest is a script's.
func isScript(signs cwb.Signs, isModel bool) bool {
	switch {
	case !signs.Commands && !signs.Forms && (!signs.Props || !signs.Keyword):
		return false
	case !signs.Model && !signs.Doubts && (!signs.OddProps || signs.Commands && signs.Keyword):
		return true
	}
	return !isModel && signs.Keyword && (signs.Commands || !signs.Model)
}

// takeScript replaces what was read of the text as a model.
func (f *File) takeScript(script *cwb.Script, err error) error {
	warnings := f.Warnings
	*f = File{Name: f.Name, Source: f.Source}
	if err != nil {
		return err
	}
	if script.Signs.Macros {
		warnings = nil // they are about channels, which the model's reader has not seen rightly
	}
	f.script = script
	f.Model = scriptModel{script}
	f.Warnings = slices.Concat(warnings, script.Warnings)
	f.Mistakes = script.Mistakes()
	for _, command := range script.Commands {
		if kind, isQuery := queries[command.Name]; isQuery && command.Err == nil && command.Skipped == "" {
			f.Queries = append(f.Queries, scriptQuery(command, kind, len(f.Checks)))
		} else {
			f.Checks = append(f.Checks, scriptCheck(command))
		}
	}
	return nil
}

// IsScript reports whether the text is a script, or a model with a script's commands.
func (f *File) IsScript() bool {
	parsed, isModel := f.Model.(*model.Model)
	return f.script != nil || isModel && len(parsed.Commands()) > 0
}

// A scriptModel is a script with its last bindings.
type scriptModel struct{ script *cwb.Script }

func (s scriptModel) Names() []string { return s.script.Names() }

func (s scriptModel) Process(name string) (lts.System, error) { return s.script.Process(name, false) }

// A Side is a process that is to be compared. Only a script's @ makes it depend on the relation:
// that goes on silently for ever if the relation sees divergence or stability, and is 0 otherwise.
type Side struct {
	Name             string // in answers
	plain, divergent lts.System
}

// Side is [File.Process] for one side of a comparison.
func (f *File) Side(name string) (s Side, err error) {
	s.plain, s.Name, err = f.Process(name)
	s.divergent = s.plain
	if err == nil && f.script != nil && f.script.HasDivergence() {
		s.divergent, err = f.script.Process(text.Fold(s.Name), true)
	}
	return s, err
}

// Under returns the side as a relation sees it.
func (s Side) Under(r check.Relation) lts.System {
	if seesDivergence(r) {
		return s.divergent
	}
	return s.plain
}

func seesDivergence(r check.Relation) bool {
	row := relation.Named(string(r))
	return row != nil && (row.Divergence || row.Refusals)
}

func scriptCheck(command *cwb.Command) Check {
	c := Check{File: command.File, Line: command.Line, Epoch: command.Epoch}
	c.Skipped = command.Skipped
	c.Mistake = command.Err
	switch {
	case c.Skipped != "" || c.Mistake != nil:
		return c
	case command.Formula != "":
		c.Left = command.Agents[0].Text
		c.Formula = command.Formula
		c.Reading = commandReading{command: command}
		return c
	}
	return comparisons(c, commandRelations[command.Name], func(c *Check, asked comparison) {
		reading := commandReading{command: command, comparison: asked}
		c.Left = command.Agents[asked.left()].Text
		c.Right = command.Agents[1-asked.left()].Text
		c.Reading = reading
	})
}

// A commandReading gives the arguments of a command the meaning that they have at its place.
type commandReading struct {
	comparison
	command *cwb.Command
}

func (r commandReading) agent(i int) (lts.System, error) {
	return r.command.Process(r.command.Agents[i], seesDivergence(r.relation))
}

func (r commandReading) Left() (lts.System, error)  { return r.agent(r.left()) }
func (r commandReading) Right() (lts.System, error) { return r.agent(1 - r.left()) }

func (r commandReading) Formula(m *limit.Meter) (*formula.HML, error) { return r.command.Property(m) }

// Detached returns the checks for use without their readings, when their texts are taken
// as arguments. One of a script that would then mean something else is skipped.
func (f *File) Detached() []Check {
	var checks []Check
	for _, c := range f.Checks {
		if reading, ok := c.Reading.(commandReading); ok && !reading.command.IsCurrent {
			c.Skipped = text.Clip(reading.command.Text, 80) + " comes before a name is defined again; use bisim run"
			c.Relation, c.Left, c.Right, c.Formula = "", "", "", ""
		}
		if c.Mistake == nil {
			checks = append(checks, c)
		}
		if c.Also != nil && c.Skipped == "" {
			checks = append(checks, *c.Also)
		}
	}
	return checks
}

// diskLoader follows input commands. It reads only regular files, since no other is sure to end.
type diskLoader struct {
	tee func() io.Writer // as that of an [Opener]; may be nil
}

var errIrregular = errors.New("it is not a regular file")

func (l diskLoader) Load(m *limit.Meter, path string) (string, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return "", fs.ErrNotExist // or in a folder that is somebody else's
	case !info.Mode().IsRegular():
		return "", &fs.PathError{Op: "read", Path: path, Err: errIrregular}
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close() //nolint:errcheck // opened for reading
	if l.tee == nil {
		return readSource(m, path, file, info.Size())
	}
	return readSource(m, path, io.TeeReader(file, l.tee()), info.Size())
}

func (diskLoader) Same(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// addCommandsOf adds the commands that stand in a model with data, or in one for CWB-NC. Only
// relations are run there, and any other command is listed, so that none vanishes unseen.
func (f *File) addCommandsOf(parsed *model.Model) {
	for _, command := range parsed.Commands() {
		f.Checks = append(f.Checks, modelCommandCheck(command))
	}
	slices.SortStableFunc(f.Checks, func(a, b Check) int { return a.Line - b.Line })
}

func modelCommandCheck(command model.Command) Check {
	c := Check{Line: command.Line}
	asked := commandRelations[command.Name]
	processes := command.Arguments
	skipped := text.Clip(command.Text, 80) + " is skipped: "
	switch {
	case asked == nil:
		c.Skipped = skipped + "this text is read as a model, where only the Workbench's relations are run"
	case len(processes) != 2 || processes[0] == "" || processes[1] == "":
		c.Skipped = skipped + "it does not have two processes, as in " + command.Name + "(P, Q)"
	default:
		return comparisons(c, asked, func(c *Check, asked comparison) {
			c.Left = processes[asked.left()]
			c.Right = processes[1-asked.left()]
		})
	}
	return c
}
