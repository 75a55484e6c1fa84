package formula

import (
	"fmt"
	"math"
	"strings"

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
	Number
	Arithmetic // operands joined from the left by Signs
)

// Bounds that are not numbers. A strict bound of 0 is -1.
const (
	Unbounded int64 = math.MinInt64 + iota
	Sought
)

// A Property is a WCTL formula, or a number inside one.
type Property struct {
	Form     Form
	Operands []*Property
	Signs    []Mention
	Name     string // of a proposition; or EF, AF, EG or AG if it was written so
	Value    int64  // of a number, or the bound of Until or Next
	Every    bool   // the quantifier is A
	Offset   int

	Temporal bool // it has an Until or a Next
	Level    int  // how many negations of temporal formulas it nests
}

// Made fills in what follows from the operands, and returns p.
func (p *Property) Made() *Property {
	p.Temporal = p.Form == Until || p.Form == Next
	for _, operand := range p.Operands {
		p.Temporal, p.Level = p.Temporal || operand.Temporal, max(p.Level, operand.Level)
	}
	if p.Form == Not && p.Temporal {
		p.Level++
	}
	return p
}

// WCTL is a formula and its text.
type WCTL struct{ wctl }

type wctl struct {
	top      *Property
	sought   *Property
	source   *text.Source
	mentions []Mention
	warnings []text.Diagnostic
}

// NewWCTL returns a formula. Sought is its operator with the bound ?, or nil.
func NewWCTL(top, sought *Property, source *text.Source, mentions []Mention, warnings []text.Diagnostic) *WCTL {
	return &WCTL{wctl{top, sought, source, mentions, warnings}}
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

// String writes the formula with parentheses wherever a reader could be in doubt.
func (w *WCTL) String() string {
	var out strings.Builder
	w.top.write(&out, true)
	return out.String()
}

func (p *Property) bound() string {
	switch p.Value {
	case Unbounded:
		return ""
	case Sought:
		return "[<=?]"
	case -1:
		return "[<0]"
	}
	return fmt.Sprintf("[<=%d]", p.Value)
}

func (p *Property) write(out *strings.Builder, bare bool) {
	switch {
	case p.Form == Proposition:
		out.WriteString(p.Name)
		return
	case p.Form == Number:
		fmt.Fprint(out, p.Value)
		return
	case len(p.Operands) == 0:
		fmt.Fprint(out, p.Form == All)
		return
	case !bare:
		out.WriteString("(")
		defer out.WriteString(")")
	}
	last, quantifier := p.Operands[len(p.Operands)-1], map[bool]string{false: "E", true: "A"}[p.Every]
	switch {
	case p.Form == Not && p.Name != "":
		out.WriteString(p.Name + last.bound() + " ")
		last = last.Operands[1].Operands[0]
	case p.Form == Not:
		out.WriteString("!")
		last.write(out, false)
		return
	case p.Form == Next:
		out.WriteString(quantifier + "X" + p.bound() + " ")
	case p.Form == Until && p.Name != "":
		out.WriteString(p.Name + p.bound() + " ")
	case p.Form == Until:
		out.WriteString(quantifier + " ")
		p.Operands[0].write(out, p.Operands[0].plain())
		out.WriteString(" U" + p.bound() + " ")
	default:
		for i, operand := range p.Operands {
			if i > 0 && p.Signs != nil {
				out.WriteString(" " + p.Signs[i-1].Name + " ")
			} else if i > 0 {
				out.WriteString([...]string{All: " && ", Some: " || "}[p.Form])
			}
			operand.write(out, p.Form != Arithmetic && (operand.plain() || operand.Form == Arithmetic))
		}
		return
	}
	last.write(out, last.plain())
}

// plain reports that p needs no parentheses as an operand of a formula.
func (p *Property) plain() bool { return p.Form == Comparison || p.Form == Not && p.Name == "" }
