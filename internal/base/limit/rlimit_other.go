//go:build !linux

package limit

func mappableMemory() int64 { return unlimited }
