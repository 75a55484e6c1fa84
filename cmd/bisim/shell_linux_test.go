package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/localk-dev/bisim/internal/naive"
)

// pseudoTerminal returns the side that a user types into, and the side that programs see.
func pseudoTerminal(t *testing.T) (keyboard, terminal *os.File) {
	keyboard, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip(err)
	}
	naive.Must(0, unix.IoctlSetPointerInt(int(keyboard.Fd()), unix.TIOCSPTLCK, 0))
	number := naive.Must(unix.IoctlGetUint32(int(keyboard.Fd()), unix.TIOCGPTN))
	terminal = naive.Must(os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0))
	t.Cleanup(func() {
		_ = terminal.Close()
		_ = keyboard.Close()
	})
	return keyboard, terminal
}

// startBlocked starts a bash script, and returns once its bisim is reading the named pipe "model".
func startBlocked(t *testing.T, script string, terminal *os.File) *exec.Cmd {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	cmd := exec.Command("bash", "-c", script)
	cmd.Dir = t.TempDir()
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: terminal != nil}
	if terminal != nil {
		cmd.Stdin = terminal
	}
	model := filepath.Join(cmd.Dir, "model")
	naive.Must(0, unix.Mkfifo(model, 0o600))
	naive.Must(0, cmd.Start())
	writer := naive.Must(os.OpenFile(model, os.O_WRONLY, 0))
	t.Cleanup(func() { _ = writer.Close() })
	time.Sleep(300 * time.Millisecond) // the signal handler is installed in the background
	return cmd
}

func TestCtrlCEndsAShellLoop(t *testing.T) {
	for _, redirection := range []string{"", "< /dev/null"} {
		keyboard, terminal := pseudoTerminal(t)
		cmd := startBlocked(t, "for i in 1; do bisim lts model "+redirection+"; done; exit 7", terminal)
		naive.Must(keyboard.WriteString("\x03"))
		_ = cmd.Wait()
		if got := cmd.ProcessState.Sys().(syscall.WaitStatus); got.Signal() != syscall.SIGINT {
			t.Errorf("with %q the shell ended by %v", redirection, cmd.ProcessState)
		}
	}
}

func TestSignalsWithoutATerminal(t *testing.T) {
	for signal, want := range map[syscall.Signal]string{
		syscall.SIGINT: "exit status 130", syscall.SIGTERM: "exit status 130", syscall.SIGHUP: "signal: hangup",
	} {
		cmd := startBlocked(t, "exec bisim lts model", nil)
		naive.Must(0, cmd.Process.Signal(signal))
		_ = cmd.Wait()
		if got := cmd.ProcessState.String(); got != want {
			t.Errorf("%v: %s, want %s", signal, got, want)
		}
	}
}

func TestOwnersAndPermissions(t *testing.T) {
	if os.Getuid() != 0 {
		t.Skip("only the superuser can make the files of other users")
	}
	const root, user, other = 0, 54321, 54322
	top := naive.Must(os.MkdirTemp("", "owners"))
	t.Cleanup(func() { _ = os.RemoveAll(top) })
	naive.Must(0, os.Chmod(top, 0o755))
	binary := filepath.Join(top, "bisim")
	naive.Must(0, os.WriteFile(binary, naive.Must(os.ReadFile(naive.Must(os.Executable()))), 0o755))

	for name, test := range map[string]struct {
		writer, owner uint32
		folder, file  os.FileMode
		written       bool
	}{
		"the superuser keeps the owner": {writer: root, owner: user, folder: 0o755, file: 0o640, written: true},
		"a shared file keeps its owner": {writer: user, owner: other, folder: 0o777, file: 0o666, written: true},
		"a file in a closed folder":     {writer: user, owner: user, folder: 0o755, file: 0o644, written: true},
		"the file of another user":      {writer: user, owner: other, folder: 0o777, file: 0o644},
		"a read-only file":              {writer: user, owner: user, folder: 0o777, file: 0o444},
	} {
		folder := filepath.Join(top, name)
		file := filepath.Join(folder, "m.ccs")
		naive.Must(0, os.Mkdir(folder, 0o700))
		naive.Must(0, os.Chmod(folder, test.folder))
		naive.Must(0, os.WriteFile(file, []byte("old"), 0o600))
		naive.Must(0, os.Chmod(file, test.file))
		naive.Must(0, os.Chown(file, int(test.owner), int(test.owner)))

		cmd := exec.Command(binary, "gen", "abp", "1", "-o", file)
		cmd.Dir = top
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: test.writer, Gid: test.writer}}
		output, err := cmd.CombinedOutput()
		written := strings.Contains(string(naive.Must(os.ReadFile(file))), "Impl")
		if written != test.written || written != (err == nil) {
			t.Errorf("%s: written is %v, with %v: %s", name, written, err, output)
		}
		info := naive.Must(os.Stat(file))
		if stat := info.Sys().(*syscall.Stat_t); stat.Uid != test.owner || stat.Gid != test.owner || info.Mode() != test.file {
			t.Errorf("%s: the file is %v, of %d:%d", name, info.Mode(), stat.Uid, stat.Gid)
		}
		if entries := naive.Must(os.ReadDir(folder)); len(entries) != 1 {
			t.Errorf("%s: the folder holds %v", name, entries)
		}
	}
}

func TestExtendedAttributesAreKept(t *testing.T) {
	folder := t.TempDir()
	file := filepath.Join(folder, "m.ccs")
	naive.Must(0, os.WriteFile(file, []byte("old"), 0o600))
	if err := unix.Setxattr(file, "user.note", []byte("kept"), 0); err != nil {
		t.Skip(err)
	}
	if output, code := shell(t, folder, "bisim gen abp 1 -o m.ccs"); code != 0 {
		t.Fatal(output)
	}
	if _, err := unix.Getxattr(file, "user.note", nil); err != nil {
		t.Error(err)
	}
}
