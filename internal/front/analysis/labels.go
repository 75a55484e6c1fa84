package analysis

// This file checks actions, restrictions and relabellings, and records what they
// do with each channel.

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// label numbers a label that is not that of an action.
func (c *Checker) label(label ast.Label) lts.Action {
	c.meter.Tick(1)
	c.usage.noteSilentT(label)
	return c.scope.Label(label)
}

// channel numbers the name of a channel in a restriction or a relabelling.
func (c *Checker) channel(channel ast.Channel) lts.Action {
	if channel.Indices != nil {
		c.carriesData(channel.Label)
	}
	return c.label(channel.Label)
}

// message counts as the action of its name, so the warnings go by names alone.
func (c *Checker) message(m *ast.Message) {
	c.carriesData(m.Channel.Label)
	c.action(&ast.Action{Label: m.Channel.Label, Output: m.Output}, len(m.Arguments))
}

func (c *Checker) carriesData(label ast.Label) {
	c.hasData = true
	if label.Kind == ast.SilentLabel {
		c.fail(label.At, label.Text+" has no indices or values",
			"for a silent choice of a value, write sum x: T . tau.P"+silentNote(label))
	}
}

func (c *Checker) action(prefix *ast.Action, values int) {
	c.usage.noteSilentT(prefix.Label)
	if prefix.Output && prefix.Label.Kind == ast.SilentLabel {
		c.failSilentOutput(prefix.Label)
	}
	a := c.scope.Action(prefix)
	c.usage.noteSignal(signal{action: a, values: values}, prefix.Pos())
	if !c.usage.hasPrefix(a) {
		c.warnAboutInnerQuote(prefix)
		c.usage.noteFirstPrefix(a, prefix.Pos())
	}
}

func (c *Checker) failSilentOutput(label ast.Label) {
	hint := "write " + label.Text + " without the quote" + silentNote(label)
	if c.weighted {
		hint = "write <tau> for a step that needs no partner"
	}
	c.fail(label.At, label.Text+" has no complement", hint)
}

// silentNote ends a hint about a silent action that was written as t.
func silentNote(silent ast.Label) string {
	if silent.Text != "t" {
		return ""
	}
	return "; in a CWB-NC file, one that says proc, t is the silent action"
}

// restriction checks the labels of a named set, or with noSet those of a restriction.
func (c *Checker) restriction(channels []ast.Channel, set int32) {
	for _, written := range channels {
		label := written.Label
		channel := c.channel(written)
		if channel == lts.Tau {
			c.fail(label.At, label.Text+" cannot be restricted",
				"a silent step needs no partner, so remove it from the set"+silentNote(label))
			continue
		}
		c.usage.restricted = append(c.usage.restricted, restricted{channel: channel, set: set, at: label.At})
	}
}

func (c *Checker) relabelling(changes []ast.Change) {
	images := map[lts.Action]lts.Action{}
	for _, change := range changes {
		old := c.channel(change.Old)
		image := c.channel(change.New)
		if change.Complements {
			image = network.Complement(image)
		}
		earlier, repeated := images[old]
		switch {
		case old == lts.Tau:
			c.fail(change.Old.At, change.Old.Text+" cannot be relabelled",
				c.relabellingForm()+", and a new name tau hides the action"+silentNote(change.Old.Label))
		case change.Old.Indices != nil: // only values can tell which channel it is
			c.usage.relabelled = append(c.usage.relabelled, relabelled{old: old, image: image})
		case repeated && earlier != image:
			c.failTwoImages(change, earlier, image)
		default:
			images[old] = image
			c.usage.relabelled = append(c.usage.relabelled, relabelled{old: old, image: image})
		}
	}
}

func (c *Checker) failTwoImages(change ast.Change, earlier, image lts.Action) {
	old := text.Clip(spelling(change.Old.Label), 40)
	message := fmt.Sprintf(`"%s" is relabelled in two ways, to %s and to %s`,
		old, c.scope.Alphabet.Label(earlier), clip(c.scope.Alphabet.Label(image)))
	c.fail(change.Old.At, message, "keep one of them; "+c.relabellingForm())
}

// relabellingForm reminds of the order of the two names, which is easily mistaken.
func (c *Checker) relabellingForm() string {
	if c.weighted {
		return "a renaming is written [old -> new]"
	}
	return "a relabelling is written [new/old]"
}
