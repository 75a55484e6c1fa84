package benchmarks

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/localk-dev/bisim/benchmarks/family"
	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

type model struct {
	name   string
	size   int
	faulty bool
}

func (m model) String() string {
	if m.faulty {
		return fmt.Sprint(m.name, m.size, "faulty")
	}
	return fmt.Sprint(m.name, m.size)
}

func (m model) text() string {
	return naive.Must(family.Text(m.name, family.Parameters{Size: m.size, Faulty: m.faulty}))
}

func sides(tb testing.TB, source string) (impl, spec lts.System) {
	m := naive.Must(ccs.Parse(tb.Context(), "m.ccs", source))
	return naive.Must(m.Process("Impl")), naive.Must(m.Process("Spec"))
}

func benchmarkCompare(b *testing.B, options check.Options, models ...model) {
	for _, m := range models {
		b.Run(m.String(), func(b *testing.B) {
			source := m.text()
			b.ReportAllocs()
			var r check.Result
			for b.Loop() {
				impl, spec := sides(b, source)
				if r = naive.Must(check.Compare(b.Context(), impl, spec, options)); (r.Verdict == check.Fails) != m.faulty {
					b.Fatalf("the verdict is %v", r.Verdict)
				}
			}
			if r.Stats.Transitions > 10_000 {
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*r.Stats.Transitions), "ns/transition")
			}
		})
	}
}

var small = []model{{"abp", 2, false}, {"abp", 3, false}, {"abp", 4, false}, {"abp", 4, true}, {"abp", 5, true}, {"abp", 6, true},
	{"leader", 8, false}, {"leader", 9, false}, {"leader", 10, false}, {"leader", 8, true}, {"leader", 9, true}, {"leader", 10, true}}

func BenchmarkOnTheFly(b *testing.B) {
	benchmarkCompare(b, check.Options{Reduce: check.ReduceNone, NoEvidence: true}, append(small, model{"abp", 6, false}, model{"leader", 12, false})...)
}

func BenchmarkAuto(b *testing.B) { benchmarkCompare(b, check.Options{NoEvidence: true}, small...) }

func large(faulty bool) []model {
	return []model{{"abp", 14, faulty}, {"leader", 60, faulty}, {"scheduler", 200, faulty}, {"buffer", 300, faulty}, {"philosophers", 300, faulty}, {"fifo", 16, faulty}}
}

func BenchmarkReduction(b *testing.B) {
	benchmarkCompare(b, check.Options{NoEvidence: true}, append(large(false), large(true)...)...)
}

func BenchmarkEvidence(b *testing.B) { benchmarkCompare(b, check.Options{}, large(true)...) }

func BenchmarkPaper(b *testing.B) {
	benchmarkCompare(b, check.Options{Paper: true, NoEvidence: true}, model{"abp", 3, false}, model{"leader", 9, false}, model{"leader", 10, true})
}

func BenchmarkAldebaran(b *testing.B) {
	for _, m := range []model{{"abp", 6, false}, {"leader", 12, false}, {"fifo", 10, false}} {
		b.Run(m.String(), func(b *testing.B) {
			var files [2]bytes.Buffer
			impl, spec := sides(b, m.text())
			for i, system := range []lts.System{impl, spec} {
				if err := naive.Must(lts.Explore(b.Context(), system)).WriteAut(&files[i]); err != nil {
					b.Fatal(err)
				}
			}
			for b.Loop() {
				var alphabet lts.Alphabet
				left := naive.Must(lts.ReadAut(b.Context(), "a.aut", bytes.NewReader(files[0].Bytes()), &alphabet))
				right := naive.Must(lts.ReadAut(b.Context(), "b.aut", bytes.NewReader(files[1].Bytes()), &alphabet))
				if r := naive.Must(check.Compare(b.Context(), left, right, check.Options{})); r.Verdict != check.Holds {
					b.Fatalf("the verdict is %v", r.Verdict)
				}
			}
		})
	}
}
