package pseuco

// This file works out two things about termination that need the whole file.
//
// An omitted ".P" is ".1" before a ";", also through calls, and ".0" elsewhere. A definition
// that is called in both places has ".1" in both.
//
// Whether a process may ever terminate is a least fixed point over the definitions. It ignores
// guards and restrictions, so it may say yes in vain, and never says no wrongly. Most parallel
// compositions have an operand that cannot, and are then the ordinary ones that make a network.

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

type definitionSet map[*definition]bool

// closure returns some definitions and all that they reach by the calls that pass a test.
func closure(start []*definition, follows func(*call) bool) definitionSet {
	found := definitionSet{}
	queue := slices.Clone(start)
	for len(queue) > 0 {
		d := queue[0]
		queue = queue[1:]
		if found[d] {
			continue
		}
		found[d] = true
		for _, c := range d.calls {
			if c.callee != nil && follows(c) {
				queue = append(queue, c.callee)
			}
		}
	}
	return found
}

// leading returns the definitions that are reached from before a ";".
func leading(definitions []*definition) definitionSet {
	var called []*definition
	for _, d := range definitions {
		for _, c := range d.calls {
			if c.leads && c.callee != nil {
				called = append(called, c.callee)
			}
		}
	}
	return closure(called, func(*call) bool { return true })
}

// warnAboutEndings finds an omitted ending that is ".1" in a place where ".0" would be expected.
func (f *File) warnAboutEndings(report *text.Report) {
	leads := leading(f.definitions)
	trails := closure(f.definitions[:1], func(c *call) bool { return !c.leads })
	for _, d := range f.definitions {
		if leads[d] && trails[d] && d.openEnd != nowhere {
			message := clip(d.name.Text) + ` is used both before a ";" and elsewhere, so this ends in .1 everywhere`
			report.Warn(d.openEnd, message, "write .1 or .0 after it")
		}
	}
}

type termination struct {
	meter      *limit.Meter
	leads      definitionSet
	terminates definitionSet
	known      map[process]bool // nil until the fixed point is reached
}

func analyseTermination(m *limit.Meter, definitions []*definition) *termination {
	t := &termination{meter: m, leads: leading(definitions), terminates: definitionSet{}}
	callers := map[*definition][]*definition{}
	for _, d := range definitions {
		for _, c := range d.calls {
			callers[c.callee] = append(callers[c.callee], d)
		}
	}
	queue := slices.Clone(definitions)
	queued := closure(definitions, func(*call) bool { return false })
	for len(queue) > 0 {
		d := queue[0]
		queue = queue[1:]
		queued[d] = false
		if !t.mayTerminate(d, d.body) {
			continue
		}
		t.terminates[d] = true
		for _, caller := range callers[d] {
			if !queued[caller] && !t.terminates[caller] {
				queued[caller] = true
				queue = append(queue, caller)
			}
		}
	}
	t.known = map[process]bool{}
	return t
}

// endsInOne reports whether a chain of a definition is completed by ".1", if it needs completing.
func (t *termination) endsInOne(d *definition, p *prefixed) bool { return p.leads || t.leads[d] }

// mayTerminate is for a process that stands in a definition.
func (t *termination) mayTerminate(d *definition, p process) bool {
	may, isKnown := t.known[p]
	if !isKnown {
		may = t.derive(d, p)
	}
	if t.known != nil {
		t.known[p] = may
	}
	return may
}

func (t *termination) derive(d *definition, p process) bool {
	t.meter.Tick(1)
	may := func(operand process) bool { return t.mayTerminate(d, operand) }
	cannot := func(operand process) bool { return !may(operand) }
	switch p := p.(type) {
	case *call:
		return t.terminates[p.callee]
	case *choice:
		return slices.ContainsFunc(p.operands, may)
	case *parallel:
		return !slices.ContainsFunc(p.operands, cannot)
	case *sequence:
		return !slices.ContainsFunc(p.operands, cannot)
	case *guarded:
		return may(p.body)
	case *restricted:
		return may(p.body)
	case *prefixed:
		if slices.ContainsFunc(p.actions, func(a action) bool { return a.kind == terminatingAction }) {
			return true
		}
		if p.body == nil {
			return t.endsInOne(d, p)
		}
		return may(p.body)
	}
	return false
}
