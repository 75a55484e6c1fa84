package layout

import (
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// longestPart is the most characters that a scene keeps of a part's state.
const longestPart = 400

// A Cast is the parts of a run as they started. It words the steps part by part.
type Cast struct {
	parts   []evidence.Part
	weights weight.Packing
	texts   map[partState]string // a long run meets the same few states again and again
}

type partState struct {
	part  int
	state lts.State
}

// NewCast returns the cast of a run, before its first step.
func NewCast(run evidence.Run, weights weight.Packing) *Cast {
	return &Cast{parts: run.Start, weights: weights, texts: map[partState]string{}}
}

// Play returns the scene of the run's next step.
func (c *Cast) Play(step evidence.Step) (scene evidence.Scene) {
	if step.Parts != nil {
		// Only a process that is one part turns into a network.
		scene = evidence.Scene{Actors: []evidence.Actor{{Name: c.name(0)}}, Splits: true}
		c.parts = step.Parts
		clear(c.texts)
		return scene
	}
	for _, moved := range step.Moved {
		scene.Actors = append(scene.Actors, evidence.Actor{
			Part:  moved.Part,
			Name:  c.name(moved.Part),
			State: c.describe(moved.Part, moved.State),
			Sends: network.IsOutput(c.weights.Plain(moved.Action)),
		})
	}
	return scene
}

func (c *Cast) name(part int) string { return c.describe(part, c.parts[part].State) }

func (c *Cast) describe(part int, state lts.State) string {
	key := partState{part: part, state: state}
	described, known := c.texts[key]
	if !known {
		described = c.parts[part].Describe(state)
		if enclosed(described) {
			described = described[1 : len(described)-1]
		}
		described = text.Clip(described, longestPart)
		c.texts[key] = described
	}
	return described
}
