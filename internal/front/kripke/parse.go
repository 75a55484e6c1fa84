package kripke

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/parser/wksparser"
	"github.com/localk-dev/bisim/internal/front/syntax"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

const (
	stateForm = `a state looks like this: s [label = "start {p, q}"];`
	edgeForm  = `an edge looks like this: s -> t [label = "2"];`
)

type parser struct {
	*syntax.Reader
	*Structure
	grammar *wksparser.WKSParser
	meter   *limit.Meter
	ids     map[string]lts.State
	scale   weight.Scale
}

// Parse reads a structure. The name appears in messages.
func Parse(m *limit.Meter, name, content string) (_ *Structure, err error) {
	defer limit.Catch(&err)
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	reader, grammar := syntax.Open(m, source, `#"`, wksparser.NewWKSLexer, wksparser.NewWKSParser)
	p := &parser{
		Reader:    reader,
		Structure: &Structure{file: name, named: map[string]lts.State{}},
		grammar:   grammar,
		meter:     m,
		ids:       map[string]lts.State{},
	}
	p.body()
	// A statement that was skipped may have held the last brace, or a declaration.
	if err := p.Err(); err != nil {
		return nil, err
	}
	p.end()
	p.finishStates()
	p.weights = p.scale.Packing(silentActions)
	return p.Structure, p.Err()
}

// silentActions is the size of an alphabet that has only τ, as the edges do.
const silentActions = 2

// body reads up to the closing brace.
func (p *parser) body() {
	opened := p.Parse(func() { p.grammar.Header() })
	if !opened {
		p.Expected(`"digraph {"`, "a structure is digraph { ... } around its states and edges")
		return
	}
	for p.Peek(0).Text != "}" && !p.AtEnd() && !p.Full() {
		p.statement()
	}
}

// end reads the closing brace, which nothing may follow.
func (p *parser) end() {
	if p.Peek(0).Text != "}" {
		p.Expected(`"}"`, "the file may have been cut short")
		return
	}
	p.Skip()
	if !p.AtEnd() {
		p.Expected("the end of the text", "a file holds one structure")
	}
}

// finishStates sorts the edges, and reports the states that only edges mention.
func (p *parser) finishStates() {
	for i := range p.states {
		s := &p.states[i]
		s.edges = lts.Normalize(s.edges)
		if s.name == "" {
			p.Fail(s.firstMention, "the state "+text.Clip(s.id, 60)+" is not declared", stateForm)
		}
	}
}

// statement reads an edge or the declaration of a state. An edge may name a state that
// is declared later, and has weight 0 without a label.
func (p *parser) statement() {
	if p.Peek(0).Text == ";" {
		p.Skip()
		return
	}
	var tree wksparser.IStatementContext
	parsed := p.Parse(func() { tree = p.grammar.Statement() })
	if !parsed {
		p.explain()
		p.SkipPast(";")
		return
	}
	first := p.First(tree)
	label, labelled := p.label(tree)
	setsDefaults := first.Is("node", "edge", "graph") // for Graphviz's pictures
	switch {
	case tree.ARROW() != nil:
		from := p.state(first)
		edge := lts.Transition{Target: p.state(p.Terminal(tree.GetChild(2)))}
		if labelled {
			edge.Action = lts.Action(p.scale.Index(p.Natural(label, "weight")))
		}
		p.states[from].edges = append(p.states[from].edges, edge)
	case labelled:
		p.declare(first, label)
	case !setsDefaults:
		p.declare(first, first)
	}
}

// explain reports why the parser stopped at the current token.
func (p *parser) explain() {
	t := p.Peek(0)
	reported := p.Unbalanced(t.Text == ";")
	if !reported {
		p.Fail(t.Start, "unexpected "+t.Shown(), stateForm+" "+edgeForm)
	}
}

// label returns the value of a statement's last attribute label, without its quotes.
func (p *parser) label(tree wksparser.IStatementContext) (label syntax.Token, found bool) {
	for attribute := range syntax.Each[*wksparser.AttributeContext](tree) {
		if p.First(attribute).Text == "label" {
			label = p.Terminal(attribute.GetChild(2))
			found = true
		}
	}
	label.Text = strings.TrimSpace(strings.Trim(label.Text, `"`))
	return label, found
}

// state returns the state with an identifier, which it adds at its first mention.
func (p *parser) state(id syntax.Token) lts.State {
	if s, ok := p.ids[id.Text]; ok {
		return s
	}
	s := lts.State(len(p.states))
	p.states = append(mem.Grow(p.meter, p.states, 1), state{id: id.Text, firstMention: id.Start})
	p.ids[id.Text] = s
	return s
}

// declare reads a label "name {p, q}". A state whose label has no name is named by its identifier.
func (p *parser) declare(id, label syntax.Token) {
	at := p.state(id)
	s := &p.states[at]
	head, list, opened := strings.Cut(label.Text, "{")
	list, closed := strings.CutSuffix(list, "}")
	name := id.Text
	if words := strings.Fields(head); len(words) > 0 {
		name = words[0]
	}
	_, taken := p.named[name]
	switch {
	case s.name != "":
		p.Fail(id.Start, "the state "+text.Clip(id.Text, 60)+" is already declared", "rename one of the two")
	case taken:
		p.Fail(label.Start, "another state is already named "+text.Clip(name, 60),
			"the first word of a label must be unique")
	case opened != closed:
		p.Fail(label.Start, `this label's "{" is never closed`, stateForm)
	}
	s.name = name
	p.named[name] = at
	p.order = append(p.order, name)
	for _, proposition := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		s.propositions = append(s.propositions, p.alphabet.Action(proposition+network.PropositionMark))
	}
}
