package space

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/lts"
)

// Actions is a set of actions, finite or all but finitely many.
type Actions struct {
	except bool
	listed []lts.Action // sorted
}

// Silent is the set of τ alone, and Any that of all actions.
var (
	Silent = Only(lts.Tau)
	Any    = Except()
)

// Only returns the set of some actions.
func Only(listed ...lts.Action) Actions {
	return Actions{listed: slices.Compact(slices.Sorted(slices.Values(listed)))}
}

// Except returns the set of all other actions.
func Except(listed ...lts.Action) Actions {
	return Actions{except: true, listed: Only(listed...).listed}
}

// Has reports whether an action is a member.
func (s Actions) Has(a lts.Action) bool {
	_, listed := slices.BinarySearch(s.listed, a)
	return listed != s.except
}

// Visible returns the set without τ.
func (s Actions) Visible() Actions {
	if s.except {
		return Except(append([]lts.Action{lts.Tau}, s.listed...)...)
	}
	return Only(slices.DeleteFunc(slices.Clone(s.listed), Silent.Has)...)
}

// Union returns the actions of either set.
func (s Actions) Union(t Actions) Actions {
	both := slices.Concat(s.listed, t.listed)
	if !s.except && !t.except {
		return Only(both...)
	}
	return Except(slices.DeleteFunc(both, func(a lts.Action) bool { return s.Has(a) || t.Has(a) })...)
}

func (s Actions) key() string { return fmt.Sprint(s.except, s.listed) }
