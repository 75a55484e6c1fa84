package label

import (
	"strings"
	"testing"
)

func TestAWildcardIsOneWholeValue(t *testing.T) {
	for _, c := range []struct {
		pattern, label string
		want           bool
	}{
		{"c[_](_, 3)", "c[12]([1, [2]], 3)", true},
		{"c(_, 3)", "c(f(1, 2),3)", true},
		{"c(_)", "c(1, 2)", false},
		{"c(_)", "'c(1)", false},
		{"c(_)", "c", false},
		{"c(_)", "cd(1)", false},
		{"c[_]", "c[1][2]", false},
		{"c[_]", "c[1](2)", false},
		{"c(1)", "c(12)", false},
		{"c(_)", "c((", false},
	} {
		if got := Pattern(strings.ReplaceAll(c.pattern, "_", Wildcard)).Matches(c.label); got != c.want {
			t.Errorf("%s matches %s: %t", c.pattern, c.label, got)
		}
	}
}
