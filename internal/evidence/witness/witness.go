// Package witness stores the relation behind a positive verdict, and checks it
// against the definitions. The checker shares nothing with the encoder, the
// solver or reduction: it imports none of them, and prefers being plain to being
// fast. docs/evidence.md gives the format.
package witness

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/lts"
)

const (
	format  = "bisim-witness"
	version = 1
)

// Unreduced is the reduction of a file that holds whole state spaces.
const Unreduced = "none"

// A File is two transition systems and a relation between their states.
type File struct {
	Format    string `json:"format"`
	Version   int    `json:"version"`
	Relation  string `json:"relation"`
	Reduction string `json:"reduction"` // Unreduced, or what the systems were reduced by
	Proves    string `json:"proves"`
	Left      System `json:"left"`
	Right     System `json:"right"`

	// A row is a left state and a right one, or for a trace relation any number
	// of right ones. Converse has the rows of the other direction, if that has its own.
	Pairs    [][]lts.State `json:"pairs"`
	Converse [][]lts.State `json:"converse,omitempty"`
}

// A System has the states 0 to len(Transitions)-1, and 0 is the initial one.
type System struct {
	Labels      labels       `json:"labels"`
	Transitions [][][2]int32 `json:"transitions"` // by state: a label's index and a target
}

// labels are read byte for byte: two that are not UTF-8 must not become one.
type labels []string

// UnmarshalJSON implements [json.Unmarshaler].
func (l *labels) UnmarshalJSON(data []byte) error {
	var exact []text.Bytes
	if err := json.Unmarshal(data, &exact); err != nil {
		return err
	}
	*l = make(labels, len(exact))
	for i, label := range exact {
		(*l)[i] = string(label)
	}
	return nil
}

// New returns the witness for two systems whose initial states are 0.
func New(relation, reduction string, left, right *lts.Explicit, related [2][][]lts.State) *File {
	if related[0] == nil {
		related[0] = [][]lts.State{} // a side that diverges at once is refined by anything
	}
	return &File{
		Format:    format,
		Version:   version,
		Relation:  relation,
		Reduction: reduction,
		Proves:    Proves(reduction),
		Left:      SystemOf(left),
		Right:     SystemOf(right),
		Pairs:     related[0],
		Converse:  related[1],
	}
}

// Proves says what a valid witness shows.
func Proves(reduction string) string {
	if reduction == Unreduced {
		return "The relation holds between the two systems in the file, which are given as whole state spaces."
	}
	return "The relation holds between the two systems in the file. " +
		"They were made from the processes by compositional " + reduction + " reduction, " +
		"and the file does not prove that step."
}

// SystemOf copies a system whose initial state is 0.
func SystemOf(e *lts.Explicit) System {
	s := System{Labels: labels{}, Transitions: make([][][2]int32, e.States())}
	index := map[lts.Action]int32{}
	for from := range s.Transitions {
		moves := e.Outgoing(state(from))
		s.Transitions[from] = make([][2]int32, len(moves))
		for i, t := range moves {
			if _, ok := index[t.Action]; !ok {
				index[t.Action] = int32(len(s.Labels))
				s.Labels = append(s.Labels, e.Alphabet().Label(t.Action))
			}
			s.Transitions[from][i] = [2]int32{index[t.Action], int32(t.Target)}
		}
	}
	return s
}

// Write writes the file as JSON.
func (f *File) Write(w io.Writer) error { return text.WriteJSON(w, f) }

// Read reads a file, without checking its claim.
func Read(r io.Reader) (*File, error) {
	var f File
	if err := json.NewDecoder(bufio.NewReader(text.Unmark(r))).Decode(&f); err != nil {
		return nil, fmt.Errorf("not a witness file: %w", err)
	}
	if f.Format != format {
		return nil, fmt.Errorf("not a witness file: it lacks \"format\": %q", format)
	}
	if f.Version != version {
		return nil, fmt.Errorf("the witness has version %d, and this bisim reads version %d", f.Version, version)
	}
	for _, s := range []System{f.Left, f.Right} {
		if err := s.validate(); err != nil {
			return nil, err
		}
	}
	return &f, nil
}

// validate makes sure that the checker can follow every transition.
func (s System) validate() error {
	if len(s.Transitions) == 0 {
		return errors.New("a system of the witness has no states")
	}
	below := func(n int, i int32) bool { return i >= 0 && int(i) < n }
	for from, moves := range s.Transitions {
		for _, t := range moves {
			if !below(len(s.Labels), t[0]) || !below(len(s.Transitions), t[1]) {
				return fmt.Errorf("a transition of state %d of the witness is out of range", from)
			}
		}
	}
	return nil
}
