package term

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/naive"
)

// printDefinitions writes the processes of a store as a source.
func printDefinitions(s *Store) string {
	sign := "="
	if s.weighted {
		sign = ":="
	}
	var source strings.Builder
	for process, body := range s.bodies {
		p := printer{Store: s, room: 1 << 20}
		p.term(body, bindsChoice)
		fmt.Fprintf(&source, "%s %s %s;\n", s.scope.Processes.Name(int32(process)), sign, p.out.String())
	}
	return source.String()
}

func TestPrintedTermsParseBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawDialect(t)
		m := naive.RandomModel(t, naive.Shape{Weighted: d == dialect.WCCS, Spawning: true})
		printed := printDefinitions(load(d, m.Text()))
		if !unfoldsAlike(t, compile(d, printed), m) {
			t.Fatalf("%s\nis printed as\n%s", m.Text(), printed)
		}
	})
}

func TestAPrintedRestrictionReadsTheSameInEveryDialect(t *testing.T) {
	const want = `b.((a.0) \ {a})`
	s := load(dialect.CWBNC, `proc P = a.b.((a.nil) \ {a})`)
	afterA := s.Moves(s.resolve(s.makeCall(0)))[0].Target
	if got := s.Describe(afterA, nilTerm); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
