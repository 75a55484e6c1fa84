package experiment

import "slices"

// An approach is how bisim is asked a question, and how ltscompare is.
type approach struct {
	name     string
	fromAut  bool     // bisim reads the same .aut files as ltscompare, and not the source
	flags    []string // bisim's
	mode     string   // ltscompare's
	distinct bool     // that mode answers another question
}

var (
	onSameFiles = approach{name: "the same files", fromAut: true, mode: "-eweak-bisim"}
	byDefault   = approach{name: "the source", mode: "-eweak-bisim"}
	onTheFly    = approach{
		name:  "the source, `--reduce none`",
		flags: []string{"--reduce", "none"},
		mode:  "-eweak-bisim",
	}
	bySimulation = approach{
		name:  "the source, `-r weak-sim --reduce none`",
		flags: []string{"-r", "weak-sim", "--reduce", "none"},
		mode:  "-psim", distinct: true,
	}
	byTraces = approach{
		name:  "the source, `-r weak-trace-incl --reduce none`",
		flags: []string{"-r", "weak-trace-incl", "--reduce", "none"},
		mode:  "-pweak-trace-ac",
	}
)

type mcrl2Row struct {
	model    model
	approach approach
}

func (l *lab) mcrl2Rows() []mcrl2Row {
	rows := []mcrl2Row{
		{correct("fifo", 10), onSameFiles},
		{correct("abp", 6), onTheFly},
		{correct("abp", 6), onSameFiles},
		{correct("abp", 6), bySimulation},
		{correct("abp", 6), byTraces},
		{correct("abp", 7), onTheFly},
		{correct("abp", 7), byDefault},
		{correct("leader", 12), onTheFly},
		{correct("leader", 12), onSameFiles},
		{correct("leader", 12), bySimulation},
		{correct("leader", 12), byTraces},
		{correct("leader", 13), byDefault},
	}
	return pick(l, rows, rows[:1])
}

func (l *lab) mcrl2Trial(row mcrl2Row) trial {
	impl := l.path("impl.aut")
	spec := l.path("spec.aut")
	ours := l.check("bisim", row.approach.flags...)
	if row.approach.fromAut {
		ours = l.bisim("bisim", slices.Concat([]string{"check", impl, spec}, row.approach.flags)...)
	}
	theirs := command{name: "ltscompare", program: l.ltscompare, args: []string{row.approach.mode, impl, spec}}
	if !row.approach.distinct {
		theirs.verdict = saying("true", "false")
	}
	t := l.trialOn(row.model, ours, theirs)
	t.name += ", " + row.approach.name
	t.prepare = func() {
		l.generate(row.model)
		if row.approach.fromAut || l.ltscompare != "" {
			l.output(l.binary(), "lts", l.modelFile(), "Impl", "-o", impl)
			l.output(l.binary(), "lts", l.modelFile(), "Spec", "-o", spec)
		}
	}
	return t
}

func (l *lab) mcrl2Trials() []trial { return trialsOf(l.mcrl2Rows(), l.mcrl2Trial) }

// mcrl2 compares deciding a relation with mCRL2's.
func (l *lab) mcrl2() {
	l.startTable("`ltscompare` is always given the state spaces ready-made, as .aut files that bisim wrote. "+
		"Its nearest mode to weak simulation is strong simulation, which answers another question, "+
		"so that verdict is not compared; for weak trace inclusion it is `-pweak-trace-ac`.",
		"Model", "bisim is given", "bisim", "ltscompare", "bisim ÷ ltscompare: time", "memory")
	for _, row := range l.mcrl2Rows() {
		r := l.measure(l.mcrl2Trial(row))
		ours, theirs := r[0], r[1]
		l.addRow(row.model.String(), row.approach.name, ours.cost(), theirs.cost(),
			timeRatio(ours, theirs), memoryRatio(ours, theirs))
	}
}
