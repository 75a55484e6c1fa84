package diag_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
)

// Release 0.1.0 had these types only as aliases. This is all that a program could do with them.
func TestTheAliasesWorkAsReleased(t *testing.T) {
	_, err := ccs.Parse(t.Context(), "m.ccs", "P = Q;")
	var mistakes ccs.Errors
	if !errors.As(err, &mistakes) || mistakes.Error() != err.Error() {
		t.Fatalf("got %v", err)
	}
	result := check.Result{Warnings: mistakes}
	space := check.Space{Warnings: naive.Must(ccs.Parse(t.Context(), "m.ccs", "P = a.P;")).Warnings()}
	space.Warnings = append(space.Warnings, result.Warnings...)
	if shown := space.Warnings[0].String(); !strings.HasPrefix(shown, "m.ccs:1:5: ") {
		t.Errorf("it is shown as %q", shown)
	}

	made := ccs.Diagnostic{File: "f", Line: 1, Column: 2, Message: "m", Hint: "h", Warning: true}
	if made != (check.Diagnostic{File: "f", Line: 1, Column: 2, Message: "m", Hint: "h", Warning: true}) {
		t.Error("equal diagnostics compare unequal")
	}
	const want = `{"file":"f","line":1,"column":2,"message":"m","hint":"h","warning":true}`
	if written, err := json.Marshal(made); err != nil || string(written) != want {
		t.Errorf("the JSON is %s, %v", written, err)
	}
}
