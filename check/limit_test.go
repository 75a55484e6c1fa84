package check_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/localk-dev/bisim/check"
)

// endless has two infinite processes, P and Q, that no search can tell apart.
const endless = "P = a.(P | b.0); Q = a.(R | b.0); R = a.(b.0 | tau.Q);"

func TestALimitIsNeverAVerdict(t *testing.T) {
	for _, c := range []struct {
		want    check.Limit
		states  int
		memory  int64
		timeout time.Duration
	}{
		{want: check.LimitStates, states: 60, timeout: time.Hour},
		{want: check.LimitMemory, memory: 1 << 20, timeout: time.Hour},
		{want: check.LimitTime, timeout: 10 * time.Millisecond},
	} {
		for _, options := range strategies {
			options.MaxStates = c.states
			options.MaxMemory = c.memory
			p, q := processes(endless, "P", "Q")
			ctx, cancel := context.WithTimeout(t.Context(), c.timeout)
			r, err := check.Compare(ctx, p, q, options)
			cancel()

			var reached *check.LimitError
			if !errors.As(err, &reached) || reached.Limit != c.want || reached.Spawner != "P" {
				t.Errorf("%+v: got %v, want the limit on %s", options, err, c.want)
			}
			if r.Verdict != check.Undecided || r.Limit != reached {
				t.Errorf("%+v: %v, with the limit %v", options, r.Verdict, r.Limit)
			}
		}
	}
}

func TestInterruptionIsNotALimit(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := check.Options{Reduce: check.ReduceAlways, Progress: func(string, int) { cancel() }}
	p, q := processes(model("fifo", 16, false), "Impl", "Spec")
	r, err := check.Compare(ctx, p, q, options)
	if !errors.Is(err, context.Canceled) || r.Limit != nil || r.Verdict != check.Undecided {
		t.Errorf("%+v, %v", r, err)
	}
}
