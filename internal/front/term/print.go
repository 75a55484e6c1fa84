package term

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// A precedence is how tightly a form binds.
type precedence int

const (
	bindsChoice precedence = iota
	bindsParallel
	bindsPrefix
	bindsAtom
)

func (k kind) precedence() precedence {
	switch k {
	case kindChoice:
		return bindsChoice
	case kindParallel:
		return bindsParallel
	case kindPrefix, kindDelay, kindProposition:
		return bindsPrefix
	}
	return bindsAtom
}

// describeRoom is how many bytes a state may take in a run: two or three lines.
const describeRoom = 200

// A printer writes terms as text that parses back to them. It stops when its room
// is used up, which also bounds its recursion.
type printer struct {
	*Store
	start term // the one state that may be shown by an unused name
	room  int  // the text ends with an ellipsis after this many bytes
	out   strings.Builder
}

// Describe writes a state as one operand of |, using the names of its parts. A name
// that nothing refers to, such as Spec, is used only for the state that a leaf starts in.
func (s *Store) Describe(state, start lts.State) string {
	p := printer{Store: s, start: start, room: describeRoom}
	if s.IsPseuCo() {
		pseuCoPrinter{&p}.term(state, levelParallel)
	} else {
		p.term(state, bindsParallel)
	}
	return p.out.String()
}

// renamingRoom is larger, since a restriction is written once for a whole graph.
const renamingRoom = 1000

// describeRenaming writes a renaming as it follows its operand.
func (s *Store) describeRenaming(f renaming) string {
	p := printer{Store: s, room: renamingRoom}
	p.renaming(f)
	return strings.TrimSpace(p.out.String())
}

func (p *printer) full() bool { return p.out.Len() > p.room }

func (p *printer) write(pieces ...string) {
	for _, piece := range pieces {
		if p.full() {
			return
		}
		if len(piece) > p.room {
			piece = strings.TrimSuffix(text.Clip(piece, p.room+1), "…") // a value can take megabytes
		}
		p.out.WriteString(piece)
		if p.full() {
			p.out.WriteString("…")
		}
	}
}

// nameOf returns the name that t is written as, or "".
func (p *printer) nameOf(t term) string {
	process := p.about(t).name - 1
	if process < 0 || t == nilTerm {
		return ""
	}
	if t != p.start && !p.scope.Processes.IsUsed(process) {
		return ""
	}
	return p.scope.Processes.Name(process)
}

// term writes t in a place where nothing may bind less tightly than context.
func (p *printer) term(t term, context precedence) {
	name := p.nameOf(t)
	k := p.kind(t)
	switch {
	case k == kindMistake:
		p.write(mistakeText)
	case k == kindInstance, k == kindClosure && name == "":
		p.data(t, context)
	case name != "":
		p.write(name)
	case k.precedence() < context:
		p.parenthesised(t)
	default:
		p.bare(t)
	}
}

func (p *printer) parenthesised(t term) {
	p.write("(")
	p.bare(t)
	p.write(")")
}

// bare writes the outermost operator of t, and its operands.
func (p *printer) bare(t term) {
	if p.full() {
		return
	}
	n := p.node(t)
	switch n.kind {
	case kindNil:
		p.write("0")
	case kindCall:
		p.write(p.scope.Processes.Name(n.process()))
	case kindProposition:
		p.write(p.propositionName(n.proposition()), ":0")
	case kindPrefix:
		p.action(n.action(), n.weight())
		p.continuation(n.operand())
	case kindDelay:
		p.write(fmt.Sprint(n.units(), "."))
		p.continuation(n.operand())
	case kindRestrict:
		p.term(n.operand(), bindsAtom)
		p.write(` \ `, p.scope.Sets.Name(n.set()))
	case kindRename:
		p.term(n.operand(), bindsAtom)
		p.renaming(n.renaming())
	case kindChoice:
		p.choice(p.asWritten(t))
	case kindParallel:
		p.operands(p.asWritten(t), " | ", bindsPrefix)
	}
}

