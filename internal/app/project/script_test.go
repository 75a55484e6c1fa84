package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestWhichTextsAreScripts(t *testing.T) {
	for content, want := range map[string]bool{
		"agent P = a.P; set S = {a};":                              false,
		"P = a.P; prop Can = <a>T;":                                false,
		"P(n) = a.P(n);":                                           false,
		"P(n) = a.P(n); eq(P(0), P(1));":                           false,
		"agent P(n) = a.P(n); agent Q = P(0); eq(Q, Q);":           false,
		"agent P(n) = 'a(n).P(n); eq(P(1), P(2));":                 false,
		"type C = {red}; agent P(c) = a.P(c); eq(P(red), P(red));": false,
		"agent P(n) = a.P(n); agent Q = b(x).'c(y).Q;":             false,
		"agent P = a.P; check P satisfies AG <a>tt; eq(P, P);":     false,
		"P = a.P; prop Live = AG <a>tt; eq(P, P);":                 false,
		"proc P = t.P\neq(P, P);":                                  false,

		"P = a.P; eq(P, P);":                                 true,
		"agent P = @;":                                       true,
		"agent P(x) = x.P(x);":                               true,
		"agent P(x) = x.P(x); agent Q = P(a);":               true,
		"agent P = a.0; agent P = b.0;":                      true,
		"agent P = a.P; prop Can = <<eps>>T;":                true,
		"agent P = a.P; prop Odd = <a>; cp(P, T);":           true,
		"agent P = a.P; agent Q = b(x).'c(y).0; cp(P, <a>T)": true,
	} {
		f, _ := Parse(limit.Watch(t.Context()), "model.cwb", content)
		if isScript := f.script != nil; isScript != want {
			t.Errorf("%s is a script: %v", content, isScript)
		}
		if f, _ := Parse(limit.Watch(t.Context()), "model.ccs", content); f.script != nil {
			t.Errorf("%s is a script in a .ccs file", content)
		}
	}
}

func TestParseFollowsNoInput(t *testing.T) {
	library := filepath.Join(t.TempDir(), "lib.cwb")
	naive.Must(0, os.WriteFile(library, []byte("agent Hidden = 0;"), 0o600))
	f := naive.Must(Parse(limit.Watch(t.Context()), "model.cwb", `input "`+library+`"; agent P = 0;`))
	if len(f.Model.Names()) != 1 || !strings.Contains(f.Checks[0].Skipped, "reads no files") {
		t.Errorf("got %v and %+v", f.Model.Names(), f.Checks)
	}
}

func TestDetachedChecksKeepTheirMeaningOrAreSkipped(t *testing.T) {
	const script = "agent P = 0; prop Q = T; eq(P, 0); agent P = a.0; cp(P, Q); prop Q = F; cp(P, Q); testeq(P, P);"
	var got []string
	for _, c := range naive.Must(Parse(limit.Watch(t.Context()), "model.cwb", script)).Detached() {
		got = append(got, string(c.Relation)+c.Formula)
	}
	if strings.Join(got, ",") != ",,Q,weak-trace-eq,failures-div-eq" {
		t.Errorf("got %q", got)
	}
}

// FuzzScriptKeepsWhatAModelAsks takes texts that both readers accept. Every comparison that
// the reader of models can run must be one of the script's.
func FuzzScriptKeepsWhatAModelAsks(f *testing.F) {
	f.Add("agent P = a.'b.P \\ {a}; Q = (P | nil)[c/b]\nset S = {a}\neq(P \\ S, Q) cong(min.P, τ.Q \\ size)")
	f.Add("P = eq.agent.0 + nil.P \\ input\nQ = P // c\nprop p = max X = tt\neq((P), 0)\nsize P\necho \"x\"\neq(P,Q)")
	f.Add("eq(0, 0)a)")
	f.Fuzz(func(t *testing.T, content string) {
		m := limit.Watch(t.Context())
		asModel, err := model.Parse(m, "model.cwb", content)
		if err != nil || Format("model.cwb", content) != ".cwb" {
			return
		}
		file := naive.Must(Parse(m, "model.cwb", content))
		for _, command := range asModel.Commands() {
			want := modelCommandCheck(command)
			_, leftErr := asModel.Process(want.Left)
			_, rightErr := asModel.Process(want.Right)
			isIt := func(c Check) bool {
				if c.Line != want.Line || c.Relation != want.Relation {
					return false
				}
				_, leftErr := c.ReadingIn(file, "").Left()
				_, rightErr := c.ReadingIn(file, "").Right()
				return leftErr == nil && rightErr == nil
			}
			if leftErr == nil && rightErr == nil && !slices.ContainsFunc(file.Checks, isIt) {
				t.Errorf("%s is lost among %+v", command.Text, file.Checks)
			}
		}
	})
}
