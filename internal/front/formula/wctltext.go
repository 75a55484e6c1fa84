package formula

import (
	"fmt"
	"strconv"
	"strings"
)

// String writes the formula with parentheses wherever a reader could be in doubt.
func (w *WCTL) String() string {
	var out wctlWriter
	out.formula(w.top)
	return out.String()
}

type wctlWriter struct{ strings.Builder }

// formula writes p with no parentheses around it.
func (w *wctlWriter) formula(p *Property) {
	switch p.Form {
	case Proposition:
		w.WriteString(p.Name)
	case Number:
		w.WriteString(strconv.FormatInt(p.Value, 10))
	case All:
		w.connective(p.Operands, " && ", "true")
	case Some:
		w.connective(p.Operands, " || ", "false")
	case Not:
		w.negation(p)
	case Until:
		w.until(p)
	case Next:
		w.prefixed(p.quantifier()+"X"+p.bound(), p.Operands[0])
	case Comparison, Arithmetic:
		w.numbers(p)
	}
}

// enclosed writes p in parentheses, unless it is one word.
func (w *wctlWriter) enclosed(p *Property) {
	if len(p.Operands) == 0 {
		w.formula(p)
		return
	}
	w.WriteString("(")
	w.formula(p)
	w.WriteString(")")
}

// operand writes an operand of a connective or a temporal operator. A comparison
// and a ! bind tightly enough to need no parentheses there.
func (w *wctlWriter) operand(p *Property) {
	writtenAsNot := p.Form == Not && p.Name == ""
	if p.Form == Comparison || writtenAsNot {
		w.formula(p)
	} else {
		w.enclosed(p)
	}
}

func (w *wctlWriter) connective(operands []*Property, separator, ifNone string) {
	if len(operands) == 0 {
		w.WriteString(ifNone)
	}
	for i, operand := range operands {
		if i > 0 {
			w.WriteString(separator)
		}
		w.operand(operand)
	}
}

func (w *wctlWriter) prefixed(operator string, operand *Property) {
	w.WriteString(operator + " ")
	w.operand(operand)
}

// negation writes !f, or the EG or AG that the negation was made from.
func (w *wctlWriter) negation(p *Property) {
	if p.Name == "" {
		w.WriteString("!")
		w.enclosed(p.Operands[0])
		return
	}
	// EG f and AG f are held as !(true U !f).
	until := p.Operands[0]
	notF := until.Operands[1]
	w.prefixed(p.Name+until.bound(), notF.Operands[0])
}

func (w *wctlWriter) until(p *Property) {
	if p.Name != "" { // EF or AF
		w.prefixed(p.Name+p.bound(), p.Operands[1])
		return
	}
	w.prefixed(p.quantifier(), p.Operands[0])
	w.prefixed(" U"+p.bound(), p.Operands[1])
}

// numbers writes a comparison or arithmetic. Only arithmetic inside arithmetic is enclosed.
func (w *wctlWriter) numbers(p *Property) {
	for i, operand := range p.Operands {
		if i > 0 {
			w.WriteString(" " + p.Signs[i-1].Name + " ")
		}
		if p.Form == Comparison {
			w.formula(operand)
		} else {
			w.enclosed(operand)
		}
	}
}

func (p *Property) quantifier() string {
	if p.Every {
		return "A"
	}
	return "E"
}

func (p *Property) bound() string {
	switch p.Value {
	case Unbounded:
		return ""
	case Sought:
		return "[<=?]"
	case -1: // a strict bound is held as one less
		return "[<0]"
	}
	return fmt.Sprintf("[<=%d]", p.Value)
}
