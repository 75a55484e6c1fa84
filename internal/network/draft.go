package network

import "github.com/localk-dev/bisim/lts"

// A Draft is a network of stored parts that stands for a process with data. Some states of
// its parts may be marked, by a loop with one of two labels. A run of the draft is a run of the
// process, and the two are the same if no mark is reachable.
type Draft struct {
	Expr *Expr

	// Timed says that the parts are [Timed]. Expr then lacks the steps of time, which package product adds.
	Timed bool

	Mistaken   bool   // some state is marked with MistakeLabel
	Unfinished string // the start of a part that has a state marked with UnfinishedLabel, or ""
}

// The labels of the marks. No model can spell them, and so none can restrict them.
const (
	MistakeLabel    = "(mistake)"    // working out the state went wrong
	UnfinishedLabel = "(unfinished)" // the state may have more moves than the draft has
)

// IsMark reports whether a label is that of a mark.
func IsMark(label string) bool { return label == MistakeLabel || label == UnfinishedLabel }

// IsExact reports whether the draft has no marks.
func (d *Draft) IsExact() bool { return !d.Mistaken && d.Unfinished == "" }

// Unmarked returns the draft with its marks restricted.
func (d *Draft) Unmarked() *Draft {
	if d.IsExact() {
		return d
	}
	restrict := func(a lts.Action) lts.Action {
		if IsMark(d.Expr.Names.Label(a)) {
			return None
		}
		return a
	}
	return &Draft{Expr: d.Expr.Under(restrict), Timed: d.Timed}
}
