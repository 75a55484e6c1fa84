package experiment

import (
	"fmt"
	"strconv"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A model is one member of a plain family.
type model struct {
	family string
	size   int
	faulty bool
}

func correct(family string, size int) model { return model{family: family, size: size} }
func faulty(family string, size int) model  { return model{family: family, size: size, faulty: true} }

func (m model) String() string {
	if m.faulty {
		return fmt.Sprintf("%s %d, faulty", m.family, m.size)
	}
	return fmt.Sprintf("%s %d", m.family, m.size)
}

func (m model) text() string {
	return limit.Must(family.Text(m.family, family.Parameters{Size: m.size, Faulty: m.faulty}))
}

// modelFile is where the current trial's plain model is.
func (l *lab) modelFile() string { return l.path("model.ccs") }

// generate has bisim write a model, so that a large one never adds to this process's memory.
func (l *lab) generate(m model) {
	args := []string{"gen", m.family, strconv.Itoa(m.size), "-o", l.modelFile()}
	if m.faulty {
		args = append(args, "--faulty")
	}
	l.output(l.binary(), args...)
}

// trialOn returns a trial whose commands read the model from modelFile.
func (l *lab) trialOn(m model, commands ...command) trial {
	return trial{
		name:     m.String(),
		holds:    !m.faulty,
		prepare:  func() { l.generate(m) },
		commands: commands,
	}
}
