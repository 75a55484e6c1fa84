package check_test

import (
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

// These tests are of systems that a caller has built or implemented.

// untidy returns l with its transitions unsorted and repeated, and its labels added late.
func untidy(l naive.LTS) lts.System { return l.Untidy(new(lts.Alphabet)) }

func TestSuccessorsMayComeInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		options := oneOf(t, "options", strategies...)
		options.NoEvidence = rapid.Bool().Draw(t, "no evidence")
		for _, name := range encode.Relations() {
			options.Relation = name
			r := naive.Must(check.Compare(t.Context(), untidy(p.left), untidy(p.right), options))
			if r.Verdict != verdictOf(p.related(name)) {
				t.Fatalf("%s: %v", name, r.Verdict)
			}
		}
		text := naive.RandomHML(t)
		r := naive.Must(verify(untidy(p.left), text, options))
		if r.Verdict != verdictOf(p.left.Satisfying(parseHML(text))[0]) {
			t.Fatalf("%s: %v", text, r.Verdict)
		}
	})
}

func TestLabelsAddedDuringTheSearchAreHiddenToo(t *testing.T) {
	left := untidy(naive.LTS{{{Label: "a", To: 1}}, {{Label: "hop", To: 0}}})
	right := untidy(naive.LTS{{{Label: "a", To: 0}}})
	r := naive.Must(check.Compare(t.Context(), left, right, check.Options{Silent: []string{"hop"}}))
	if r.Verdict != check.Holds {
		t.Errorf("%+v", r)
	}
}

func TestMultiActionsOfABuiltSystemHaveNoOrder(t *testing.T) {
	for _, text := range []string{`<"a|b">tt`, `<"b|a">tt`} {
		r := naive.Must(verify(chain(1, "b|a"), text, check.Options{}))
		if r.Verdict != check.Holds || len(r.Warnings) > 0 {
			t.Errorf("%s: %v, with the warnings %v", text, r.Verdict, r.Warnings)
		}
	}
}

// wrapped hides the type of a system.
type wrapped struct{ lts.System }

func TestASystemThatMakesNoSenseIsAnError(t *testing.T) {
	for want, bad := range map[string]lts.Transition{
		"alphabet": {Action: 8},
		"negative": {Target: -1},
		"7":        {Target: 7},
	} {
		e := lts.NewExplicit(new(lts.Alphabet))
		e.Add(bad)
		for _, system := range []lts.System{e, wrapped{e}} {
			for _, options := range strategies {
				r, err := check.Compare(t.Context(), system, chain(1, "a"), options)
				if err == nil || !strings.Contains(err.Error(), want) || r.Verdict != check.Undecided {
					t.Errorf("%v with %+v: %v, %v", bad, options, r.Verdict, err)
				}
			}
		}
	}
}

// Each goroutine brings labels of its own, which must not be added to the shared alphabet.
func TestASpecificationCanBeShared(t *testing.T) {
	spec := chain(3, "a")
	labels := spec.Alphabet().Len()
	use := func(label string) {
		for _, options := range []check.Options{{}, {Silent: []string{label + "2"}}} {
			compared := naive.Must(check.Compare(t.Context(), spec, chain(3, label), options))
			verified := naive.Must(verify(spec, "<<"+label+">>tt", options))
			if compared.Verdict != check.Fails || verified.Verdict != check.Fails {
				t.Errorf("%s: %v and %v", label, compared.Verdict, verified.Verdict)
			}
		}
	}
	var users sync.WaitGroup
	for _, label := range []string{"b", "c", "d", "e"} {
		users.Go(func() { use(label) })
	}
	users.Wait()
	if spec.Alphabet().Len() != labels {
		t.Errorf("the alphabet grew from %d to %d", labels, spec.Alphabet().Len())
	}
}
