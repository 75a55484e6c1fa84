package check_test

import (
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/encode"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
	"github.com/localk-dev/bisim/lts"
)

func TestSuccessorsMayComeInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPair(t)
		options := rapid.SampledFrom(strategies).Draw(t, "options")
		options.NoEvidence = rapid.Bool().Draw(t, "no evidence")
		for _, options.Relation = range encode.Relations() {
			left, right := p.left.Untidy(new(lts.Alphabet)), p.right.Untidy(new(lts.Alphabet))
			r := naive.Must(check.Compare(t.Context(), left, right, options))
			if (r.Verdict == check.Holds) != naive.Related(string(options.Relation), p.left, p.right) {
				t.Fatalf("%s: %v", options.Relation, r.Verdict)
			}
		}
		text := naive.RandomHML(t)
		f := naive.Must(logic.ParseHML(t.Context(), "f", text))
		r := naive.Must(check.Verify(t.Context(), p.left.Untidy(new(lts.Alphabet)), f, options))
		if (r.Verdict == check.Holds) != p.left.Satisfying(parseHML(text))[0] {
			t.Fatalf("%s: %v", text, r.Verdict)
		}
	})
}

func TestLabelsAddedDuringTheSearchAreHiddenToo(t *testing.T) {
	left := naive.LTS{{{Label: "a", To: 1}}, {{Label: "hop", To: 0}}}.Untidy(new(lts.Alphabet))
	right := naive.LTS{{{Label: "a", To: 0}}}.Untidy(new(lts.Alphabet))
	r := naive.Must(check.Compare(t.Context(), left, right, check.Options{Silent: []string{"hop"}}))
	if r.Verdict != check.Holds {
		t.Errorf("%+v", r)
	}
}

// wrapped hides the type of a system.
type wrapped struct{ lts.System }

func TestASystemThatMakesNoSenseIsAnError(t *testing.T) {
	for want, bad := range map[string]lts.Transition{"alphabet": {Action: 8}, "negative": {Target: -1}, "7": {Target: 7}} {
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

func TestASpecificationCanBeShared(t *testing.T) {
	spec := chain(3, "a")
	labels := spec.Alphabet().Len()
	var users sync.WaitGroup
	for _, label := range []string{"b", "c", "d", "e"} {
		users.Go(func() {
			f := naive.Must(logic.ParseHML(t.Context(), "f", "<<"+label+">>tt"))
			for _, options := range []check.Options{{}, {Silent: []string{label + "2"}}} {
				compared := naive.Must(check.Compare(t.Context(), spec, chain(3, label), options))
				verified := naive.Must(check.Verify(t.Context(), spec, f, options))
				if compared.Verdict != check.Fails || verified.Verdict != check.Fails {
					t.Errorf("%s: %v and %v", label, compared.Verdict, verified.Verdict)
				}
			}
		})
	}
	users.Wait()
	if spec.Alphabet().Len() != labels {
		t.Errorf("the alphabet grew from %d to %d", labels, spec.Alphabet().Len())
	}
}
