package model

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/syntax"
	"github.com/localk-dev/bisim/lts"
)

// usage is what a model does with its channels.
type usage struct {
	prefixes   []int // by action: the offset of its first prefix, plus one
	restricted []mention
	relabelled [][2]lts.Action // old, new

	usesNil     bool  // nil was written, as for CWB-NC
	withoutProc bool  // a definition lacks the keyword that CWB-NC requires
	silentT     []int // the offsets at which t was read as tau
}

type mention struct {
	channel lts.Action
	offset  int
	set     string // the named set that it stands in, if any
}

func (u *usage) prefix(a lts.Action, offset int) {
	for int(a) >= len(u.prefixes) {
		u.prefixes = append(u.prefixes, 0)
	}
	if u.prefixes[a] == 0 {
		u.prefixes[a] = offset + 1
	}
}

func (u *usage) firstPrefix(a lts.Action) (offset int, ok bool) {
	if int(a) >= len(u.prefixes) {
		return 0, false
	}
	return u.prefixes[a] - 1, u.prefixes[a] != 0
}

// warnAboutDialect points out a t in a file that is only partly written for CWB-NC.
func (b *builder) warnAboutDialect() {
	if len(b.usage.silentT) > 0 && b.usage.withoutProc {
		b.Warn(b.usage.silentT[0], "t is silent here, because a definition with proc makes this a CWB-NC file",
			"write tau if that is meant, or remove every proc if t is an ordinary action")
	}
	t, known := b.store.alphabet.Lookup("t")
	if !known || !b.usage.usesNil {
		return
	}
	if offset, ok := b.usage.firstPrefix(t); ok {
		b.Warn(offset, "t is an ordinary action here, though CWB-NC reads it as the silent one",
			"write tau if it should be silent")
	}
}

// warnAboutSuffixOnNil is for the sign that opens a restriction or relabelling of 0.
func (b *builder) warnAboutSuffixOnNil(sign syntax.Token) {
	operator, example := "relabelling", "(a.0)[b/a]"
	if sign.Text == `\` {
		operator, example = "restriction", `(a.0 | 'a.0) \ {a}`
	}
	b.Warn(sign.Start, "this "+operator+" covers only 0, so it does nothing",
		"put parentheses around all that it should cover, as in "+example)
}

// warnAboutInnerQuote finds an action such as pay'cargo, which lacks a dot before an
// output. A quote that no small letter follows is a prime, as in a' and a'1.
func (b *builder) warnAboutInnerQuote(label syntax.Token) {
	name := label.Text
	for i := 1; i+1 < len(name); i++ {
		if name[i] == '\'' && 'a' <= name[i+1] && name[i+1] <= 'z' {
			b.Warn(label.Start, text.Clip(name, 60)+" is one action, with a quote inside its name",
				"if two actions are meant, write "+text.Clip(name[:i]+"."+name[i:], 60))
			return
		}
	}
}

func (b *builder) warnAboutChannels() {
	if !b.warnAboutForeignOutputs() {
		b.warnAboutLoneChannels()
	}
}

// warnAboutForeignOutputs finds a model that has no output of ours but pairs
// a! with a? or a, or a' with a. Where nothing runs in parallel, a' is only a second name.
func (b *builder) warnAboutForeignOutputs() (found bool) {
	alphabet := b.store.alphabet
	inputs := map[string]string{}
	for a := lts.Action(2); int(a) < len(b.usage.prefixes); a++ {
		if _, used := b.usage.firstPrefix(a); used && a&1 == 1 {
			return false
		} else if stem, _, query := strings.Cut(alphabet.Label(a), "?"); used && query {
			inputs[stem] = alphabet.Label(a)
		}
	}
	for a := lts.Action(2); int(a) < len(b.usage.prefixes); a += 2 {
		label := alphabet.Label(a)
		stem, _, marked := strings.Cut(label, "!")
		if !marked && b.store.parallel {
			stem, marked = strings.CutSuffix(label, "'")
		}
		offset, used := b.usage.firstPrefix(a)
		if !marked || !used {
			continue
		}
		partner := inputs[stem]
		if plain, ok := alphabet.Lookup(stem); ok && partner == "" {
			if _, used := b.usage.firstPrefix(plain); used {
				partner = stem
			}
		}
		if partner != "" {
			found = true
			b.Warn(offset, fmt.Sprintf("%s and %s are unrelated actions here, and will never shake hands", label, partner),
				fmt.Sprintf("write '%s for the output and %s for the input", stem, stem))
		}
	}
	return found
}

// possibleActions marks the actions that some prefix has or can be relabelled to.
func (b *builder) possibleActions() []bool {
	images := map[lts.Action][]lts.Action{}
	for _, r := range b.usage.relabelled {
		images[r[0]] = append(images[r[0]], r[1])
	}
	possible := make([]bool, b.store.alphabet.Len())
	var queue []lts.Action
	for a := range lts.Action(len(possible)) {
		if _, possible[a] = b.usage.firstPrefix(a); possible[a] {
			queue = append(queue, a)
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, image := range images[queue[i]&^1] {
			if a := image | queue[i]&1; !possible[a] {
				possible[a], queue = true, append(queue, a)
			}
		}
	}
	return possible
}

// warnAboutLoneChannels finds restricted channels that lack one end in the whole
// model. Many are a pattern rather than typos, and share one warning.
func (b *builder) warnAboutLoneChannels() {
	const several = 3
	alphabet, possible := b.store.alphabet, b.possibleActions()
	var lone []mention
	var loneNames, candidates []string
	seen := make([]bool, len(possible))
	for _, m := range b.usage.restricted {
		if sets := &b.store.sets; m.set != "" && sets.list[sets.index[m.set]].used < 0 {
			continue // a set that is never used restricts nothing
		}
		if !seen[m.channel] && possible[m.channel] != possible[m.channel|1] {
			lone, loneNames = append(lone, m), append(loneNames, alphabet.Label(m.channel))
		}
		seen[m.channel] = true
	}
	if len(lone) > several {
		b.Warn(lone[0].offset, "these restricted channels have no partner, so they can never be used: "+text.List(loneNames, several), "")
		return
	}
	for _, m := range lone {
		present := m.channel
		if possible[m.channel|1] {
			present |= 1
		}
		candidates = candidates[:0]
		for a := present&1 ^ 3; int(a) < len(possible); a += 2 {
			if possible[a] && !possible[a^1] {
				candidates = append(candidates, alphabet.Label(a&^1))
			}
		}
		hint := "a restricted action happens only in a handshake with its complement"
		if near := text.Nearest(alphabet.Label(m.channel), candidates); near != "" {
			hint = fmt.Sprintf("is %s meant to be %s?", near, alphabet.Label(m.channel))
		}
		b.Warn(m.offset, fmt.Sprintf("the restricted channel %s has no partner: the model has %s but never %s",
			alphabet.Label(m.channel), b.spell(present), b.spell(present^1)), hint)
	}
}

func (b *builder) spell(a lts.Action) string {
	if b.model.weighted && a&1 == 1 {
		return b.store.alphabet.Label(a&^1) + "!"
	}
	return b.store.alphabet.Label(a)
}
