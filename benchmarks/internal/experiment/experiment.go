// Package experiment measures bisim, alone and beside its peers, and writes up the results.
//
// An experiment is one section of the report, one CSV file and one source file.
// Most of its rows are trials: commands that do the same work, run in turn as
// whole processes. The same trials serve to compare two builds of bisim.
//
// A wrong verdict or a crash of a command is a fault: it is shown in its cell,
// the run goes on, and the exit code is 1. A failure of the lab itself, such as a
// full disk or an interrupt, unwinds to [Main] by way of limit.Throw.
package experiment

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// An experiment makes one section of the report.
type experiment struct {
	name  string // for -only, and of its CSV file
	title string // of its section
	peer  string // the flag of the peer that it is measured beside, if any
	run   func(*lab)

	// trials lists the rows to compare with a baseline. It is nil for an
	// experiment that calls the library in this process.
	trials func(*lab) []trial
}

// experiments is in the order of the report.
var experiments = []experiment{
	{
		name: "bisimulation", title: "Table 1: weak bisimilarity", peer: "caal",
		run: (*lab).bisimulation, trials: (*lab).bisimulationTrials,
	},
	{
		name: "wctl", title: "Table 1: weighted CTL", peer: "wktool",
		run: (*lab).wctl, trials: (*lab).wctlTrials,
	},
	{
		name: "oracles", title: "The comparison of oracles",
		run: (*lab).oracles,
	},
	{
		name: "local-global", title: "Table 2: LocalK against GlobalK",
		run: (*lab).localGlobal, trials: (*lab).localGlobalTrials,
	},
	{
		name: "scaling", title: "Time and memory against size",
		run: (*lab).scaling, trials: (*lab).scalingTrials,
	},
	{
		name: "protocols", title: "Protocols",
		run: (*lab).protocols, trials: (*lab).protocolTrials,
	},
	{
		name: "changes", title: "What each change buys",
		run: (*lab).changes,
	},
	{
		name: "mcrl2", title: "Against mCRL2's ltscompare", peer: "ltscompare",
		run: (*lab).mcrl2, trials: (*lab).mcrl2Trials,
	},
	{
		name: "divergence", title: "Divergence and failures against ltscompare", peer: "ltscompare",
		run: (*lab).divergence, trials: (*lab).divergenceTrials,
	},
	{
		name: "minimisation", title: "Against mCRL2's ltsconvert", peer: "ltsconvert",
		run: (*lab).minimisation, trials: (*lab).minimisationTrials,
	},
	{
		name: "overheads", title: "The price of evidence",
		run: (*lab).overheads, trials: (*lab).overheadTrials,
	},
	{
		name: "footprint", title: "Start-up, and the cost of a state",
		run: (*lab).footprint, trials: (*lab).footprintTrials,
	},
}

// choose returns the named experiments, or all if none is named, in the order to
// run them. Those that work in this process come last, because a child's peak
// memory is never reported as less than its parent's.
func choose(names []string) ([]experiment, error) {
	var known []string
	var children, inProcess []experiment
	for _, e := range experiments {
		known = append(known, e.name)
		if len(names) > 0 && !slices.Contains(names, e.name) {
			continue
		}
		if e.trials == nil {
			inProcess = append(inProcess, e)
		} else {
			children = append(children, e)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			hint := text.Suggest(name, known, "experiments")
			return nil, fmt.Errorf("there is no experiment named %s; %s", name, hint)
		}
	}
	return append(children, inProcess...), nil
}

// describeExperiments lists the experiments for the help.
func describeExperiments() string {
	var s strings.Builder
	for _, e := range experiments {
		fmt.Fprintf(&s, "  %-14s %s", e.name, e.title)
		if e.peer != "" {
			fmt.Fprintf(&s, " (with -%s)", e.peer)
		}
		s.WriteString("\n")
	}
	return s.String()
}
