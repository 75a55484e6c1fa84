package server

import (
	"fmt"
	"net"
	"net/netip"
	"strings"
)

// Listen binds HOST:PORT, where the host is an IP address, localhost, or empty
// for every interface, and port 0 is any free one. It never asks DNS.
func Listen(address string) (net.Listener, error) {
	spelled := strings.Replace(address, "localhost:", "127.0.0.1:", 1)
	if strings.HasPrefix(spelled, ":") {
		spelled = "0.0.0.0" + spelled
	}
	parsed, err := netip.ParseAddrPort(spelled)
	if err != nil {
		return nil, fmt.Errorf("%q is not an IP address or localhost with a port, "+
			"such as 127.0.0.1:8717", address)
	}
	network := "tcp"
	if parsed.Addr().Is4() {
		network = "tcp4" // or else 0.0.0.0 would open the IPv6 interfaces too
	}
	return net.Listen(network, parsed.String())
}

// Address returns where a listener from [Listen] is bound.
func Address(listener net.Listener) netip.AddrPort {
	bound := listener.Addr().(*net.TCPAddr).AddrPort()
	return netip.AddrPortFrom(bound.Addr().Unmap(), bound.Port())
}
