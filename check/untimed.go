package check

// This file makes a relation ignore time. A weak one hides it like any channel. A strong one must
// still see τ, so it becomes the weak relation of a system in which time is silent and τ is not.

import (
	"context"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

// visibleTau is the label of a silent step that a relation sees.
const visibleTau = "τ"

const noteVisibleTau = `In the formula, a weak modality lets time pass but takes no silent step, which is "τ".`

const noteWaitingDiverges = "When time is ignored, waiting for ever is a divergence, " +
	"so no state of a timed process is stable."

// newComparisonBy is [newComparison] that also returns the relation to decide in the place of the one asked for.
func newComparisonBy(
	ctx context.Context, options Options, row *relation.Relation, left, right lts.System,
) (*session, *relation.Relation, error) {
	if options.Untimed && row.Weak {
		options.Silent = append(slices.Clone(options.Silent), network.TimeLabel)
	}
	s, err := newComparison(ctx, options, left, right)
	if err != nil || !options.Untimed || row.Weak {
		return s, row, err
	}
	for i, p := range s.model.Processes {
		s.model.Processes[i] = withSilentTime(p)
	}
	return s, relation.Named(row.IgnoringTime), nil
}

// withSilentTime returns a process as one leaf, in which τ is visible and time is silent.
func withSilentTime(p *network.Process) *network.Process {
	time := p.Labels.Action(network.TimeLabel)
	tau := p.Labels.Action(visibleTau)
	changed := *p
	var built *network.Expr
	changed.Build = func(m *limit.Meter) *network.Expr {
		if e := p.Build(m); built == nil {
			inner := product.Compile(m, e, p.Weights)
			leaf := product.WithSilentTime(inner, time, tau)
			built = &network.Expr{Names: p.Labels, Leaf: leaf}
		}
		return built
	}
	return &changed
}

// asWritten returns a label as the model has it.
func (s *session) asWritten(label string) string {
	if s.options.Untimed && label == visibleTau {
		return "tau"
	}
	return label
}

// asTimed returns a step of a run as the model has it.
func (s *session) asTimed(step Step) Step {
	if s.options.Untimed && step.Via == network.TimeLabel {
		return Step{Action: network.TimeLabel, State: step.State}
	}
	step.Action = s.asWritten(step.Action)
	return step
}

// compareAllUntimed is [CompareAll] without its savings: the relations hide different
// steps, so none follows from another.
func compareAllUntimed(ctx context.Context, left, right lts.System, options Options) (results []Result, err error) {
	options.NoEvidence = true
	for _, name := range relation.Names() {
		options.Relation = Relation(name)
		r, err := Compare(ctx, left, right, options)
		if err != nil && r.Limit == nil {
			return nil, err
		}
		results = append(results, r)
	}
	return results, nil
}
