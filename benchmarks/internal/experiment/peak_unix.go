//go:build unix

package experiment

import (
	"os"
	"runtime"
	"syscall"
)

// peakMegabytes returns the largest resident size of a process that has ended.
// Darwin counts it in bytes, and the others in kilobytes.
func peakMegabytes(state *os.ProcessState) float64 {
	if state == nil { // it never started
		return 0
	}
	peak := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		return peak / (1 << 20)
	}
	return peak / (1 << 10)
}
