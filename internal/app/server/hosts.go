package server

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// A Host is a name or an IP address, in lower case, with a port or without.
type Host struct{ name, port string }

// ParseHost reads NAME or NAME:PORT.
func ParseHost(s string) (Host, error) {
	u, err := url.Parse("//" + s)
	if err != nil || u.Host != s || !isHostName(u.Hostname(), strings.HasPrefix(s, "[")) {
		return Host{}, fmt.Errorf("%q is not a host name, such as lab.example.org or lab.example.org:8443", s)
	}
	return Host{name: strings.ToLower(u.Hostname()), port: u.Port()}, nil
}

func isHostName(name string, bracketed bool) bool {
	if bracketed {
		_, err := netip.ParseAddr(name)
		return err == nil
	}
	const alphabet = "abcdefghijklmnopqrstuvwxyz0123456789.-_"
	return name != "" && strings.Trim(strings.ToLower(name), alphabet) == ""
}

// usualPort has the schemes that a page may come by.
var usualPort = map[string]string{"http": "80", "https": "443"}

// under returns the host as a browser writes it in an origin: without the scheme's usual port.
func (h Host) under(scheme string) Host {
	if h.port == usualPort[scheme] {
		h.port = ""
	}
	return h
}

// allowed reports whether the user has listed the host's name.
func (s *Server) allowed(host Host) bool {
	return slices.ContainsFunc(s.Hosts, func(h Host) bool { return h.name == host.name })
}

// ownHost reports whether a Host header names this server. A name that DNS
// resolves could be anyone's, so only localhost, literal addresses and the
// listed names do. The port is free, for the sake of tunnels.
func (s *Server) ownHost(header string) bool {
	host, err := ParseHost(header)
	if err != nil {
		return false
	}
	if host.name == "localhost" || s.allowed(host) {
		return true
	}
	address, err := netip.ParseAddr(host.name)
	if err != nil {
		return false
	}
	onEveryInterface := s.address.IsUnspecified()
	return address.IsLoopback() || address == s.address || onEveryInterface
}

// ownOrigin reports whether a request comes from the server's page, or from no
// page. Here the port counts: another port is another site. A reverse proxy may
// end TLS, and may pass on the browser's Host or put the server's in its place.
func (s *Server) ownOrigin(r *http.Request) bool {
	header := strings.Join(r.Header.Values("Origin"), ", ") // so a repeated one matches nothing
	if header == "" || header == "http://"+r.Host {
		return true
	}
	scheme, authority, _ := strings.Cut(header, "://")
	origin, err := ParseHost(authority)
	if err != nil || usualPort[scheme] == "" || !s.allowed(origin) {
		return false
	}
	listed := slices.ContainsFunc(s.Hosts, func(h Host) bool { return h.under(scheme) == origin })
	return listed || strings.EqualFold(authority, r.Host)
}
