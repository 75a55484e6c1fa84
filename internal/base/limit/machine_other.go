//go:build !linux && !darwin && !windows

package limit

func machineMemory() int64 { return 0 }
