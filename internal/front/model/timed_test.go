package model

import (
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
)

func FuzzParseTimed(f *testing.F) {
	f.Add(`const D = 2; P = (D.a.P + 1.1.tau.Q(1) | 3.'a.0) \ {a}; Q(n) = n.c(x: 0..1).(n * x).P[b/c];`)
	f.Add("P = sum i: 0..2 . i.a.P; check P untimed strong-sim 2.P; check P satisfies <<1,(2 + 1)>>[0]ff;")
	read := func(m *limit.Meter, name, content string) (*Model, error) { return ParseTimed(m, name, content, nil) }
	fuzz(f, read, mistakes)
}
