package pseuco

import (
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// A definition is that of a process, or is the main process.
type definition struct {
	name       ast.Name
	parameters []parameter
	body       process

	calls   []*call
	openEnd ast.Pos // the first action without ".P" that is not before a ";" of the body, or nowhere
}

// A parameter is a channel or a value. If the body only passes it on, it may be either.
type parameter struct {
	ast.Name
	domain    ast.Expr // or nil
	isChannel bool
	isValue   bool
}

const nowhere ast.Pos = -1

func (d *definition) signature() string {
	if d.parameters == nil {
		return clip(d.name.Text)
	}
	names := make([]string, len(d.parameters))
	for i, p := range d.parameters {
		names[i] = p.Text
	}
	return clip(d.name.Text) + "[" + text.List(names, 12) + "]"
}

// A process is a stop, a call, a choice, a parallel, a sequence, a guarded, a prefixed or a restricted.
type process interface{ isProcess() }

type (
	stop     struct{ at ast.Pos }
	choice   struct{ operands []process }
	parallel struct{ operands []process }
	sequence struct{ operands []process }
)

type call struct {
	name      ast.Name
	arguments []argument
	leads     bool        // it stands before a ";" of its definition
	callee    *definition // nil if there is none
}

// An argument is an expression. One that is a bare name, and no variable of an input, may be a channel.
type argument struct {
	value   ast.Expr
	channel *channel
}

// A channel is a name, or a parameter that may stand for one.
type channel struct {
	ast.Name
	parameter int // or noParameter
}

const noParameter = -1

type guarded struct {
	condition ast.Expr
	body      process
}

type prefixed struct {
	actions []action
	body    process // nil if it is omitted
	leads   bool    // as for a call
}

type action struct {
	kind    actionKind
	channel channel
	index   ast.Expr      // or nil
	offer   *ast.Argument // or nil
}

type actionKind uint8

const (
	plainAction actionKind = iota
	inputAction
	outputAction
	silentAction
	terminatingAction
)

type restricted struct {
	at       ast.Pos
	body     process
	spares   bool // it blocks all but the channels
	channels []channel
}

func (*stop) isProcess()       {}
func (*choice) isProcess()     {}
func (*parallel) isProcess()   {}
func (*sequence) isProcess()   {}
func (*call) isProcess()       {}
func (*guarded) isProcess()    {}
func (*prefixed) isProcess()   {}
func (*restricted) isProcess() {}
