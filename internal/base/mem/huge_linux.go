package mem

import (
	"syscall"
	"unsafe"
)

// adviseHuge asks for huge pages, which spare a large table most of its page
// faults and TLB misses. It is only advice, so a refusal does not matter.
func adviseHuge(start unsafe.Pointer, size int) {
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, uintptr(start), uintptr(size), syscall.MADV_HUGEPAGE)
}
