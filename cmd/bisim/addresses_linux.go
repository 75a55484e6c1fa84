//go:build cgo

package main

import (
	"math"
	"os"
	"syscall"
)

// spareAddresses starts the program again, under ulimit -v, with glibc told to keep
// one arena for malloc. Otherwise it reserves 64 MB of addresses for each thread
// while any are left, and the Go runtime crashes when its heap needs some. A
// static binary has no glibc, and so no such trouble.
func spareAddresses() {
	const variable = "MALLOC_ARENA_MAX"
	var addresses syscall.Rlimit
	err := syscall.Getrlimit(syscall.RLIMIT_AS, &addresses)
	limited := err == nil && addresses.Cur != math.MaxUint64
	_, alreadyTold := os.LookupEnv(variable)
	if !limited || alreadyTold {
		return
	}
	self, err := os.Executable()
	if err != nil {
		return
	}
	_ = syscall.Exec(self, os.Args, append(os.Environ(), variable+"=1")) // if it fails, go on as we are
}
