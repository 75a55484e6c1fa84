package limit

import (
	"math"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"
)

// Reserve is called before an allocation of the given size, so that a table
// that doubles cannot leap past the memory limit between two polls. A nil
// meter allows anything.
func (m *Meter) Reserve(bytes int) {
	if m == nil {
		return
	}
	m.sufferFault()
	const large = 1 << 20 // smaller allocations can wait for the next poll
	if bytes >= large {
		m.checkMemory(int64(bytes))
	}
}

// checkMemory unwinds unless the process has room for so many more bytes.
func (m *Meter) checkMemory(extra int64) {
	allowed := m.limits.Bytes()
	if allowed <= 0 {
		return
	}
	mapped, held := footprint()
	// A large block may fit none of the holes in the heap, and the runtime cannot
	// survive being refused more address space.
	if extra > 0 && mapped+extra > mappable() {
		Throw(&Error{Kind: Memory})
	}
	if held+extra <= allowed {
		return
	}
	// The margin stops a heap just under the limit from being collected at every poll.
	room := allowed - allowed/10 - extra
	if liveBytes() <= room {
		return
	}
	if m.limits.Release != nil {
		m.limits.Release()
		if liveBytes() <= room {
			return
		}
	}
	Throw(&Error{Kind: Memory})
}

// liveBytes collects the garbage, and returns what the runtime still holds.
func liveBytes() int64 {
	debug.FreeOSMemory()
	_, held := footprint()
	return held
}

// footprint returns the bytes that the runtime has mapped, and those of them that
// it holds. It gives memory back to the operating system, but never addresses.
func footprint() (mapped, held int64) {
	samples := [...]metrics.Sample{
		{Name: "/memory/classes/total:bytes"},
		{Name: "/memory/classes/heap/released:bytes"},
	}
	metrics.Read(samples[:])
	mapped = int64(samples[0].Value.Uint64())
	released := int64(samples[1].Value.Uint64())
	return mapped, mapped - released
}

// HalfTheMachine as a memory limit means half of what the machine or its
// container has, or GOMEMLIMIT if that is less. It is looked up only once a
// computation has grown.
const HalfTheMachine = -1

// unlimited is the size of what has no limit.
const unlimited = math.MaxInt64

// Bytes returns the memory limit. No limit exceeds half of what ulimit lets the
// process map: the rest is for holes in the heap, and for growth between polls.
func (l Limits) Bytes() int64 {
	bytes := l.Memory
	if bytes == HalfTheMachine {
		bytes = min(halfTheMachine(), goMemLimit)
	}
	return min(bytes, mappable()/2)
}

var halfTheMachine = sync.OnceValue(func() int64 {
	if total := machineMemory(); total > 0 {
		return total / 2
	}
	return 4 << 30 // a guess, where the system does not say
})

// mappable returns the most that the runtime may map under the process's resource limits.
var mappable = sync.OnceValue(mappableMemory)

// goMemLimit is GOMEMLIMIT, read before the program can change the runtime's
// setting. It is at least 1, because 0 would mean no limit here.
var goMemLimit = max(debug.SetMemoryLimit(-1), 1)

// PaceCollector makes the garbage collector work harder before the memory limit,
// so that garbage does not reach it. A lower GOMEMLIMIT stays in force. This
// affects the whole process, so it is for programs and not for libraries.
func (l Limits) PaceCollector() {
	pace := func() { debug.SetMemoryLimit(min(l.Bytes()/8*7, goMemLimit)) }
	if mappable() != unlimited {
		pace()
		return
	}
	// A small check is over before this, and never looks up the machine's memory.
	time.AfterFunc(20*time.Millisecond, pace)
}
