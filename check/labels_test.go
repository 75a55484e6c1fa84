package check_test

import (
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

func TestMultiActionsOfABuiltSystemHaveNoOrder(t *testing.T) {
	for _, written := range []string{`<"a|b">tt`, `<"b|a">tt`} {
		e := lts.NewExplicit(new(lts.Alphabet))
		e.Add(lts.Transition{Action: e.Alphabet().Action("b|a")})
		f := naive.Must(logic.ParseHML(t.Context(), "f", written))
		r := naive.Must(check.Verify(t.Context(), e, f, check.Options{}))
		if r.Verdict != check.Holds || len(r.Warnings) > 0 {
			t.Errorf("%s: %v, with the warnings %v", written, r.Verdict, r.Warnings)
		}
	}
}
