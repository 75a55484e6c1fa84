package hml

import (
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestLevels(t *testing.T) {
	for _, c := range []struct {
		text      string
		level     int // of X
		recursive bool
	}{
		{text: "X max= tt; X"},
		{text: "X min= <a>X; X", recursive: true},
		{text: "X max= <a>X; X", level: 1, recursive: true},
		{text: "X max= <a>Y; Y max= <b>X; X", level: 1, recursive: true},
		{text: "X min= Y; Y max= <a>Y; X", level: 1},
		{text: "X max= Y and [-]X; Y max= <a>Y; X", level: 1, recursive: true},
		{text: "Y max= <a>Y; X min= Y or <->X; X", level: 2, recursive: true},
		{text: "X min= <a>Z; Z min= Y or <b>X; Y max= <a>Y; X", level: 2, recursive: true},
	} {
		x := naive.Must(Parse(limit.Watch(t.Context()), "f", c.text)).Top().Definition
		if x.Level != c.level || x.Recursive != c.recursive {
			t.Errorf("%s: level %d, recursive %t", c.text, x.Level, x.Recursive)
		}
	}
}

func TestAlternationIsReportedAtItsFirstDefinition(t *testing.T) {
	const text = "A max= B;\nB max= <a>C;\nC max= <a>D;\nD min= <a>B;\nA"
	_, err := Parse(limit.Watch(t.Context()), "f", text)
	const want = "f:3:1: alternating definitions have no order: C and D depend"
	if !strings.HasPrefix(fmt.Sprint(err), want) {
		t.Errorf("got %v", err)
	}
}
