// Package family writes the scalable benchmark models.
package family

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A Family is a model for each size. A plain one defines Impl and Spec, which
// are weakly bisimilar unless it is faulty. A weighted one defines System.
type Family struct {
	Name, Summary string
	Weighted      bool
	least, most   int
	write         func(w *writer, p Parameters)
}

// Parameters choose one model of a family.
type Parameters struct {
	Size     int
	Faulty   bool
	Messages int // of weighted_abp; 1 if zero
}

// All lists the families.
func All() []Family {
	return []Family{
		{"abp", "the alternating bit protocol over two lossy channels of SIZE cells", false, 1, 100_000, abp},
		{"leader", "Chang-Roberts leader election in a ring of SIZE nodes", false, 2, 250, leader},
		{"scheduler", "Milner's scheduler for SIZE tasks", false, 2, 1_000_000, scheduler},
		{"buffer", "a chain of SIZE one-place cells against a counter", false, 2, 1_000_000, buffer},
		{"philosophers", "SIZE dining philosophers, of whom one is watched", false, 2, 1_000_000, philosophers},
		{"fifo", "a two-valued queue of SIZE cells, nested in two ways", false, 1, 1_000_000, fifo},
		{"weighted_abp", "the protocol over SIZE overwriting cells, each of which costs 1 to pass", true, 1, 100_000, weightedABP},
		{"weighted_leader", "the election among SIZE nodes, where each message costs 1", true, 2, 250, weightedLeader},
	}
}

// Named returns the family with the given name.
func Named(name string) (Family, error) {
	var names []string
	for _, f := range All() {
		if names = append(names, f.Name); f.Name == name {
			return f, nil
		}
	}
	return Family{}, fmt.Errorf("there is no family named %s; %s", text.Clip(name, 40), text.Suggest(name, names, "families"))
}

// Write writes one model.
func (f Family) Write(w io.Writer, p Parameters) error {
	if p.Faulty && !f.Weighted {
		f.least++ // the smallest model has no room for the fault
	}
	switch {
	case p.Size < f.least || p.Size > f.most:
		return fmt.Errorf("the size of %s must be from %d to %s", f.Name, f.least, text.Number(f.most))
	case p.Faulty && f.Weighted:
		return fmt.Errorf("%s has no faulty form; ask with a bound that is too low instead", f.Name)
	case p.Messages < 0 || p.Messages > 100_000 || p.Messages > 0 && f.Name != "weighted_abp":
		return fmt.Errorf("only weighted_abp takes a number of messages, from 1 to 100,000")
	}
	out := &writer{bufio.NewWriter(w)}
	f.write(out, p)
	return out.Flush()
}

// Text returns one model of the named family.
func Text(name string, p Parameters) (string, error) {
	var model strings.Builder
	f, err := Named(name)
	if err == nil {
		err = f.Write(&model, p)
	}
	return model.String(), err
}

// A writer keeps its first error for Flush.
type writer struct{ *bufio.Writer }

func (w *writer) line(format string, args ...any) { _, _ = fmt.Fprintf(w, format+"\n", args...) }

// each joins f(from) to f(to).
func each(from, to int, separator string, f func(i int) string) string {
	var parts []string
	for i := from; i <= to; i++ {
		parts = append(parts, f(i))
	}
	return strings.Join(parts, separator)
}
