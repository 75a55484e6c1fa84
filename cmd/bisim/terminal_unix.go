//go:build unix

package main

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// enableEscapes reports whether a terminal obeys escape sequences.
func enableEscapes(*os.File) bool { return true }

// dieOf ends the process by a hangup, or by Ctrl-C on a terminal. A shell takes
// an exit, even with status 130, to mean that Ctrl-C was dealt with, and goes on
// with its loop. Other signals return, to end in the documented status.
func dieOf(received os.Signal) {
	ctrlC := received == syscall.SIGINT && onTerminal()
	if ctrlC || received == syscall.SIGHUP {
		_ = syscall.Kill(os.Getpid(), received.(syscall.Signal))
		// Another thread may take the signal, and an ignored one never comes.
		time.Sleep(500 * time.Millisecond)
	}
}

// onTerminal reports whether a standard stream is a terminal or, with all three
// redirected, whether this is the foreground job of one.
func onTerminal() bool {
	if term.IsTerminal(syscall.Stdin) || term.IsTerminal(syscall.Stdout) || term.IsTerminal(syscall.Stderr) {
		return true
	}
	tty, err := os.Open("/dev/tty")
	if err != nil {
		return false
	}
	defer tty.Close() //nolint:errcheck // opened for reading
	foreground, foregroundErr := unix.IoctlGetInt(int(tty.Fd()), unix.TIOCGPGRP)
	own, ownErr := unix.Getpgid(0)
	return foregroundErr == nil && ownErr == nil && foreground == own
}
