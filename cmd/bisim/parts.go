package main

import (
	"cmp"
	"errors"
	"time"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/app/pureccs"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// mostStatesOfPart is the default limit for a part that is written as CCS. One may be
// infinite, so this is the limit that a check gives to a model that may be.
const mostStatesOfPart = 1_000_000

// A partsReport is the JSON of an export part by part, which never counts the product.
type partsReport struct {
	Process string        `json:"process"`
	Parts   int           `json:"parts"`
	Stats   *answer.Stats `json:"stats"`
}

// exportParts writes a model's process as pure CCS.
func (j *job) exportParts(m *limit.Meter, p subject) error {
	started := time.Now()
	limits := j.limits()
	limits.States = cmp.Or(limits.States, mostStatesOfPart)
	m = limit.New(m.Parent(), limits)
	translated, err := pureccs.Translate(m, p.name, p.system, j.options.Silent)
	if err == nil {
		j.warn(translated.Warnings)
		err = j.writeOutput(m.Parent(), j.flags.String("output"), &j.piped, translated.Write)
	}
	if err != nil {
		return j.conclude(answer.Answer{Process: p.name}, err)
	}
	stats := answer.StatsOf(check.Stats{
		States:      translated.States,
		Transitions: translated.Transitions,
		Time:        time.Since(started),
	})
	if j.json {
		j.sayJSON(partsReport{Process: p.name, Parts: translated.Parts, Stats: stats})
	}
	j.sayStats(stats)
	return nil
}

func refuseWeights(f *project.File, format string) error {
	if f.Weighted && format == ccsFormat {
		return errors.New("pure CCS has no weights or propositions; write a weighted model with --format aut")
	}
	return nil
}
