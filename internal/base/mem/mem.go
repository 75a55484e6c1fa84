// Package mem has the flat containers that the hot paths are built from. They
// hold no pointers per element, so the garbage collector has nothing to trace,
// and they ask a meter before they grow.
package mem

import (
	"unsafe"

	"github.com/localk-dev/bisim/internal/base/limit"
)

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

const hugePage = 2 << 20

// Grow returns s with room for n more elements. It doubles, where append
// would copy a large slice five times as often.
func Grow[T any](m *limit.Meter, s []T, n int) []T {
	if cap(s)-len(s) >= n {
		return s
	}
	return regrow(m, s, n)
}

func regrow[T any](m *limit.Meter, s []T, n int) []T {
	larger := Make[T](m, max(len(s)+n, m.Spare(max(2*cap(s), 16))))
	return larger[:copy(larger, s)]
}

// Extend returns s lengthened to at least n elements. s must never have been shortened.
func Extend[T any](m *limit.Meter, s []T, n int) []T {
	if n <= len(s) {
		return s
	}
	return Grow(m, s, n-len(s))[:n]
}

const (
	pageBits = 10
	pageSize = 1 << pageBits
)

// Paged is an array that grows without moving: it leaves no garbage, and a
// pointer to an element stays valid.
type Paged[T any] struct {
	pages []*[pageSize]T
	spare []T
	n     int32
	room  int32 // the length up to which it grows without asking the meter
}

// Len returns the number of elements.
func (p *Paged[T]) Len() int32 { return p.n }

// At returns element i.
func (p *Paged[T]) At(i int32) *T { return &p.pages[i>>pageBits][i&(pageSize-1)] }

// Reach returns element i, adding zero elements up to it if need be.
func (p *Paged[T]) Reach(m *limit.Meter, i int32) *T {
	if i >= p.n {
		p.extend(m, i)
	}
	return p.At(i)
}

// Reserve makes sure that the next Push cannot unwind.
func (p *Paged[T]) Reserve(m *limit.Meter) {
	if p.n == p.room {
		p.makeRoom(m, p.n)
	}
}

// Push appends v and returns its index.
func (p *Paged[T]) Push(m *limit.Meter, v T) int32 {
	i := p.n
	p.Reserve(m)
	p.n = i + 1
	*p.At(i) = v
	return i
}

func (p *Paged[T]) extend(m *limit.Meter, i int32) {
	if i >= p.room {
		p.makeRoom(m, i)
	}
	p.n = i + 1
}

func (p *Paged[T]) makeRoom(m *limit.Meter, i int32) {
	if i >= 1<<31-pageSize {
		limit.Throw(&limit.Error{Kind: limit.Size, Detail: "a table has reached 2^31 entries"})
	}
	m.Reserve(0)
	for int(i>>pageBits) >= len(p.pages) {
		if len(p.spare) == 0 {
			p.spare = Make[T](m, min(max(len(p.pages)/2, 1), 1024)*pageSize)
		}
		p.pages = append(p.pages, (*[pageSize]T)(p.spare))
		p.spare = p.spare[pageSize:]
	}
	p.room = max(i+1, int32(m.Spare(len(p.pages)*pageSize)))
}

// An Arena stores slices for good, in chunks that never move.
type Arena[T any] struct{ chunks [][]T }

// A Span names a slice in an [Arena]. The zero Span names none.
type Span struct {
	chunk         int32 // plus one
	start, length int32
}

// Stored reports whether the span names a slice, which may be empty.
func (s Span) Stored() bool { return s.chunk != 0 }

// Add stores a copy of s.
func (a *Arena[T]) Add(m *limit.Meter, s []T) Span {
	last := len(a.chunks) - 1
	if last < 0 || cap(a.chunks[last])-len(a.chunks[last]) < len(s) {
		last++
		a.chunks = append(a.chunks, Make[T](m, max(len(s), m.Spare(64<<min(last, 13))))[:0])
	}
	start := len(a.chunks[last])
	a.chunks[last] = append(a.chunks[last], s...)
	return Span{chunk: int32(last) + 1, start: int32(start), length: int32(len(s))}
}

// At returns a stored slice, which the caller must not change.
func (a *Arena[T]) At(s Span) []T {
	end := s.start + s.length
	return a.chunks[s.chunk-1][s.start:end:end]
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
