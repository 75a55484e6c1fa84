package lts

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/text"
)

// quotedLabels writes each label once, with control characters spelled as
// escapes, so that labels which differ still differ.
func (e *Explicit) quotedLabels(escape *strings.Replacer) []string {
	labels := make([]string, e.alphabet.Len())
	for a := range labels {
		var s strings.Builder
		for _, r := range e.alphabet.Label(Action(a)) {
			if text.Unsafe(r) || r == '\n' {
				_, _ = fmt.Fprintf(&s, `\u%04x`, r)
			} else {
				s.WriteRune(r)
			}
		}
		labels[a] = `"` + escape.Replace(s.String()) + `"`
	}
	return labels
}

// WriteAut writes the system in the Aldebaran format, with every label quoted.
func (e *Explicit) WriteAut(w io.Writer) error {
	labels := e.quotedLabels(strings.NewReplacer())
	out := fmt.Appendf(nil, "des (%d,%d,%d)\n", e.initial, e.Transitions(), e.States())
	for s := range State(e.States()) {
		for _, t := range e.Outgoing(s) {
			out = strconv.AppendInt(append(out, '('), int64(s), 10)
			out = append(append(append(out, ','), labels[t.Action]...), ',')
			out = append(strconv.AppendInt(out, int64(t.Target), 10), ")\n"...)
		}
		if len(out) >= 1<<16 {
			if _, err := w.Write(out); err != nil {
				return err
			}
			out = out[:0]
		}
	}
	_, err := w.Write(out)
	return err
}

// WriteDOT writes the system for Graphviz. An arrow marks the initial state,
// deadlocks are red boxes, and τ-transitions are dashed and grey.
func (e *Explicit) WriteDOT(w io.Writer) error {
	labels := e.quotedLabels(strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;"))
	out := bufio.NewWriter(w) // it keeps its first error for Flush
	_, _ = fmt.Fprintf(out, `digraph lts {
  rankdir=LR;
  node [shape=circle, fontname="Helvetica", fontsize=11];
  edge [fontname="Helvetica", fontsize=11];
  start [shape=point];
  start -> %d;
`, e.initial)
	for s := range State(e.States()) {
		if len(e.Outgoing(s)) == 0 {
			_, _ = fmt.Fprintf(out, "  %d [shape=box, style=filled, color=\"#b2182b\", fillcolor=\"#fddbc7\"];\n", s)
		}
		for _, t := range e.Outgoing(s) {
			style := ""
			if t.Action == Tau {
				style = ", style=dashed, color=gray45, fontcolor=gray35"
			}
			if _, err := fmt.Fprintf(out, "  %d -> %d [label=%s%s];\n", s, t.Target, labels[t.Action], style); err != nil {
				return err
			}
		}
	}
	_, _ = fmt.Fprintln(out, "}")
	return out.Flush()
}
