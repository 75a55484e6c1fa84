package server

import (
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
)

// TestRoutesArePinned guards the promise that a released route keeps working.
func TestRoutesArePinned(t *testing.T) {
	url := start(t, time.Minute)
	const pair = `{"model":"P = a.tau.b.P; Q = a.b.Q; R = a.R;","left":"P",`
	const script = `{"name":"x.cwb","content":"UCA9IDA7IGVxKFAsUCk7"}` // P = 0; eq(P,P);
	for _, c := range []struct{ path, body, want string }{
		{path: "/", want: "<title>bisim workbench</title>"},
		{path: "/licences.txt", want: "elkjs"},
		{path: "/api/v1/start", want: `"model":{"name":"m.ccs","text":"P = 0;"}`},
		{path: "/api/v1/open", body: script, want: `"relation":"weak-bisim","left":"P","right":"P"`},
		{path: "/api/v1/diagnose", body: `{"model":"Pump = a.Pumq;"}`, want: `"hint":"did you mean Pump?"`},
		{
			path: "/api/v1/check",
			body: pair + `"right":"Q","relation":"weak-bisim"}`,
			want: `{"result":[{"holds":true`,
		},
		{path: "/api/v1/check", body: pair + `"right":"R","relation":"weak-bisim"}`, want: `"formula":"`},
		{path: "/api/v1/check", body: pair + `"formula":"<b>tt"}`, want: `{"result":[{"holds":false`},
		{path: "/api/v1/explore", body: pair + `"most":9}`, want: `"text":"tau.b.P"`},
		{
			path: "/api/v1/explore",
			body: pair + `"follow":[{"action":"a","state":"tau.b.P"},{"action":"tau","state":"b.P"}]}`,
			want: `"path":[0,1,2]`,
		},
		{path: "/api/v1/replay", body: pair + `"right":"R","relation":"weak-bisim"}`, want: `"path":[0,1`},
		{path: "/api/v1/replay", body: pair + `"formula":"X max= [b]ff and [-]X; X"}`, want: `"path":[0,1,2`},
		{path: "/api/v1/quotient", body: pair + `"relation":"weak-bisim"}`, want: `"size":2`},
		{path: "/api/v1/game", body: pair + `"right":"R","relation":"weak-bisim"}`, want: `"rounds":2`},
		{path: "/api/v1/steps", body: `{"equations":"x = y; y = tt;"}`, want: `"extracted":"y"`},
	} {
		response, got := send(url+c.path, c.body)
		if response.StatusCode != 200 || !strings.Contains(got, c.want) {
			t.Errorf("%s %s: %d %.500s\nwant %s", c.path, c.body, response.StatusCode, got, c.want)
		}
		policy := response.Header.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, "default-src 'none'") {
			t.Errorf("%s has the policy %q", c.path, policy)
		}
	}
}

func TestThePageIsGivenEveryRelation(t *testing.T) {
	_, body := send(start(t, time.Minute)+"/api/v1/start", "")
	var data workbench.Start
	naive.Must(0, json.Unmarshal([]byte(body), &data))
	var names []string
	for _, row := range data.Relations {
		names = append(names, row.Name)
	}
	if !slices.Equal(names, relation.Names()) || !slices.Contains(names, data.DefaultRelation) {
		t.Errorf("the page got %v, and the default %q", names, data.DefaultRelation)
	}
}

