package analysis

// This file warns of slips in data that give a model a meaning, but another one.

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A signal is an action, without its indices, and how many values it has.
type signal struct {
	action lts.Action
	values int
}

// A signalUse is where a signal first stands.
type signalUse struct {
	signal
	at ast.Pos
}

// noteSignal records a prefix. Those without values are most, and need no map.
func (u *usage) noteSignal(s signal, at ast.Pos) {
	if s.values == 0 {
		for int(s.action) >= len(u.bare) {
			u.bare = append(u.bare, false)
		}
		u.bare[s.action] = true
		return
	}
	if u.hasSignal(s) {
		return
	}
	if u.signals == nil {
		u.signals = map[signal]bool{}
	}
	u.signals[s] = true
	u.signalUses = append(u.signalUses, signalUse{signal: s, at: at})
}

func (u *usage) hasSignal(s signal) bool {
	if s.values == 0 {
		return int(s.action) < len(u.bare) && u.bare[s.action]
	}
	return u.signals[s]
}

// warnAboutValueCounts finds a prefix on a restricted channel whose partners all have another
// number of values, so that it blocks. A channel that a relabelling names is passed over.
func (c *Checker) warnAboutValueCounts() {
	u := &c.usage
	if len(u.signalUses) == 0 {
		return
	}
	suspect := map[lts.Action]bool{}
	for _, r := range u.restricted {
		suspect[r.channel] = true
	}
	for _, r := range u.relabelled {
		delete(suspect, r.old)
		delete(suspect, r.image)
	}
	for _, use := range u.signalUses {
		channel := network.Input(use.action)
		partner := network.Complement(use.action)
		if !suspect[channel] || !u.hasPrefix(partner) || u.hasSignal(signal{action: partner, values: use.values}) {
			continue
		}
		delete(suspect, channel) // its other end would say the same
		message := fmt.Sprintf("this %s has %s, and no %s has as many, so they never shake hands",
			clip(c.spell(use.action)), text.Count(use.values, "value"), clip(c.spell(partner)))
		c.report.Warn(use.at, message, "give the input and the output the same number of values")
	}
}

// warnAboutBracketedRange is for a type such as [0..3], which has one value: a list.
func (c *Checker) warnAboutBracketedRange(over ast.Expr) {
	list, isList := over.(*ast.List)
	if !isList || len(list.Elements) != 1 {
		return
	}
	if only, isBinary := list.Elements[0].(*ast.Binary); isBinary && only.Operator.Text == ".." {
		c.report.Warn(list.Pos(), "this list has one element, which is the whole range",
			"a range is a list already: write it without brackets")
	}
}

// warnIfMeantAsDelay warns of an action with the name of a variable, which a timed model would take for a delay.
func (r *resolver) warnIfMeantAsDelay(prefix *ast.Action) {
	if name := prefix.Label.Text; !r.scope.Timed && !prefix.Output && r.bindings[name] > 0 {
		r.report.Warn(prefix.Pos(), clip(name)+" is an action here, and not the variable of that name",
			"a delay of that length is written ("+clip(name)+").P")
	}
}
