package output

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// replaceFile writes a draft, and gives its content to the named file only once
// it is whole. The draft is renamed, which is atomic, unless that would change
// more than the content: the owner, other hard links or an access list. Then it
// is copied into the file.
func replaceFile(name string, piped *Piped, write func(io.Writer) error) error {
	old, err := statWritable(name)
	if errors.Is(err, fs.ErrNotExist) {
		return createFile(name, write)
	}
	if err != nil {
		return err
	}

	draft, err := newDraft(filepath.Dir(name), 0o600)
	beside := err == nil
	if !beside { // the file may be writable in a folder that is not
		draft, err = newDraft(os.TempDir(), 0o600)
	}
	if err != nil {
		return err
	}
	defer discard(draft)
	if err := write(draft); err != nil {
		return err
	}
	if piped.wouldLose(name, draft.Name()) {
		return errReplacesInput
	}

	renamable := false
	if beside && !hasAttributes(name) {
		renamable = takeIdentity(draft, old)
	}
	// Only a file that replaces another is worth the wait for the disk.
	if err := draft.Sync(); err != nil {
		return err
	}
	if err := draft.Close(); err != nil {
		return err
	}
	if renamable {
		// A rename fails on a file that is a mount point, as in a container.
		if err := os.Rename(draft.Name(), name); err == nil {
			return nil
		}
	}
	return copyInto(name, draft.Name())
}

// statWritable describes a file that may be written. A rename asks only the
// folder's permission, so the file's is asked here.
func statWritable(name string) (fs.FileInfo, error) {
	f, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // nothing is written
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	if info.Mode().Perm()&0o222 == 0 { // the superuser may open it even so
		return nil, &fs.PathError{Op: "open", Path: name, Err: errors.New("it is read-only")}
	}
	return info, nil
}

// createFile makes a new file, which appears only once it is whole.
func createFile(name string, write func(io.Writer) error) error {
	draft, err := newDraft(filepath.Dir(name), 0o666)
	if err != nil {
		return err
	}
	defer discard(draft)
	if err := write(draft); err != nil {
		return err
	}
	if err := draft.Close(); err != nil {
		return err
	}
	return os.Rename(draft.Name(), name)
}

func newDraft(folder string, permissions fs.FileMode) (*os.File, error) {
	name := filepath.Join(folder, fmt.Sprintf(".bisim-%x", rand.Uint64()))
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, permissions)
}

// discard removes a draft, which may already be closed or renamed.
func discard(draft *os.File) {
	_ = draft.Close()
	_ = os.Remove(draft.Name())
}

// copyInto gives a file the content of a draft.
func copyInto(name, draftName string) error {
	draft, err := os.Open(draftName)
	if err != nil {
		return err
	}
	defer draft.Close() //nolint:errcheck // opened for reading
	f, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	writeErr := overwrite(f, draft)
	closeErr := f.Close()
	return cmp.Or(writeErr, closeErr)
}

// overwrite first writes the part that makes f longer, so that a full disk is
// met while the old content is still intact.
func overwrite(f, draft *os.File) error {
	oldSize, oldErr := f.Seek(0, io.SeekEnd)
	newSize, newErr := draft.Seek(0, io.SeekEnd)
	if err := cmp.Or(oldErr, newErr); err != nil {
		return err
	}
	copyRange := func(from, to int64) error {
		_, err := io.Copy(io.NewOffsetWriter(f, from), io.NewSectionReader(draft, from, to-from))
		return err
	}
	common := min(oldSize, newSize)
	if err := copyRange(common, newSize); err != nil {
		_ = f.Truncate(oldSize) // the first error is the one to report
		return err
	}
	if err := copyRange(0, common); err != nil {
		return err
	}
	if err := f.Truncate(newSize); err != nil {
		return err
	}
	return f.Sync()
}
