package main

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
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
	// Under nohup a child would ignore SIGHUP. One that is caught here has its default there.
	hangups := make(chan os.Signal, 1)
	signal.Notify(hangups, syscall.SIGHUP)
	defer signal.Stop(hangups)
	for sent, want := range map[syscall.Signal]string{
		syscall.SIGINT:  "exit status 130",
		syscall.SIGTERM: "exit status 130",
		syscall.SIGHUP:  "signal: hangup",
	} {
		cmd := startBlocked(t, "exec bisim lts model", nil)
		naive.Must(0, cmd.Process.Signal(sent))
		_ = cmd.Wait()
		if got := cmd.ProcessState.String(); got != want {
			t.Errorf("%v: %s, want %s", sent, got, want)
		}
	}
}
