package experiment

import (
	"context"
	"time"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/oracle"
)

// A stage is a way to decide weak bisimilarity.
type stage struct {
	name   string // in the CSV file
	column string

	linear bool // it uses the linear equations, and not the paper's saturated ones
	lazy   bool // it discovers only the variables that are needed
	reduce bool // it minimises first
}

// stages has the paper's way first. Each of the rest adds one change.
var stages = []stage{
	{name: "published", column: "As published"},
	{name: "linear", column: "Linear encoding", linear: true},
	{name: "needed", column: "Discovering only what is needed", linear: true, lazy: true},
	{name: "reduction", column: "Reduction", linear: true, lazy: true, reduce: true},
}

// A decision is a verdict, and how many variables were visited for it.
type decision struct {
	differ  bool
	visited int
}

func (s stage) decide(ctx context.Context, impl, spec lts.System) (decision, error) {
	if s.reduce {
		r, err := check.Compare(ctx, impl, spec, check.Options{Reduce: check.ReduceAlways, NoEvidence: true})
		return decision{differ: r.Verdict == check.Fails, visited: r.Stats.Visited}, err
	}
	sides := encode.Between(ctx, impl, spec)
	encoding := sides.Saturated
	if s.linear {
		encoding = sides.Equations
	}
	equations, err := encoding(encode.WeakBisim)
	if err != nil {
		return decision{}, err
	}
	options := fixpoint.Options[bool]{Paper: !s.lazy}
	solution, err := fixpoint.LocalK(ctx, equations.System(), encode.Root, oracle.LocSmax, options)
	if err != nil {
		return decision{}, err
	}
	return decision{differ: solution.Value(encode.Root), visited: solution.Stats().Visited}, nil
}

// changes adds our departures from the paper one at a time.
func (l *lab) changes() {
	header := []string{"Model"}
	for _, s := range stages {
		header = append(header, s.column)
	}
	l.startTable("Each column adds one change to the one before it. Cells give the variables visited "+
		"and the median time, in this process and without parsing.", header...)
	models := []model{
		correct("abp", 3), correct("leader", 9), faulty("leader", 9),
		correct("fifo", 4), correct("fifo", 5), correct("philosophers", 6),
	}
	for _, m := range pick(l, models, models[:2]) {
		l.progress("%v, one change at a time", m)
		cells := []string{m.String()}
		for _, s := range stages {
			cells = append(cells, l.measureStage(m, s))
		}
		l.addRow(cells...)
	}
}

// measureStage returns a cell of the table.
func (l *lab) measureStage(m model, s stage) string {
	var seconds []float64
	visited := 0
	for len(seconds) < l.runs && total(seconds) < l.repeatFor.Seconds() {
		// A model remembers the states that it has found, so each run parses its own.
		parsed := limit.Must(ccs.Parse(l.ctx, "model.ccs", m.text()))
		impl := limit.Must(parsed.Process("Impl"))
		spec := limit.Must(parsed.Process("Spec"))

		start := time.Now()
		d, err := s.decide(l.ctx, impl, spec)
		seconds = append(seconds, time.Since(start).Seconds())

		l.stopIfInterrupted()
		limit.Check(err)
		if d.differ != m.faulty {
			l.fault("%v, %s: %s", m, s.name, wrong)
		}
		visited = d.visited
	}
	l.csv.record(
		field{"model", m},
		field{"stage", s.name},
		field{"runs", len(seconds)},
		field{"seconds", median(seconds)},
		field{"visited", visited},
	)
	return text.Number(visited) + " in " + duration(median(seconds))
}
