package workbench

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/naive"
)

// The test binary serves as the worker.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "worker" {
		request := string(naive.Must(io.ReadAll(os.Stdin)))
		if request == "wait" {
			fmt.Println(`{"progress":"started"}`)
			time.Sleep(time.Hour)
		}
		naive.Must(0, Work(context.Background(), os.Args[2:], strings.NewReader(request), os.Stdout))
		return
	}
	m.Run()
}

func start(t *testing.T, timeout time.Duration, hosts ...string) (url string) {
	listener := naive.Must(Listen("127.0.0.1:0"))
	server := &Server{Worker: []string{naive.Must(os.Executable()), "worker"}, Timeout: timeout, Model: &Document{Name: "m.ccs", Text: "P = 0;"}}
	for _, host := range hosts {
		server.Hosts = append(server.Hosts, naive.Must(ParseHost(host)))
	}
	var serving sync.WaitGroup
	serving.Go(func() { _ = server.Serve(t.Context(), listener) }) // until the test ends
	t.Cleanup(serving.Wait)
	return "http://" + Address(listener).String()
}

// send posts the body if there is one. The headers are names and values in turn.
func send(url, body string, headers ...string) (*http.Response, string) {
	request := naive.Must(http.NewRequest("GET", url, strings.NewReader(body)))
	if body != "" {
		request.Method = "POST"
		request.Header.Set("Content-Type", "application/json")
	}
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	response := naive.Must((&http.Client{Transport: &http.Transport{}}).Do(request))
	content := naive.Must(io.ReadAll(response.Body))
	naive.Must(0, response.Body.Close())
	return response, string(content)
}

// TestRoutesArePinned guards the promise that a released route keeps working.
func TestRoutesArePinned(t *testing.T) {
	url := start(t, time.Minute)
	const pair = `{"model":"P = a.tau.b.P; Q = a.b.Q; R = a.R;","left":"P",`
	for _, c := range []struct{ path, body, want string }{
		{"/", "", "<title>bisim workbench</title>"},
		{"/licences.txt", "", "cytoscape"},
		{"/api/v1/start", "", `"model":{"name":"m.ccs","text":"P = 0;"}`},
		{"/api/v1/open", `{"name":"x.cwb","content":"UCA9IDA7IGVxKFAsUCk7"}`, `"relation":"weak-bisim","left":"P","right":"P"`},
		{"/api/v1/diagnose", `{"model":"Pump = a.Pumq;"}`, `"hint":"did you mean Pump?"`},
		{"/api/v1/check", pair + `"right":"Q","relation":"weak-bisim"}`, `{"result":[{"holds":true`},
		{"/api/v1/check", pair + `"right":"R","relation":"weak-bisim"}`, `"formula":"`},
		{"/api/v1/check", pair + `"formula":"<b>tt"}`, `{"result":[{"holds":false`},
		{"/api/v1/explore", pair + `"most":9}`, `"text":"tau.b.P"`},
		{"/api/v1/quotient", pair + `"relation":"weak-bisim"}`, `"size":2`},
		{"/api/v1/game", pair + `"right":"R","relation":"weak-bisim"}`, `"rounds":2`},
		{"/api/v1/steps", `{"equations":"x = y; y = tt;"}`, `"extracted":"y"`},
	} {
		response, got := send(url+c.path, c.body)
		if response.StatusCode != 200 || !strings.Contains(got, c.want) {
			t.Errorf("%s %s: %d %.500s\nwant %s", c.path, c.body, response.StatusCode, got, c.want)
		}
		if policy := response.Header.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") {
			t.Errorf("%s has the policy %q", c.path, policy)
		}
	}
}

func TestRefusals(t *testing.T) {
	url := start(t, time.Minute)
	for _, c := range []struct {
		path, body string
		headers    []string
		want       int
	}{
		{"/", "", []string{"Host", "localhost:9"}, 200},
		{"/", "", []string{"Host", "elsewhere.test"}, 403},
		{"/", "", []string{"Host", "localhost.elsewhere.test:80"}, 403},
		{"/api/v1/diagnose", "{}", []string{"Origin", url}, 200},
		{"/api/v1/diagnose", "{}", []string{"Origin", "http://elsewhere.test"}, 403},
		{"/api/v1/diagnose", "{}", []string{"Origin", "null"}, 403},
		{"/api/v1/diagnose", "{}", []string{"Content-Type", "text/plain"}, 415},
		{"/api/v1/diagnose", strings.Repeat(" ", maxBody+1), nil, 413},
		{"/api/v1/other", "{}", nil, 404},
		{"/../server.go", "", nil, 404},
	} {
		if response, _ := send(url+c.path, c.body, c.headers...); response.StatusCode != c.want {
			t.Errorf("%s %v: status %d, want %d", c.path, c.headers, response.StatusCode, c.want)
		}
	}
}

func TestBadRequestsGetAnError(t *testing.T) {
	const pair = `{"model":"P = a.P;","left":"P","right":"P","relation":"weak-bisim",`
	for _, c := range [][2]string{
		{"check", `[`}, {"check", `{}`}, {"check", pair + `"relation":"odd"}`},
		{"explore", pair + `"around":7}`}, {"explore", pair + `"expanded":[-1]}`},
		{"quotient", pair + `"relation":"weak-sim"}`},
		{"game", pair + `"position":[0,9]}`}, {"game", pair + `"relation":"weak-trace-eq"}`},
		{"game", pair + `"model":"P = a.(P | b.0);"}`},
		{"steps", pair + `"oracle":"smox"}`}, {"steps", pair + `"algorithm":"other"}`},
		{"check", pair + `"model":"{\"ccs\":\"P = 0;\"}"}`},
		{"open", `{"name":"a.aut","content":""}`},
	} {
		var output strings.Builder
		naive.Must(0, Work(t.Context(), []string{c[0], fmt.Sprint(1 << 30), "1m"}, strings.NewReader(c[1]), &output))
		var last reply
		for lines := json.NewDecoder(strings.NewReader(output.String())); lines.More(); {
			naive.Must(0, lines.Decode(&last))
		}
		if last.Error == "" || last.Result != nil {
			t.Errorf("%s %s: %s", c[0], c[1], output.String())
		}
	}
}

func TestARunawayCheckIsUndecided(t *testing.T) {
	url := start(t, time.Second)
	_, got := send(url+"/api/v1/check", `{"model":"P = a.(P | b.0); Q = a.(Q | b.tau.0);","left":"P","right":"Q","relation":"weak-bisim"}`)
	if response, _ := send(url+"/", ""); !strings.Contains(got, `"holds":null`) || response.StatusCode != 200 {
		t.Errorf("the check gave %s, and the page then had the status %d", got, response.StatusCode)
	}
}
