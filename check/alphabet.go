package check

import (
	"slices"

	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// shareAlphabet gives the processes one alphabet. A caller's alphabet is only
// ever read, since other goroutines may share it. Where labels have to be added,
// to match the sides or to hide, the session makes an alphabet of its own.
func (s *session) shareAlphabet(systems []lts.System) {
	if len(systems) == 0 {
		return
	}
	first := systems[0].Alphabet()
	differs := func(system lts.System) bool { return system.Alphabet() != first }
	if len(s.options.Silent) == 0 && !slices.ContainsFunc(systems, differs) {
		s.alphabet = first
		return
	}
	s.alphabet = new(lts.Alphabet)
	for i, p := range s.processes {
		s.processes[i] = translate(p, s.alphabet)
	}
}

// translate returns a process with its actions numbered by another alphabet,
// which gains the labels that it lacks.
func translate(p *network.Process, to *lts.Alphabet) *network.Process {
	from := p.Labels
	images := make([]lts.Action, from.Len())
	for a := range images {
		images[a] = to.Action(from.Label(lts.Action(a)))
	}
	return p.Renamed(to, func(a lts.Action) lts.Action {
		if int(a) < len(images) {
			return images[a]
		}
		return to.Action(from.Label(a)) // the system has added it since
	})
}
