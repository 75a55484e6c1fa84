package experiment

// A divergenceRow is a relation that sees divergence or refusals, on a model whose verdict is known.
type divergenceRow struct {
	model    model
	relation string
	holds    bool
}

// modeOf has ltscompare's mode for each relation.
var modeOf = map[string]string{
	"branching-bisim-div": "-edpbranching-bisim",
	"failures-incl":       "-pweak-failures",
	"failures-div-incl":   "-pfailures-divergence",
}

// The correct abp and leader fail where livelocks count.
func (l *lab) divergenceRows() []divergenceRow {
	rows := []divergenceRow{
		{correct("scheduler", 13), "branching-bisim-div", true},
		{correct("twophase", 7), "branching-bisim-div", true},
		{correct("abp", 6), "branching-bisim-div", false},
		{faulty("fifo", 12), "branching-bisim-div", false},
		{correct("abp", 6), "failures-incl", true},
		{correct("fifo", 12), "failures-incl", true},
		{faulty("leader", 12), "failures-incl", false},
		{faulty("scheduler", 13), "failures-incl", false},
		{correct("buffer", 18), "failures-div-incl", true},
		{correct("raymond", 7), "failures-div-incl", true},
		{correct("leader", 12), "failures-div-incl", false},
		{faulty("echo", 3), "failures-div-incl", false},
	}
	return pick(l, rows, rows[:1])
}

func (l *lab) divergenceTrial(row divergenceRow) trial {
	way := approach{name: row.relation, fromAut: true, flags: []string{"-r", row.relation}, mode: modeOf[row.relation]}
	t := l.mcrl2Trial(mcrl2Row{model: row.model, approach: way})
	t.holds = row.holds
	return t
}

func (l *lab) divergenceTrials() []trial { return trialsOf(l.divergenceRows(), l.divergenceTrial) }

// divergence compares the relations that see divergence and refusals with mCRL2's.
func (l *lab) divergence() {
	l.startTable("Both tools read the same .aut files of `Impl` and `Spec`, "+
		"and `Impl` has over a million transitions. "+
		"`ltscompare` is given `-edpbranching-bisim`, `-pweak-failures` or `-pfailures-divergence`. "+
		"Where the answer is no, bisim's time includes its evidence, and `ltscompare` is asked for none.",
		"Relation", "Model", "Holds", "bisim", "ltscompare", "bisim ÷ ltscompare: time", "memory")
	for _, row := range l.divergenceRows() {
		r := l.measure(l.divergenceTrial(row))
		ours, theirs := r[0], r[1]
		holds := "no"
		if row.holds {
			holds = "yes"
		}
		l.addRow("`"+row.relation+"`", row.model.String(), holds, ours.cost(), theirs.cost(),
			timeRatio(ours, theirs), memoryRatio(ours, theirs))
	}
}
