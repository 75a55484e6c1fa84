package workbench

import (
	"fmt"

	"github.com/localk-dev/bisim/internal/app/explore"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/lts"
)

// The server keeps nothing between requests. The operations here number a graph's
// states anew each time, and the same expansions always give the same numbers.

// mostShown bounds the states of a graph, a quotient or a game.
const mostShown = 20_000

// graphs returns the graphs of some processes, with nothing expanded.
func (j *job) graphs(names ...string) ([]*explore.Graph, error) {
	systems, err := j.processes(names...)
	if err != nil {
		return nil, err
	}
	graphs := make([]*explore.Graph, len(systems))
	for i, system := range systems {
		graphs[i] = explore.New(j.meter, system)
	}
	return graphs, nil
}

// An exploration is what one request adds to a graph.
type exploration struct {
	States   []explore.State `json:"states"`
	Expanded []lts.State     `json:"expanded"` // all so far, for the next request
	Path     []lts.State     `json:"path"`     // only for a request with Follow
}

// explore repeats the page's expansions so far, makes more, and returns what is new.
func (j *job) explore() (any, error) {
	graphs, err := j.graphs(j.Left)
	if err != nil {
		return nil, err
	}
	g := graphs[0]
	err = g.Expand(j.Expanded...)
	if err != nil {
		return nil, err
	}
	repeated := len(g.Expanded)
	var path []lts.State
	if j.Follow != nil {
		path, err = g.LocateText(j.Follow)
	} else {
		err = g.Around(j.Around, j.Most)
	}
	if err != nil {
		return nil, err
	}
	return exploration{States: g.Since(repeated), Expanded: g.Expanded, Path: path}, nil
}

// derive repeats the page's expansions so far, and proves a transition.
func (j *job) derive() (any, error) {
	graphs, err := j.graphs(j.Left)
	if err != nil {
		return nil, err
	}
	err = graphs[0].Expand(j.Expanded...)
	if err != nil {
		return nil, err
	}
	return graphs[0].Derive(j.From, j.Edge)
}

// relationWith returns the request's relation, if it is one that an operation is for.
func (j *job) relationWith(offered func(relation.Page) bool) (*relation.Relation, error) {
	var names []string
	for _, r := range relation.All() {
		if !offered(r.Page) {
			continue
		}
		if r.Name == string(j.Relation) {
			return r, nil
		}
		names = append(names, r.Name)
	}
	return nil, fmt.Errorf("the relation must be one of %v", names)
}

// quotient returns the whole quotient of a process.
func (j *job) quotient() (any, error) {
	r, err := j.relationWith(func(p relation.Page) bool { return p.Quotient != "" })
	if err != nil {
		return nil, err
	}
	graphs, err := j.graphs(j.Left)
	if err != nil {
		return nil, err
	}
	return map[string]any{"states": graphs[0].Quotient(r.KernelOf)}, nil
}
