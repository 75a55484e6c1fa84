package experiment

import "fmt"

func (l *lab) overheadTrial(m model, reduce string) trial {
	t := l.trialOn(m,
		l.check("verdict", "--reduce", reduce),
		l.bisim("evidence", "check", l.modelFile(), "Impl", "Spec", "--reduce", reduce))
	t.name = fmt.Sprintf("%v, `--reduce %s`", m, reduce)
	return t
}

func (l *lab) overheadTrials() []trial {
	trials := []trial{
		l.overheadTrial(faulty("abp", 6), "none"),
		l.overheadTrial(faulty("leader", 10), "none"),
	}
	for _, ladder := range pick(l, ladders, ladders[:1]) {
		trials = append(trials, l.overheadTrial(faulty(ladder.family, ladder.medium), "auto"))
	}
	return trials
}

// overheads measures what evidence adds to a negative verdict.
func (l *lab) overheads() {
	l.startTable("The faulty models, with the formula and the run and without.",
		"Model", "Verdict alone", "With evidence", "Ratio: time", "memory")
	for _, t := range l.overheadTrials() {
		r := l.measure(t)
		alone, explained := r[0], r[1]
		l.addRow(t.name, alone.cost(), explained.cost(), timeRatio(explained, alone), memoryRatio(explained, alone))
	}
}
