package encode

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

// A WeightedSatisfaction asks whether a weighted process satisfies a WCTL formula.
type WeightedSatisfaction struct {
	space   *space
	process *network.Process
	labels  network.Labelling
	formula *formula.WCTL
	solve   Solver[fixpoint.Cost]

	top, sought  *subproperty
	properties   []*subproperty
	propositions map[*formula.Property]lts.Action
	layers       []limit.Kept[costs] // by level of negation
	state        lts.State
	count        func(*formula.Property) int64 // in state
}

type subproperty struct {
	*formula.Property
	id       int32
	operands []*subproperty

	// An operator without a bound ignores weights, and has the bound 0.
	bound    int64
	weighted bool
}

func (f *subproperty) affords(c cost) bool { return f.bound >= 0 && c <= cost(f.bound) }

// WCTL returns the question for a formula. The system must be a process of a
// weighted model. A nil solver means LocalK with smax.
func WCTL(ctx context.Context, system lts.System, f *logic.WCTL, solve Solver[fixpoint.Cost]) (_ *WeightedSatisfaction, err error) {
	defer limit.Catch(&err)
	m, p := limit.From(ctx), network.Of(system)
	if p.Weights.Values == nil {
		return nil, errors.New("WCTL needs a weighted model")
	}
	if solve == nil {
		solve = defaultSolver[cost](m)
	}
	node := p.Open(m)
	q := &WeightedSatisfaction{space: &space{meter: m, system: node.System(p.Labels)}, process: p, labels: node.Part.(network.Labelling),
		formula: (*formula.WCTL)(f), solve: solve, propositions: map[*formula.Property]lts.Action{}}
	q.top = q.compile(q.formula.Top())
	q.count = func(p *formula.Property) int64 {
		if proposition, known := q.propositions[p]; known {
			return q.labels.Count(q.state, proposition)
		}
		return 0
	}
	return q, nil
}

func (q *WeightedSatisfaction) compile(p *formula.Property) *subproperty {
	f := &subproperty{Property: p, id: int32(len(q.properties))}
	q.properties = append(q.properties, f)
	for _, operand := range p.Operands {
		f.operands = append(f.operands, q.compile(operand))
	}
	switch {
	case p.Form == formula.Proposition:
		if proposition, known := q.process.Labels.Lookup(p.Name + network.PropositionMark); known {
			q.propositions[p] = proposition
		}
	case p == q.formula.Sought():
		q.sought = f
	case p.Value != formula.Unbounded:
		f.bound, f.weighted = p.Value, true
	}
	return f
}

func (q *WeightedSatisfaction) weight(f *subproperty, edge lts.Transition) cost {
	if !f.weighted {
		return 0
	}
	return cost(q.process.Weights.Of(edge.Action))
}

func (q *WeightedSatisfaction) holdsHere(p *formula.Property, s lts.State) bool {
	q.state = s
	return q.formula.Holds(p, q.count)
}

// layer returns the equations that have just answered for f.
func (q *WeightedSatisfaction) layer(f *subproperty) *costs { return q.layers[f.Level].Peek() }

func (q *WeightedSatisfaction) holds(f *subproperty, s lts.State) (holds bool) {
	for len(q.layers) <= f.Level {
		q.layers = append(q.layers, limit.Kept[costs]{})
	}
	build := func() *costs { return &costs{variables: variables{meter: q.space.meter}, q: q} }
	q.layers[f.Level].Use(build, func(c *costs) {
		var system fixpoint.System[cost] = cheapestFirst{c}
		if q.process.Spawner != "" {
			system = c // infinitely many states may be cheaper than the one that decides
		}
		solved := func(x fixpoint.Var) cost { return c.value(q.solve, system, x, c.name) }
		holds = valueOf(c.at(f, s), solved) == 0
	})
	return holds
}

// Explored returns how many states and transitions have been generated.
func (q *WeightedSatisfaction) Explored() (states, transitions int) { return q.space.explored() }

