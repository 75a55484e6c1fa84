package cwb

// This file has definitions as they are written: with their parameters, and with names
// that mean nothing until a command needs them. Expansion makes trees of package ast from them.

import (
	"strings"

	"github.com/localk-dev/bisim/internal/front/ast"
)

// A macro is the definition of an agent or a prop.
type macro[T any] struct {
	name       ast.Name
	parameters []ast.Name
	body       T
}

// isSmall reports whether a parameter stands for an action or a modality.
func isSmall(parameter ast.Name) bool { return parameter.Text[0] >= 'a' }

// An action is a, 'a or tau.
type action struct {
	at      ast.Pos
	channel string
	output  bool
}

const (
	tau = "tau"
	eps = "eps" // zero or more silent steps, in a weak modality
)

func actionOf(word ast.Name) action {
	channel, output := strings.CutPrefix(word.Text, "'")
	return action{at: word.At, channel: channel, output: output}
}

func (a action) String() string {
	if a.output {
		return "'" + a.channel
	}
	return a.channel
}

// A set is {a, 'b}, or else the name of one.
type set struct {
	name    ast.Name
	actions []action
}

// A relabelling is [new/old, ...], or else the name of one.
type relabelling struct {
	name    ast.Name
	changes []change
}

type change struct{ to, from action }

// An agent is an [inaction], a [call], a [composition] or a [wrapped].
type agent interface{ agent() }

// An inaction is 0 or @.
type inaction struct {
	at        ast.Pos
	divergent bool
}

// A call is an agent or a parameter, with any arguments.
type call struct {
	name      ast.Name
	arguments []argument
}

// An argument has one of an action, a set and an agent. A bare name is a [call],
// whatever it will be used as.
type argument struct {
	at     ast.Pos
	action *action
	set    *set
	agent  agent
}

// A composition is a choice or a parallel composition, of two operands or more.
type composition struct {
	parallel bool
	operands []agent
}

// A wrapped is an agent after prefixes and before operators, which bind more tightly.
type wrapped struct {
	prefixes  []action
	body      agent
	operators []operator
}

// An operator has either a restriction or a relabelling.
type operator struct {
	at          ast.Pos
	restriction *set
	relabelling *relabelling
}

func (*inaction) agent()    {}
func (*call) agent()        {}
func (*composition) agent() {}
func (*wrapped) agent()     {}

// A property is a [truth], a [use], a [junction], a [negation], a [modal], a [fixedPoint],
// an [until] or a [temporal].
type property interface{ property() }

type truth struct {
	at    ast.Pos
	value bool
}

// A use is a variable, a parameter, or a prop with any arguments.
type use struct {
	name      ast.Name
	arguments []propArgument
}

// A propArgument has either a property or a modality. A bare name is a [use], though it may be a set.
type propArgument struct {
	at       ast.Pos
	property property
	modality *modality
}

type junction struct {
	all      bool
	operands []property
}

type negation struct {
	at      ast.Pos
	operand property
}

type modal struct {
	at        ast.Pos
	box, weak bool
	modality  modality
	operand   property
}

// A modality is a set of actions, or all the others.
type modality struct {
	set
	except bool
}

type fixedPoint struct {
	at       ast.Pos
	greatest bool
	variable ast.Name
	body     property
}

// An until is A(hold U goal) or E(hold U goal), or with W for U.
type until struct {
	at         ast.Pos
	all, weak  bool
	hold, goal property
}

// A temporal is AG, AF, EG or EF, and its operand.
type temporal struct {
	operator ast.Name
	operand  property
}

func (*temporal) property()   {}
func (*truth) property()      {}
func (*use) property()        {}
func (*junction) property()   {}
func (*negation) property()   {}
func (*modal) property()      {}
func (*fixedPoint) property() {}
func (*until) property()      {}

// join returns the junction of some operands, or the only one.
func join(all bool, operands []property) property {
	if len(operands) == 1 {
		return operands[0]
	}
	return &junction{all: all, operands: operands}
}
