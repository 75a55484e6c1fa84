package cwb

// This file writes agents with their parameters replaced. The text names a definition,
// so agents that differ must never be written alike.

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// longestName keeps arguments that nest from growing exponentially as text.
const longestName = 120

// shorten cuts a long text, and numbers it to keep it apart from others that start alike.
func (x *expansion) shorten(written string) string {
	if len(written) <= longestName {
		return written
	}
	x.spend(len(written) / longestName)
	if x.short[written] == "" {
		x.short[written] = fmt.Sprint(text.Clip(written, longestName/2), "«", len(x.short)+1, "»")
	}
	return x.short[written]
}

func isAtom(a agent) bool {
	switch a.(type) {
	case *inaction, *call:
		return true
	}
	return false
}

func (x *expansion) write(a agent, env environment) string {
	w := &writer{expansion: x, env: env}
	w.agent(a)
	return w.String()
}

type writer struct {
	strings.Builder
	expansion *expansion
	env       environment
}

func (w *writer) agent(a agent) {
	if w.env != nil {
		w.expansion.spend(1)
	}
	switch a := a.(type) {
	case *inaction:
		if a.divergent {
			w.WriteString(divergence)
		} else {
			w.WriteString("0")
		}
	case *call:
		w.call(a)
	case *composition:
		w.composition(a)
	case *wrapped:
		w.wrapped(a)
	}
}

func (w *writer) operand(a agent, parenthesised bool) {
	if parenthesised {
		w.WriteString("(")
		defer w.WriteString(")")
	}
	w.agent(a)
}

func (w *writer) call(c *call) {
	v := w.env[c.name.Text]
	switch {
	case v == nil:
		w.WriteString(writeCall(c, w.expansion.values(c, w.env)))
	case c.arguments != nil:
		w.expansion.call(c, w.env) // which has the mistake
	case isAtom(v.agent):
		w.WriteString(v.text)
	default:
		w.WriteString("(" + v.text + ")")
	}
}

func (w *writer) composition(c *composition) {
	sign := " + "
	if c.parallel {
		sign = " | "
	}
	for i, operand := range c.operands {
		if i > 0 {
			w.WriteString(sign)
		}
		_, isComposition := operand.(*composition)
		w.operand(operand, isComposition)
	}
}

func (w *writer) wrapped(a *wrapped) {
	if w.env != nil {
		w.expansion.spend(len(a.prefixes) + len(a.operators))
	}
	for _, prefix := range a.prefixes {
		w.WriteString(w.env.action(prefix).String() + ".")
	}
	w.operand(a.body, !isAtom(a.body))
	for _, o := range a.operators {
		if o.restriction != nil {
			w.WriteString(` \ ` + writeSet(w.expansion.set(o.restriction, w.env)))
		} else {
			w.WriteString(writeRelabelling(w.expansion.relabelling(o.relabelling, w.env)))
		}
	}
}

// list writes items with commas between them.
func list[T any](items []T, write func(T) string) string {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = write(item)
	}
	return strings.Join(written, ", ")
}

func writeCall(c *call, values []*value) string {
	if len(values) == 0 {
		return c.name.Text
	}
	return c.name.Text + "(" + list(values, func(v *value) string { return v.text }) + ")"
}

func writeSet(s *set) string {
	if s.name.Text != "" {
		return s.name.Text
	}
	return "{" + list(s.actions, action.String) + "}"
}

func writeRelabelling(r *relabelling) string {
	write := func(c change) string { return c.to.String() + "/" + c.from.String() }
	return "[" + r.name.Text + list(r.changes, write) + "]"
}
