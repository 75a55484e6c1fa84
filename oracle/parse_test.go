package oracle_test

import (
	"strings"
	"testing"

	fp "github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/oracle"
)

func TestMistakesInAnExpression(t *testing.T) {
	for expression, want := range map[string]string{
		"smx":       "did you mean smax?",
		"now":       "now is a global oracle",
		"bool":      "only to Boolean",
		"comp(3)":   "only to Boolean",
		"smax &":    "needs a name at its end",
		"(smax":     `needs ")"`,
		"down smax": `needs "(" at "smax"`,
		"smax smax": `needs "&"`,
	} {
		_, err := oracle.ParseLocal[fp.Cost](expression, nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", expression, err, want)
		}
	}
}
