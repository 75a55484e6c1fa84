package workbench

import (
	"strings"
	"testing"
)

func TestBadRequestsGetAnError(t *testing.T) {
	const pair = `{"model":"P = a.P;","left":"P","right":"P","relation":"weak-bisim",`
	bad := map[string][]string{
		"open":     {`{"name":"a.aut","content":""}`},
		"check":    {`[`, `{}`, pair + `"relation":"odd"}`, pair + `"model":"{\"ccs\":\"P = 0;\"}"}`},
		"explore":  {pair + `"around":7}`, pair + `"expanded":[-1]}`, pair + `"follow":[{"action":"b"}]}`},
		"replay":   {smallCheck, pair + `"relation":"all"}`},
		"quotient": {pair + `"relation":"weak-sim"}`},
		"game": {
			pair + `"position":[0,9]}`,
			pair + `"position":[-1,0]}`,
			pair + `"relation":"weak-trace-eq"}`,
			pair + `"model":"P = a.(P | b.0);"}`,
		},
		"steps": {pair + `"oracle":"smox"}`, pair + `"algorithm":"other"}`},
	}
	for operation, requests := range bad {
		for _, request := range requests {
			result, failure := work(t, operation, request)
			if failure == "" || result != nil {
				t.Errorf("%s %s: the result %s and the error %q", operation, request, result, failure)
			}
		}
	}
}

func TestAGameOpensWithItsVerdict(t *testing.T) {
	const pair = `{"model":"P = a.P; Q = a.Q + b.Q;","left":"P","right":"Q",`
	for name, want := range map[string]string{
		"weak-bisim": "P and Q are not weakly bisimilar",
		"strong-sim": "P is strongly simulated by Q",
	} {
		result, failure := work(t, "game", pair+`"relation":"`+name+`"}`)
		if !strings.Contains(string(result), `"claim":"`+want+`"`) {
			t.Errorf("%s: %s%s\nwant %s", name, result, failure, want)
		}
	}
}

func TestAMistakeOfValuesComesWithItsRun(t *testing.T) {
	const request = `{"model":"P = a.Q(0);\nQ(n) = b.'c(1 / n).0;","left":"P","right":"P","relation":"weak-bisim"}`
	for _, operation := range []string{"check", "replay", "explore", "quotient", "game", "steps"} {
		result, failure := work(t, operation, request)
		placed := strings.HasPrefix(failure, "the model has a mistake on line 2: division by zero")
		if result != nil || !placed || !strings.Contains(failure, "\n  a  Q(0)\n") {
			t.Errorf("%s: the result %s and the error %q", operation, result, failure)
		}
	}
}
