package formula

import (
	"math"

	"github.com/localk-dev/bisim/internal/base/text"
)

// Form is the outermost operator of a WCTL formula or of a number in one.
type Form uint8

// The forms. EF, AF, EG and AG are written with Until and Not.
const (
	All         Form = iota // of the operands; true if there are none
	Some                    // of the operands; false if there are none
	Not                     // one operand
	Until                   // two operands
	Next                    // one operand
	Comparison              // of two numbers, by Signs[0]
	Proposition             // its count; as a formula, that the count is not 0
	Number                  // a constant
	Arithmetic              // operands joined from the left by Signs
)

// Bounds that are not numbers. A strict bound of 0 is -1.
const (
	Unbounded int64 = math.MinInt64 + iota
	Sought          // written [<=?]
)

// A Property is a WCTL formula, or a number inside one.
type Property struct {
	Form     Form
	Operands []*Property
	Signs    []Mention // between the operands of Comparison and Arithmetic
	Name     string    // of a proposition; or EF, AF, EG or AG if it was written so
	Value    int64     // of a number, or the bound of Until or Next
	Every    bool      // the quantifier is A
	Offset   int       // in the text

	Temporal bool // it has an Until or a Next
	Level    int  // at least that of its operands, and above it if it negates a temporal one
}

// Made fills in what follows from the operands, and returns p.
func (p *Property) Made() *Property {
	p.Temporal = p.Form == Until || p.Form == Next
	for _, operand := range p.Operands {
		p.Temporal = p.Temporal || operand.Temporal
		p.Level = max(p.Level, operand.Level)
	}
	if p.Form == Not && p.Temporal {
		p.Level++
	}
	return p
}

// WCTL is a formula and its text.
type WCTL struct{ wctl }

// The fields are one level down so that a type defined from WCTL shows none.
type wctl struct {
	top      *Property
	sought   *Property
	source   *text.Source
	mentions []Mention
	warnings []text.Diagnostic
}

// NewWCTL returns a formula. Sought is its operator with the bound ?, or nil.
func NewWCTL(top, sought *Property, source *text.Source, mentions []Mention, warnings []text.Diagnostic) *WCTL {
	return &WCTL{wctl{top: top, sought: sought, source: source, mentions: mentions, warnings: warnings}}
}

// Top returns the whole formula.
func (w *WCTL) Top() *Property { return w.top }

// Sought returns the operator whose least bound is asked for, or nil.
func (w *WCTL) Sought() *Property { return w.sought }

// Mentions returns where the formula's text names propositions.
func (w *WCTL) Mentions() (*text.Source, []Mention) { return w.source, w.mentions }

// Warnings returns where WKTool would read the text otherwise.
func (w *WCTL) Warnings() []text.Diagnostic { return w.warnings }

// Mistake returns an error at an offset of the formula's text.
func (w *WCTL) Mistake(offset int, message, hint string) error {
	return text.Errors{w.source.At(offset, message, hint)}
}
