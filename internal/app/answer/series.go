package answer

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/engine/share"
)

// A Series runs the checks of a file in order, and has them share what was explored and reduced.
type Series struct {
	file *project.File
	open func(*limit.Meter) (*project.File, error)
	pool *share.Pool

	// last has, by the text of a process, the last check that names it. That says how
	// long work is worth keeping. Whether it fits a check is never decided by a text.
	last map[string]int

	stopped bool // the last check reached a limit
}

// NewSeries returns the series of a file's checks. Open reads the same file again.
func NewSeries(f *project.File, open func(*limit.Meter) (*project.File, error)) *Series {
	s := &Series{file: f, open: open, pool: new(share.Pool), last: map[string]int{}}
	for i, c := range f.Checks {
		for _, process := range processesOf(c) {
			s.last[process] = i
		}
	}
	return s
}

func processesOf(c project.Check) [2]string {
	compact := func(process string) string {
		return fmt.Sprint(c.Epoch, " ", strings.Join(strings.Fields(process), ""))
	}
	return [2]string{compact(c.Left), compact(c.Right)}
}

// Checks returns the checks. Whoever holds on to them keeps the series from freeing their model.
func (s *Series) Checks() []project.Check { return s.file.Checks }

// Run is [Stored] for the i-th check. The limits are for reading.
//
// Borrowed work takes room, and changes which engine is ahead. So a check that has borrowed
// and then runs out of room is tried once more, alone.
func (s *Series) Run(ctx context.Context, limits limit.Limits, i int, options check.Options) (Answer, error) {
	if s.stopped {
		s.restart(ctx)
	}
	a, err := s.try(ctx, limits, i, options)
	if limit.OutOfRoom(err) && s.pool.Lent() {
		s.restart(ctx)
		a, err = s.try(ctx, limits, i, options)
	}
	var reached *limit.Error
	s.stopped = errors.As(err, &reached)
	processes := processesOf(s.file.Checks[i])
	// A check of two questions brings its processes again for the second.
	s.pool.Finish(func(side int) bool { return side < len(processes) && s.last[processes[side]] > i })
	return a, err
}

// Queries is [Series.Checks] for the queries.
func (s *Series) Queries() []project.Query { return s.file.Queries }

// Query answers the i-th query, which shares no work with the checks.
func (s *Series) Query(ctx context.Context, limits limit.Limits, i int, options check.Options) (Output, error) {
	if s.stopped {
		s.restart(ctx)
	}
	limits.Release = s.pool.Release
	o, err := query(limit.New(ctx, limits), s.file, s.file.Queries[i], options)
	s.stopped = errors.As(err, new(*limit.Error))
	return o, err
}

func (s *Series) try(ctx context.Context, limits limit.Limits, i int, options check.Options) (Answer, error) {
	limits.Release = s.pool.Release
	m := limit.New(share.With(ctx, s.pool), limits)
	m.Phase("reading")
	return Stored(m, s.file, s.file.Checks[i], options)
}

// restart forgets all that earlier checks did. It reads the file again, since a model keeps
// every term that was explored, and a search that was stopped may have filled the memory with
// them. For the same reason that reading has no limit on memory; it has fitted once.
func (s *Series) restart(ctx context.Context) {
	s.pool = new(share.Pool)
	fresh, err := s.open(limit.Watch(ctx))
	isSame := err == nil && len(fresh.Checks) == len(s.file.Checks) && len(fresh.Queries) == len(s.file.Queries)
	if isSame { // if not, the old model is still right
		s.file = fresh
	}
}
