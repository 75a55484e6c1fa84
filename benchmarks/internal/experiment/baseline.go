package experiment

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

const baselineTitle = "bisim against a baseline"

// tolerance is the ratio above which the summary names a row.
const tolerance = 1.1

// compareWithBaseline runs each of the experiments' bisim commands with this
// build and with the baseline, in turn and on the same files. Both must give the
// verdict that the model is known to have, or build systems of the same size.
func (l *lab) compareWithBaseline(chosen []experiment) {
	l.report.preamble += fmt.Sprintf(" The baseline is %s. A ratio is this build over the baseline.",
		l.output(l.baseline, "--version"))
	var times, memories ratios
	for _, e := range chosen {
		l.begin(e)
		for _, t := range l.baselineTrials(e) {
			if l.section == nil {
				l.startTable("The rows of `"+e.name+"`.",
					"Row", "Runs", "This build", "Baseline", "Ratio: time", "memory")
			}
			r := l.measure(t)
			ours, theirs := r[0], r[1]
			l.addRow(t.name, fmt.Sprintf("%d / %d", ours.runs, theirs.runs), ours.cost(), theirs.cost(),
				timeRatio(ours, theirs), memoryRatio(ours, theirs))
			if ours.status == timedOut && theirs.ok() {
				l.fault("%s: only the baseline finished in time", t.name)
			}
			if ours.ok() && theirs.ok() {
				times.add(t.name, ours.seconds, theirs.seconds)
				memories.add(t.name, ours.megabytes, theirs.megabytes)
			}
		}
	}
	if len(l.report.Sections) == 0 {
		limit.Throw(errors.New("no row that can be compared with a baseline was chosen"))
	}
	l.report.preamble += times.summary("Time") + memories.summary("Memory")
}

// baselineTrials returns a trial of the two builds for each chosen row. A row is
// one bisim command, and is named by its experiment, its trial and itself.
func (l *lab) baselineTrials(e experiment) (pairs []trial) {
	if e.trials == nil {
		return nil
	}
	for _, t := range e.trials(l) {
		for _, c := range t.commands {
			name := fmt.Sprintf("%s: %s (%s)", e.name, t.name, c.name)
			chosen := l.rows == nil || l.rows.MatchString(name)
			if c.program != l.binary() || !chosen {
				continue
			}
			ours := c
			ours.name = "this build"
			theirs := c
			theirs.name = "baseline"
			theirs.program = l.baseline

			pair := t
			pair.name = name
			pair.commands = []command{ours, theirs}
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

// ratios are those of one quantity, this build over the baseline, by row.
type ratios struct {
	rows   []string
	values []float64
}

func (r *ratios) add(row string, ours, theirs float64) {
	if theirs > 0 {
		r.rows = append(r.rows, row)
		r.values = append(r.values, ours/theirs)
	}
}

// summary is a paragraph with the mean of the ratios and the rows above tolerance.
// The mean is geometric, so that twice as slow and twice as fast cancel.
func (r *ratios) summary(quantity string) string {
	if len(r.values) == 0 {
		return ""
	}
	logSum := 0.0
	var above []string
	for i, ratio := range r.values {
		logSum += math.Log(ratio)
		if ratio > tolerance {
			above = append(above, fmt.Sprintf("\n- %s: %s", r.rows[i], figure(ratio)))
		}
	}
	mean := math.Exp(logSum / float64(len(r.values)))
	return fmt.Sprintf("\n\n%s: the geometric mean of %s is %s, from %s to %s, with %d above %v.%s",
		quantity, text.Count(len(r.values), "ratio"), figure(mean),
		figure(slices.Min(r.values)), figure(slices.Max(r.values)),
		len(above), tolerance, strings.Join(above, ""))
}
