package project

import (
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/cwb"
	"github.com/localk-dev/bisim/internal/front/kripke"
	"github.com/localk-dev/bisim/internal/front/model"
)

// Parse reads any format but .aut. With an error it may return what it could read.
// It opens no other file, so a script's input commands are skipped.
func Parse(m *limit.Meter, name, content string) (*File, error) {
	return Opener{}.parse(m, name, content, nil)
}

func (o Opener) parse(m *limit.Meter, name, content string, load cwb.Loader) (f *File, err error) {
	defer limit.Catch(&err)
	f = &File{Name: name, settings: o.Settings, language: o.Language, Timed: o.Language == Timed}
	switch o.format(name, content) {
	case ".caal":
		return f, f.parseCAAL(m, content)
	case ".wkp":
		return f, f.parseWKTool(m, content)
	case ".wccs":
		return f, f.parseWeighted(m, "WCCS", content)
	case ".wks":
		return f, f.parseWeighted(m, "WKS", content)
	case ".eq":
		return nil, f.mistake("this is an equation file, not a model", "use bisim solve")
	}
	return f, f.parseModelOrScript(m, content, load)
}

// parseCCS sets the file's source and, unless that has mistakes, its model.
func (f *File) parseCCS(m *limit.Meter, content string) (*model.Model, error) {
	source, err := text.Decode(f.Name, content)
	if err != nil {
		return nil, err
	}
	f.Source = source
	parsed, err := f.readModel(m, f.Name)
	if err != nil {
		return nil, err
	}
	f.Model = parsed
	f.Timed = parsed.IsTimed()
	f.Warnings = parsed.Warnings()
	f.isPseuCo = parsed.IsPseuCo()
	f.Constants = parsed.Constants()
	for _, written := range parsed.Checks() {
		f.Checks = append(f.Checks, statementCheck(written))
	}
	return parsed, nil
}

// readModel reads the file's source under some name.
func (f *File) readModel(m *limit.Meter, name string) (*model.Model, error) {
	if f.Timed {
		return model.ParseTimed(m, name, f.Source.Text, f.settings)
	}
	return f.language.reader()(m, name, f.Source.Text, f.settings)
}

// parseWeighted reads a model in one of WKTool's two languages.
func (f *File) parseWeighted(m *limit.Meter, language, content string) error {
	f.Weighted = true
	switch strings.ToUpper(language) {
	case "WKS":
		parsed, err := kripke.Parse(m, f.Name, content)
		if err != nil {
			return err
		}
		f.Model = parsed
	case "WCCS":
		parsed, err := model.ParseWeighted(m, f.Name, content)
		if err != nil {
			return err
		}
		f.Model = parsed
		f.Warnings = parsed.Warnings()
	default:
		const message = "the model's language is %q, which is neither WCCS nor WKS"
		return f.mistake(fmt.Sprintf(message, text.Clip(language, 40)), "")
	}
	return nil
}

// readJSON decodes a project into v. What names the kind of project in messages.
func (f *File) readJSON(content string, v any, what string) error {
	source, err := text.Decode(f.Name, content)
	if err != nil {
		return err
	}
	return text.ReadJSON(source, v, what)
}
