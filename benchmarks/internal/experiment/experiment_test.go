package experiment

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

func TestEveryVerdictIsChecked(t *testing.T) {
	c := command{verdict: saying("true", "false")}
	for want, got := range map[status]status{
		measured: judge(c, false, "false\n", errors.New("exit status 1")), wrong: judge(c, true, "false\n", nil),
		failed: judge(c, true, "out of memory", nil), timedOut: judge(c, true, "true", context.DeadlineExceeded),
	} {
		if got != want {
			t.Errorf("%s was judged %s", want, got)
		}
	}
}

func TestClaimsFollowTheData(t *testing.T) {
	var l Lab
	for _, counts := range []tally{{0, 0}, {0, 2}, {1, 2}, {2, 2}} {
		l.claimOf("c", counts, "so")
	}
	if want := "| c | not tested | what it needs was not run |\n| c | not reproduced | so in 0 of 2 rows |\n" +
		"| c | partly reproduced | so in 1 of 2 rows |\n| c | reproduced | so in 2 of 2 rows |\n"; !strings.HasSuffix(l.Markdown(), want) {
		t.Error(l.Markdown())
	}
	if time, _ := ratios(result{status: timedOut, seconds: 100}, result{status: measured, seconds: 0.5}); time != "over 200" || median([]float64{9, 1, 2, 4}) != 3 {
		t.Errorf("a time-out gives the ratio %s", time)
	}
}

// Each operation solves ten systems of 3,000 equations as published.
func BenchmarkOracles(b *testing.B) {
	for _, name := range []string{"smax", "bool", "comp"} {
		b.Run(name, func(b *testing.B) {
			o := naive.Must(oracle.ParseLocal[bool](name, nil))
			b.ReportAllocs()
			for b.Loop() {
				for seed := range uint64(10) {
					naive.Must(fixpoint.LocalK(b.Context(), randomSystem(seed+1), 0, o, fixpoint.Options[bool]{Paper: true}))
				}
			}
		})
	}
}
