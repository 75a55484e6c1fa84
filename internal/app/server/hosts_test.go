package server

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/naive"
)

func TestAllowedHosts(t *testing.T) {
	address := start(t, time.Minute, "Lab.test", "other.test:8443", "usual.test:443")
	for _, c := range []struct {
		host, origin string
		want         int
	}{
		{host: "lab.test", want: 200},
		{host: "LAB.test", origin: "https://lab.test", want: 200},
		{host: "lab.test:444", origin: "https://lab.test:444", want: 200},
		{host: "localhost:1", origin: "https://lab.test", want: 200},
		{host: "other.test", origin: "https://other.test:8443", want: 200},
		{host: "[::1]:1", origin: "https://usual.test", want: 200},
		{host: "lab.test", origin: "https://lab.test:444", want: 403},
		{host: "localhost", origin: "https://other.test", want: 403},
		{host: "localhost", origin: "https://localhost", want: 403},
		{host: "lab.test", origin: "ftp://lab.test", want: 403},
		{host: "lab.test", origin: "https://lab.test.elsewhere.test", want: 403},
		{host: "lab.test", origin: "https://elsewhere.test@lab.test", want: 403},
		{host: "sub.lab.test", want: 403},
		{host: "elsewhere.test", origin: "https://lab.test", want: 403},
	} {
		response, _ := send(address+"/", "", "Host", c.host, "Origin", c.origin)
		if response.StatusCode != c.want {
			t.Errorf("Host %s, Origin %s: status %d, want %d", c.host, c.origin, response.StatusCode, c.want)
		}
	}
}

func TestBehindAReverseProxy(t *testing.T) {
	backend := naive.Must(url.Parse(start(t, time.Minute, "lab.test")))
	for _, keepHost := range []bool{true, false} {
		proxy := httptest.NewTLSServer(&httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
			r.SetURL(backend)
			if keepHost {
				r.Out.Host = r.In.Host
			}
		}})
		t.Cleanup(proxy.Close)
		request := naive.Must(http.NewRequest("POST", proxy.URL+"/api/v1/check", strings.NewReader(smallCheck)))
		request.Host = "lab.test"
		request.Header.Set("Origin", "https://lab.test")
		request.Header.Set("Content-Type", "application/json")
		got := naive.Must(io.ReadAll(naive.Must(proxy.Client().Do(request)).Body))
		if !strings.Contains(string(got), `"holds":true`) {
			t.Errorf("keeping the Host %t: %s", keepHost, got)
		}
	}
}
