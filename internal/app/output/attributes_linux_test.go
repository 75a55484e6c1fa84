package output

import (
	"testing"

	"golang.org/x/sys/unix"

	"github.com/localk-dev/bisim/internal/naive"
)

func TestExtendedAttributesAreKept(t *testing.T) {
	name := oldFile(t)
	if err := unix.Setxattr(name, "user.note", []byte("kept"), 0); err != nil {
		t.Skip(err)
	}
	naive.Must(0, WriteFile(name, NewPatience(t.Context()), nil, writing("new", nil)))
	expectContent(t, name, "new")
	if _, err := unix.Getxattr(name, "user.note", nil); err != nil {
		t.Error(err)
	}
}
