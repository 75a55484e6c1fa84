package check

import (
	"context"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

// A Space is a whole state space, or its quotient.
type Space struct {
	System    *lts.Explicit // nil after an error
	Deadlocks int           // states with no transition

	// Deadlock is a shortest run to one, unless the system was minimised.
	Deadlock *Run

	Warnings []Diagnostic
	Stats    Stats
}

// Explore builds the reachable states of a system, or with a non-empty
// equivalence their quotient. Of the options it reads Silent, NoEvidence,
// Progress and the limits. A weighted model's labels end in their weights.
func Explore(ctx context.Context, system lts.System, minimize reduce.Equivalence, options Options) (Space, error) {
	var space Space
	var r Result
	s := newSession(ctx, options, system)
	if minimize != "" || len(options.Silent) > 0 {
		if err := s.refuseWeights(); err != nil {
			return space, err
		}
	}
	err := s.answer(&r, func() {
		var e *lts.Explicit
		st := &stage{meter: s.meter, nodes: make([]network.Node, 1)}
		if minimize != "" {
			s.meter.Phase("minimising")
			e, r.Stats.Strategy = limit.Must(reduce.Minimize(s.meter.Context(), s.processes[0], minimize)), "minimisation"
		} else {
			s.meter.Phase("exploring")
			st.nodes[0], e = network.Store(s.meter, s.processes[0].Open(s.meter), s.alphabet)
			r.Stats.Strategy = "on the fly"
		}
		space.System, r.Stats.States, r.Stats.Transitions = s.spellWeights(e), e.States(), e.Transitions()
		r.Stats.Largest = max(s.meter.Largest(), e.States())
		nearest := lts.State(-1)
		for state := lts.State(e.States()) - 1; state >= 0; state-- {
			if len(e.Outgoing(state)) == 0 {
				space.Deadlocks, nearest = space.Deadlocks+1, state
			}
		}
		if nearest >= 0 && minimize == "" && !options.NoEvidence {
			s.evidence(&r, func() { space.Deadlock = new(s.tell(st, 0, pathTo(e, nearest))) })
		}
	})
	space.Warnings, space.Stats = r.Warnings, r.Stats
	return space, err
}

// spellWeights returns a weighted system with its weights in its labels, as "a!,3".
func (s *session) spellWeights(e *lts.Explicit) *lts.Explicit {
	weights := s.processes[0].Weights
	if weights.Values == nil {
		return e
	}
	spelled, actions := lts.NewExplicit(new(lts.Alphabet)), map[lts.Action]lts.Action{}
	for state := range lts.State(e.States()) {
		moves := slices.Clone(e.Outgoing(state))
		s.meter.Tick(len(moves) + 1)
		for i, t := range moves {
			if _, ok := actions[t.Action]; !ok {
				actions[t.Action] = spelled.Alphabet().Action(fmt.Sprintf("%s,%d", s.label(weights, t.Action), weights.Of(t.Action)))
			}
			moves[i].Action = actions[t.Action]
		}
		spelled.Add(moves...)
	}
	return spelled
}

// pathTo returns a shortest path in a system whose states are numbered breadth first.
func pathTo(e *lts.Explicit, goal lts.State) (path []lts.Transition) {
	parent := make([]lts.Transition, goal+1) // Target holds the source
	for s := goal - 1; s >= 0; s-- {
		for _, t := range e.Outgoing(s) {
			if t.Target > s && t.Target <= goal {
				parent[t.Target] = lts.Transition{Action: t.Action, Target: s}
			}
		}
	}
	for s := goal; s != 0; s = parent[s].Target {
		path = append(path, lts.Transition{Action: parent[s].Action, Target: s})
	}
	slices.Reverse(path)
	return path
}
