// Package mem has the flat containers that the hot paths are built from. They
// hold no pointers per element, so the garbage collector has nothing to trace,
// and they ask a meter before they grow.
//
// Any growth may therefore unwind with a limit. It does so before the container has
// changed, so the container stays valid. A nil meter allows any growth.
package mem

import (
	"unsafe"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// hugePage is the size of one on the common processors. A smaller table cannot use any.
const hugePage = 2 << 20

// Make is make([]T, n) under the memory limit.
func Make[T any](m *limit.Meter, n int) []T {
	var element T
	size := n * int(unsafe.Sizeof(element))
	m.Reserve(size)
	s := make([]T, n)
	if size >= hugePage {
		adviseHuge(unsafe.Pointer(&s[0]), size)
	}
	return s
}

// Grow returns s with room for n more elements. It doubles, where append
// would copy a large slice five times as often.
func Grow[T any](m *limit.Meter, s []T, n int) []T {
	if cap(s)-len(s) >= n {
		return s
	}
	return regrow(m, s, n)
}

// regrow is the rare half of Grow, kept apart so that the common half stays small.
func regrow[T any](m *limit.Meter, s []T, n int) []T {
	const leastCapacity = 16
	doubled := m.Spare(max(2*cap(s), leastCapacity))
	larger := Make[T](m, max(len(s)+n, doubled))
	copy(larger, s)
	return larger[:len(s)]
}

// Extend returns s lengthened to at least n elements. The new ones are zero, provided
// that s has never been shortened.
func Extend[T any](m *limit.Meter, s []T, n int) []T {
	if n <= len(s) {
		return s
	}
	return Grow(m, s, n-len(s))[:n]
}

// ballast is never touched, so it takes no real memory.
var ballast []byte

// WarmHeap is for the start of a command. Most of a small check's time goes to
// page faults, so it has the runtime map its next few megabytes of heap, and
// asks for huge pages there before anything touches them.
func WarmHeap() {
	const chunk = 4 << 20 // the runtime maps whole chunks, so one byte over maps a spare one
	ballast = make([]byte, chunk+1)
	adviseHuge(unsafe.Pointer(&ballast[0]), 3*chunk)
}
