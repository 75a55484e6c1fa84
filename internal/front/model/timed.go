package model

import (
	"errors"
	"regexp"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/dialect"
)

// ParseTimed is [ParseWith] for a model that is timed whether or not it has a delay.
func ParseTimed(m *limit.Meter, name, content string, settings []Setting) (*Model, error) {
	source, err := text.Decode(name, content)
	if err != nil {
		return nil, err
	}
	return read(m, source, dialect.Timed, settings)
}

// IsTimed reports whether the model is in timed CCS.
func (m *Model) IsTimed() bool { return m.scope.Timed }

// readIfTimed is for a text that has mistakes as CCS. A delay such as N.P or (n).P is one there, and
// looks like a beginner's sequence of processes. So the reading with fewer mistakes is taken.
func readIfTimed(m *limit.Meter, source *text.Source, settings []Setting, asCCS error) (*Model, error) {
	var mistakes text.Errors
	hasData := regexp.MustCompile(`\bconst\b|\w\(`) // without which every delay is a number
	if !errors.As(asCCS, &mistakes) || !hasData.MatchString(source.Text) {
		return nil, asCCS
	}
	model, err := read(m, source, dialect.Timed, settings)
	var fewer text.Errors
	if err == nil || errors.As(err, &fewer) && len(fewer) < len(mistakes) {
		return model, err
	}
	return nil, asCCS
}
