package lts

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
)

// quotedLabels spells each label once, and puts it in quotes.
func (e *Explicit) quotedLabels(spell func(string) string) []string {
	labels := make([]string, e.alphabet.Len())
	for a := range labels {
		labels[a] = `"` + spell(e.alphabet.Label(Action(a))) + `"`
	}
	return labels
}

// writeSize is how many bytes of an .aut file are gathered for each write.
const writeSize = 64 << 10

// WriteAut writes the system in the Aldebaran format, with every label quoted.
// A label keeps its bytes, unless it holds a control character or mCRL2 could not
// read it. It is then spelled like $'a\x22b', which [ReadAut] reads back.
func (e *Explicit) WriteAut(w io.Writer) error {
	labels := e.quotedLabels(label.Escape)
	out := fmt.Appendf(nil, "des (%d,%d,%d)\n", e.initial, e.Transitions(), e.States())
	for s := range State(e.States()) {
		for _, t := range e.Outgoing(s) {
			out = appendAutLine(out, s, labels[t.Action], t.Target)
		}
		if len(out) >= writeSize {
			if _, err := w.Write(out); err != nil {
				return err
			}
			out = out[:0]
		}
	}
	_, err := w.Write(out)
	return err
}

// appendAutLine avoids package fmt, since it runs for every transition.
func appendAutLine(out []byte, from State, label string, to State) []byte {
	out = append(out, '(')
	out = strconv.AppendInt(out, int64(from), 10)
	out = append(out, ',')
	out = append(out, label...)
	out = append(out, ',')
	out = strconv.AppendInt(out, int64(to), 10)
	return append(out, ")\n"...)
}

// The fixed parts of a picture. The header takes the initial state.
const (
	dotHeader = `digraph lts {
  rankdir=LR;
  node [shape=circle, fontname="Helvetica", fontsize=11];
  edge [fontname="Helvetica", fontsize=11];
  start [shape=point];
  start -> %d;
`
	dotDeadlock = `shape=box, style=filled, color="#b2182b", fillcolor="#fddbc7"`
	dotSilent   = ", style=dashed, color=gray45, fontcolor=gray35"
)

// WriteDOT writes the system for Graphviz. An arrow marks the initial state,
// deadlocks are red boxes, and τ-transitions are dashed and grey.
func (e *Explicit) WriteDOT(w io.Writer) error {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	labels := e.quotedLabels(func(name string) string { return escape.Replace(label.Shown(name)) })
	out := bufio.NewWriter(w) // it keeps its first error for Flush
	_, _ = fmt.Fprintf(out, dotHeader, e.initial)
	for s := range State(e.States()) {
		if len(e.Outgoing(s)) == 0 {
			_, _ = fmt.Fprintf(out, "  %d [%s];\n", s, dotDeadlock)
		}
		for _, t := range e.Outgoing(s) {
			style := ""
			if t.Action == Tau {
				style = dotSilent
			}
			_, err := fmt.Fprintf(out, "  %d -> %d [label=%s%s];\n", s, t.Target, labels[t.Action], style)
			if err != nil {
				return err
			}
		}
	}
	_, _ = fmt.Fprintln(out, "}")
	return out.Flush()
}
