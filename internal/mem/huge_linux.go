package mem

import "syscall"

// adviseHuge asks for huge pages, which spare a large table most of its page
// faults and TLB misses. It is only advice, so a refusal does not matter.
func adviseHuge(b []byte) { _ = syscall.Madvise(b, syscall.MADV_HUGEPAGE) }
