package pureccs

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// Write writes the definitions, with the process's own first. The others start with its
// name, so the texts of two processes can be joined and the two compared.
func (m *Model) Write(to io.Writer) error {
	w := &writer{
		out:      bufio.NewWriter(to),
		channels: m.channels,
		taken:    namespace{},
		names:    map[operand]string{},
	}
	title := oneLine(m.title)
	w.prefix = w.taken.fresh(cmp.Or(processName(title), "Main"))
	w.printf("* %s in pure CCS.\n", title)
	w.writeLegend()
	w.enqueue(operand{node: m.root, copies: 1}, w.prefix)
	for i := 0; i < len(w.queue) && w.err == nil; i++ {
		w.printf("\n")
		w.define(w.queue[i])
	}
	return cmp.Or(w.err, w.out.Flush())
}

type writer struct {
	out      *bufio.Writer
	err      error
	channels map[string]string

	prefix string
	taken  namespace
	names  map[operand]string
	queue  []operand // all that have a name, in the order of their definitions
}

func (w *writer) printf(format string, args ...any) {
	if w.err == nil {
		_, w.err = fmt.Fprintf(w.out, format, args...)
	}
}

// writeLegend says what each new name of a channel stands for.
func (w *writer) writeLegend() {
	for _, channel := range slices.Sorted(maps.Keys(w.channels)) {
		if w.channels[channel] != channel {
			w.printf("* %s is %s\n", w.channels[channel], label.Shown(channel))
		}
	}
}

func (w *writer) enqueue(o operand, name string) {
	w.names[o] = name
	w.queue = append(w.queue, o)
}

// name returns the name of some copies of a node, and sees that it will be defined.
func (w *writer) name(o operand) string {
	if _, named := w.names[o]; !named {
		w.enqueue(o, w.fresh(o.node.stem()))
	}
	return w.names[o]
}

func (w *writer) fresh(stem string) string { return w.taken.fresh(w.prefix + "-" + stem) }

// stem returns what a node is named after: its first state, if it has only one leaf.
func (n *node) stem() string {
	switch {
	case n.leaf != nil:
		return cmp.Or(processName(n.leaf.texts[0]), "Part")
	case len(n.operands) == 1:
		return n.operands[0].node.stem()
	}
	return "Parts"
}

func (w *writer) define(o operand) {
	switch {
	case o.copies > 1:
		w.defineCopies(o)
	case o.node.leaf != nil:
		w.defineLeaf(w.names[o], o.node.leaf)
	default:
		w.defineNetwork(w.names[o], o.node)
	}
}

// mostRepeats is how often a name is written side by side. It is chosen by eye.
const mostRepeats = 8

// repeat returns the operands that make up some copies of a node.
func (w *writer) repeat(o operand) []string {
	if o.copies > mostRepeats {
		return []string{w.name(o)}
	}
	return slices.Repeat([]string{w.name(operand{node: o.node, copies: 1})}, int(o.copies))
}

// defineCopies halves their number, so the text grows with its logarithm.
func (w *writer) defineCopies(o operand) {
	half := w.name(operand{node: o.node, copies: o.copies / 2})
	odd := w.repeat(operand{node: o.node, copies: o.copies % 2})
	body := wrap(append([]string{half, half}, odd...), " |")
	w.printf("%s = %s; * %d copies\n", w.names[o], body, o.copies)
}

func (w *writer) defineNetwork(name string, n *node) {
	var operands []string
	for _, o := range n.operands {
		operands = append(operands, w.repeat(o)...)
	}
	body := cmp.Or(wrap(operands, " |"), "0")
	bare := len(operands) <= 1 // whether a postfix operator would cover all of the body
	if n.restricted != nil {
		var channels []string
		for _, channel := range n.restricted {
			channels = append(channels, w.channels[channel])
		}
		body = enclose(body, bare) + ` \ {` + wrap(channels, ",") + "}"
		bare = false // CAAL takes one such operator at a time
	}
	if n.relabelled != nil {
		var changes []string
		for _, c := range n.relabelled {
			changes = append(changes, w.channels[c.to]+"/"+w.channels[c.from])
		}
		body = enclose(body, bare) + "[" + wrap(changes, ",") + "]"
	}
	w.printf("%s = %s;\n", name, body)
}

func enclose(body string, bare bool) string {
	if bare {
		return body
	}
	return "(" + body + ")"
}

// defineLeaf writes a definition for each state, and the state's text if its name does not say it.
func (w *writer) defineLeaf(name string, l *leaf) {
	names := w.nameStates(name, l)
	for s := range lts.State(len(names)) {
		if w.err != nil {
			return
		}
		w.printf("%s = %s;", names[s], w.body(l, s, names))
		if !strings.HasSuffix(names[s], "-"+l.texts[s]) && names[s] != l.texts[s] {
			w.printf(" * %s", l.texts[s])
		}
		w.printf("\n")
	}
}

// nameStates names a state that is no call after the state from which it was first reached.
func (w *writer) nameStates(start string, l *leaf) []string {
	names := make([]string, l.system.States())
	stems := make([]string, len(names))
	names[0] = start
	stems[0] = cmp.Or(processName(l.texts[0]), "Part")
	for s := range lts.State(len(names)) {
		for _, move := range l.system.Outgoing(s) {
			if next := move.Target; names[next] == "" {
				stems[next] = cmp.Or(processName(l.texts[next]), stems[s])
				names[next] = w.fresh(stems[next])
			}
		}
	}
	return names
}

func (w *writer) body(l *leaf, s lts.State, names []string) string {
	if entered := l.networks[s]; entered != nil {
		return w.name(operand{node: entered, copies: 1})
	}
	var summands []string
	for _, move := range l.system.Outgoing(s) {
		action := w.channels[l.system.Alphabet().Label(network.Input(move.Action))]
		if network.IsOutput(move.Action) {
			action = "'" + action
		}
		summands = append(summands, action+"."+names[move.Target])
	}
	return cmp.Or(wrap(summands, " +"), "0")
}

// widestList is the most characters of one list on a line, unless a single item has more.
const widestList = 80

// wrap joins items, with a separator after each but the last, and breaks long lines.
func wrap(items []string, separator string) string {
	var joined strings.Builder
	width := 0
	for i, item := range items {
		switch {
		case i == 0:
		case width+len(item) > widestList:
			joined.WriteString(separator + "\n    ")
			width = 0
		default:
			joined.WriteString(separator + " ")
		}
		joined.WriteString(item)
		width += len(item) + len(separator) + 1
	}
	return joined.String()
}
