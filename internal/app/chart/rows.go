package chart

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/evidence"
)

// These keep a panel to what a browser shows at once, and a reader can scroll through.
const (
	mostSteps     = 240
	mostLifelines = 32
)

// A role is a part among those of its network. Each split starts a new network.
type role struct{ network, part int }

// environment is the role that a visible action is done with.
var environment = role{network: -1}

// A step is a step of a run, with who takes it.
type step struct {
	check.Step
	evidence.Scene

	number  int // from 1
	network int // the splits before it
	units   int // of time, if it stands for steps of time and not for an action
	shown   bool
	decides bool // it is the action that the other side cannot do
}

func (s *step) role(actor evidence.Actor) role { return role{network: s.network, part: actor.Part} }

func (s *step) isSilent() bool { return s.Action == "tau" }

// length returns how many steps of the run it stands for.
func (s *step) length() int { return max(s.units, 1) }

// ends returns whom the step's arrow joins. They are the same for a part's own silent step.
func (s *step) ends() (from, to role) {
	first := s.Actors[0]
	from = s.role(first)
	to = from
	switch {
	case len(s.Actors) > 1:
		to = s.role(s.Actors[1])
	case !s.isSilent():
		to = environment
	}
	if first.Sends || isOutput(s.Action) {
		return from, to
	}
	return to, from
}

func isOutput(action string) bool { return strings.HasPrefix(action, "'") }

// label returns the words on the step's arrow.
func (s *step) label() string {
	if s.units > 0 {
		return text.Count(s.units, "unit") + " of time"
	}
	label := s.Action
	switch {
	case len(s.Actors) > 1 && s.Via != "":
		label = strings.TrimPrefix(s.Via, "'") // the arrow says who sends
	case s.Via != "":
		label += " (" + s.Via + ")"
	}
	if s.Weight != 0 {
		label += fmt.Sprintf(" +%d", s.Weight)
	}
	return label
}

// sections are the steps of a run, as [check.Run] divides them.
type sections struct{ stem, loop, then []*step }

func (s sections) all() []*step { return slices.Concat(s.stem, s.loop, s.then) }

// sectionsOf returns the steps of a run, and marks those that are shown.
func sectionsOf(run Run) sections {
	var steps []*step
	network := 0
	for i, written := range slices.Concat(run.Steps, run.Loop, run.Then) {
		steps = append(steps, &step{Step: written, Scene: run.Scenes[i], number: i + 1, network: network})
		if run.Scenes[i].Splits {
			network++
		}
	}
	loopStart := len(run.Steps)
	loopEnd := loopStart + len(run.Loop)
	s := sections{stem: steps[:loopStart], loop: steps[loopStart:loopEnd], then: steps[loopEnd:]}
	if run.timed {
		s = sections{stem: joinTime(s.stem), loop: joinTime(s.loop), then: joinTime(s.then)}
	}
	if last := len(s.then) - 1; last >= 0 && s.then[last].Action == run.Able {
		s.then[last].decides = true
	}
	choose(s.loop, s.then, s.stem)
	return s
}

// choose marks the steps to show. It takes them from both ends of each section in turn, for
// as long as they and their lifelines fit, so what is left out is the middle of a section.
func choose(sections ...[]*step) {
	shown := 0
	roles := map[role]bool{}
	take := func(s *step) bool {
		var fresh []role
		for _, actor := range s.Actors {
			if !roles[s.role(actor)] {
				fresh = append(fresh, s.role(actor))
			}
		}
		if shown == mostSteps || len(roles)+len(fresh) > mostLifelines {
			return false
		}
		for _, r := range fresh {
			roles[r] = true
		}
		s.shown = true
		shown++
		return true
	}
	for before := -1; shown > before; {
		before = shown
		for i, left := range sections {
			if len(left) > 0 && take(left[len(left)-1]) {
				left = left[:len(left)-1]
			}
			if len(left) > 0 && take(left[0]) {
				left = left[1:]
			}
			sections[i] = left
		}
	}
}

// A row is a step, or else a count of steps that are left out.
type row struct {
	*step
	omitted int
}

func rowsOf(section []*step) (rows []row) {
	for _, s := range section {
		last := len(rows) - 1
		switch {
		case s.shown:
			rows = append(rows, row{step: s})
		case last >= 0 && rows[last].step == nil:
			rows[last].omitted += s.length()
		default:
			rows = append(rows, row{omitted: s.length()})
		}
	}
	return rows
}

func (r row) omission() string { return "… " + text.Count(r.omitted, "more step") + " …" }