func (p *printer) action(a lts.Action, weightIndex int32) {
	if !p.weighted {
		p.write(p.alphabet.Label(a), ".")
		return
	}
	p.write("<", p.alphabet.Label(a&^outputBit))
	if a&outputBit != 0 {
		p.write("!")
	}
	if weight := p.weights.Values[weightIndex]; weight != 0 {
		p.write(fmt.Sprint(",", weight))
	}
	p.write(">.")
}

// continuation writes what follows a prefix. A restriction there gets
// parentheses, since in CWB-NC it would otherwise cover the prefix too.
func (p *printer) continuation(t term) {
	if p.nameOf(t) == "" && p.isRestricted(t) {
		p.parenthesised(t)
	} else {
		p.term(t, bindsPrefix)
	}
}

// isRestricted reports whether t is a stack of renamings that has a restriction in it.
func (p *printer) isRestricted(t term) bool {
	restricts := func(pair uint64) bool { return pairImage(pair) == network.None }
	n := p.node(t)
	for n.kind == kindRename {
		if slices.ContainsFunc(p.renamings.pairs(n.renaming()), restricts) {
			return true
		}
		n = p.node(n.operand())
	}
	return n.kind == kindRestrict
}

// choice writes p:0 + P as p:P, which reads better.
func (p *printer) choice(summands bag.Bag) {
	var propositions, others bag.Bag
	for _, entry := range summands {
		if p.kind(bag.State(entry)) == kindProposition {
			propositions = append(propositions, entry)
		} else {
			others = append(others, entry)
		}
	}
	if len(propositions) == 0 || len(others) == 0 {
		p.operands(summands, " + ", bindsParallel)
		return
	}
	p.eachCopy(propositions, func(t term) {
		p.write(p.propositionName(p.node(t).proposition()), ":")
	})
	p.operands(others, " + ", bindsPrefix)
}

func (p *printer) operands(operands bag.Bag, operator string, context precedence) {
	separator := ""
	p.eachCopy(operands, func(t term) {
		p.write(separator)
		p.term(t, context)
		separator = operator
	})
}

// eachCopy calls write for every copy in a bag, of which there may be billions, while there is room.
func (p *printer) eachCopy(operands bag.Bag, write func(term)) {
	for _, entry := range operands {
		for range bag.Copies(entry) {
			if p.full() {
				return
			}
			write(bag.State(entry))
		}
	}
}

// renaming writes the restriction first: the relabelling is then free to use its channels.
func (p *printer) renaming(f renaming) {
	var restricted, relabelled []string
	for _, pair := range p.renamings.pairs(f) {
		if pairChannel(pair) == p.divergence {
			continue // hiding it is part of what @ means
		}
		if pairImage(pair) == network.None {
			restricted = append(restricted, p.alphabet.Label(pairChannel(pair)))
		} else {
			relabelled = append(relabelled, p.change(pairChannel(pair), pairImage(pair)))
		}
	}
	p.list(` \ {`, restricted, "}")
	p.list("[", relabelled, "]")
}

// change returns one entry of a relabelling.
func (p *printer) change(old, image lts.Action) string {
	label := p.alphabet.Label(old)
	switch {
	case !p.weighted:
		return p.alphabet.Label(image) + "/" + label
	case strings.HasSuffix(label, network.PropositionMark):
		return p.propositionName(old) + " => " + p.propositionName(image)
	}
	return label + " -> " + p.alphabet.Label(image)
}

// list writes items between brackets, or nothing if there are none.
func (p *printer) list(opening string, items []string, closing string) {
	if len(items) == 0 {
		return
	}
	p.write(opening, items[0])
	for _, item := range items[1:] {
		p.write(", ", item)
	}
	p.write(closing)
}

func (p *printer) propositionName(proposition lts.Action) string {
	return strings.TrimSuffix(p.alphabet.Label(proposition), network.PropositionMark)
}
