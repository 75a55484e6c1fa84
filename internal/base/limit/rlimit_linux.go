package limit

import (
	"fmt"
	"os"
	"syscall"
)

const (
	// arena is the unit in which the runtime reserves addresses for its heap.
	arena = 64 << 20

	// leastMappable lets a small check through whenever the process could start.
	leastMappable = 32 << 20
)

// mappableMemory returns what ulimit -v and ulimit -d leave to the runtime. They
// also count the program and the stacks of threads, and -v counts over a
// gigabyte of addresses that the runtime reserves at its start and never uses.
func mappableMemory() int64 {
	addresses := resourceLimit(syscall.RLIMIT_AS)
	data := resourceLimit(syscall.RLIMIT_DATA)
	if addresses == unlimited && data == unlimited {
		return unlimited
	}
	usedAddresses, usedData := processSize()
	mapped, _ := footprint()
	// One arena is kept back, since a request is rounded up to whole ones.
	room := min(addresses-usedAddresses-arena, data-usedData)
	return max(mapped+room, leastMappable)
}

func resourceLimit(resource int) int64 {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(resource, &limit)
	if err != nil {
		return unlimited
	}
	return int64(min(limit.Cur, unlimited))
}

// processSize returns the bytes that count towards the limits on addresses and
// on data, or zeros where /proc is not mounted.
func processSize() (addresses, data int64) {
	statm, _ := os.ReadFile("/proc/self/statm")
	var other int64 // the first and the sixth field count, in pages
	_, _ = fmt.Sscan(string(statm), &addresses, &other, &other, &other, &other, &data)
	page := int64(os.Getpagesize())
	return addresses * page, data * page
}
