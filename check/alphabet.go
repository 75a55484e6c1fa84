package check

import (
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// shareAlphabet gives the processes one alphabet, and hides the silent actions.
// A caller's alphabet is only ever read, since other goroutines may share it.
// Where labels have to be added, the session makes an alphabet of its own.
func (s *session) shareAlphabet(systems []lts.System) {
	if len(systems) == 0 {
		return
	}
	s.alphabet = systems[0].Alphabet()
	relabel := len(s.options.Silent) > 0
	shared := true
	for _, system := range systems {
		relabel = relabel || hasUnsortedLabel(system.Alphabet())
		shared = shared && system.Alphabet() == s.alphabet
		_, compiled := system.(*network.Process)
		_, explicit := system.(*lts.Explicit)
		s.lazyLabels = s.lazyLabels || !compiled && !explicit && system.Alphabet().Len() == 2
	}
	if shared && !relabel || s.refuseWeights() != nil {
		return
	}
	s.alphabet = new(lts.Alphabet)
	for i, p := range s.processes {
		image := func(a lts.Action) lts.Action { return s.alphabet.Action(p.Labels.Label(a)) }
		s.processes[i] = p.Renamed(s.alphabet, tabulate(image, p.Labels.Len()))
	}
	if relabel {
		s.hide(s.options.Silent)
	}
}

// tabulate returns a renaming with the images of the first n actions worked out.
// There are more only if a system adds labels as it is explored.
func tabulate(image func(lts.Action) lts.Action, n int) func(lts.Action) lts.Action {
	images := make([]lts.Action, n)
	for a := range images {
		images[a] = image(lts.Action(a))
	}
	return func(a lts.Action) lts.Action {
		if int(a) < n {
			return images[a]
		}
		return image(a)
	}
}
