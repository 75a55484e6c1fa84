package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/app/pureccs"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// ccsFormat is the one format that is written part by part.
const ccsFormat = "ccs"

// exportFormats are the values of --format, and the extensions that imply them.
var exportFormats = []string{"aut", "dot", "svg", ccsFormat}

// exportFormat returns the format that the flags ask for, or "" if they ask for no export.
func (j *job) exportFormat() (string, error) {
	file := j.flags.String("output")
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(file), "."))
	format := cmp.Or(j.flags.String("format"), extension)
	toStdout := file == "" || file == "-"
	switch {
	case format == "" && file == "":
		return "", nil
	case !slices.Contains(exportFormats, format):
		return "", fmt.Errorf("the format of %s is not clear from its name; add --format %s",
			file, alternatives(exportFormats))
	case toStdout && j.json:
		return "", errors.New("--json and --format would both write to standard output; add -o FILE")
	}
	return format, nil
}

// export writes the state space of the named process.
func export(m *limit.Meter, w io.Writer, name string, system *lts.Explicit, format string) error {
	switch format {
	case ccsFormat:
		translated, err := pureccs.Translate(m, name, system, nil)
		if err != nil {
			return err
		}
		return translated.Write(w)
	case "aut":
		return system.WriteAut(w)
	case "dot":
		return system.WriteDOT(w)
	}
	return writeSVG(m.Parent(), w, system)
}

// Past these sizes Graphviz takes minutes, and nobody can read the result.
const (
	mostDrawnStates      = 300
	mostDrawnTransitions = 900
)

// writeSVG runs Graphviz, which is not linked in because that would slow every start.
func writeSVG(ctx context.Context, w io.Writer, system *lts.Explicit) error {
	if system.States() > mostDrawnStates || system.Transitions() > mostDrawnTransitions {
		return fmt.Errorf("%s and %s are too many to read in a picture (the most is %d and %d); "+
			"try --minimize weak, or --format dot",
			text.Count(system.States(), "state"), text.Count(system.Transitions(), "transition"),
			mostDrawnStates, mostDrawnTransitions)
	}
	var graph, complaints bytes.Buffer
	if err := system.WriteDOT(&graph); err != nil {
		return err
	}
	dot := exec.CommandContext(ctx, "dot", "-Tsvg")
	dot.Stdin = &graph
	dot.Stdout = w
	dot.Stderr = &complaints
	err := dot.Run()
	switch {
	case err == nil:
		return nil
	case errors.Is(err, exec.ErrNotFound):
		return errors.New("SVG is drawn by Graphviz, and its dot command was not found; " +
			"install Graphviz, or use --format dot")
	case ctx.Err() != nil:
		return ctx.Err()
	}
	return fmt.Errorf("the dot command of Graphviz failed: %w: %s", err, strings.TrimSpace(complaints.String()))
}
