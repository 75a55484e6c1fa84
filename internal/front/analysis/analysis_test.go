package analysis

import (
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/dialect"
)

// check returns the warnings and the mistakes of a source, in CWB-NC if it starts with proc.
func check(t *testing.T, source string) ([]text.Diagnostic, error) {
	d := dialect.CCS
	if strings.HasPrefix(source, "proc") {
		d = dialect.CWBNC
	}
	meter := limit.Watch(t.Context())
	scope := NewScope()
	reader := dialect.Open(meter, &text.Source{Name: "m.ccs", Text: source}, d, scope.Processes.IsDefined)
	checker := NewChecker(meter, reader.Report(), scope, false)
	for {
		statement, err := reader.Next()
		if err != nil {
			break
		}
		checker.Statement(statement)
	}
	err := checker.Finish()
	return reader.Report().Warnings, err
}

func TestWarnings(t *testing.T) {
	for source, want := range map[string]string{
		`P = (a!.0 | a?.0);`:                 "write 'a",
		`P = (a'.0 | a.0);`:                  "write 'a",
		`P = (a!x.0 | a?x.0);`:               "never shake hands",
		`P = a!.a?.'b.0;`:                    "",
		`P = (send.0 | 'sned.0) \ {send};`:   "is sned meant to be send?",
		`P = (a.0 | ('b.0)[a/b]) \ {a, c};`:  "",
		`P = t.nil;`:                         "t is an ordinary action",
		`proc P = t.nil`:                     "",
		`proc P = t.nil Q = a.0`:             "t is silent here",
		`P = a.a'.P;`:                        "",
		`P = pay'cargo.P;`:                   "write pay.'cargo",
		`P = 'pay'cargo.P;`:                  "write 'pay.'cargo",
		`P = a'1.b''.P;`:                     "",
		`P = a.0 | 'a.0 \ {a};`:              "restriction covers only 0",
		`P = a.0 | 'a.nil \ L; set L = {a};`: "restriction covers only 0",
		`P = a.0[b/a];`:                      "relabelling covers only 0",
		`P = (a.0 | 'a.0) \ {a};`:            "",
		`proc P = a.'a.nil \ {a}`:            "",
		`proc P = a.'a.nil | nil \ {a}`:      "restriction covers only 0",
		`set L = {a}; P = a.P;`:              "",
		`set L = {a}; P = (a.P) \ L;`:        "no partner",
		`set L = {a}; P = (a.P) \ {a};`:      "1:27: warning: the restricted channel a",
		`P = (0 | 0) \ {a};`:                 "restriction covers only 0",
		`P = t.0;`:                           "",

		`P = ('a(1).0 | a(x, y).0) \ {a};`:              "1:6: warning: this 'a has 1 value, and no a has as many",
		`P = ('a[1].0 | a(1).0) \ {a};`:                 "this a has 1 value, and no 'a",
		`P = ('a(1).'a.0 | a(x).a.0) \ {a};`:            "",
		`P = 'a(1).0 | a.0;`:                            "",
		`P = ('a(1).a.0 | 'a.0 | (b(x).0)[a/b]) \ {a};`: "",
		`P = a(x: [0..3]).P;`:                           "without brackets",
		`P = sum x: [0..3] . a.P;`:                      "without brackets",
		`type T = [0..3]; P = 0;`:                       "without brackets",
		`P = a(x: [0..1, 2..3]).'b([0..3]).P;`:          "",
	} {
		warnings, err := check(t, source)
		got := fmt.Sprint(warnings)
		unwanted := want == "" && len(warnings) > 0
		if err != nil || unwanted || !strings.Contains(got, want) {
			t.Errorf("%s: %s and %v, want %q", source, got, err, want)
		}
	}
}

func TestEachUnguardedCycleIsReportedOnce(t *testing.T) {
	var ring strings.Builder
	for i := range 20 {
		fmt.Fprintf(&ring, "N%d = N%d;", i, (i+1)%20)
	}
	for source, want := range map[string]string{
		"P = a.P + Q; Q = b.P;":            "",
		"P = Q | Q; Q = R + R; R = a.P;":   "",
		"P = Q; Q = Q + Q;":                "Q -> Q",
		"P = Q; Q = R + P; R = P;":         "P -> Q -> P",
		`P = (P | Q) \ {a}; Q = R; R = Q;`: "P -> P; Q -> R -> Q",
		ring.String():                      "N0 -> N1 -> N2 -> N3 -> N4 -> N5 -> N6 -> N7 -> … -> N18 -> N19 -> N0",
	} {
		_, err := check(t, source)
		found, _ := err.(text.Errors)
		var cycles []string
		for _, mistake := range found {
			cycles = append(cycles, strings.TrimPrefix(mistake.Message, "unguarded recursion: "))
		}
		if got := strings.Join(cycles, "; "); got != want {
			t.Errorf("%s: %q, want %q", source, got, want)
		}
	}
}
