package check_test

import (
	"context"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

// A spy hands out the default oracles as a caller's own, and counts their calls.
type spy struct{ local, global, localCost, globalCost int }

func (s *spy) oracles() check.Oracles {
	return check.Oracles{
		Local:      counted(&s.local, oracle.LocSmax[bool]),
		Global:     counted(&s.global, oracle.Smax[bool]),
		LocalCost:  counted(&s.localCost, oracle.LocSmax[fixpoint.Cost]),
		GlobalCost: counted(&s.globalCost, oracle.Smax[fixpoint.Cost]),
	}
}

func counted[V any](
	calls *int, refine func(V, fixpoint.Relation) fixpoint.Relation,
) func(V, fixpoint.Relation) fixpoint.Relation {
	return func(view V, r fixpoint.Relation) fixpoint.Relation {
		*calls++
		return refine(view, r)
	}
}

// called returns the names of the fields of Oracles that were used.
func (s *spy) called() string {
	calls := map[string]int{"Local": s.local, "Global": s.global, "LocalCost": s.localCost, "GlobalCost": s.globalCost}
	maps.DeleteFunc(calls, func(_ string, n int) bool { return n == 0 })
	return strings.Join(slices.Sorted(maps.Keys(calls)), " ")
}

const vending = "Machine = coin.(tea.0 + coffee.0); Fickle = coin.tea.0 + coin.coffee.0;"

// A question is one entry point of the package, with an input and its right answer.
type question struct {
	name          string
	ask           func(check.Options) (answer string, err error)
	want          string
	local, global string // the fields of Oracles that it uses
}

// summary writes a verdict and its evidence.
func summary(r check.Result, err error) (string, error) {
	return fmt.Sprintf("%v, formula %q, %d runs", r.Verdict, r.Formula, len(r.Runs)), err
}

func solve(equations string, options check.Options) (string, error) {
	solution, err := check.Solve(context.Background(), "s.eq", equations, "", options)
	return solution.Value, err
}

var questions = []question{
	{
		name: "Compare",
		ask:  func(o check.Options) (string, error) { return summary(compare(vending, "Machine", "Fickle", o)) },
		want: `fails, formula "[[coin]]<<coffee>>tt", 2 runs`, local: "Local", global: "Global",
	},
	{
		name: "Verify",
		ask: func(o check.Options) (string, error) {
			return summary(verify(process(vending, "Machine"), "Tea min= <tea>tt or <->Tea; Tea", o))
		},
		want: `holds, formula "", 1 runs`, local: "Local", global: "Global",
	},
	{
		name: "VerifyWeighted",
		ask: func(o check.Options) (string, error) {
			return summary(verifyWeighted(weighted("System := <a,2>.<b,3>.g:0;"), "EF[<=5] g", o))
		},
		want: `holds, formula "", 1 runs`, local: "LocalCost", global: "GlobalCost",
	},
	{
		name: "Solve over Booleans",
		ask:  func(o check.Options) (string, error) { return solve("x = y | z; y = y & z; z = tt;", o) },
		want: "tt", local: "Local", global: "Global",
	},
	{
		name: "Solve over costs",
		ask:  func(o check.Options) (string, error) { return solve("domain cost; x = y + 2; y = 3;", o) },
		want: "5", local: "LocalCost", global: "GlobalCost",
	},
}

func TestEachQuestionCallsTheCustomOracleOfItsType(t *testing.T) {
	for _, q := range questions {
		for algorithm, field := range map[check.Algorithm]string{check.LocalK: q.local, check.GlobalK: q.global} {
			for _, mode := range reductions {
				var s spy
				got, err := q.ask(check.Options{Algorithm: algorithm, Reduce: mode, Custom: s.oracles()})
				if got != q.want || err != nil {
					t.Errorf("%s, %s, %s: got %s, %v; want %s", q.name, algorithm, mode, got, err, q.want)
				}
				if s.called() != field {
					t.Errorf("%s, %s, %s: called %q, want %q", q.name, algorithm, mode, s.called(), field)
				}
			}
		}
	}
}

func TestACustomOracleOfAnotherTypeIsRefused(t *testing.T) {
	for _, q := range questions {
		var s spy
		others := s.oracles()
		reflect.ValueOf(&others).Elem().FieldByName(q.local).SetZero()
		_, err := q.ask(check.Options{Custom: others})
		if !strings.Contains(fmt.Sprint(err), "needs a custom oracle of type fixpoint.LocalOracle") {
			t.Errorf("%s: got %v", q.name, err)
		}
	}
}

func TestAnOracleCannotBeBothNamedAndCustom(t *testing.T) {
	for _, q := range questions {
		var s spy
		_, err := q.ask(check.Options{Oracle: "triv", Custom: s.oracles()})
		if !strings.Contains(fmt.Sprint(err), "choose one") {
			t.Errorf("%s: got %v", q.name, err)
		}
	}
}

func TestACustomOracleKeepsComposition(t *testing.T) {
	var s spy
	r := naive.Must(compare(model("buffer", 30, true), "Impl", "Spec", check.Options{Custom: s.oracles()}))
	if r.Verdict != check.Fails || r.Stats.Strategy != "compositional reduction" || len(r.Runs) != 2 {
		t.Errorf("%+v", r)
	}
	if s.called() != "Local" {
		t.Errorf("called %q", s.called())
	}
}

func TestACustomOracleKeepsTheLimits(t *testing.T) {
	for _, mode := range reductions {
		var s spy
		r, err := compare(endless, "P", "Q", check.Options{Reduce: mode, MaxStates: 60, Custom: s.oracles()})
		if !stoppedByLimit(r) || r.Limit.Limit != check.LimitStates {
			t.Errorf("%s: %v, %v", mode, r.Verdict, err)
		}
	}
}
