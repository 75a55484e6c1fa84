package workbench

import (
	"errors"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// The editor's text has one of these names in diagnostics. Their extensions say how it is read.
const (
	modelName      = "model.cwb" // admits Workbench commands
	timedModelName = "model.tccs"
)

// withoutFileName takes those names out of a message, since the user's file has another.
var withoutFileName = strings.NewReplacer(
	modelName+": ", "", timedModelName+": ", "",
	modelName, "the model", timedModelName, "the model",
)

// mistakeIn returns the place in the editor's text that an error is about, or nil.
// Reading the text has found no mistake by then, so this one depends on values.
func mistakeIn(err error) *text.Diagnostic {
	var mistakes text.Errors
	if !errors.As(err, &mistakes) || len(mistakes) == 0 {
		return nil
	}
	first := mistakes[0]
	if first.File != modelName && first.File != timedModelName || first.Line == 0 {
		return nil
	}
	return &first
}

// explainMistake words a mistake for the page, which has the line in its editor.
func explainMistake(d *text.Diagnostic) string {
	hint := strings.ReplaceAll(d.Hint, "\n  ", "\n") // its later lines are indented for a terminal
	return strings.TrimSpace(fmt.Sprintf("the model has a mistake on line %d: %s\n%s", d.Line, d.Message, hint))
}
