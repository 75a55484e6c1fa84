package limit

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// memoryStatus is MEMORYSTATUSEX.
type memoryStatus struct {
	length, load                     uint32
	totalPhysical, availablePhysical uint64
	totalPageFile, availablePageFile uint64
	totalVirtual, availableVirtual   uint64
	availableExtendedVirtual         uint64
}

func machineMemory() int64 {
	var status memoryStatus
	status.length = uint32(unsafe.Sizeof(status))
	query := windows.NewLazySystemDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx")
	ok, _, _ := query.Call(uintptr(unsafe.Pointer(&status)))
	if ok == 0 {
		return 0
	}
	// A 32-bit process has fewer addresses than the machine has memory.
	return int64(min(status.totalPhysical, status.totalVirtual))
}
