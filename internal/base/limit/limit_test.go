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
	m := From(t.Context())
	var inner []bool
	outer := m.Within(100, func() {
		inner = append(inner, m.Within(10, func() { spin(m, 9) }), m.Within(10, func() { spin(m, 11) }))
		inner = append(inner, m.Within(1000, func() { spin(m, 500) }))
	})
	if outer || fmt.Sprint(inner) != "[true false]" || m.Work() != 100 {
		t.Errorf("outer %v, inner %v, after %d", outer, inner, m.Work())
	}
}

func TestTaskPausesAndLeavesItsMeterUsable(t *testing.T) {
	m := From(t.Context())
	task := m.Start(func() { spin(m, 25) })
	if ended, _ := task.Run(10); ended || m.Work() != 10 {
		t.Fatalf("ended %v after %d", ended, m.Work())
	}
	task.Stop()
	task = m.Start(func() { spin(m, 25); Throw(errors.ErrUnsupported) })
	if ended, err := task.Run(100); !ended || !errors.Is(err, errors.ErrUnsupported) || Try(func() { spin(m, 1000) }) != nil {
		t.Errorf("ended %v with %v", ended, err)
	}
}

func TestParallelThrowsTheFirstError(t *testing.T) {
	err := Try(func() { From(t.Context()).Parallel(9, func(i int, _ *Meter) { Throw(fmt.Errorf("%d", i)) }) })
	if fmt.Sprint(err) != "0" {
		t.Errorf("got %v", err)
	}
}

func TestLargeAllocationIsRefusedBeforeItIsMade(t *testing.T) {
	m := New(t.Context(), Limits{Memory: 1 << 30})
	if small, large := Try(func() { m.Reserve(1 << 20) }), Try(func() { m.Reserve(1 << 30) }); small != nil || !Reached(large, Memory) {
		t.Errorf("got %v and %v", small, large)
	}
}