func TestRefusals(t *testing.T) {
	url := start(t, time.Minute)
	for _, c := range []struct {
		path, body string
		headers    []string
		want       int
	}{
		{path: "/", headers: []string{"Host", "localhost:9"}, want: 200},
		{path: "/", headers: []string{"Host", "elsewhere.test"}, want: 403},
		{path: "/", headers: []string{"Host", "localhost.elsewhere.test:80"}, want: 403},
		{path: "/api/v1/diagnose", body: "{}", headers: []string{"Origin", url}, want: 200},
		{path: "/api/v1/diagnose", body: "{}", headers: []string{"Origin", "http://elsewhere.test"}, want: 403},
		{path: "/api/v1/diagnose", body: "{}", headers: []string{"Origin", "null"}, want: 403},
		{path: "/api/v1/diagnose", body: "{}", headers: []string{"Content-Type", "text/plain"}, want: 415},
		{path: "/api/v1/diagnose", body: strings.Repeat(" ", workbench.MaxRequest+1), want: 413},
		{path: "/api/v1/other", body: "{}", want: 404},
		{path: "/../server.go", want: 404},
	} {
		response, _ := send(url+c.path, c.body, c.headers...)
		if response.StatusCode != c.want {
			t.Errorf("%s %v: status %d, want %d", c.path, c.headers, response.StatusCode, c.want)
		}
	}
}

func TestRawRequests(t *testing.T) {
	address := start(t, time.Minute)
	const get = "GET / HTTP/1.1\r\nHost: localhost\r\n"
	for _, c := range []struct {
		raw  string
		want int
	}{
		{chunked(smallCheck), 200},
		{chunked(strings.Repeat(" ", workbench.MaxRequest+1)), 413},
		{postHead + "Transfer-Encoding: chunked\r\n\r\nnot a chunk\r\n", 400},
		{postHead + "Expect: 100-continue\r\nContent-Length: 2\r\n\r\n", 100},
		{postHead + "Expect: 100-continue\r\nContent-Length: 9999999\r\n\r\n", 413},
		{postHead + "Content-Length: 1\r\nContent-Length: 2\r\n\r\n", 400},
		{"hello\r\n\r\n", 400},
		{"GET / HTTP/1.0\r\n\r\n", 403},
		{get + "Host: localhost\r\n\r\n", 400},
		{get + "Origin: http://localhost\r\nOrigin: http://elsewhere.test\r\n\r\n", 403},
		{get + "A: " + strings.Repeat("a", 2*maxHeader) + "\r\n\r\n", 431},
	} {
		_, reader := dial(t, address, c.raw)
		if got := naive.Must(http.ReadResponse(reader, nil)).StatusCode; got != c.want {
			t.Errorf("%.150q: status %d, want %d", c.raw, got, c.want)
		}
	}
}

func TestHeadAndCompression(t *testing.T) {
	address := start(t, time.Minute)
	want := string(naive.Must(workbench.Page.ReadFile("dist/app.js")))
	response, packed := send(address+"/app.js", "", "Accept-Encoding", "br, gzip;q=0.5")
	unpacked := naive.Must(io.ReadAll(naive.Must(gzip.NewReader(strings.NewReader(packed)))))
	gzipped := response.Header.Get("Content-Encoding") == "gzip"
	if !gzipped || string(unpacked) != want || len(packed) > len(want)/2 {
		t.Errorf("%d bytes were sent for %d, with %v", len(packed), len(want), response.Header)
	}
	for _, refusal := range []string{"identity", "gzip;q=0", "br"} {
		_, got := send(address+"/app.js", "", "Accept-Encoding", refusal)
		if got != want {
			t.Errorf("Accept-Encoding: %s did not get the plain file", refusal)
		}
	}
	_, reader := dial(t, address, "HEAD /app.js HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
	head := string(naive.Must(io.ReadAll(reader)))
	length := fmt.Sprint("Content-Length: ", len(want))
	if !strings.Contains(head, length) || !strings.HasSuffix(head, "\r\n\r\n") {
		t.Errorf("HEAD got %.600q", head)
	}
}

func TestIdleConnectionsHoldUpNobody(t *testing.T) {
	address := start(t, time.Minute)
	first, reader := dial(t, address, "")
	for range 200 {
		dial(t, address, "")
	}
	response, _ := send(address+"/", "")
	if response.StatusCode != 200 {
		t.Errorf("status %d", response.StatusCode)
	}
	// The answer did not have to wait for the idle connections to be dropped.
	naive.Must(io.WriteString(first, "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"))
	_, err := http.ReadResponse(reader, nil)
	if err != nil {
		t.Error(err)
	}
}
