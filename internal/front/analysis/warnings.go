package analysis

// This file warns of what a model says but its author is unlikely to mean.

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// warnAboutDialect points out a t in a file that is only partly written for CWB-NC.
func (c *Checker) warnAboutDialect() {
	if c.usage.silentT != nil && c.usage.lacksProc {
		c.report.Warn(c.usage.silentT.At, "t is silent here, because a definition with proc makes this a CWB-NC file",
			"write tau if that is meant, or remove every proc if t is an ordinary action")
	}
	t, known := c.scope.Alphabet.Lookup("t")
	if known && c.usage.hasNil && c.usage.hasPrefix(t) {
		c.report.Warn(c.usage.firstPrefix[t], "t is an ordinary action here, though CWB-NC reads it as the silent one",
			"write tau if it should be silent")
	}
}

// warnAboutOperatorOnNil is for a.0 \ {a}, where the operator binds more tightly than it seems to.
func (c *Checker) warnAboutOperatorOnNil(operator ast.Operator) {
	kind := "restriction"
	example := `(a.0 | 'a.0) \ {a}`
	if _, ok := operator.(*ast.Relabelling); ok {
		kind = "relabelling"
		example = "(a.0)[b/a]"
	}
	c.report.Warn(operator.Pos(), "this "+kind+" covers only 0, so it does nothing",
		"put parentheses around all that it should cover, as in "+example)
}

// warnAboutInnerQuote finds an action such as pay'cargo, which lacks a dot before an
// output. A quote that no small letter follows is a prime, as in a' and a'1.
func (c *Checker) warnAboutInnerQuote(prefix *ast.Action) {
	name := prefix.Label.Text
	if prefix.Output {
		name = "'" + name
	}
	for i := 1; i+1 < len(name); i++ {
		if name[i] == '\'' && 'a' <= name[i+1] && name[i+1] <= 'z' {
			c.report.Warn(prefix.Pos(), clip(name)+" is one action, with a quote inside its name",
				"if two actions are meant, write "+clip(name[:i]+"."+name[i:]))
			return
		}
	}
}

// warnAboutChannels finds handshakes that can never happen. Outputs in another
// notation leave every channel without a partner, so then only they are reported.
func (c *Checker) warnAboutChannels() {
	found := c.warnAboutForeignOutputs()
	if !found {
		c.warnAboutLoneChannels()
	}
}

// warnAboutForeignOutputs finds a model that has no output of ours, but pairs
// a! with a? or a, or a' with a.
func (c *Checker) warnAboutForeignOutputs() (found bool) {
	var inputs []lts.Action
	for a := firstVisible; int(a) < len(c.usage.firstPrefix); a++ {
		if !c.usage.hasPrefix(a) {
			continue
		}
		if network.IsOutput(a) {
			return false
		}
		inputs = append(inputs, a)
	}
	partners := c.foreignInputs(inputs)
	for _, a := range inputs {
		label := c.scope.Alphabet.Label(a)
		stem, marked := c.cutOutputMark(label)
		if !marked {
			continue
		}
		partner := partners[stem]
		if partner == "" && c.hasPrefixLabelled(stem) {
			partner = stem
		}
		if partner != "" {
			found = true
			c.report.Warn(c.usage.firstPrefix[a],
				fmt.Sprintf("%s and %s are unrelated actions here, and will never shake hands", label, partner),
				fmt.Sprintf("write '%s for the output and %s for the input", stem, stem))
		}
	}
	return found
}

// foreignInputs returns the labels such as a? and a?x, by their stem a.
func (c *Checker) foreignInputs(actions []lts.Action) map[string]string {
	labels := map[string]string{}
	for _, a := range actions {
		label := c.scope.Alphabet.Label(a)
		if stem, _, marked := strings.Cut(label, "?"); marked {
			labels[stem] = label
		}
	}
	return labels
}

// cutOutputMark returns the a of a!, a!x or a'. Where nothing runs in parallel,
// a' is only a second name.
func (c *Checker) cutOutputMark(label string) (stem string, marked bool) {
	stem, _, marked = strings.Cut(label, "!")
	if !marked && c.usage.hasParallel {
		return strings.CutSuffix(label, "'")
	}
	return stem, marked
}

func (c *Checker) hasPrefixLabelled(label string) bool {
	a, known := c.scope.Alphabet.Lookup(label)
	return known && c.usage.hasPrefix(a)
}

// warnAboutLoneChannels finds restricted channels that lack one end in the whole
// model. Many are a pattern rather than typos, and share one warning.
func (c *Checker) warnAboutLoneChannels() {
	const several = 3
	possible := c.usage.possibleActions(c.scope.Alphabet.Len())
	lone := c.loneChannels(possible)
	if len(lone) <= several {
		for _, r := range lone {
			c.warnAboutLoneChannel(r, possible)
		}
		return
	}
	names := make([]string, len(lone))
	for i, r := range lone {
		names[i] = c.scope.Alphabet.Label(r.channel)
	}
	c.report.Warn(lone[0].at,
		"these restricted channels have no partner, so they can never be used: "+text.List(names, several), "")
}

// loneChannels returns the first restriction of each channel that has just one possible end.
func (c *Checker) loneChannels(possible []bool) []restricted {
	var lone []restricted
	seen := make([]bool, len(possible))
	for _, r := range c.usage.restricted {
		inUnusedSet := r.set != noSet && !c.scope.Sets.IsUsed(r.set)
		if inUnusedSet || seen[r.channel] {
			continue
		}
		seen[r.channel] = true
		if possible[r.channel] != possible[network.Complement(r.channel)] {
			lone = append(lone, r)
		}
	}
	return lone
}

func (c *Checker) warnAboutLoneChannel(r restricted, possible []bool) {
	present := r.channel
	if !possible[present] {
		present = network.Complement(present)
	}
	missing := network.Complement(present)

	// A misspelt partner has the missing direction, and no partner either.
	var candidates []string
	for a := firstVisible; int(a) < len(possible); a++ {
		if network.IsOutput(a) == network.IsOutput(missing) && possible[a] && !possible[network.Complement(a)] {
			candidates = append(candidates, c.scope.Alphabet.Label(network.Input(a)))
		}
	}
	channel := c.scope.Alphabet.Label(r.channel)
	hint := "a restricted action happens only in a handshake with its complement"
	if near := text.Nearest(channel, candidates); near != "" {
		hint = fmt.Sprintf("is %s meant to be %s?", near, channel)
	}
	message := fmt.Sprintf("the restricted channel %s has no partner: the model has %s but never %s",
		channel, c.spell(present), c.spell(missing))
	c.report.Warn(r.at, message, hint)
}

// spell returns an action as the model's dialect writes it.
func (c *Checker) spell(a lts.Action) string {
	if c.weighted && network.IsOutput(a) {
		return c.scope.Alphabet.Label(network.Input(a)) + "!"
	}
	return c.scope.Alphabet.Label(a)
}
