package engine_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine"
)

// A fake is an engine, its one search and its answer. It does the same work in each
// turn, and in its last gives an error or else the answer.
type fake struct {
	engine.Answer // never called

	name      string
	work      int64
	setsPace  bool
	lastRound int
	err       error

	log      *[]string // of the turns of all the fakes
	question engine.Question
	stopped  bool
}

// never is the last round of a fake that would go on for ever.
const never = -1

func (f *fake) Start(q engine.Question) engine.Search {
	f.question = q
	return f
}

func (f *fake) Advance(turn engine.Turn) (engine.Progress, error) {
	entry := fmt.Sprintf("%s in round %d after %d", f.name, turn.Round, turn.Pace)
	if turn.Alone {
		entry += ", alone"
	}
	*f.log = append(*f.log, entry)

	progress := engine.Progress{Work: f.work, SetsPace: f.setsPace}
	if turn.Round != f.lastRound {
		return progress, nil
	}
	if f.err == nil {
		progress.Answer = f
	}
	return progress, f.err
}

func (f *fake) Stats() engine.Stats { return engine.Stats{Strategy: f.name} }

func (f *fake) Stop() {
	if !f.stopped {
		*f.log = append(*f.log, f.name+" stops")
	}
	f.stopped = true
}

// decide runs some fakes, and checks that each had the question and was stopped.
func decide(t *testing.T, fakes ...*fake) (outcome engine.Outcome, log []string, err error) {
	t.Helper()
	var engines []engine.Engine
	for _, f := range fakes {
		f.log = &log
		engines = append(engines, f)
	}
	q := engine.Question{Relation: relation.Named(relation.WeakBisim)}
	outcome, err = engine.Decide(q, engines...)
	for _, f := range fakes {
		if f.question.Relation != q.Relation || !f.stopped {
			t.Errorf("%s was asked %+v, and stopped is %v", f.name, f.question, f.stopped)
		}
	}
	return outcome, log, err
}

func checkLogStarts(t *testing.T, log []string, want ...string) {
	t.Helper()
	if len(log) < len(want) || !slices.Equal(log[:len(want)], want) {
		t.Errorf("the log is\n%s\nwant\n%s", strings.Join(log, "\n"), strings.Join(want, "\n"))
	}
}

func TestEnginesTakeTurnsUntilOneAnswers(t *testing.T) {
	a := &fake{name: "a", work: 1, lastRound: never}
	b := &fake{name: "b", work: 10, setsPace: true, lastRound: 1}
	c := &fake{name: "c", work: 100, lastRound: 1}
	outcome, log, err := decide(t, a, b, c)
	checkLogStarts(t, log,
		"a in round 0 after 0",
		"b in round 0 after 0",
		"c in round 0 after 10",
		"a in round 1 after 10",
		"b in round 1 after 10",
		"c stops")
	want := engine.Outcome{Answer: b, Stats: b.Stats(), Work: 122}
	if outcome != want || err != nil {
		t.Errorf("got %+v, %v; want %+v", outcome, err, want)
	}
}

func TestASingleEngineIsAlone(t *testing.T) {
	_, log, _ := decide(t, &fake{name: "a", work: 1, setsPace: true, lastRound: 1})
	checkLogStarts(t, log, "a in round 0 after 0, alone", "a in round 1 after 1, alone")
}

func TestThePaceDoublesOnceNobodySetsIt(t *testing.T) {
	leader := &fake{name: "leader", work: 5000, setsPace: true, err: engine.ErrDeclined}
	a := &fake{name: "a", lastRound: 3}
	_, log, _ := decide(t, leader, a, &fake{name: "b", lastRound: never})
	if !slices.Contains(log, "a in round 3 after 20000") {
		t.Errorf("the log is %q", log)
	}
}

func TestDecliningHidesNoLimit(t *testing.T) {
	full := &fake{name: "full", err: &limit.Error{Kind: limit.Memory}}
	outcome, _, err := decide(t, full, &fake{name: "unable", lastRound: 1, err: engine.ErrDeclined})
	if !errors.Is(err, full.err) || outcome.Stats != full.Stats() {
		t.Errorf("got %+v, %v", outcome, err)
	}
}

// It is stopped at once, since the others may need its memory.
func TestAnEngineOutOfRoomDropsOut(t *testing.T) {
	for _, kind := range []limit.Kind{limit.States, limit.Memory, limit.Size} {
		a := &fake{name: "a", work: 1, lastRound: 1, err: &limit.Error{Kind: kind}}
		b := &fake{name: "b", work: 10, setsPace: true, lastRound: 2}
		outcome, log, err := decide(t, a, b)
		checkLogStarts(t, log,
			"a in round 0 after 0",
			"b in round 0 after 0",
			"a in round 1 after 10",
			"a stops",
			"b in round 1 after 10, alone",
			"b in round 2 after 10, alone")
		if outcome.Answer != b || outcome.Work != 32 || err != nil {
			t.Errorf("%s: got %+v, %v", kind, outcome, err)
		}
	}
}

func TestTheLimitOfTheLastEngineLeftIsReported(t *testing.T) {
	last := &fake{name: "last", lastRound: 2, err: &limit.Error{Kind: limit.States}}
	early := &fake{name: "early", lastRound: 0, err: &limit.Error{Kind: limit.Memory}}
	outcome, _, err := decide(t, last, early)
	if !errors.Is(err, last.err) || outcome.Answer != nil || outcome.Stats != last.Stats() {
		t.Errorf("got %+v, %v", outcome, err)
	}
}

func TestAnyOtherErrorEndsEverySearch(t *testing.T) {
	for _, fatal := range []error{&limit.Error{Kind: limit.Time}, context.Canceled, errors.New("a bad system")} {
		a := &fake{name: "a", err: fatal}
		b := &fake{name: "b"}
		outcome, log, err := decide(t, a, b)
		checkLogStarts(t, log, "a in round 0 after 0", "b stops")
		if !errors.Is(err, fatal) || outcome.Answer != nil {
			t.Errorf("got %+v, %v; want %v", outcome, err, fatal)
		}
	}
}

// unwinding is an engine that breaks its contract, and lets a limit out of Start.
type unwinding struct{}

func (unwinding) Start(engine.Question) engine.Search {
	limit.Throw(&limit.Error{Kind: limit.Memory})
	return nil
}

func TestSearchesAreStoppedWhenTheStackUnwinds(t *testing.T) {
	a := &fake{name: "a", log: new([]string)}
	err := limit.Try(func() { _, _ = engine.Decide(engine.Question{}, a, unwinding{}) })
	if !limit.Reached(err, limit.Memory) || !a.stopped {
		t.Errorf("got %v, and stopped is %v", err, a.stopped)
	}
}
