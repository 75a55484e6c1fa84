package limit

import (
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

func (m *Meter) checkMemory(extra int64) {
	allowed := m.limits.Bytes()
	if allowed <= 0 || held()+extra <= allowed {
		return
	}
	// Only live data counts. The margin stops a heap just under the limit from
	// being collected at every poll.
	debug.FreeOSMemory()
	if held()+extra > allowed-allowed/10 {
		Throw(&Error{Kind: Memory})
	}
}

// held returns the bytes that the process has from the operating system.
func held() int64 {
	samples := [...]metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples[:])
	return int64(samples[0].Value.Uint64() - samples[1].Value.Uint64())
}

// HalfTheMachine as a memory limit means half of what the machine or its
// container has. That is looked up only once a computation has grown.
const HalfTheMachine = -1

// Bytes returns the memory limit.
func (l Limits) Bytes() int64 {
	if l.Memory == HalfTheMachine {
		return halfTheMachine()
	}
	return l.Memory
}

var halfTheMachine = sync.OnceValue(func() int64 {
	if total := machineMemory(); total > 0 {
		return total / 2
	}
	return 4 << 30
})
