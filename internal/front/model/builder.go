package model

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/syntax"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// A builder makes terms for a parser, plain or weighted, and checks them.
type builder struct {
	*syntax.Reader
	model *Model
	store *store

	closed    bool  // reading an argument, which may not add names
	current   int32 // the definition being read
	guards    int   // prefixes above the term being read
	unguarded []use
	refused   bool // the text is in another language

	usage usage
}

// A use is a name in a definition, with no prefix above it.
type use struct {
	in, of int32
	offset int
}

func (b *builder) define(in *symbols, name syntax.Token) int32 {
	id := in.number(name.Text)
	if first := in.list[id].defined; first >= 0 {
		if !b.Full() {
			b.Fail(name.Start, fmt.Sprintf("%s is already defined on line %d", text.Clip(name.Text, 60), b.Line(first)),
				"rename one of the two, or remove it")
		}
		return id
	}
	in.list[id].defined = name.Start
	if in == &b.store.definitions {
		b.model.order = append(b.model.order, id)
	}
	return id
}

// excuse counts the name of a failed statement as defined, so that one mistake gives one message.
func (b *builder) excuse(in *symbols, name syntax.Token) {
	id := in.number(name.Text)
	in.list[id].defined = max(in.list[id].defined, name.Start)
}

func (b *builder) mention(in *symbols, name syntax.Token) int32 {
	if _, ok := in.index[name.Text]; !ok && b.closed {
		b.undefined(in, name.Text, name.Start)
		return 0
	}
	id := in.number(name.Text)
	if in.list[id].used < 0 {
		in.list[id].used = name.Start
	}
	return id
}

func (b *builder) undefined(in *symbols, name string, offset int) {
	if b.Full() {
		return
	}
	var known []string
	for _, s := range in.list {
		if s.defined >= 0 {
			known = append(known, s.name)
		}
	}
	shown := text.Clip(name, 60)
	message, hint := shown+" is not defined", "define it, or correct the name"
	if in == &b.store.sets {
		message, hint = "the set "+message, fmt.Sprintf("define it: set %s = {a, b};", shown)
	}
	if near := text.Nearest(name, known); near != "" {
		hint = "did you mean " + near + "?"
	} else if lower := strings.ToLower(name); lower == "nil" || lower == "stop" || name == "O" {
		hint = "the process that does nothing is written 0"
	}
	b.Fail(offset, message, hint)
}

func (b *builder) reference(name syntax.Token) term {
	id := b.mention(&b.store.definitions, name)
	if b.guards == 0 {
		b.unguarded = append(b.unguarded, use{b.current, id, name.Start})
	}
	return b.store.name(id)
}

// group joins operands as written.
func (b *builder) group(k kind, operands []term) term {
	if len(operands) == 1 {
		return operands[0]
	}
	bag := make(bag.Bag, len(operands))
	var written []term
	for i, t := range operands {
		bag[i] = mem.Pack(t, int32(1))
		if inner, _, _ := b.store.parts(t); inner == k {
			written = append(written, b.store.written[t]...)
		} else {
			written = append(written, t)
		}
	}
	group := b.store.group(k, bag)
	b.store.remember(k, group, written)
	b.store.parallel = b.store.parallel || k == kindParallel
	return group
}

func (b *builder) channel(label syntax.Token) lts.Action {
	if b.model.cwbNC && (label.Text == "t" || label.Text == "'t") {
		b.usage.silentT = append(b.usage.silentT, label.Start)
		return lts.Tau
	}
	return b.store.alphabet.Action(label.Text)
}

// silentNote ends a hint about a silent action that was written as t.
func (b *builder) silentNote(label string) string {
	if label != "t" {
		return ""
	}
	return "; in a CWB-NC file, one that says proc, t is the silent action"
}

func (b *builder) restriction(labels []syntax.Token) renaming {
	var pairs []uint64
	for _, label := range labels {
		channel := b.channel(label)
		if channel == lts.Tau {
			b.Fail(label.Start, label.Text+" cannot be restricted",
				"a silent step needs no partner, so remove it from the set"+b.silentNote(label.Text))
			continue
		}
		b.usage.restricted = append(b.usage.restricted, mention{channel: channel, offset: label.Start})
		pairs = append(pairs, blocked(channel))
	}
	return b.store.renamings.intern(b.store.meter, pairs)
}

// relabelling takes pairs of an old name and its new one.
func (b *builder) relabelling(changes [][2]syntax.Token) renaming {
	var pairs []uint64
	images := map[lts.Action]lts.Action{}
	for _, change := range changes {
		old, image := b.channel(change[0]), b.channel(change[1])
		switch earlier, repeated := images[old]; {
		case old == lts.Tau:
			b.Fail(change[0].Start, change[0].Text+" cannot be relabelled",
				b.direction()+", and a new name tau hides the action"+b.silentNote(change[0].Text))
		case repeated && earlier != image:
			b.Fail(change[0].Start, fmt.Sprintf("%s is relabelled in two ways, to %s and to %s",
				change[0].Shown(), b.store.alphabet.Label(earlier), text.Clip(change[1].Text, 60)), "keep one of them; "+b.direction())
		default:
			images[old] = image
			pairs = append(pairs, mem.Pack(old, image))
			b.usage.relabelled = append(b.usage.relabelled, [2]lts.Action{old, image})
		}
	}
	return b.store.renamings.intern(b.store.meter, pairs)
}

func (b *builder) direction() string {
	if b.model.weighted {
		return "a renaming is written [old -> new]"
	}
	return "a relabelling is written [new/old]"
}

// under puts t below one more renaming, and leaves merging a stack of them to resolve.
func (b *builder) under(f renaming, t term) term {
	return b.store.make(kindRename, int32(f), uint64(t))
}

// finish runs the checks that need the whole model.
func (b *builder) finish() error {
	if b.refused {
		return b.Err()
	}
	for _, in := range []*symbols{&b.store.definitions, &b.store.sets} {
		for _, s := range in.list {
			if s.defined < 0 {
				b.undefined(in, s.name, s.used)
			}
		}
	}
	b.checkGuardedness()
	if err := b.Err(); err != nil {
		return err
	}
	b.warnAboutDialect()
	b.warnAboutChannels()
	b.model.warnings = b.Warnings
	return nil
}
