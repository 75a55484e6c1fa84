// Package kripke reads explicit weighted Kripke structures.
package kripke

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/wksparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A Structure has weighted edges, all silent, between states with propositions.
type Structure struct {
	file     string
	alphabet lts.Alphabet
	weights  weight.Packing
	states   []state
	named    map[string]lts.State
	order    []string
}

type state struct {
	id, name     string
	used         int // the offset of its first mention
	propositions []lts.Action
	edges        []lts.Transition // the action is the weight's index
}

// Names returns the names of the states as they were declared.
func (s *Structure) Names() []string { return s.order }

// Process returns the structure from the state with the given name.
func (s *Structure) Process(name string) (lts.System, error) {
	start, ok := s.named[name]
	if !ok {
		return nil, text.Errors{{File: s.file, Message: "there is no state named " + text.Clip(name, 60),
			Hint: text.Suggest(name, s.order, "states") + " (a state is named by the first word of its label)"}}
	}
	leaf := network.Leaf(s, start, func(at lts.State) string { return s.states[at].name }, nil)
	return product.AsSystem(&network.Process{Labels: &s.alphabet, Weights: s.weights, Build: func(*limit.Meter) *network.Expr { return &network.Expr{Leaf: leaf} }}), nil
}

// Moves implements [network.Part].
func (s *Structure) Moves(at lts.State) []lts.Transition { return s.states[at].edges }

// Count implements [network.Labelling].
func (s *Structure) Count(at lts.State, proposition lts.Action) (n int64) {
	for _, p := range s.states[at].propositions {
		if p == proposition {
			n++
		}
	}
	return n
}

type parser struct {
	*syntax.Reader
	*Structure
	meter *limit.Meter
	ids   map[string]lts.State
	scale weight.Scale
}

const (
	stateForm = `a state looks like this: s [label = "start {p, q}"];`
	edgeForm  = `an edge looks like this: s -> t [label = "2"];`
)

// Parse reads a structure in WKTool's part of Graphviz's language.
func Parse(m *limit.Meter, name, content string) (_ *Structure, err error) {
	defer limit.Catch(&err)
	reader, grammar := syntax.Open(m, limit.Must(text.Decode(name, content)), `#"`, wksparser.NewWKSLexer, wksparser.NewWKSParser)
	p := &parser{Reader: reader, Structure: &Structure{file: name, named: map[string]lts.State{}}, meter: m, ids: map[string]lts.State{}}
	if !p.Parse(func() { grammar.Header() }) {
		p.Expected(`"digraph {"`, "a structure is digraph { ... } around its states and edges")
		return nil, p.Err()
	}
	for t := p.Peek(0); t.Text != "}" && t.Type != syntax.EOF && !p.Full(); t = p.Peek(0) {
		var tree wksparser.IStatementContext
		switch {
		case t.Text == ";":
			p.Skip()
		case p.Parse(func() { tree = grammar.Statement() }):
			p.statement(tree)
		default:
			if !p.Unbalanced(p.Peek(0).Text == ";") {
				p.Fail(p.Peek(0).Start, "unexpected "+p.Peek(0).Shown(), stateForm+" "+edgeForm)
			}
			p.SkipPast(";")
		}
	}
	if limit.Check(p.Err()); p.Peek(0).Text != "}" {
		p.Expected(`"}"`, "the file may have been cut short")
	} else if p.Skip(); p.Peek(0).Type != syntax.EOF {
		p.Expected("the end of the text", "a file holds one structure")
	}
	for i := range p.states {
		s := &p.states[i]
		if s.edges = lts.Normalize(s.edges); s.name == "" {
			p.Fail(s.used, "the state "+text.Clip(s.id, 60)+" is not declared", stateForm)
		}
	}
	p.weights = p.scale.Packing(2)
	return p.Structure, p.Err()
}

func (p *parser) state(id syntax.Token) lts.State {
	s, ok := p.ids[id.Text]
	if !ok {
		s = lts.State(len(p.states))
		p.ids[id.Text], p.states = s, append(mem.Grow(p.meter, p.states, 1), state{id: id.Text, used: id.Start})
	}
	return s
}

func (p *parser) statement(tree wksparser.IStatementContext) {
	first := p.First(tree)
	var label *syntax.Token
	for a := range syntax.Each[*wksparser.AttributeContext](tree) {
		if p.First(a).Text == "label" {
			label = new(p.Terminal(a.GetChild(2)))
			label.Text = strings.TrimSpace(strings.Trim(label.Text, `"`))
		}
	}
	switch {
	case tree.ARROW() != nil:
		from, edge := p.state(first), lts.Transition{Target: p.state(p.Terminal(tree.GetChild(2)))}
		if label != nil {
			edge.Action = lts.Action(p.scale.Index(p.Natural(*label, "weight")))
		}
		p.states[from].edges = append(p.states[from].edges, edge)
	case label != nil:
		p.declare(first, *label)
	case first.Text != "node" && first.Text != "edge" && first.Text != "graph": // those set Graphviz's defaults
		p.declare(first, first)
	}
}

func (p *parser) declare(id, label syntax.Token) {
	at := p.state(id)
	head, list, braced := strings.Cut(label.Text, "{")
	list, closed := strings.CutSuffix(list, "}")
	s, name := &p.states[at], append(strings.Fields(head), id.Text)[0]
	switch _, taken := p.named[name]; {
	case s.name != "":
		p.Fail(id.Start, "the state "+text.Clip(id.Text, 60)+" is already declared", "rename one of the two")
	case taken:
		p.Fail(label.Start, "another state is already named "+text.Clip(name, 60), "the first word of a label must be unique")
	case braced != closed:
		p.Fail(label.Start, `this label's "{" is never closed`, stateForm)
	}
	s.name, p.named[name], p.order = name, at, append(p.order, name)
	for _, proposition := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		s.propositions = append(s.propositions, p.alphabet.Action(proposition+network.PropositionMark))
	}
}
