package ccs

import (
	"context"
	"errors"
	"reflect"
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
	want := Diagnostic{File: "m.ccs", Line: 1, Column: 10, Message: "Pumq is not defined", Hint: "did you mean Pump?"}
	got := Diagnostic{File: d.File, Line: d.Line, Column: d.Column, Message: d.Message, Hint: d.Hint}
	if got != want || d.Warning || d.String() != err.Error() {
		t.Errorf("%#v", d)
	}
}

func TestCommandsKeepTheirFields(t *testing.T) {
	model, err := Parse(t.Context(), "s.cwb", "agent P = a.0;\neq(P,  0);")
	if err != nil {
		t.Fatal(err)
	}
	want := []Command{{Name: "eq", Arguments: []string{"P", "0"}, Text: "eq(P, 0)", Line: 2}}
	if got := model.Commands(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestParsingEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := ParseWeighted(ctx, "m.wccs", "P := <a>.P;"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
