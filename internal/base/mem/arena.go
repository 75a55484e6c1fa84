package mem

import (
	"github.com/localk-dev/bisim/internal/base/limit"
)

// Chunks double in length, so a small arena stays small. They stop doubling at half
// a million elements, which bounds the room that the last one leaves unused.
const (
	firstChunk    = 64
	mostDoublings = 13
)

// An Arena stores slices for good, in chunks that never move. The zero Arena is empty.
type Arena[T any] struct{ chunks [][]T }

// A Span names a slice in an [Arena]. It is half the size of a slice, and has no
// pointer. The zero Span names none.
type Span struct {
	chunk         int32 // plus one
	start, length int32
}

// Stored reports whether the span names a slice, which may be empty.
func (s Span) Stored() bool { return s.chunk != 0 }

// Add stores a copy of s.
func (a *Arena[T]) Add(m *limit.Meter, s []T) Span {
	last := len(a.chunks) - 1
	fits := last >= 0 && cap(a.chunks[last])-len(a.chunks[last]) >= len(s)
	if !fits {
		a.addChunk(m, len(s))
		last++
	}
	start := len(a.chunks[last])
	a.chunks[last] = append(a.chunks[last], s...)
	return Span{chunk: int32(last) + 1, start: int32(start), length: int32(len(s))}
}

func (a *Arena[T]) addChunk(m *limit.Meter, need int) {
	usual := m.Spare(firstChunk << min(len(a.chunks), mostDoublings))
	chunk := Make[T](m, max(need, usual))
	a.chunks = append(a.chunks, chunk[:0])
}

// At returns a stored slice, which the caller must not change.
func (a *Arena[T]) At(s Span) []T {
	end := s.start + s.length
	return a.chunks[s.chunk-1][s.start:end:end]
}
