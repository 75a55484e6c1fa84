package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Document is a model's text and the checks that go with it, besides those that it states.
type Document struct {
	Name   string          `json:"name"`
	Text   string          `json:"text"`
	Checks []project.Check `json:"checks,omitempty"`
	Timed  bool            `json:"timed,omitempty"` // it is timed CCS even without a delay
}

// Load makes a document of a file. Mistakes in its CCS are left for the editor to show.
func Load(ctx context.Context, name, content string) (*Document, error) {
	return load(limit.Watch(ctx), name, content)
}

func load(m *limit.Meter, name, content string) (*Document, error) {
	f, err := project.Parse(m, name, content)
	weighted := f != nil && f.Weighted
	if weighted || project.Format(name, content) == ".aut" {
		return nil, fmt.Errorf("%s: the workbench is for plain CCS; "+
			"use bisim verify or bisim check for this file", name)
	}
	if f == nil || f.Source == nil {
		return nil, err
	}
	return &Document{
		Name:   name,
		Text:   f.Source.Text,
		Checks: slices.DeleteFunc(f.Detached(), isWritten),
		Timed:  f.Timed || project.Format(name, content) == ".tccs", // whose text may have mistakes
	}, nil
}

// open returns the document in a file that the user has chosen.
func (j *job) open() (any, error) { return load(j.meter, j.Name, string(j.Content)) }
