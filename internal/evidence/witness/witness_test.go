package witness

import (
	"bytes"
	"errors"
	"fmt"
	"go/build"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func explicit(l naive.LTS) *lts.Explicit { return l.Explicit(new(lts.Alphabet)) }

// greatest returns the rows of the greatest relation of a kind, in both directions.
func greatest(kind string, left, right naive.LTS) [2][][]state {
	both, offset := left.Union(right)
	thrownOut := both.Greatest(kind)
	var rows [2][][]state
	for p := range left {
		for q := range right {
			if thrownOut[p][offset+q] == 0 {
				rows[0] = append(rows[0], []state{state(p), state(q)})
			}
			if thrownOut[offset+q][p] == 0 {
				rows[1] = append(rows[1], []state{state(q), state(p)})
			}
		}
	}
	return rows
}

// The greatest relation of one kind proves that kind whenever it holds, and
// passes for any other only if the other holds too.
func TestCheckAgreesWithTheDefinitions(t *testing.T) {
	meter := limit.Watch(t.Context())
	kinds := []string{
		"strong-bisim", "branching-bisim-div", "branching-bisim",
		"weak-bisim-div", "weak-bisim", "strong-sim", "weak-sim",
	}
	rapid.Check(t, func(t *rapid.T) {
		left := naive.RandomLTS(t, 5)
		right := naive.Variant(t, left)
		offered := rapid.SampledFrom(kinds).Draw(t, "offered")
		rows := greatest(offered, left, right)
		for _, claimed := range relation.Names() {
			err := New(claimed, "none", explicit(left), explicit(right), rows).Check(meter)
			holds := naive.Related(claimed, left, right)
			switch {
			case err != nil && !errors.As(err, new(Flaw)):
				t.Fatalf("%s could not be checked: %v", claimed, err)
			case err == nil && !holds:
				t.Fatalf("a false claim of %s was accepted", claimed)
			case err != nil && holds && claimed == offered:
				t.Fatalf("a true claim of %s was refused: %v", claimed, err)
			}
		}
	})
}

func TestRowsOfTracesProveARefinementExactlyIfItHolds(t *testing.T) {
	meter := limit.Watch(t.Context())
	rapid.Check(t, func(t *rapid.T) {
		left := naive.RandomLTS(t, 5)
		right := naive.Variant(t, left)
		for _, claimed := range []string{"failures-incl", "failures-div-incl"} {
			rows := [2][][]state{reachedRows(left, right, claimed == "failures-div-incl")}
			err := New(claimed, "none", explicit(left), explicit(right), rows).Check(meter)
			if holds := naive.Related(claimed, left, right); holds != (err == nil) {
				t.Fatalf("%s is %t, and the checker says %v", claimed, holds, err)
			}
		}
	})
}

// reachedRows pairs each left state with the right states after a trace to it.
func reachedRows(left, right naive.LTS, untilDivergence bool) (rows [][]state) {
	seen := map[string]bool{}
	var visit func(p int, set []int)
	visit = func(p int, set []int) {
		if untilDivergence && slices.ContainsFunc(set, right.Diverges) {
			return
		}
		if key := fmt.Sprint(p, set); len(set) > 0 && !seen[key] {
			seen[key] = true
			row := []state{state(p)}
			for _, q := range set {
				row = append(row, state(q))
			}
			rows = append(rows, row)
			for _, e := range left[p] {
				next := set
				if e.Label != naive.Tau {
					next = right.Closure(right.Strong(e.Label, set...)...)
				}
				visit(e.To, next)
			}
		}
	}
	visit(0, right.Closure(0))
	return rows
}

func TestSameIsStrongBisimilarity(t *testing.T) {
	meter := limit.Watch(t.Context())
	rapid.Check(t, func(t *rapid.T) {
		left := naive.RandomLTS(t, 5)
		right := naive.Variant(t, left)
		got := naive.Must(Same(meter, SystemOf(explicit(left)), SystemOf(explicit(right))))
		if got != naive.Related("strong-bisim", left, right) {
			t.Fatalf("Same is %t", got)
		}
	})
}

// sample returns a file that relates two copies of a small cycle by the given rows.
func sample(claimed, rows string) string {
	const system = `{"labels":["a","tau"],"transitions":[[[1,1]],[[0,0]]]}`
	const file = `{"format":"bisim-witness","version":1,"relation":%q,` +
		`"left":%[2]s,"right":%[2]s,"pairs":%[3]s,"converse":%[3]s}`
	return fmt.Sprintf(file, claimed, system, rows)
}

const identity = "[[0,0],[1,1]]"

func TestEveryRelationHasAWitness(t *testing.T) {
	for _, claimed := range relation.Names() {
		f := naive.Must(Read(strings.NewReader(sample(claimed, identity))))
		if err := f.Check(limit.Watch(t.Context())); err != nil {
			t.Errorf("%s: %v", claimed, err)
		}
	}
}

func TestDamagedFiles(t *testing.T) {
	whole := sample("weak-bisim", identity)
	changed := func(old, new string) string { return strings.Replace(whole, old, new, 1) }
	for content, want := range map[string]string{
		"des (0,0,1)":                          "not a witness file",
		changed("bisim-witness", "other"):      `it lacks "format"`,
		changed(`"version":1`, `"version":2`):  "has version 2",
		changed("[[[1,1]],[[0,0]]]", "[]"):     "has no states",
		changed("[[[1,1]]", "[[[2,1]]"):        "out of range",
		changed("[[[1,1]]", "[[[1,-1]]"):       "out of range",
		sample("strong-congruence", identity):  "not a relation",
		sample("weak-bisim", "[[0]]"):          "does not relate",
		sample("weak-bisim", "[[0,0,1]]"):      "does not relate",
		sample("weak-trace-eq", "[[0,0,2]]"):   "does not relate",
		sample("weak-sim", "[[1,1]]"):          "initial states are not related",
		sample("strong-sim", "[[0,0]]"):        "has no answer",
		sample("strong-trace-incl", "[[0,0]]"): "no row covers that state",
	} {
		f, err := Read(strings.NewReader(content))
		if err == nil {
			err = f.Check(limit.Watch(t.Context()))
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v, want %q", content, err, want)
		}
	}
}

func TestWriteThenRead(t *testing.T) {
	system := explicit(naive.LTS{{{Label: "x\x81", To: 0}, {Label: "x\x8d", To: 0}}})
	written := New("weak-sim-eq", "branching", system, system, [2][][]state{{{0, 0}}, {{0, 0}}})
	var file bytes.Buffer
	naive.Must(0, written.Write(&file))
	if read := naive.Must(Read(&file)); !reflect.DeepEqual(read, written) {
		t.Errorf("read %+v, want %+v", read, written)
	}
}

func TestCheckerImportsNoEngine(t *testing.T) {
	const module = "github.com/localk-dev/bisim/"
	allowed := map[string]bool{
		"internal/base/label":    true,
		"internal/base/limit":    true,
		"internal/base/relation": true,
		"internal/base/text":     true,
		"lts":                    true,
	}
	for _, path := range naive.Must(build.ImportDir(".", 0)).Imports {
		name, ours := strings.CutPrefix(path, module)
		if ours && !allowed[name] {
			t.Errorf("the checker imports %s", name)
		}
	}
}

func twin(s System) naive.LTS {
	l := make(naive.LTS, len(s.Transitions))
	for from, moves := range s.Transitions {
		for _, move := range moves {
			l[from] = append(l[from], naive.Edge{Label: s.Labels[move[0]], To: int(move[1])})
		}
	}
	return l
}

func FuzzWitness(f *testing.F) {
	for _, claimed := range relation.Names() {
		f.Add(sample(claimed, identity))
	}
	f.Fuzz(func(t *testing.T, content string) {
		file, err := Read(strings.NewReader(content))
		if err != nil || file.Check(limit.Watch(t.Context())) != nil {
			return
		}
		if !naive.Related(file.Relation, twin(file.Left), twin(file.Right)) {
			t.Error("a false claim was accepted")
		}
	})
}
