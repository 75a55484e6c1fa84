package project

// This file says what the Workbench's commands ask.

import (
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/front/cwb"
)

// A comparison is a relation between the two agents of a command.
type comparison struct {
	relation check.Relation
	reversed bool // the second agent is on its left
}

func (c comparison) left() int {
	if c.reversed {
		return 1
	}
	return 0
}

// In a testing preorder the second agent passes every test that the first does. For may
// tests it then has every trace of the first, and for must tests it refines the first.
var (
	mayEq   = comparison{relation: check.WeakTraceEq}
	mayPre  = comparison{relation: check.WeakTraceIncl}
	mustEq  = comparison{relation: "failures-div-eq"}
	mustPre = comparison{relation: "failures-div-incl", reversed: true}
)

// commandRelations has all that must hold for each command that is a check.
var commandRelations = map[string][]comparison{
	"eq":          {{relation: check.WeakBisim}},
	"strongeq":    {{relation: check.StrongBisim}},
	"cong":        {{relation: check.WeakCongruence}},
	"branchingeq": {{relation: check.BranchingBisim}},
	"diveq":       {{relation: "weak-bisim-div"}},
	"mayeq":       {mayEq},
	"maypre":      {mayPre},
	"musteq":      {mustEq},
	"mustpre":     {mustPre},
	"testeq":      {mayEq, mustEq},
	"testpre":     {mayPre, mustPre},
}

// comparisons returns a check at some place for one comparison or more, whose sides it has filled in.
func comparisons(place Check, asked []comparison, setSides func(*Check, comparison)) Check {
	c := place
	c.Relation = asked[0].relation
	setSides(&c, asked[0])
	if len(asked) > 1 {
		c.Also = new(comparisons(place, asked[1:], setSides))
	}
	return c
}

// A Query is a command that prints an answer, and neither holds nor fails.
type Query struct {
	Check // its place, its processes and any relation

	Kind    QueryKind
	Command string // its name
	Message string // of [Echo]
	After   int    // so many of the file's checks
}

// A QueryKind is what a [Query] asks for.
type QueryKind int

// The kinds of query.
const (
	Echo QueryKind = iota
	Size
	Stability
	Deadlocks
	Difference
)

var queries = map[string]QueryKind{
	"echo":      Echo,
	"size":      Size,
	"stable":    Stability,
	"deadlocks": Deadlocks,
	"dfstrong":  Difference,
	"dfweak":    Difference,
	"dftrace":   Difference,
}

// differences has the relations whose evidence is asked for.
var differences = map[string]check.Relation{
	"dfstrong": check.StrongBisim,
	"dfweak":   check.WeakBisim,
	"dftrace":  check.WeakTraceEq,
}

func scriptQuery(command *cwb.Command, kind QueryKind, after int) Query {
	q := Query{Kind: kind, Command: command.Name, Message: command.Message, After: after}
	q.Check = Check{File: command.File, Line: command.Line, Relation: differences[command.Name]}
	q.Reading = commandReading{command: command}
	if len(command.Agents) > 0 {
		q.Left = command.Agents[0].Text
	}
	if len(command.Agents) > 1 {
		q.Right = command.Agents[1].Text
	}
	return q
}
