package project

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/internal/text"
)

// Parse reads any format but .aut. With an error it may return what it could read.
func Parse(ctx context.Context, name, content string) (*File, error) {
	f := &File{Name: name}
	switch Format(name, content) {
	case ".caal":
		return f, f.parseCAAL(ctx, content)
	case ".wkp":
		return f, f.parseWKTool(ctx, content)
	case ".wccs":
		return f, f.parseWeighted(ctx, "WCCS", content)
	case ".wks":
		return f, f.parseWeighted(ctx, "WKS", content)
	case ".eq":
		return nil, text.Errors{{File: name, Message: "this is an equation file, not a model", Hint: "use bisim solve"}}
	}
	model, err := f.parseCCS(ctx, content)
	if err != nil {
		return f, err
	}
	for _, command := range model.Commands() {
		f.Checks = append(f.Checks, workbenchCheck(command))
	}
	return f, nil
}

func (f *File) parseCCS(ctx context.Context, content string) (_ *ccs.Model, err error) {
	if f.Source, err = text.Decode(f.Name, content); err != nil {
		return nil, err
	}
	model, err := ccs.Parse(ctx, f.Name, f.Source.Text)
	if err == nil {
		f.Model, f.Warnings = model, model.Warnings()
	}
	return model, err
}

// Format returns the usual extension of a file's format.
func Format(name, content string) string {
	if ext := strings.ToLower(filepath.Ext(name)); slices.Contains([]string{".ccs", ".cwb", ".caal", ".aut", ".wccs", ".wks", ".wkp", ".eq"}, ext) {
		return ext
	}
	decoded, _ := io.ReadAll(text.Unmark(strings.NewReader(content[:min(len(content), 1<<16)]))) // a cut character does no harm
	var code strings.Builder
	for _, line := range strings.FieldsFunc(text.Fold(text.String(decoded)), func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = strings.Join(strings.Fields(line), ""); !strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "*") {
			code.WriteString(line)
		}
	}
	switch head := code.String(); {
	case strings.HasPrefix(head, "des("):
		return ".aut"
	case strings.HasPrefix(head, "{") && strings.Contains(head, `"model":`):
		return ".wkp"
	case strings.HasPrefix(head, "{"):
		return ".caal"
	case strings.HasPrefix(head, "digraph"):
		return ".wks"
	case strings.Contains(head, ":=") && (strings.Contains(head, ">.") || strings.Contains(head, ":0")):
		return ".wccs"
	}
	return ".cwb"
}
