//go:build unix

package httpd

import (
	"cmp"
	"errors"
	"net/netip"
	"os"
	"syscall"
)

// own makes a socket a file that the runtime polls and that no child process inherits.
func own(open func() (int, error)) (*os.File, int, error) {
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	fd, err := open()
	if err != nil {
		return nil, 0, err
	}
	syscall.CloseOnExec(fd)
	if err := syscall.SetNonblock(fd, true); err != nil {
		return nil, 0, errors.Join(err, syscall.Close(fd))
	}
	return os.NewFile(uintptr(fd), "socket"), fd, nil
}

// listen uses the system calls, because on Unix package net is what needs cgo.
func listen(address netip.AddrPort) (*Listener, error) {
	family, local := syscall.AF_INET6, syscall.Sockaddr(&syscall.SockaddrInet6{Port: int(address.Port()), Addr: address.Addr().As16()})
	if address.Addr().Is4() {
		family, local = syscall.AF_INET, &syscall.SockaddrInet4{Port: int(address.Port()), Addr: address.Addr().As4()}
	}
	socket, fd, err := own(func() (int, error) { return syscall.Socket(family, syscall.SOCK_STREAM, 0) })
	if err != nil {
		return nil, err
	}
	if err = cmp.Or(syscall.SetsockoptInt(fd, syscall.SOL_SOCKET, syscall.SO_REUSEADDR, 1), syscall.Bind(fd, local)); err == nil {
		err = syscall.Listen(fd, maxConnections)
	}
	bound, nameErr := syscall.Getsockname(fd)
	raw, rawErr := socket.SyscallConn()
	if err = cmp.Or(err, nameErr, rawErr); err != nil {
		return nil, errors.Join(err, socket.Close())
	}
	switch bound := bound.(type) {
	case *syscall.SockaddrInet4:
		address = netip.AddrPortFrom(address.Addr(), uint16(bound.Port))
	case *syscall.SockaddrInet6:
		address = netip.AddrPortFrom(address.Addr(), uint16(bound.Port))
	}
	return &Listener{address, func() (connection, error) { return accept(raw) }, socket.Close}, nil
}

func accept(listening syscall.RawConn) (c *os.File, err error) {
	waitErr := listening.Read(func(fd uintptr) (done bool) {
		for err = syscall.EINTR; errors.Is(err, syscall.EINTR) || errors.Is(err, syscall.ECONNABORTED); {
			c, _, err = own(func() (int, error) {
				accepted, _, err := syscall.Accept(int(fd))
				return accepted, err
			})
		}
		return !errors.Is(err, syscall.EAGAIN)
	})
	return c, cmp.Or(waitErr, err)
}
