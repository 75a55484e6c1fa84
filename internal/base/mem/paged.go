package mem

import (
	"github.com/localk-dev/bisim/internal/base/limit"
)

const (
	pageBits = 10
	pageSize = 1 << pageBits

	// mostPagesAtOnce bounds the memory that is allocated and not yet used.
	mostPagesAtOnce = 1024
)

// Paged is an array that grows without moving: it leaves no garbage, and a
// pointer to an element stays valid. The zero Paged is empty.
type Paged[T any] struct {
	pages []*[pageSize]T
	spare []T // allocated for the pages to come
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

// extend makes i the last element.
func (p *Paged[T]) extend(m *limit.Meter, i int32) {
	if i >= p.room {
		p.makeRoom(m, i)
	}
	p.n = i + 1
}

// makeRoom adds pages until element i has one.
func (p *Paged[T]) makeRoom(m *limit.Meter, i int32) {
	if i >= 1<<31-pageSize {
		limit.TooLarge("a table has reached 2^31 entries")
	}
	m.Reserve(0) // an injected fault may strike even where a page is there already
	for int(i>>pageBits) >= len(p.pages) {
		p.addPage(m)
	}
	p.room = max(i+1, int32(m.Spare(len(p.pages)*pageSize)))
}

// addPage cuts a page from the spare block. Each block is half as large as the array
// so far, so there are few allocations, and the later ones can use huge pages.
func (p *Paged[T]) addPage(m *limit.Meter) {
	if len(p.spare) == 0 {
		pages := min(max(len(p.pages)/2, 1), mostPagesAtOnce)
		p.spare = Make[T](m, pages*pageSize)
	}
	p.pages = append(p.pages, (*[pageSize]T)(p.spare))
	p.spare = p.spare[pageSize:]
}
