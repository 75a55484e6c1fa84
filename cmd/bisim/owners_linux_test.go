package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
)

// An ownership is a file, the folder that it is in, and who tries to write it.
// Each user has a group of the same number.
type ownership struct {
	writer, owner uint32
	folder, file  os.FileMode
	written       bool
}

func TestOwnersAndPermissions(t *testing.T) {
	if os.Getuid() != 0 {
		t.Skip("only the superuser can make the files of other users")
	}
	const (
		root  = 0
		user  = 54321
		other = 54322
	)
	// The usual folders of a test are closed to other users, so bisim is copied out.
	top := naive.Must(os.MkdirTemp("", "owners"))
	t.Cleanup(func() { _ = os.RemoveAll(top) })
	naive.Must(0, os.Chmod(top, 0o755))
	binary := filepath.Join(top, "bisim")
	self := naive.Must(os.Executable())
	naive.Must(0, os.WriteFile(binary, naive.Must(os.ReadFile(self)), 0o755))

	for name, o := range map[string]ownership{
		"the superuser keeps the owner": {writer: root, owner: user, folder: 0o755, file: 0o640, written: true},
		"a shared file keeps its owner": {writer: user, owner: other, folder: 0o777, file: 0o666, written: true},
		"a file in a closed folder":     {writer: user, owner: user, folder: 0o755, file: 0o644, written: true},
		"the file of another user":      {writer: user, owner: other, folder: 0o777, file: 0o644},
		"a read-only file":              {writer: user, owner: user, folder: 0o777, file: 0o444},
	} {
		t.Run(name, func(t *testing.T) { o.try(t, binary, filepath.Join(top, name)) })
	}
}

func (o ownership) try(t *testing.T, binary, folder string) {
	file := filepath.Join(folder, "m.ccs")
	naive.Must(0, os.Mkdir(folder, 0o700))
	naive.Must(0, os.Chmod(folder, o.folder))
	naive.Must(0, os.WriteFile(file, []byte("old"), 0o600))
	naive.Must(0, os.Chmod(file, o.file))
	naive.Must(0, os.Chown(file, int(o.owner), int(o.owner)))

	cmd := exec.Command(binary, "gen", "abp", "1", "-o", file)
	cmd.Dir = filepath.Dir(folder)
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: o.writer, Gid: o.writer}}
	printed, err := cmd.CombinedOutput()

	succeeded := err == nil
	written := strings.Contains(string(naive.Must(os.ReadFile(file))), "Impl")
	if written != o.written || written != succeeded {
		t.Errorf("written is %v, with %v: %s", written, err, printed)
	}
	info := naive.Must(os.Stat(file))
	stat := info.Sys().(*syscall.Stat_t)
	if stat.Uid != o.owner || stat.Gid != o.owner || info.Mode() != o.file {
		t.Errorf("the file is %v, of %d:%d", info.Mode(), stat.Uid, stat.Gid)
	}
	if entries := naive.Must(os.ReadDir(folder)); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}
