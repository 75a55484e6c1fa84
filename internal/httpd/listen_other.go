//go:build !unix

package httpd

import (
	"net"
	"net/netip"
)

func listen(address netip.AddrPort) (*Listener, error) {
	l, err := net.ListenTCP("tcp", net.TCPAddrFromAddrPort(address))
	if err != nil {
		return nil, err
	}
	bound := netip.AddrPortFrom(address.Addr(), l.Addr().(*net.TCPAddr).AddrPort().Port())
	return &Listener{bound, func() (connection, error) { return l.Accept() }, l.Close}, nil
}
