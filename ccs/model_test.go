package ccs

import (
	"errors"
	"testing"
)

// Diagnostic and Errors are aliases of internal types, whose fields the record in api/ does not hold.
func TestDiagnosticFieldsArePinned(t *testing.T) {
	_, err := Parse(t.Context(), "m.ccs", "Pump = a.Pumq;")
	var mistakes Errors
	if !errors.As(err, &mistakes) {
		t.Fatal(err)
	}
	d := []Diagnostic(mistakes)[0]
	if d.File != "m.ccs" || d.Line != 1 || d.Column != 10 || d.Message != "Pumq is not defined" || d.Hint != "did you mean Pump?" || d.Warning || d.String() != err.Error() {
		t.Errorf("%#v", d)
	}
}
