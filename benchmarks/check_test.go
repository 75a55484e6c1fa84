package benchmarks

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// A model is one member of a plain family.
type model struct {
	family string
	family.Parameters
}

func correct(name string, sizes ...int) []model {
	var models []model
	for _, size := range sizes {
		models = append(models, model{name, family.Parameters{Size: size}})
	}
	return models
}

// faulty returns the faulty form of each model.
func faulty(models []model) []model {
	models = slices.Clone(models)
	for i := range models {
		models[i].Faulty = true
	}
	return models
}

func (m model) String() string {
	if m.Faulty {
		return fmt.Sprint(m.family, m.Size, "faulty")
	}
	return fmt.Sprint(m.family, m.Size)
}

func (m model) text() string { return naive.Must(family.Text(m.family, m.Parameters)) }

var (
	// small are the models of the paper's Table 1.
	small = slices.Concat(
		correct("abp", 2, 3, 4), faulty(correct("abp", 4, 5, 6)),
		correct("leader", 8, 9, 10), faulty(correct("leader", 8, 9, 10)),
	)

	// large are within reach only of reduction.
	large = slices.Concat(
		correct("abp", 14), correct("leader", 60), correct("scheduler", 200),
		correct("buffer", 300), correct("philosophers", 300), correct("fifo", 16),
	)
)

func sides(b *testing.B, source string) (impl, spec lts.System) {
	m := naive.Must(ccs.Parse(b.Context(), "m.ccs", source))
	return naive.Must(m.Process("Impl")), naive.Must(m.Process("Spec"))
}

// manyTransitions is where the time per transition starts to mean something:
// on fewer, it is mostly that of parsing.
const manyTransitions = 10_000

// benchmarkCompare times each model from its text to its verdict.
func benchmarkCompare(b *testing.B, options check.Options, models ...[]model) {
	for _, m := range slices.Concat(models...) {
		b.Run(m.String(), func(b *testing.B) {
			source := m.text()
			b.ReportAllocs()
			var r check.Result
			for b.Loop() {
				impl, spec := sides(b, source)
				r = naive.Must(check.Compare(b.Context(), impl, spec, options))
				if (r.Verdict == check.Fails) != m.Faulty {
					b.Fatalf("the verdict is %v", r.Verdict)
				}
			}
			if r.Stats.Transitions > manyTransitions {
				transitions := float64(b.N * r.Stats.Transitions)
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/transitions, "ns/transition")
			}
		})
	}
}

func BenchmarkOnTheFly(b *testing.B) {
	options := check.Options{Reduce: check.ReduceNone, NoEvidence: true}
	benchmarkCompare(b, options, small, correct("abp", 6), correct("leader", 12))
}

func BenchmarkAuto(b *testing.B) {
	benchmarkCompare(b, check.Options{NoEvidence: true}, small)
}

func BenchmarkReduction(b *testing.B) {
	benchmarkCompare(b, check.Options{NoEvidence: true}, large, faulty(large))
}

func BenchmarkEvidence(b *testing.B) {
	benchmarkCompare(b, check.Options{}, faulty(large))
}

func BenchmarkPaper(b *testing.B) {
	options := check.Options{Paper: true, NoEvidence: true}
	benchmarkCompare(b, options, correct("abp", 3), correct("leader", 9), faulty(correct("leader", 10)))
}

func autFile(b *testing.B, system lts.System) []byte {
	var file bytes.Buffer
	if err := naive.Must(lts.Explore(b.Context(), system)).WriteAut(&file); err != nil {
		b.Fatal(err)
	}
	return file.Bytes()
}

// BenchmarkAldebaran times reading two .aut files and comparing them.
func BenchmarkAldebaran(b *testing.B) {
	for _, m := range slices.Concat(correct("abp", 6), correct("leader", 12), correct("fifo", 10)) {
		b.Run(m.String(), func(b *testing.B) {
			impl, spec := sides(b, m.text())
			implFile := autFile(b, impl)
			specFile := autFile(b, spec)
			for b.Loop() {
				var alphabet lts.Alphabet
				left := naive.Must(lts.ReadAut(b.Context(), "a.aut", bytes.NewReader(implFile), &alphabet))
				right := naive.Must(lts.ReadAut(b.Context(), "b.aut", bytes.NewReader(specFile), &alphabet))
				r := naive.Must(check.Compare(b.Context(), left, right, check.Options{}))
				if r.Verdict != check.Holds {
					b.Fatalf("the verdict is %v", r.Verdict)
				}
			}
		})
	}
}
