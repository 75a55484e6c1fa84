package workbench

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestADocumentIsTimedWithoutADelay(t *testing.T) {
	for _, c := range []struct {
		name, content string
		timed         bool
	}{
		{"m.ccs", "P = a.0;", false},
		{"m.tccs", "P = a.0;", true},
		{"m.TCCS", "P = ;", true},
		{"m.caal", `{"ccs":"P = ;","inputMode":"TCCS"}`, true},
	} {
		if document := naive.Must(Load(t.Context(), c.name, c.content)); document.Timed != c.timed {
			t.Errorf("%s with %s gives %+v", c.name, c.content, document)
		}
	}
}

func TestRequestsAboutTime(t *testing.T) {
	const (
		statements = `"model":"P = 1.a.0; Q = 2.a.0; check P weak-sim Q; check P untimed weak-sim Q;",`
		pair       = statements + `"left":"P","right":"Q","relation":"weak-sim"`
	)
	for _, c := range []struct{ operation, request, want string }{
		{"diagnose", pair, `"timed":true`},
		{"check", `"model":"P = 0;","left":"P","formula":"<1>tt","timed":true`, `"holds":true`},
		{"check", `"model":"P = 'c(1 / 0).0;","left":"P","formula":"AG tt","timed":true`, "mistake on line 1"},
		{"check", pair + `,"written":true`, `"holds":false`},
		{"check", pair + `,"written":true,"untimed":true`, `"holds":true`},
		{"check", pair + `,"relation":"all","untimed":true`, "are strongly bisimilar when time is ignored"},
		{"quotient", `"model":"P = 5.0;","left":"P","relation":"weak-bisim"`, `[{"action":"1","to":0}],"size":6`},
	} {
		result, failure := work(t, c.operation, "{"+c.request+"}")
		if got := string(result) + failure; !strings.Contains(got, c.want) {
			t.Errorf("%s %s gives %s\nwant %s", c.operation, c.request, got, c.want)
		}
	}
}

// Every run can be replayed, and every game opens with the verdict of the check.
func TestViewsAgreeWithChecksOnTime(t *testing.T) {
	const model = `W = 2.'c.W; R = c.(1.tau.R + out.R); N = (W | W | R) \ {c}; V(n) = n.'v(n).V(3 - n);`
	processes := []string{"N", "1.(a.0 | 2.tau.'b.0)", "1.a.2.tau.0", "tau.2.a.0", "a.0", "0", "V(1)", "2.tau.out.0"}
	for _, r := range relation.All() {
		for i, left := range processes {
			for _, right := range processes[max(i-2, 0):i] {
				for _, untimed := range []bool{false, true} {
					compareViews(t, r, fmt.Sprintf(`{"model":%q,"left":%q,"right":%q,"relation":%q,"untimed":%t}`,
						model, left, right, r.Name, untimed))
				}
			}
		}
	}
}

func compareViews(t *testing.T, r *relation.Relation, request string) {
	var answers []worded
	result, _ := work(t, "check", request)
	naive.Must(0, json.Unmarshal(result, &answers))
	if _, failure := work(t, "replay", request); len(answers[0].Runs) > 0 && failure != "" {
		t.Errorf("the replay of %s: %s", request, failure)
	}
	if r.Page.Game == "" {
		return
	}
	var opening round
	result, _ = work(t, "game", request)
	naive.Must(0, json.Unmarshal(result, &opening))
	if opening.Claim+"." != answers[0].Sentence {
		t.Errorf("%s: the game says %s, and the check %s", request, opening.Claim, answers[0].Sentence)
	}
}
