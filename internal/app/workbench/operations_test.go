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
			pair + `"played":[[0,0],[0,9]]}`,
		},
		"hml-game": {
			pair + `"formula":"tt"}`,
			pair + `"formula":"<a","role":"attacker"}`,
			pair + `"formula":"[a]tt","role":"attacker","choices":[1]}`,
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

const withStatements = `"model":"P = a.Q; Q = tau.tau.Q; prop Calm = AG not livelock;\n` +
	`check not P satisfies Calm;\ncheck P weak-bisim Nobody;"`

func TestCheckStatementsAreListedAndRun(t *testing.T) {
	const negated = `"relation":"","left":"P","right":"","formula":"Calm","negated":true,"written":true`
	for _, c := range []struct{ operation, request, want string }{
		{"diagnose", `"left":""`, `"checks":[{` + negated + `,"line":2},`},
		{"diagnose", `"left":""`, `"line":3,"column":20,`},
		{"check", negated, `"holds":true`},
		{"check", `"left":"P","formula":"not Calm"`, `"holds":true`},
		{"check", negated + `,"negated":false`, "no longer in the model"},
		{"check", `"left":"P","relation":"weak-bisim","right":"Nobody","written":true`, "mistake on line 3"},
		{"replay", negated, `"path":[0,1,2,1]`},
	} {
		result, failure := work(t, c.operation, "{"+withStatements+","+c.request+"}")
		if got := string(result) + failure; !strings.Contains(got, c.want) {
			t.Errorf("%s %s gives %s\nwant %s", c.operation, c.request, got, c.want)
		}
	}
}

func TestADocumentDoesNotRepeatItsCheckStatements(t *testing.T) {
	document, err := Load(t.Context(), "m.ccs", "P = 0; check P satisfies tt;")
	if err != nil || len(document.Checks) > 0 {
		t.Errorf("got %+v, %v", document, err)
	}
}

func TestAProcessThatIsWrittenOutWithDataIsReplayed(t *testing.T) {
	const request = `{"model":"P = in(x: 0..1).0;","left":"in(x: 0..1).'out(x).0","right":"P","relation":"weak-bisim"}`
	if result, failure := work(t, "replay", request); !strings.Contains(string(result), `"path":[0,`) {
		t.Errorf("got %s%s", result, failure)
	}
}
