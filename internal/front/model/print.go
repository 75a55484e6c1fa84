package model

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// How tightly each form binds.
const (
	bindsChoice = iota
	bindsParallel
	bindsPrefix
	bindsAtom
)

// describeRoom is how many bytes a state may take in a run.
const describeRoom = 200

// A printer writes terms as text that parses back to them.
type printer struct {
	*store
	start term
	out   strings.Builder
	room  int // it ends with an ellipsis after this many bytes
}

// describe writes a state as one operand of |, using the names of its parts.
// A name that nothing refers to, such as Spec, is used only for the state that a leaf starts in.
func (s *store) describe(t, start term) string {
	p := printer{store: s, start: start, room: describeRoom}
	p.term(t, bindsParallel)
	return p.out.String()
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		if p.full() {
			return
		}
		if p.out.WriteString(part); p.full() {
			p.out.WriteString("…")
		}
	}
}

func (p *printer) full() bool { return p.out.Len() > p.room }

// nameOf returns the name that t is written as, or "".
func (p *printer) nameOf(t term) string {
	named := p.about(t).named
	if named == 0 || t == nilTerm {
		return ""
	}
	if definition := p.definitions.list[named-1]; t == p.start || definition.used >= 0 {
		return definition.name
	}
	return ""
}

func (p *printer) term(t term, context int) {
	if name := p.nameOf(t); name != "" {
		p.write(name)
		return
	}
	k, number, rest := p.parts(t)
	binds := bindsAtom
	switch k {
	case kindChoice:
		binds = bindsChoice
	case kindParallel:
		binds = bindsParallel
	case kindPrefix, kindProposition:
		binds = bindsPrefix
	}
	if binds < context {
		p.write("(")
		defer p.write(")")
	}
	if p.full() {
		return
	}
	switch k {
	case kindNil:
		p.write("0")
	case kindName:
		p.write(p.definitions.list[number].name)
	case kindProposition:
		p.write(p.propositionName(lts.Action(number)), ":0")
	case kindPrefix:
		p.prefix(lts.Action(mem.High(rest[0])), number)
		p.continuation(term(mem.Low(rest[0])))
	case kindRestrict:
		p.term(term(rest[0]), bindsAtom)
		p.write(` \ `, p.sets.list[number].name)
	case kindRename:
		p.term(term(rest[0]), bindsAtom)
		p.renaming(renaming(number))
	case kindChoice:
		p.operands(p.asWritten(t), " + ", bindsParallel)
	case kindParallel:
		p.operands(p.asWritten(t), " | ", bindsPrefix)
	}
}

// continuation writes what follows a prefix. A restriction there gets
// parentheses, since in CWB-NC it would otherwise cover the prefix too.
func (p *printer) continuation(t term) {
	if p.nameOf(t) == "" && p.isRestricted(t) {
		p.write("(")
		defer p.write(")")
	}
	p.term(t, bindsPrefix)
}

// isRestricted reports whether t is a stack of renamings that has a restriction in it.
func (p *printer) isRestricted(t term) bool {
	blocks := func(w uint64) bool { return lts.Action(mem.Low(w)) == network.None }
	for {
		k, number, rest := p.parts(t)
		if k != kindRename {
			return k == kindRestrict
		}
		if slices.ContainsFunc(p.renamings.pairs(renaming(number)), blocks) {
			return true
		}
		t = term(rest[0])
	}
}

func (p *printer) prefix(a lts.Action, weight int32) {
	if !p.hasWeights {
		p.write(p.alphabet.Label(a), ".")
		return
	}
	p.write("<", p.alphabet.Label(a&^1), strings.Repeat("!", int(a&1)))
	if w := p.weights.Values[weight]; w != 0 {
		p.write(fmt.Sprint(",", w))
	}
	p.write(">.")
}

func (p *printer) operands(bag bag.Bag, operator string, context int) {
	isProposition := func(w uint64) bool {
		k, _, _ := p.parts(term(mem.High(w)))
		return k == kindProposition
	}
	// p:0 + P reads better as p:P.
	if rest := slices.DeleteFunc(slices.Clone(bag), isProposition); operator == " + " && len(rest) > 0 && len(rest) < len(bag) {
		for _, w := range bag {
			for i := int32(0); isProposition(w) && i < mem.Low(w) && !p.full(); i++ {
				_, proposition, _ := p.parts(term(mem.High(w)))
				p.write(p.propositionName(lts.Action(proposition)), ":")
			}
		}
		bag, context = rest, bindsPrefix
	}
	separator := ""
	for _, w := range bag {
		for i := int32(0); i < mem.Low(w) && !p.full(); i++ {
			p.write(separator)
			p.term(term(mem.High(w)), context)
			separator = operator
		}
	}
}

// renaming writes the restriction first: the relabelling is then free to use its channels.
func (p *printer) renaming(f renaming) {
	var restricted, relabelled []string
	for _, w := range p.renamings.pairs(f) {
		old, image := p.alphabet.Label(lts.Action(mem.High(w))), lts.Action(mem.Low(w))
		switch {
		case image == network.None:
			restricted = append(restricted, old)
		case !p.hasWeights:
			relabelled = append(relabelled, p.alphabet.Label(image)+"/"+old)
		case strings.HasSuffix(old, network.PropositionMark):
			relabelled = append(relabelled, p.propositionName(lts.Action(mem.High(w)))+" => "+p.propositionName(image))
		default:
			relabelled = append(relabelled, old+" -> "+p.alphabet.Label(image))
		}
	}
	if restricted != nil {
		p.list(` \ {`, restricted, "}")
	}
	if relabelled != nil {
		p.list("[", relabelled, "]")
	}
}

func (p *printer) list(separator string, items []string, end string) {
	for _, item := range items {
		p.write(separator, item)
		separator = ", "
	}
	p.write(end)
}

func (s *store) propositionName(a lts.Action) string {
	return strings.TrimSuffix(s.alphabet.Label(a), network.PropositionMark)
}
