package experiment

import (
	"bufio"
	"os"
	"path/filepath"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// leastAutBytes leaves out the files on which both tools would show little but their start-up.
const leastAutBytes = 400_000

// A minimisationRow is one file and one bisimilarity.
type minimisationRow struct {
	path string
	by   string // for bisim
	mode string // for ltsconvert
}

func (row minimisationRow) file() string { return strings.TrimSuffix(filepath.Base(row.path), ".aut") }

func (l *lab) minimisationRows() (rows []minimisationRow) {
	if l.aut == "" {
		return nil
	}
	for _, path := range limit.Must(filepath.Glob(filepath.Join(l.aut, "*.aut"))) {
		if limit.Must(os.Stat(path)).Size() >= leastAutBytes {
			rows = append(rows,
				minimisationRow{path: path, by: "strong", mode: "-ebisim"},
				minimisationRow{path: path, by: "branching", mode: "-ebranching-bisim"},
				minimisationRow{path: path, by: "weak", mode: "-eweak-bisim"})
		}
	}
	return rows
}

func (l *lab) minimisationTrial(row minimisationRow) trial {
	quotient := l.path("quotient.aut")
	// The file is removed once read, so that no tool is credited with the other's.
	size := func(string) string {
		states := statesInHeader(quotient)
		limit.Check(os.Remove(quotient))
		return states + " states"
	}
	ours := command{
		name:    "bisim",
		program: l.binary(),
		args:    []string{"lts", row.path, "--tau", "i", "--minimize", row.by, "-o", quotient},
		size:    size,
	}
	theirs := command{
		name:    "ltsconvert",
		program: l.ltsconvert,
		args:    []string{"--tau=i", row.mode, row.path, quotient},
		size:    size,
	}
	return trial{name: row.file() + ", " + row.by, commands: []command{ours, theirs}}
}

// statesInHeader returns the last field of an .aut file's "des (initial, transitions, states)".
func statesInHeader(path string) string {
	f := limit.Must(os.Open(path))
	defer f.Close() //nolint:errcheck // opened for reading
	header := limit.Must(bufio.NewReader(f).ReadString(')'))
	return strings.Trim(header[strings.LastIndex(header, ",")+1:], " )")
}

func (l *lab) minimisationTrials() []trial {
	return trialsOf(l.minimisationRows(), l.minimisationTrial)
}

// minimisation compares building a quotient with mCRL2's.
func (l *lab) minimisation() {
	if l.aut == "" {
		l.progress("minimisation is left out: it needs -aut")
		return
	}
	l.startTable("`bisim lts --minimize` on the .aut files of over 400 kB in the folder given, with `i` silent. "+
		"Both tools write the quotient, and must agree on its number of states.",
		"File", "Bisimilarity", "bisim", "ltsconvert", "bisim ÷ ltsconvert: time", "memory")
	for _, row := range l.minimisationRows() {
		r := l.measure(l.minimisationTrial(row))
		ours, theirs := r[0], r[1]
		l.addRow(row.file(), row.by, ours.cost(), theirs.cost(), timeRatio(ours, theirs), memoryRatio(ours, theirs))
	}
}
