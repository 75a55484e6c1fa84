package project

import (
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A wktoolProject is what bisim reads of the JSON that WKTool saves.
type wktoolProject struct {
	Model      *struct{ Language, Definition string }
	Properties []struct{ State, Formula string }
}

func (f *File) parseWKTool(m *limit.Meter, content string) error {
	var project wktoolProject
	if err := f.readJSON(content, &project, "a WKTool project"); err != nil {
		return err
	}
	if project.Model == nil {
		return f.mistake(`this is not a WKTool project: it has no "model" field`, "save it again from WKTool")
	}
	for i, property := range project.Properties {
		c := Check{Number: i + 1, Left: property.State, Formula: property.Formula}
		if property.State == "" || strings.TrimSpace(property.Formula) == "" {
			c.Skipped = "this property has not been filled in"
		}
		f.Checks = append(f.Checks, c)
	}
	return f.parseWeighted(m, project.Model.Language, project.Model.Definition)
}
