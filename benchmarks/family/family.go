// Package family writes the scalable benchmark models.
package family

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A Family is a model for each size. A plain one defines Impl and Spec, which
// are weakly bisimilar unless it is faulty. A weighted one defines System.
type Family struct {
	Name, Summary string
	Weighted      bool

	least, most   int // sizes
	takesMessages bool
	write         func(w *writer, p Parameters)
}

// Parameters choose one model of a family.
type Parameters struct {
	Size     int
	Faulty   bool
	Messages int // of weighted_abp; 1 if zero
}

const mostMessages = 100_000

// families is in the order of the help of "bisim gen". The largest sizes keep a
// model's text within what bisim reads.
var families = []Family{
	{
		Name:    "abp",
		Summary: "the alternating bit protocol over two lossy channels of SIZE cells",
		least:   1, most: 100_000, write: abp,
	},
	{
		Name:    "leader",
		Summary: "Chang-Roberts leader election in a ring of SIZE nodes",
		least:   2, most: 250, write: leader,
	},
	{
		Name:    "scheduler",
		Summary: "Milner's scheduler for SIZE tasks",
		least:   2, most: 1_000_000, write: scheduler,
	},
	{
		Name:    "buffer",
		Summary: "a chain of SIZE one-place cells against a counter",
		least:   2, most: 1_000_000, write: buffer,
	},
	{
		Name:    "philosophers",
		Summary: "SIZE dining philosophers, of whom one is watched",
		least:   2, most: 1_000_000, write: philosophers,
	},
	{
		Name:    "fifo",
		Summary: "a two-valued queue of SIZE cells, nested in two ways",
		least:   1, most: 1_000_000, write: fifo,
	},
	{
		Name:    "filterlock",
		Summary: "Peterson's filter lock for SIZE processes",
		least:   2, most: 40, write: filterLock,
	},
	{
		Name:    "fastmutex",
		Summary: "Lamport's fast mutual exclusion for SIZE processes",
		least:   1, most: 1000, write: fastMutex,
	},
	{
		Name:    "twophase",
		Summary: "two-phase commit with SIZE participants",
		least:   1, most: 100_000, write: twoPhase,
	},
	{
		Name:    "echo",
		Summary: "Chang's echo wave on a grid of SIZE by 3 nodes",
		least:   1, most: 10_000, write: echo,
	},
	{
		Name:    "gobackn",
		Summary: "go-back-N with a window of SIZE, over lossy lines of SIZE cells",
		least:   1, most: 50, write: goBackN,
	},
	{
		Name:    "german",
		Summary: "German's directory protocol for SIZE caches",
		least:   1, most: 200, write: german,
	},
	{
		Name:    "raymond",
		Summary: "Raymond's token algorithm on a binary tree of SIZE nodes",
		least:   1, most: 5000, write: raymond,
	},
	{
		Name:     "weighted_abp",
		Summary:  "the protocol over SIZE overwriting cells, each of which costs 1 to pass",
		Weighted: true, takesMessages: true,
		least: 1, most: 100_000, write: weightedABP,
	},
	{
		Name:     "weighted_leader",
		Summary:  "the election among SIZE nodes, where each message costs 1",
		Weighted: true,
		least:    2, most: 250, write: weightedLeader,
	},
}

// All lists the families.
func All() []Family { return slices.Clone(families) }

// Named returns the family with the given name.
func Named(name string) (Family, error) {
	var names []string
	for _, f := range families {
		if f.Name == name {
			return f, nil
		}
		names = append(names, f.Name)
	}
	hint := text.Suggest(name, names, "families")
	return Family{}, fmt.Errorf("there is no family named %s; %s", text.Clip(name, 40), hint)
}

// Write writes one model.
func (f Family) Write(w io.Writer, p Parameters) error {
	if err := f.validate(p); err != nil {
		return err
	}
	out := &writer{bufio.NewWriter(w)}
	f.write(out, p)
	return out.Flush()
}

func (f Family) validate(p Parameters) error {
	least := f.least
	if p.Faulty && !f.Weighted {
		least++ // the smallest model has no room for the fault
	}
	switch {
	case p.Size < least || p.Size > f.most:
		return fmt.Errorf("the size of %s must be from %d to %s", f.Name, least, text.Number(f.most))
	case p.Faulty && f.Weighted:
		return fmt.Errorf("%s has no faulty form; ask with a bound that is too low instead", f.Name)
	case p.Messages < 0 || p.Messages > mostMessages || p.Messages > 0 && !f.takesMessages:
		return fmt.Errorf("only weighted_abp takes a number of messages, from 1 to %s", text.Number(mostMessages))
	}
	return nil
}

// Text returns one model of the named family.
func Text(name string, p Parameters) (string, error) {
	f, err := Named(name)
	if err != nil {
		return "", err
	}
	var model strings.Builder
	err = f.Write(&model, p)
	return model.String(), err
}
