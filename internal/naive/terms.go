package naive

import (
	"fmt"
	"strings"
)

// The operators of a [Term].
const (
	opNil      = "0"
	opName     = "name"
	opPrefix   = "."
	opDelay    = "delay" // for as many units as its weight; its name is how that is written
	opLabel    = ":"     // gives a proposition to a weighted process
	opChoice   = "+"
	opParallel = "|"
	opRestrict = `\`
	opRelabel  = "["
	opRename   = "=>" // renames propositions
)

// A Term is a CCS process as written, with nothing identified.
type Term struct {
	Op       string // 0, name, ., :, +, |, \, [ or =>
	Name     string // of a process, an action or a proposition
	Weight   int64
	Operands []*Term
	Changes  [][2]string // old and new names; for a restriction, only old ones
}

// A Model is some definitions, in plain, weighted or timed CCS.
type Model struct {
	Timed    bool
	Weighted bool
	Names    []string
	Bodies   map[string]*Term
}

// Text writes the model in its notation.
func (m Model) Text() string {
	is := "="
	if m.Weighted {
		is = ":="
	}
	var s strings.Builder
	if m.Timed {
		s.WriteString("const Two = 2; const two = 2;\n")
	}
	for _, name := range m.Names {
		fmt.Fprintf(&s, "%s %s %s;\n", name, is, m.write(m.Bodies[name]))
	}
	return s.String()
}

// write brackets everything, so that different terms have different texts.
func (m Model) write(t *Term) string {
	var operands []string
	for _, operand := range t.Operands {
		operands = append(operands, m.write(operand))
	}
	switch t.Op {
	case opNil, opName:
		return t.Name
	case opPrefix:
		return "(" + m.writeAction(t) + "." + operands[0] + ")"
	case opDelay:
		return "(" + t.Name + "." + operands[0] + ")"
	case opLabel:
		return "(" + t.Name + ":" + operands[0] + ")"
	case opRestrict:
		return operands[0] + `\{` + m.writeChanges(t) + "}"
	case opRelabel, opRename:
		return operands[0] + "[" + m.writeChanges(t) + "]"
	}
	return "(" + strings.Join(operands, t.Op) + ")"
}

func (m Model) writeAction(t *Term) string {
	if !m.Weighted {
		return t.Name
	}
	channel, isOutput := strings.CutPrefix(t.Name, "'")
	if isOutput {
		channel += "!"
	}
	return fmt.Sprintf("<%s,%d>", channel, t.Weight)
}

func (m Model) writeChanges(t *Term) string {
	var changes []string
	for _, change := range t.Changes {
		from, to := change[0], change[1]
		switch {
		case t.Op == opRestrict:
			changes = append(changes, from)
		case t.Op == opRename:
			changes = append(changes, from+" => "+to)
		case m.Weighted:
			changes = append(changes, from+" -> "+to)
		default:
			changes = append(changes, to+"/"+from)
		}
	}
	return strings.Join(changes, ",")
}
