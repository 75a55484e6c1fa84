// Compare runs bisim and its peers in turn on the same work, checks that their
// verdicts agree, and prints the median ratios of time and peak memory.
//
//	go run ./benchmarks/compare -ltscompare PATH -ltsconvert PATH -aut FOLDER -caal FOLDER -wktool PATH
package main

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/benchmarks/internal/experiment"
)

func main() {
	experiment.Main("bisim and its peers", slices.Concat(experiment.Paper[:2], experiment.Peers), func(r *experiment.Report, _ string) error {
		_, err := fmt.Print(r.Markdown())
		return err
	})
}
