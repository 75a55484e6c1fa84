package limit

import (
	"errors"
	"fmt"
	"testing"
)

func spin(m *Meter, n int) {
	for range n {
		m.Tick(1)
	}
}

func TestBudgetsNest(t *testing.T) {
	m := Watch(t.Context())
	var inner []bool
	outer := m.Attempt(100, func() {
		inner = append(inner, m.Attempt(10, func() { spin(m, 9) }))
		inner = append(inner, m.Attempt(10, func() { spin(m, 11) }))
		inner = append(inner, m.Attempt(1000, func() { spin(m, 500) }))
	})
	if outer || fmt.Sprint(inner) != "[true false]" || m.Work() != 100 {
		t.Errorf("outer %v, inner %v, after %d", outer, inner, m.Work())
	}
}

func TestAnAttemptAbsorbsOnlyWhatItCanDoWithout(t *testing.T) {
	m := Watch(t.Context())
	for _, c := range []struct {
		thrown   error
		absorbed bool
	}{
		{ErrTooCostly, true},
		{&Error{Kind: States}, true},
		{&Error{Kind: Memory}, false},
		{&Error{Kind: Time}, false},
	} {
		finished := false
		err := Try(func() { finished = m.Attempt(100, func() { Throw(c.thrown) }) })
		if finished || (err == nil) != c.absorbed {
			t.Errorf("%v: finished is %v, with %v", c.thrown, finished, err)
		}
	}
}

func TestTaskPausesAndLeavesItsMeterUsable(t *testing.T) {
	m := Watch(t.Context())
	work := func() error {
		spin(m, 25)
		return errors.ErrUnsupported
	}
	task := m.Start(work)
	ended, _ := task.Run(10)
	if ended || m.Work() != 10 {
		t.Fatalf("ended %v after %d", ended, m.Work())
	}
	task.Stop()

	ended, err := m.Start(work).Run(100)
	if !ended || !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("ended %v with %v", ended, err)
	}
	err = Try(func() { spin(m, 1000) })
	if err != nil {
		t.Errorf("the meter kept the task's budget: %v", err)
	}
}

func TestParallelThrowsTheFirstError(t *testing.T) {
	fail := func(i int, _ *Meter) { Throw(fmt.Errorf("%d", i)) }
	err := Try(func() { Watch(t.Context()).Parallel(9, fail) })
	if fmt.Sprint(err) != "0" {
		t.Errorf("got %v", err)
	}
}

func TestLargeAllocationIsRefusedBeforeItIsMade(t *testing.T) {
	m := New(t.Context(), Limits{Memory: 1 << 30})
	small := Try(func() { m.Reserve(1 << 20) })
	large := Try(func() { m.Reserve(1 << 30) })
	if small != nil || !Reached(large, Memory) {
		t.Errorf("got %v and %v", small, large)
	}
}
