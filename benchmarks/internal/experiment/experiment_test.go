package experiment

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/oracle"
)

// labWith returns a lab that has built nothing.
func labWith(t *testing.T, args ...string) *lab {
	flags := flag.NewFlagSet("test", flag.PanicOnError)
	return &lab{settings: parseFlags(flags, args), ctx: t.Context(), scratch: t.TempDir()}
}

func TestEveryVerdictIsChecked(t *testing.T) {
	asks := command{verdict: saying("true", "false")}
	exit := errors.New("exit status 1")
	for _, c := range []struct {
		command command
		holds   bool
		output  string
		err     error
		want    status
	}{
		{command: asks, holds: false, output: "false\n", err: exit, want: measured},
		{command: asks, holds: true, output: "false\n", want: wrong},
		{command: asks, holds: true, output: "out of memory", want: failed},
		{command: asks, holds: true, output: "true", err: context.DeadlineExceeded, want: timedOut},
		{output: "no verdict is expected", want: measured},
		{output: "no verdict is expected", err: exit, want: failed},
	} {
		if got := judge(c.command, c.holds, c.output, c.err); got != c.want {
			t.Errorf("%q with the error %v was judged %s, want %s", c.output, c.err, got, c.want)
		}
	}
}

func TestSizesMustAgree(t *testing.T) {
	l := labWith(t)
	row := trial{name: "row", commands: []command{{name: "a"}, {name: "b"}, {name: "c"}}}
	l.findFaults(row, []result{{status: timedOut}, {size: "3 states"}, {size: "3 states"}})
	l.findFaults(row, []result{{status: notRun}, {size: "3 states"}, {size: "4 states"}})
	if got := fmt.Sprint(l.faults); got != "[row: b has 3 states, but c has 4 states]" {
		t.Errorf("the faults are %s", got)
	}
}

func TestRunsAreSummedUpByTheirMedians(t *testing.T) {
	var runs []result
	for _, x := range []float64{9, 1, 2, 4} {
		runs = append(runs, result{status: measured, seconds: x, megabytes: 10 * x})
	}
	if got := summarise(runs).cost(); got != "3.00 s, 30 MB" {
		t.Errorf("the medians are %s", got)
	}
}

func TestATimeOutBoundsTheRatio(t *testing.T) {
	got := timeRatio(result{status: timedOut, seconds: 100}, result{status: measured, seconds: 0.5})
	if got != "over 200" {
		t.Errorf("the ratio is %s", got)
	}
}

func TestClaimsFollowTheData(t *testing.T) {
	for counts, want := range map[tally]string{
		{held: 0, cases: 0}: "| c | not tested | what it needs was not run |\n",
		{held: 0, cases: 2}: "| c | not reproduced | so in 0 of 2 rows |\n",
		{held: 1, cases: 2}: "| c | partly reproduced | so in 1 of 2 rows |\n",
		{held: 2, cases: 2}: "| c | reproduced | so in 2 of 2 rows |\n",
	} {
		var r Report
		r.claimOfRows("c", counts, "so")
		if !strings.HasSuffix(r.Markdown(), want) {
			t.Errorf("%+v gives\n%s", counts, r.Markdown())
		}
	}
}

func TestOneSectionIsReplacedAndTheRestKept(t *testing.T) {
	published := string(naive.Must(os.ReadFile("../../../docs/performance/README.md")))
	published = strings.ReplaceAll(published, "\r\n", "\n")
	r := newReport("Performance")
	if !r.readMarkdown(published) || r.Markdown() != published {
		t.Fatalf("reading the published report and writing it again gives\n%s", r.Markdown())
	}
	want := strings.Replace(published, r.Sections[1].text, "New.", 1)
	want = strings.Replace(want, strings.Join(r.claims[0][1:], " | "), "not reproduced | new", 1)
	r.put(&Section{title: r.Sections[1].title, text: "New."})
	r.claimOnce(r.claims[0][0], false, "new")
	if r.Markdown() != want {
		t.Errorf("with a new section and a new claim it is\n%s", r.Markdown())
	}
	if newReport("Another title").readMarkdown(published) {
		t.Error("a report of another title was taken up")
	}
}

func TestExperimentsAreChosenByName(t *testing.T) {
	chosen := naive.Must(choose([]string{"oracles", "scaling"}))
	if len(chosen) != 2 || chosen[0].name != "scaling" {
		t.Errorf("want scaling, and then oracles since it works in this process; got %v", chosen)
	}
	_, err := choose([]string{"scalling"})
	if err == nil || !strings.Contains(err.Error(), "did you mean scaling?") {
		t.Errorf("a mistyped name gives the error %v", err)
	}
}

func TestABaselineRunsTheSameCommandsAndNoPeer(t *testing.T) {
	l := labWith(t, "-baseline", "old", "-caal", "caal", "-rows", "^bisimulation: abp 2 ")
	var names []string
	for _, e := range experiments {
		for _, pair := range l.baselineTrials(e) {
			names = append(names, pair.name)
			ours, theirs := pair.commands[0], pair.commands[1]
			if ours.program != l.binary() || theirs.program != "old" || !slices.Equal(ours.args, theirs.args) {
				t.Errorf("%s compares %v with %v", pair.name, ours, theirs)
			}
		}
	}
	want := []string{"bisimulation: abp 2 (paper)", "bisimulation: abp 2 (none)", "bisimulation: abp 2 (default)"}
	if !slices.Equal(names, want) {
		t.Errorf("the rows are %q", names)
	}
}

func TestTheSummaryNamesTheSlowerRows(t *testing.T) {
	var r ratios
	r.add("slower", 4, 2)
	r.add("faster", 1, 2)
	want := "\n\nTime: the geometric mean of 2 ratios is 1.00, from 0.50 to 2.00, with 1 above 1.1.\n- slower: 2.00"
	if got := r.summary("Time"); got != want {
		t.Errorf("the summary is %q", got)
	}
}

// Each operation solves ten systems of 3,000 equations as published.
func BenchmarkOracles(b *testing.B) {
	asPublished := fixpoint.Options[bool]{Paper: true}
	for _, name := range []string{"smax", "bool", "comp"} {
		b.Run(name, func(b *testing.B) {
			o := naive.Must(oracle.ParseLocal[bool](name, nil))
			b.ReportAllocs()
			for b.Loop() {
				for seed := range uint64(10) {
					naive.Must(fixpoint.LocalK(b.Context(), randomSystem(seed+1), 0, o, asPublished))
				}
			}
		})
	}
}
