package project

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

var knownExtensions = []string{".ccs", ".tccs", ".cwb", ".caal", ".aut", ".wccs", ".wks", ".wkp", ".eq"}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

// Format returns the usual extension of a file's format. A project is known by its
// content. For any other file a known extension decides, or else the content does.
func Format(name, content string) string {
	ext := extension(name)
	format, isJSON := projectFormat(strings.NewReader(content))
	switch {
	case format != "":
		return format
	case isJSON && ext != ".wkp":
		return ".caal" // whose reader says what is missing
	case slices.Contains(knownExtensions, ext):
		return ext
	}
	return guessFormat(content)
}

// guessFormat tells the formats apart by how they start. What is like none of the
// others is CCS, which may hold the Workbench's commands.
func guessFormat(content string) string {
	code := firstCode(content)
	labelsNil := strings.Count(code, ":0") > strings.Count(code, ":0..") // which is a type
	hasWeightedTerm := strings.Contains(code, ">.") || labelsNil
	switch {
	case strings.HasPrefix(code, "des("):
		return ".aut"
	case strings.HasPrefix(code, "{") && strings.Contains(code, `"model":`):
		return ".wkp"
	case strings.HasPrefix(code, "{"):
		return ".caal"
	case strings.HasPrefix(code, "digraph"):
		return ".wks"
	case strings.Contains(code, ":=") && hasWeightedTerm:
		return ".wccs"
	}
	return ".cwb"
}

// headBytes is how much of a text is read to guess its format.
const headBytes = 64 << 10

// firstCode returns the head of a text, without its spaces and its lines of comment.
func firstCode(content string) string {
	head := content[:min(len(content), headBytes)] // a cut character does no harm
	decoded, _ := io.ReadAll(text.Unmark(strings.NewReader(head)))
	isLineEnd := func(r rune) bool { return r == '\n' || r == '\r' }
	var code strings.Builder
	for _, line := range strings.FieldsFunc(text.Fold(text.String(decoded)), isLineEnd) {
		line = strings.Join(strings.Fields(line), "")
		isComment := strings.HasPrefix(line, "#") || strings.HasPrefix(line, "*") || strings.HasPrefix(line, "//")
		if !isComment {
			code.WriteString(line)
		}
	}
	return code.String()
}

// projectFormat returns ".caal" or ".wkp" for a JSON object with the field that
// holds such a project's model, and otherwise "". It reads no further than that
// field, so a damaged project is still known. No other format starts as a
// JSON object with a field, which isJSON reports.
func projectFormat(r io.Reader) (format string, isJSON bool) {
	decoder := json.NewDecoder(text.Unmark(r))
	first, err := decoder.Token()
	if err != nil || first != json.Delim('{') {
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
// by its extension, or because its content is that of a project or has check statements.
func StoresChecks(path string) bool {
	if slices.Contains([]string{".caal", ".cwb", ".wkp"}, extension(path)) {
		return true
	}
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return false // opening a named pipe would block
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close() //nolint:errcheck // opened for reading
	if extension(path) != ".ccs" && extension(path) != ".tccs" {
		format, _ := projectFormat(io.LimitReader(file, text.MaxBytes))
		return format != ""
	}
	content, _ := io.ReadAll(text.Unmark(io.LimitReader(file, text.MaxBytes))) // what was read will do
	format, _ := projectFormat(bytes.NewReader(content))
	return format != "" || hasCheckStatement(text.String(content))
}

// hasCheckStatement reports whether a statement of a model starts with the word check. It does
// not parse the model, since one with a mistake must not be passed over as having no checks.
func hasCheckStatement(content string) bool {
	if !strings.Contains(content, "check") {
		return false
	}
	commentLines := regexp.MustCompile(`(?m)^\s*(\*|//).*`)
	statement := regexp.MustCompile(`(\A|;)(\s|(\*|//).*\n)*check[\s(']`)
	lines := strings.ReplaceAll(text.Fold(content), "\r", "\n")
	return statement.MatchString(commentLines.ReplaceAllString(lines, ""))
}
