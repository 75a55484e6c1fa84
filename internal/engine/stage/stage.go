// Package stage has what the explicit engines share: processes as systems that are
// explored state by state, the solving of a question on them, and its evidence.
package stage

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
	"github.com/localk-dev/bisim/internal/engine/equations"
	"github.com/localk-dev/bisim/internal/engine/solver"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// A Stage is the processes of a model in a form that a solver can be asked about.
type Stage struct {
	Meter    *limit.Meter
	Alphabet *lts.Alphabet
	Nodes    []network.Node

	// Reduced is what the nodes are a quotient by. It is zero if they are the
	// processes themselves.
	Reduced relation.Reduction

	sides *equations.Sides
}

// Sides returns the two processes, with all that earlier questions explored of them.
func (st *Stage) Sides() *equations.Sides {
	if st.sides == nil {
		st.sides = st.NewSides()
	}
	return st.sides
}

// NewSides returns the two processes, unexplored.
func (st *Stage) NewSides() *equations.Sides {
	return equations.Between(st.Meter, st.Nodes[equations.Left], st.Nodes[equations.Right], st.Alphabet)
}

// Satisfy returns the question whether the one process satisfies a formula.
func (st *Stage) Satisfy(f *formula.HML, solve solver.Func[bool]) *equations.Satisfaction {
	node := st.Nodes[0]
	return equations.Satisfy(equations.NewSpace(st.Meter, node.Part, st.Alphabet), node.Start, f, solve)
}

// Store explores all of two nodes.
func Store(m *limit.Meter, nodes []network.Node, alphabet *lts.Alphabet) (systems [2]*lts.Explicit) {
	for i, node := range nodes {
		_, systems[i] = product.Store(m, node, alphabet)
	}
	return systems
}

// Unreduced makes the stage of a model's own states when it is first needed. The
// search on the fly works there, and every engine prefers it for the runs that it shows.
type Unreduced struct {
	Model *engine.Model
	Meter *limit.Meter // a fork of the model's, so that work on the stage can be paused

	stage *Stage
}

// NewUnreduced returns the holder of a stage that has yet to be made.
func NewUnreduced(model *engine.Model) *Unreduced {
	return &Unreduced{Model: model, Meter: model.Meter.Fork()}
}

// Stage returns the stage.
func (u *Unreduced) Stage() *Stage {
	if u.stage != nil {
		return u.stage
	}
	st := &Stage{Meter: u.Meter, Alphabet: u.Model.Alphabet}
	var previous *network.Expr
	for i, p := range u.Model.Processes {
		e := p.Build(u.Model.Meter)
		if e == previous {
			st.Nodes = append(st.Nodes, st.Nodes[i-1]) // the sides then share their states
		} else {
			st.Nodes = append(st.Nodes, product.Compile(u.Meter, e, p.Weights))
		}
		previous = e
	}
	u.stage = st
	return st
}

// Drop forgets the stage, so that its memory can serve other work.
func (u *Unreduced) Drop() { u.stage = nil }

// Store returns the whole state spaces of the two processes.
func (u *Unreduced) Store() [2]*lts.Explicit {
	return Store(u.Meter, u.Stage().Nodes, u.Model.Alphabet)
}