// Holds answers the question. For a formula with the bound ?, it says whether
// any bound makes it true, and returns the least.
func (q *WeightedSatisfaction) Holds() (holds bool, least int64, err error) {
	defer limit.Catch(&err)
	start := q.space.system.Initial()
	if q.sought == nil {
		return q.holds(q.top, start), 0, nil
	}
	// try answers for a bound, and returns one that is no larger and does as well.
	try := func(bound int64) (bool, int64) {
		q.layers, q.sought.bound, q.sought.weighted = nil, bound, true
		holds := q.holds(q.top, start)
		if c := q.layer(q.top); holds && q.top == q.sought && q.top.Form == formula.Until {
			bound = int64(c.solution.Value(c.least(q.top, start)))
		}
		return holds, bound
	}
	if holds, least = try(math.MaxInt64); !holds {
		if q.layers, q.sought.bound, q.sought.weighted = nil, 0, false; q.holds(q.top, start) {
			return false, 0, q.formula.Mistake(q.sought.Offset, "the least bound overflows: the sum of the weights is above 2^63 - 1", "scale the weights down")
		}
		return false, 0, nil
	}
	// The first cost found is usually the least, so one below it is tried before bisecting.
	proof := q.layers
	for low, guess := int64(0), least-1; low < least; guess = low + (least-low)/2 {
		if holds, enough := try(guess); holds {
			least, proof = enough, q.layers
		} else {
			low = guess + 1
		}
	}
	q.layers, q.sought.bound = proof, least
	return true, least, nil
}

// A Course is how a path of [WeightedSatisfaction.Path] ends.
type Course int

// The courses.
const (
	NoPath   Course = iota
	Arrives         // at a state that decides the formula
	Loops           // back to a state that it has been in
	Stops           // in a deadlock
	Overruns        // the bound
)

// Path returns, after Holds with the default solver, a path that shows an
// existential formula to hold or a universal one to fail, where the answer rests on one.
func (q *WeightedSatisfaction) Path() (path []lts.Transition, course Course, err error) {
	defer limit.Catch(&err)
	path, course = q.path(q.top, q.space.system.Initial())
	return path, course, nil
}

func (q *WeightedSatisfaction) path(f *subproperty, s lts.State) ([]lts.Transition, Course) {
	if !f.Temporal {
		return nil, NoPath
	}
	holds := q.holds(f, s)
	switch {
	case f.Form != formula.Until && f.Form != formula.Next:
		for _, operand := range f.operands {
			if operand.Temporal && (f.Form == formula.Not || q.holds(operand, s) == holds) {
				if path, course := q.path(operand, s); course != NoPath {
					return path, course
				}
			}
		}
	case holds == f.Every || f.bound < 0:
	case f.Form == formula.Next:
		edges := q.space.Moves(s)
		i := slices.IndexFunc(edges, func(t lts.Transition) bool {
			return f.affords(q.weight(f, t)) && q.holds(f.operands[0], t.Target) == holds
		})
		return edges[i : i+1], Arrives
	case holds:
		return q.witness(f, s), Arrives
	default:
		return q.counterexample(f, s)
	}
	return nil, NoPath
}

// witness searches breadth first along the edges that account for the costs found.
func (q *WeightedSatisfaction) witness(f *subproperty, start lts.State) (path []lts.Transition) {
	c := q.layer(f)
	least := func(s lts.State) cost { return c.solution.Value(c.least(f, s)) }
	from := map[lts.State]lts.Transition{start: {}} // Target holds the source
	queue := []lts.State{start}
	for ; valueOf(c.at(f.operands[1], queue[0]), c.solution.Value) != 0; queue = queue[1:] {
		for _, t := range q.space.Moves(queue[0]) {
			c.meter.Tick(1)
			if _, seen := from[t.Target]; q.weight(f, t).Plus(least(t.Target)) <= least(queue[0]) && !seen {
				from[t.Target], queue = lts.Transition{Action: t.Action, Target: queue[0]}, append(queue, t.Target)
			}
		}
	}
	for s := queue[0]; s != start; s = from[s].Target {
		path = append(path, lts.Transition{Action: from[s].Action, Target: s})
	}
	slices.Reverse(path)
	return path
}

// counterexample follows the edges that keep an A-until above its bound.
func (q *WeightedSatisfaction) counterexample(f *subproperty, s lts.State) (path []lts.Transition, _ Course) {
	c, left := q.layer(f), cost(f.bound)
	for seen := map[lts.State]bool{}; !seen[s]; s = path[len(path)-1].Target {
		seen[s] = true
		if !q.holds(f.operands[0], s) {
			return path, Arrives
		}
		edges := q.space.Moves(s)
		if c.meter.Tick(len(edges)); len(edges) == 0 {
			return path, Stops
		}
		worst, _ := c.dearest(f, edges, c.solution.Value, left+1)
		if path = append(path, edges[worst]); q.weight(f, edges[worst]) > left {
			return path, Overruns
		}
		left -= q.weight(f, edges[worst])
	}
	return path, Loops
}
