package reduction

import (
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/compose"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/engine/share"
	"github.com/localk-dev/bisim/internal/engine/stage"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// This file hands quotients from one check to the next. Processes that were minimised
// together are ready as they stand. One that meets a new partner takes the place of its
// composition, and is minimised again with that partner, at the cost of its quotient's size.

type keptKey struct {
	reduction relation.Reduction
	alphabet  *lts.Alphabet
}

// A kept is one of the processes of an earlier check.
type kept struct {
	from *reduced // whose stage is never used, and so holds no pairs
	side int
}

func (s *search) keptKey() keptKey {
	return keptKey{reduction: s.reduction, alphabet: s.model.Alphabet}
}

// keep offers the processes of a finished reduction to later checks.
func (s *search) keep(r *reduced) {
	from := *r
	from.stage = &stage.Stage{Nodes: r.stage.Nodes}
	for side := range s.model.Processes {
		s.model.Work(side).Keep(s.keptKey(), &kept{from: &from, side: side})
	}
}

// recall returns the model's quotient if an earlier check has all of it, and otherwise nil.
func (s *search) recall() *reduced {
	first := share.Borrow[kept](s.model.Work(0), s.keptKey())
	if first == nil {
		return nil
	}
	from := first.from
	r := &reduced{
		stage:    &stage.Stage{Meter: s.model.Meter, Alphabet: s.model.Alphabet, Reduced: s.reduction},
		quotient: refine.Quotient{Explicit: from.quotient.Explicit},
		composed: from.composed,
		largest:  from.largest,
		effort:   from.effort,
	}
	for i := range s.model.Processes {
		k := share.Borrow[kept](s.model.Work(i), s.keptKey())
		if k == nil || k.from != from {
			return nil
		}
		r.stage.Nodes = append(r.stage.Nodes, from.stage.Nodes[k.side])
		r.explicit = append(r.explicit, from.explicit[k.side])
		r.quotient.Roots = append(r.quotient.Roots, from.quotient.Roots[k.side])
		r.quotient.Class = append(r.quotient.Class, from.quotient.Class[k.side])
	}
	return r
}

// compose starts the composition of the processes that no earlier check has reduced.
func (s *search) compose() *compose.Joint {
	m := s.model.Meter
	joint := compose.NewJoint(m, s.model.Processes, s.reduction, s.model.Alphabet)
	for i, reducer := range joint.Reducers {
		k := share.Borrow[kept](s.model.Work(i), s.keptKey())
		if k == nil {
			continue
		}
		// The quotient also has the states of the old partner, which this leaves behind.
		node, own := product.Store(m, k.from.stage.Nodes[k.side], s.model.Alphabet)
		node.Part = network.Stored{Explicit: own}
		reducer.Adopt(node)
		s.effort += k.from.effort
	}
	return joint
}
