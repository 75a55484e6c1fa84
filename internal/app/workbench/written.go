package workbench

import (
	"errors"
	"slices"
	"sync"

	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

// This file has the check statements of the editor's text. They are no part of a document's
// own checks: the page learns of them from each diagnosis.

// A writtenCheck is a check statement, as the page lists it.
type writtenCheck struct {
	project.Check
	Line int `json:"line"`
}

func isWritten(c project.Check) bool { return c.Written }

func writtenChecks(f *project.File) (written []writtenCheck) {
	for _, c := range f.Checks {
		if c.Written {
			written = append(written, writtenCheck{Check: c, Line: c.Line})
		}
	}
	return written
}

// readingWork is allowed to the formulas of all the statements together, so that typing stays
// prompt. A mistake that it leaves unseen is found when its check is run.
const readingWork = 1 << 18

// mistakesInChecks returns what reading the model passes over, such as a name that is not defined.
func mistakesInChecks(m *limit.Meter, written []writtenCheck) (found text.Errors) {
	note := func(_ any, err error) {
		var mistakes text.Errors
		if !errors.As(err, &mistakes) {
			limit.Check(err)
		}
		for _, d := range mistakes {
			if !slices.Contains(found, d) { // as that of a prop, which several checks use
				found = append(found, d)
			}
		}
	}
	// At a limit, those that have been found will do.
	_ = limit.Try(func() {
		m.Attempt(readingWork, func() {
			for _, c := range written {
				m.Tick(1)
				note(c.Reading.Left())
				if c.Relation != "" {
					note(c.Reading.Right())
				} else {
					note(c.Reading.Formula(m))
				}
			}
		})
	})
	return found
}

// question returns the check that a request asks. A statement is found by its words, since the text
// may have been edited since it was listed. Each process is read once, so that a run fits it again.
func (j *job) question(f *project.File) (project.Check, error) {
	c := j.Check
	c.Untimed = c.Untimed && c.Relation != "" // a formula always sees time
	if c.Written {
		i := slices.IndexFunc(f.Checks, func(other project.Check) bool {
			sameProcesses := other.Left == c.Left && other.Right == c.Right
			sameClaim := other.Relation == c.Relation && other.Formula == c.Formula && other.Negated == c.Negated
			return other.Written && sameProcesses && sameClaim && other.Untimed == c.Untimed
		})
		if i < 0 {
			return c, errors.New("this check is no longer in the model")
		}
		c = f.Checks[i]
	}
	reading := c.ReadingIn(f, "formula")
	c.Reading = readOnce{Reading: reading, left: sync.OnceValues(reading.Left), right: sync.OnceValues(reading.Right)}
	return c, nil
}

type readOnce struct {
	project.Reading
	left, right func() (lts.System, error)
}

func (r readOnce) Left() (lts.System, error)  { return r.left() }
func (r readOnce) Right() (lts.System, error) { return r.right() }
