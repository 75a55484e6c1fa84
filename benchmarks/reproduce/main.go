// Reproduce repeats the paper's experiments and ours, and writes a report with
// its tables, CSV files and plots. scripts/reproduce.sh runs it.
package main

import "github.com/localk-dev/bisim/benchmarks/internal/experiment"

func main() {
	experiment.Main(experiment.Program{Title: "Performance", Finish: drawPlots})
}

func drawPlots(report *experiment.Report, folder string) error {
	for _, section := range report.Sections {
		for _, p := range section.Plots {
			if err := draw(p, folder); err != nil {
				return err
			}
		}
	}
	return nil
}
