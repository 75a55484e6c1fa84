package limit

import (
	"context"
	"errors"
)

// Kind says which limit was reached.
type Kind string

// The limits. Size is a fixed capacity of the implementation, which no flag raises.
const (
	States Kind = "states"
	Memory Kind = "memory"
	Time   Kind = "time"
	Size   Kind = "size"
)

// Error reports that a limit was reached.
type Error struct {
	Kind   Kind
	Detail string // for Size: what grew too large
}

func (e *Error) Error() string {
	if e.Detail != "" {
		return e.Detail
	}
	return "the limit on " + string(e.Kind) + " was reached"
}

// Is lets a time limit match [context.DeadlineExceeded].
func (e *Error) Is(target error) bool { return e.Kind == Time && target == context.DeadlineExceeded }

// Reached reports whether err is the limit of the given kind.
func Reached(err error, kind Kind) bool {
	var e *Error
	return errors.As(err, &e) && e.Kind == kind
}

// OutOfRoom reports whether err is a limit that another way of working might not reach.
func OutOfRoom(err error) bool {
	return Reached(err, States) || Reached(err, Memory) || Reached(err, Size)
}

// thrown is the value of the panic that unwinds. Any other panic is a bug, and is left alone.
type thrown struct{ err error }

// Throw unwinds the stack to the nearest [Catch].
func Throw(err error) { panic(thrown{err}) }

// TooLarge throws the limit of a fixed capacity. The detail says what has outgrown it.
func TooLarge(detail string) { Throw(&Error{Kind: Size, Detail: detail}) }

// Check throws err unless it is nil.
func Check(err error) {
	if err != nil {
		Throw(err)
	}
}

// Must returns v, or throws err.
func Must[T any](v T, err error) T {
	Check(err)
	return v
}

// Catch, when deferred, stores what was thrown in *err.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case thrown:
		*err = r.err
	default:
		panic(r)
	}
}

// Try runs f and returns what it threw.
func Try(f func()) (err error) {
	defer Catch(&err)
	f()
	return nil
}
