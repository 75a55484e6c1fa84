package experiment

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/base/text"
)

func (l *lab) startUpTrial() trial {
	return trial{
		name:     "a two-line model",
		holds:    true,
		prepare:  func() { writeFile(l.modelFile(), "Impl = a.Impl;\nSpec = a.tau.Spec;\n") },
		commands: []command{l.check("default")},
	}
}

// explorationTrials visit every state of a model, once for a verdict and once to count
// with the given flags.
func (l *lab) explorationTrials(flags ...string) []trial {
	count := l.bisim("lts", append([]string{"lts", l.modelFile(), "Impl"}, flags...)...)
	count.verdict = nil
	count.size = func(output string) string {
		stats := statsIn(output)
		return fmt.Sprintf("%d states and %d transitions", stats.States, stats.Transitions)
	}
	models := []model{correct("leader", 10), correct("leader", 12), correct("leader", 14), correct("abp", 8)}
	return trialsOf(pick(l, models, models[:1]), func(m model) trial {
		return l.trialOn(m, l.check("none", "--reduce", "none"), count)
	})
}

// footprintTrials count without flags, since release 0.1.0 has no --reduce for lts.
func (l *lab) footprintTrials() []trial {
	return append([]trial{l.startUpTrial()}, l.explorationTrials()...)
}

// footprint measures the fixed cost of a run, and the cost of each state and transition.
func (l *lab) footprint() {
	l.startTable("Whole-process time and peak memory, divided by the states and transitions explored. "+
		"Both quotients count all of the memory, so they are two views of it and do not add up.",
		"Work", "Time and memory", "States", "Transitions",
		"ns per transition", "Bytes per state", "Bytes per transition")
	startUp := l.measure(l.startUpTrial())[0]
	l.addRow("`check`, a two-line model", startUp.time(), "-", "-", "-", "-", "-")
	for _, t := range l.explorationTrials("--reduce", "none") {
		r := l.measure(t)
		l.addFootprint("`check --reduce none`, "+t.name, r[0])
		l.addFootprint("`lts --reduce none`, "+t.name, r[1])
	}
}

func (l *lab) addFootprint(work string, r result) {
	states := float64(max(r.stats.States, 1))
	transitions := float64(max(r.stats.Transitions, 1))
	nanoseconds := r.seconds * 1e9
	bytes := r.megabytes * (1 << 20)
	l.addRow(work, r.cost(), text.Number(r.stats.States), text.Number(r.stats.Transitions),
		figure(nanoseconds/transitions), figure(bytes/states), figure(bytes/transitions))
}
