package experiment

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
)

func (l *Lab) againstMCRL2() {
	s := l.section(7, "Against mCRL2's ltscompare", "`ltscompare` is always given the state spaces ready-made, as .aut files that bisim wrote. "+
		"Its nearest mode to weak simulation is strong simulation, which answers another question, so that verdict is not compared; "+
		"for weak trace inclusion it is `-pweak-trace-ac`.",
		"Model", "bisim is given", "bisim", "ltscompare", "bisim ÷ ltscompare: time", "memory")
	type way struct {
		name string
		ours []string // flags for the source, or nil for the files
		mode string
	}
	fly, auto, files := way{"the source, `--reduce none`", []string{"--reduce", "none"}, "-eweak-bisim"}, way{"the source", []string{}, "-eweak-bisim"}, way{"the same files", nil, "-eweak-bisim"}
	sim := way{"the source, `-r weak-sim --reduce none`", []string{"-r", "weak-sim", "--reduce", "none"}, "-psim"}
	traces := way{"the source, `-r weak-trace-incl --reduce none`", []string{"-r", "weak-trace-incl", "--reduce", "none"}, "-pweak-trace-ac"}
	rows := []struct {
		model
		ways []way
	}{
		{model{"fifo", 10, false}, []way{files}}, {model{"abp", 6, false}, []way{fly, files, sim, traces}}, {model{"abp", 7, false}, []way{fly, auto}},
		{model{"leader", 12, false}, []way{fly, files, sim, traces}}, {model{"leader", 13, false}, []way{auto}},
	}
	for _, row := range pick(l, rows, rows[:1]) {
		path, aut := l.generate(row.model), [2]string{filepath.Join(l.scratch, "impl.aut"), filepath.Join(l.scratch, "spec.aut")}
		for i, process := range []string{"Impl", "Spec"} {
			limit.Check(exec.Command(l.binary, "lts", path, process, "-o", aut[i]).Run())
		}
		for _, w := range row.ways {
			ours, theirs := l.check("bisim", path, w.ours...), peer("ltscompare", l.ltscompare, saying("true", "false"), l.ltscompare, w.mode, aut[0], aut[1])
			if w.ours == nil {
				ours = l.bisim("bisim", "check", aut[0], aut[1])
			}
			if w.mode == sim.mode {
				theirs.verdict = nil
			}
			r := l.measure(row.String()+", "+w.name, true, ours, theirs)
			time, memory := ratios(r[0], r[1])
			l.add(s, row.String(), w.name, r[0].cost(), r[1].cost(), time, memory)
		}
	}
	l.minimisation()
}

func (l *Lab) minimisation() {
	if l.aut == "" {
		return
	}
	s := l.section(8, "Against mCRL2's ltsconvert", "`bisim lts --minimize` on the .aut files of over 400 kB in the folder given, with `i` silent. "+
		"Both tools write the quotient, and must agree on its number of states.", "File", "Bisimilarity", "bisim", "ltsconvert", "bisim ÷ ltsconvert: time", "memory")
	for _, path := range limit.Must(filepath.Glob(filepath.Join(l.aut, "*.aut"))) {
		if limit.Must(os.Stat(path)).Size() < 400_000 {
			continue
		}
		for _, by := range []string{"strong", "branching", "weak"} {
			name, ours, theirs := strings.TrimSuffix(filepath.Base(path), ".aut"), filepath.Join(l.scratch, "ours.aut"), filepath.Join(l.scratch, "theirs.aut")
			r := l.measure(name+", "+by, true, command{name: "bisim", args: []string{l.binary, "lts", path, "--tau", "i", "--minimize", by, "-o", ours}},
				peer("ltsconvert", l.ltsconvert, nil, l.ltsconvert, "--tau=i", "-e"+strings.TrimPrefix(by+"-bisim", "strong-"), path, theirs))
			if r[0].ok() && r[1].ok() && states(ours) != states(theirs) {
				l.faults = append(l.faults, fmt.Errorf("%s, %s: the quotients have %s and %s states", name, by, states(ours), states(theirs)))
			}
			time, memory := ratios(r[0], r[1])
			l.add(s, name, by, r[0].cost(), r[1].cost(), time, memory)
		}
	}
}

// states returns the last field of an .aut file's header.
func states(path string) string {
	f := limit.Must(os.Open(path))
	defer f.Close() //nolint:errcheck // opened for reading
	header := limit.Must(bufio.NewReader(f).ReadString(')'))
	return strings.Trim(header[strings.LastIndex(header, ",")+1:], " )")
}
