package output

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/naive"
)

// oldFile returns the name of the only file in a new folder. It holds "old".
func oldFile(t *testing.T) string {
	name := filepath.Join(t.TempDir(), "file")
	naive.Must(0, os.WriteFile(name, []byte("old"), 0o600))
	return name
}

// writing returns a function that writes content and then ends with an error, or nil.
func writing(content string, outcome error) func(io.Writer) error {
	return func(w io.Writer) error {
		naive.Must(io.WriteString(w, content))
		return outcome
	}
}

func expectContent(t *testing.T, name, want string) {
	t.Helper()
	if got := string(naive.Must(os.ReadFile(name))); got != want {
		t.Errorf("the file holds %q, want %q", got, want)
	}
}

func TestAFailedWriteLeavesNoTrace(t *testing.T) {
	old := oldFile(t)
	folder := filepath.Dir(old)
	failure := errors.New("stopped")
	for _, name := range []string{old, filepath.Join(folder, "new")} {
		err := WriteFile(name, NewPatience(t.Context()), nil, writing("half", failure))
		if !errors.Is(err, failure) {
			t.Errorf("%s: %v", name, err)
		}
	}
	expectContent(t, old, "old")
	if entries := naive.Must(os.ReadDir(folder)); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestEveryHardLinkGetsTheContent(t *testing.T) {
	name := oldFile(t)
	if err := os.Link(name, name+".link"); err != nil {
		t.Skip(err)
	}
	for _, content := range []string{"longer than before", "shorter", ""} {
		naive.Must(0, WriteFile(name, NewPatience(t.Context()), nil, writing(content, nil)))
		expectContent(t, name+".link", content)
	}
}

func TestAPipedInputIsKnownByItsContent(t *testing.T) {
	name := oldFile(t)
	patience := NewPatience(t.Context())
	var piped Piped
	naive.Must(io.WriteString(piped.Add(), "odd"))
	naive.Must(io.WriteString(piped.Add(), "old"))
	if err := WriteFile(name, patience, &piped, writing("new", nil)); !errors.Is(err, errReplacesInput) {
		t.Errorf("replacing the input gives %v", err)
	}
	expectContent(t, name, "old")
	if err := WriteFile(name, patience, &piped, writing("old", nil)); err != nil {
		t.Errorf("writing the input again gives %v", err)
	}
}

func TestAFullPipeIsGivenUp(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	late := NewPatience(t.Context())
	late.SetDeadline(time.Now())
	for cause, patience := range map[string]*Patience{"a signal": NewPatience(ended), "the time limit": late} {
		r, w, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		stream := NewStream(w, patience)
		_, err = stream.Write(make([]byte, 64*pieceSize))
		if !errors.Is(err, ErrBlocked) || !errors.Is(stream.Err(), ErrBlocked) {
			t.Errorf("after %s: %v", cause, err)
		}
		_ = r.Close()
		_ = w.Close()
	}
}
