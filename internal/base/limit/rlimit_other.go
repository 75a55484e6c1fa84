//go:build !linux && !wasm

package limit

func mappableMemory() int64 { return unlimited }
