package check

import (
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// shareAlphabet gives the processes one alphabet, and hides the silent actions.
// A caller's alphabet is only ever read, since other goroutines may share it.
// Where labels have to be added, the session makes an alphabet of its own.
func (s *session) shareAlphabet(systems []lts.System) {
	if len(systems) == 0 {
		return
	}
	s.model.Alphabet = systems[0].Alphabet()
	relabel := len(s.options.Silent) > 0 || s.options.Untimed
	shared := true
	for _, system := range systems {
		relabel = relabel || hasUnsortedLabel(system.Alphabet())
		shared = shared && system.Alphabet() == s.model.Alphabet
		s.lazyLabels = s.lazyLabels || addsLabels(system)
	}
	relabel = relabel || s.lazyLabels // a label to come may be a multi-action out of order
	if shared && !relabel || s.refuseWeights() != nil {
		return
	}
	own := s.model.Pool.Alphabet()
	s.model.Alphabet = own
	for i, p := range s.model.Processes {
		image := func(a lts.Action) lts.Action { return own.Action(p.Labels.Label(a)) }
		s.model.Processes[i] = p.Renamed(own, tabulate(image, p.Labels.Len()))
	}
	if relabel {
		s.hide(s.options.Silent, originOf(systems))
	}
}

// addsLabels reports whether a system seems to add its labels as it is explored: it
// is the caller's own, and has none yet or may have come from [lts.FromFunc].
func addsLabels(system lts.System) bool {
	if _, explicit := system.(*lts.Explicit); explicit || product.IsCompiled(system) {
		return false
	}
	_, described := system.(lts.Describer)
	return described || system.Alphabet().Len() == new(lts.Alphabet).Len()
}

// tabulate returns a renaming with the images of the first n actions worked out.
// There are more only if a system adds labels as it is explored. Their images are
// kept as they are met, without a lock, since one goroutine explores such a system.
func tabulate(image func(lts.Action) lts.Action, n int) func(lts.Action) lts.Action {
	images := make([]lts.Action, n)
	for a := range images {
		images[a] = image(lts.Action(a))
	}
	late := map[lts.Action]lts.Action{}
	return func(a lts.Action) lts.Action {
		if int(a) < n {
			return images[a]
		}
		b, ok := late[a]
		if !ok {
			b = image(a)
			late[a] = b
		}
		return b
	}
}
