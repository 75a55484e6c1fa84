package limit

// Kept holds work that later questions may reuse. The work is out of its keeping
// while it is used, and comes back only if the use ends normally, so nothing
// that a limit has unwound through is ever seen again. The zero Kept is empty.
type Kept[T any] struct{ work *T }

// Use calls f with the work, which build makes if there is none.
func (k *Kept[T]) Use(build func() *T, f func(*T)) {
	work := k.work
	k.work = nil
	if work == nil {
		work = build()
	}
	f(work)
	k.work = work
}

// Peek returns the work for reading, or nil.
func (k *Kept[T]) Peek() *T { return k.work }
