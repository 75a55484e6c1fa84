package model

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/wccsparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// ParseWeighted reads a model in weighted CCS, as WKTool writes it. Its
// processes are taken by name, and are for WCTL formulas only.
func ParseWeighted(m *limit.Meter, name, content string) (_ *Model, err error) {
	defer limit.Catch(&err)
	model := &Model{file: name, weighted: true, store: newStore(m)}
	model.store.hasWeights = true
	reader, grammar := syntax.Open(model.store.meter, limit.Must(text.Decode(name, content)), "#", wccsparser.NewWCCSLexer, wccsparser.NewWCCSParser)
	p := &weightedParser{builder: builder{Reader: reader, model: model, store: model.store}}
	for first := p.Peek(0); first.Type != syntax.EOF && !p.Full(); first = p.Peek(0) {
		var tree wccsparser.IDefinitionContext
		switch {
		case first.Text == ";":
			p.Skip()
		case p.Parse(func() { tree = grammar.Definition() }) && p.Peek(0).Text != ".":
			p.current = p.define(&p.store.definitions, first)
			body := p.choice(tree.Choice())
			p.store.definitions.list[p.current].body = int32(body)
		default:
			if p.explain(); p.Taken() > 0 {
				p.excuse(&p.store.definitions, first)
			}
			p.SkipPast(";")
		}
	}
	limit.Check(p.finish())
	model.store.weights = p.scale.Packing(model.store.alphabet.Len())
	return model, nil
}

type weightedParser struct {
	builder
	scale weight.Scale
}

const weightedName = wccsparser.WCCSLexerNAME

func (p *weightedParser) choice(tree antlr.Tree) term {
	return chain(&p.builder, kindChoice, tree, func(operand *wccsparser.ParallelContext) term {
		return chain(&p.builder, kindParallel, operand, p.prefixed)
	})
}

func proposition(name syntax.Token) syntax.Token {
	name.Text += network.PropositionMark
	return name
}

func (p *weightedParser) prefixed(tree *wccsparser.PrefixedContext) (t term) {
	type prefix struct {
		action lts.Action
		weight int32 // -1 for a proposition
	}
	var prefixes []prefix
	children, guards := tree.GetChildren(), p.guards
	for len(children) > 2 {
		if first := p.Terminal(children[0]); first.Text == "<" {
			var next prefix
			next.action, next.weight, children = p.action(children[1:])
			prefixes = append(prefixes, next)
			p.guards++
		} else if p.Terminal(children[1]).Text == ":" {
			prefixes, children = append(prefixes, prefix{p.channel(proposition(first)), -1}), children[2:]
		} else {
			break
		}
	}
	if atom := p.Terminal(children[0]); atom.Type == weightedName {
		t = p.reference(atom)
	} else if atom.Text == "(" {
		t, children = p.choice(children[1]), children[2:]
	}
	p.guards = guards
	for _, suffix := range children[1:] {
		t = p.under(p.renaming(suffix), t)
	}
	summands := []term{t}
	for _, next := range slices.Backward(prefixes) {
		if next.weight < 0 {
			summands = append(summands, p.store.make(kindProposition, int32(next.action)))
		} else {
			summands = append(summands[:0], p.store.prefix(next.action, next.weight, p.group(kindChoice, summands)))
		}
	}
	return p.group(kindChoice, summands)
}

// action reads from just after a "<" to just after the ">." that ends it.
func (p *weightedParser) action(tokens []antlr.Tree) (a lts.Action, weight int32, rest []antlr.Tree) {
	name := p.Terminal(tokens[0])
	a, tokens = p.channel(name), tokens[1:]
	if p.Terminal(tokens[0]).Text == "!" {
		if tokens = tokens[1:]; a == lts.Tau {
			p.Fail(name.Start, "tau has no complement", "write <tau> for a step that needs no partner")
		} else {
			a |= 1
		}
	}
	if p.Terminal(tokens[0]).Text == "," {
		weight, tokens = p.scale.Index(p.Natural(p.Terminal(tokens[1]), "weight")), tokens[2:]
	}
	p.usage.prefix(a, name.Start)
	return a, weight, tokens[2:]
}

func (p *weightedParser) renaming(tree antlr.Tree) renaming {
	if _, ok := tree.(*wccsparser.RestrictionContext); ok {
		var names []syntax.Token
		for _, child := range tree.GetChildren() {
			if t := p.Terminal(child); t.Type == weightedName {
				names = append(names, t)
			}
		}
		return p.restriction(names)
	}
	var changes [][2]syntax.Token
	for c := range syntax.Each[*wccsparser.ChangeContext](tree) {
		old, image := p.Terminal(c.GetChild(0)), p.Terminal(c.GetChild(2))
		if c.DOUBLEARROW() != nil {
			old, image = proposition(old), proposition(image)
		}
		changes = append(changes, [2]syntax.Token{old, image})
	}
	return p.relabelling(changes)
}

func (p *weightedParser) inAction() bool {
	for k := -1; k >= -p.Taken() && p.Peek(k).Text != ">"; k-- {
		if p.Peek(k).Text == "<" {
			return true
		}
	}
	return false
}

func (p *weightedParser) explain() {
	const actionForm = "an action looks like <a>, <a!> or <a,3>"
	before, t := p.Peek(-1), p.Peek(0)
	_, closing := p.Unclosed()
	ended := t.Type == syntax.EOF || t.Text == ";"
	switch {
	case p.inAction() && t.Text == "-":
		p.Fail(t.Start, "a weight cannot be negative", "weights are whole numbers from 0")
	case p.inAction() && before.Text == ",":
		p.Expected("a weight", "weights are whole numbers from 0")
	case p.inAction() && t.Text == "." && p.Peek(-2).Text == "," && p.Peek(1).Text >= "0" && p.Peek(1).Text < ":":
		p.Fail(before.Start, "a weight must be a whole number", "multiply all weights and bounds by the same factor")
	case p.inAction() && before.Text == "<":
		p.Expected("the name of an action", actionForm)
	case p.inAction():
		p.Expected(`">"`, actionForm)
	case before.Text == ">":
		p.Expected(`"." after the action`, "an action is followed by a dot and a process, as in <a>.0")
	case t.Text == "." && before.Type == weightedName, t.Text == "'":
		p.Fail(before.Start, "in weighted CCS an action stands in angle brackets", actionForm)
	case t.Text == "*" || t.Text == "/" && p.Peek(1).Text == "/":
		p.Fail(t.Start, "unexpected "+t.Shown(), "a comment starts with # and runs to the end of the line")
	case p.Taken() == 1:
		p.Expected(`":=" after `+before.Shown(), "a definition looks like this: P := <a,1>.P;")
	case p.Taken() == 0 && !p.Unbalanced(false):
		p.Expected(`"+", "|" or the next definition`, "a definition looks like this: P := <a,1>.P;")
	case p.Taken() == 0:
	case closing == "]" && !ended:
		p.Fail(t.Start, "unexpected "+t.Shown()+" in a renaming", "a renaming looks like this: [old -> new, p => q]")
	case closing == "}" && !ended, before.Text == `\`:
		p.Fail(t.Start, "unexpected "+t.Shown()+" in a restriction", `a restriction looks like this: \ {a, b}`)
	case strings.Contains(".+|:=(", before.Text):
		p.Expected("a process after "+before.Shown(), "a process is 0, a name, <a>.P or p:P")
	case !p.Unbalanced(ended):
		p.Expected(`"+" or "|"`, "two processes need an operator between them")
	}
}
