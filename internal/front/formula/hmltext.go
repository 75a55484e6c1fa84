package formula

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/network"
)

// worthNaming is the size from which a repeated subformula gets a name. It is a
// matter of taste: a smaller one is read more easily in place than looked up.
const worthNaming = 6

// String writes the formula on one line. Shared subformulas are named, so the
// text is linear in the number of nodes.
func (h *HML) String() string {
	if h.written != "" {
		return h.written
	}
	w := &hmlWriter{names: map[*Node]string{}}
	w.defineShared(h.roots())
	for _, d := range h.definitions {
		w.define(d.Name, d.Greatest, d.Body)
	}
	w.formula(h.top)
	return w.String()
}

type hmlWriter struct {
	strings.Builder
	names map[*Node]string // of the shared nodes that have been defined
}

// defineShared writes a definition for each large node that is used more than once.
func (w *hmlWriter) defineShared(roots []*Node) {
	var order []*Node // operands first
	uses := map[*Node]int{}
	Walk(func(n *Node) {
		order = append(order, n)
		for _, operand := range n.Operands {
			uses[operand]++
		}
	}, roots...)

	sizes := map[*Node]int{} // as written, so 1 for a name
	for _, n := range order {
		size := 1
		for _, operand := range n.Operands {
			size += sizes[operand]
		}
		if uses[n] > 1 && size >= worthNaming {
			name := fmt.Sprint("X", len(w.names)+1)
			w.define(name, false, n)
			w.names[n] = name
			size = 1
		}
		sizes[n] = size
	}
}

func (w *hmlWriter) define(name string, greatest bool, body *Node) {
	w.WriteString(name)
	if greatest {
		w.WriteString(" max= ")
	} else {
		w.WriteString(" min= ")
	}
	w.formula(body)
	w.WriteString("; ")
}

// formula writes n with no parentheses around it.
func (w *hmlWriter) formula(n *Node) {
	switch {
	case w.names[n] != "":
		w.WriteString(w.names[n])
	case n.Op == Ref:
		w.WriteString(n.Definition.Name)
	case n.Op == And:
		w.connective(n.Operands, " and ", "tt")
	case n.Op == Or:
		w.connective(n.Operands, " or ", "ff")
	case n.Op == Box:
		w.modality(n, "[", "]")
	default:
		w.modality(n, "<", ">")
	}
}

// operand writes n, in parentheses if it shows a connective.
func (w *hmlWriter) operand(n *Node) {
	joins := !n.Op.IsModal() && len(n.Operands) > 0
	if !joins || w.names[n] != "" {
		w.formula(n)
		return
	}
	w.WriteString("(")
	w.formula(n)
	w.WriteString(")")
}

func (w *hmlWriter) connective(operands []*Node, separator, ifNone string) {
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

func (w *hmlWriter) modality(n *Node, opening, closing string) {
	if n.Weak {
		opening += opening
		closing += closing
	}
	w.WriteString(opening)
	w.WriteString(n.ActionsText())
	w.WriteString(closing)
	w.operand(n.Operands[0])
}

// ActionsText returns what stands between the brackets of a modality.
func (n *Node) ActionsText() string {
	if !n.Except && len(n.Patterns) == 0 && slices.Equal(n.Actions, []string{network.TimeLabel}) {
		return network.TimeLabel
	}
	var listed []string
	for _, action := range n.Actions {
		listed = append(listed, Label(action))
	}
	for _, pattern := range n.Patterns {
		listed = append(listed, pattern.String())
	}
	if n.Except {
		return "-" + strings.Join(listed, ",")
	}
	return strings.Join(listed, ",")
}

// Label writes an action so that a formula can hold it: quoted, unless it is a CCS name.
func Label(label string) string {
	if isCCSName(strings.TrimPrefix(label, "'")) && label != "'tau" {
		return label
	}
	return strconv.Quote(label)
}

// isCCSName follows the rule WORD of grammar/CCSLexer.g4.
func isCCSName(name string) bool {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	startsSmall := name != "" && 'a' <= name[0] && name[0] <= 'z'
	return startsSmall && strings.Trim(name, letters+"0123456789_'?!#^-") == ""
}
