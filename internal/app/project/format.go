package project

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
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
	parsed, err := f.parseCCS(ctx, content)
	if err != nil {
		return f, err
	}
	for _, command := range parsed.Commands() {
		f.Checks = append(f.Checks, workbenchCheck(command))
	}
	return f, nil
}

func (f *File) parseCCS(ctx context.Context, content string) (_ *model.Model, err error) {
	if f.Source, err = text.Decode(f.Name, content); err != nil {
		return nil, err
	}
	parsed, err := model.Parse(limit.From(ctx), f.Name, f.Source.Text)
	if err == nil {
		f.Model, f.Warnings = parsed, parsed.Warnings()
	}
	return parsed, err
}

// headBytes is how much of a file is read to tell its format.
const headBytes = 1 << 16

var extensions = []string{".ccs", ".cwb", ".caal", ".aut", ".wccs", ".wks", ".wkp", ".eq"}

// Format returns the usual extension of a file's format. A project is known by its
// content. For any other file a known extension decides, or else the content does.
func Format(name, content string) string {
	ext := strings.ToLower(filepath.Ext(name))
	format, isJSON := projectFormat(strings.NewReader(content))
	switch {
	case format != "":
		return format
	case isJSON && ext != ".wkp":
		return ".caal" // whose reader says what is missing
	case slices.Contains(extensions, ext):
		return ext
	}
	head := content[:min(len(content), headBytes)] // a cut character does no harm
	decoded, _ := io.ReadAll(text.Unmark(strings.NewReader(head)))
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

// projectFormat returns ".caal" or ".wkp" for a JSON object with the field that
// holds such a project's model, and otherwise "". It reads no further than that
// field, so a damaged project is still known. No other format starts as a
// JSON object with a field, which isJSON reports.
func projectFormat(r io.Reader) (format string, isJSON bool) {
	decoder := json.NewDecoder(text.Unmark(r))
	if first, err := decoder.Token(); err != nil || first != json.Delim('{') {
		return "", false
	}
	for {
		token, err := decoder.Token()
		field, isField := token.(string)
		if err != nil || !isField {
			return "", isJSON
		}
		isJSON = true
		if strings.EqualFold(field, "ccs") {
			return ".caal", true
		}
		var value json.RawMessage
		err = decoder.Decode(&value)
		// Other programs' files have a "model" too, but seldom one that is an object.
		if strings.EqualFold(field, "model") && (err != nil || value[0] == '{') {
			return ".wkp", true
		}
	}
}

// StoresChecks reports whether a file in a folder is one that can store checks:
// by its extension, or because its content is that of a project.
func StoresChecks(path string) bool {
	if slices.Contains([]string{".caal", ".cwb", ".wkp"}, strings.ToLower(filepath.Ext(path))) {
		return true
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false // opening a named pipe would block
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close() //nolint:errcheck // opened for reading
	format, _ := projectFormat(io.LimitReader(file, text.MaxBytes))
	return format != ""
}
