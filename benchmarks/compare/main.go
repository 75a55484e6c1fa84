// Compare runs bisim and its peers in turn on the same work, checks that their
// verdicts agree, and prints the median ratios of time and peak memory.
//
//	go run ./benchmarks/compare -ltscompare PATH -ltsconvert PATH -aut FOLDER -caal FOLDER -wktool PATH
//
// With -baseline it compares this checkout with another build of bisim, on the
// rows of the performance report. benchmarks/README.md has the details.
//
//	go run ./benchmarks/compare -baseline PATH [-only NAMES] [-rows REGEXP] [-runs N] [-repeat-for TIME]
package main

import (
	"fmt"

	"github.com/localk-dev/bisim/benchmarks/internal/experiment"
)

func main() {
	experiment.Main(experiment.Program{
		Title:    "bisim and its peers",
		Defaults: []string{"bisimulation", "wctl", "mcrl2", "minimisation", "overheads", "footprint"},
		Finish:   printReport,
	})
}

func printReport(report *experiment.Report, _ string) error {
	_, err := fmt.Print(report.Markdown())
	return err
}
