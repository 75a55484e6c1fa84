package model

import (
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
)

// Each body means the same in a CWB-NC file, and as an argument to one, as its twin does in CAAL.
func TestCWBNC(t *testing.T) {
	const shared = "set L = {a}\nproc A = a.b.nil\n"
	for body, twin := range map[string]string{
		`a.t.b.nil`:              `a.tau.b.0`,
		`tau.t1.t'.nil`:          `tau.t1.t'.0`,
		`A[t/a]`:                 `tau.b.0`,
		`a.nil \ {a}`:            `0`,
		`b.a.nil \ L`:            `b.0`,
		`b.a.nil \ a \ b`:        `0`,
		`a.(A \ {a})`:            `a.0`,
		`a.A[c/a]`:               `a.c.b.0`,
		`b.A[c/a] \ {c}`:         `b.0`,
		`b.A \ {a} [c/b]`:        `c.0`,
		`a.nil + a.b.nil \ {a}`:  `a.0`,
		`a.nil | 'a.b.nil \ {a}`: `a.0`,
	} {
		want := naive.Of(process("P = "+twin, "P"))
		for source, argument := range map[string]string{shared + "proc P = " + body: "P", shared: body} {
			if got := naive.Of(process(source, argument)); !naive.Related("strong-bisim", got, want) {
				t.Errorf("%s in %q gives %v", argument, source, got)
			}
		}
	}
}

func TestOnlyTheKeywordProcChoosesCWBNC(t *testing.T) {
	for source, want := range map[string]bool{
		"P = t.nil":                 false,
		"* proc P = nil\nP = t.0":   false,
		"P = t.proc.nil Q = nil":    false,
		"P = t.nil\nproc Q = a.nil": true,
	} {
		if silent := naive.Of(process(source, "P")).HasTrace(false, []string{"tau"}); silent != want {
			t.Errorf("in %q, t is silent: %v", source, silent)
		}
	}
}
