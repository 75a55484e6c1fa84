package product_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/lts"
)

func TestAnySystemIsAProcess(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := naive.RandomLTS(t, 6)
		for _, system := range []lts.System{l.Explicit(new(lts.Alphabet)), l.Untidy(new(lts.Alphabet))} {
			back := product.AsSystem(product.Of(system))
			if !naive.Related("strong-bisim", l, naive.Of(back)) {
				t.Fatalf("as a %T, this comes back different:\n%s", system, l.CCS("S"))
			}
		}
	})
}

func TestMalformedSystemsAreErrors(t *testing.T) {
	for want, transition := range map[string]lts.Transition{
		"not in its alphabet": {Action: 8},
		"negative state":      {Action: lts.Tau, Target: -1},
	} {
		e := lts.NewExplicit(new(lts.Alphabet))
		e.Add(transition)
		// Wrapped, it is checked on demand and not at once.
		for _, system := range []lts.System{e, struct{ lts.System }{e}} {
			err := limit.Try(func() { statesOf(product.Of(system)) })
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%T with %v: got %v, want %q", system, transition, err, want)
			}
		}
	}
}
