//go:build unix

package output

import (
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

// namesDescriptor reports whether a name, whose folder has no links in it,
// stands for an open descriptor of some process.
func namesDescriptor(name string) bool {
	name, err := filepath.Abs(name)
	folder := filepath.Dir(name)
	inProc := strings.HasPrefix(folder, "/proc/") && filepath.Base(folder) == "fd"
	return err == nil && (inProc || folder == "/dev/fd")
}

// openDescriptor duplicates the descriptor that a name stands for. Opening the
// name would start at offset 0, over whatever has been written so far.
func openDescriptor(name string) (*os.File, error) {
	name, err := filepath.Abs(name)
	if err != nil {
		return nil, err
	}
	self, _ := os.Readlink("/proc/self") // empty where there is no /proc
	if strings.HasPrefix(name, "/proc/") && !strings.HasPrefix(name, "/proc/"+self+"/") {
		return os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0) // another process has it
	}
	notOpen := &fs.PathError{Op: "open", Path: name, Err: unix.EBADF}
	fd, err := strconv.Atoi(filepath.Base(name))
	if err != nil {
		return nil, notOpen
	}
	// One that closes on exec was not inherited: it is the runtime's own.
	flags, err := unix.FcntlInt(uintptr(fd), unix.F_GETFD, 0)
	if err != nil || flags&unix.FD_CLOEXEC != 0 {
		return nil, notOpen
	}
	duplicate, err := unix.Dup(fd)
	if err != nil {
		return nil, &fs.PathError{Op: "dup", Path: name, Err: err}
	}
	unix.CloseOnExec(duplicate)
	return os.NewFile(uintptr(duplicate), name), nil
}

// takeIdentity gives a draft the owner and mode of a file, and reports whether
// it can then take the file's place unnoticed.
func takeIdentity(draft *os.File, old fs.FileInfo) bool {
	stat, ok := old.Sys().(*syscall.Stat_t)
	if !ok || stat.Nlink > 1 {
		return false
	}
	// The mode comes second, since a change of owner may clear some of its bits.
	if err := draft.Chown(int(stat.Uid), int(stat.Gid)); err != nil {
		return false
	}
	err := draft.Chmod(old.Mode())
	return err == nil
}
