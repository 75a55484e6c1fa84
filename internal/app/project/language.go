package project

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
)

// A Language is a dialect of CCS that a user names, for a text that does not show its own.
type Language string

// The languages.
const (
	Guess     Language = ""
	CCS       Language = "ccs" // CAAL's or CWB-NC's, with any data
	PseuCo    Language = "pseuco"
	Timed     Language = "tccs"
	Workbench Language = "cwb" // a script
)

// Languages returns the names that a user may give.
func Languages() []string {
	return []string{string(CCS), string(PseuCo), string(Timed), string(Workbench)}
}

type modelReader func(m *limit.Meter, name, content string, settings []model.Setting) (*model.Model, error)

func (l Language) reader() modelReader {
	switch l {
	case Guess:
		return model.ParseWith
	case PseuCo:
		return model.ParsePseuCo
	}
	return model.ParseCCS
}

// format is [Format] under the opener's language, which only a project's own content overrules.
func (o Opener) format(name, content string) string {
	format := Format(name, content)
	if o.Language == Guess || format == ".caal" || format == ".wkp" {
		return format
	}
	return ".ccs"
}
