package experiment

import (
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// A ladder is the sizes at which a family is measured.
type ladder struct {
	family string
	sizes  []int // rising, to beyond what takes mostSeconds; a quick run takes the first three

	// A baseline is compared at both of these, and evidence is priced at the first.
	medium int // it takes under a second
	large  int // it takes a few seconds
}

var ladders = []ladder{
	{family: "abp", sizes: []int{4, 8, 14, 36, 100, 256, 500, 1000, 2000, 4000}, medium: 14, large: 36},
	{family: "leader", sizes: []int{10, 30, 60, 100, 140, 170, 200}, medium: 60, large: 140},
	{family: "scheduler", sizes: []int{10, 50, 200, 1000, 5000, 20_000, 30_000}, medium: 200, large: 20_000},
	{family: "buffer", sizes: []int{10, 50, 300, 1000, 2000, 3000, 4000}, medium: 300, large: 3000},
	{family: "philosophers", sizes: []int{10, 50, 300, 2000, 10_000, 30_000, 50_000}, medium: 300, large: 30_000},
	{family: "fifo", sizes: []int{8, 12, 16, 18, 19, 20}, medium: 16, large: 20},
}

// protocolLadders are the textbook protocols. Their medium and large sizes are within
// reach of composition, so that a build without decision diagrams can be compared.
var protocolLadders = []ladder{
	{family: "raymond", sizes: []int{3, 7, 11, 31, 100, 250, 500, 700, 1000}, medium: 7, large: 11},
	{family: "gobackn", sizes: []int{2, 3, 4, 5, 6, 7, 8}, medium: 3, large: 4},
	{family: "german", sizes: []int{3, 5, 8, 14, 20, 30, 40, 48}, medium: 8, large: 11},
	{family: "twophase", sizes: []int{5, 10, 40, 100, 400, 700, 1000, 1500}, medium: 100, large: 400},
	{family: "echo", sizes: []int{3, 6, 12, 30, 100, 200, 400, 800, 1600}, medium: 12, large: 30},
	{family: "filterlock", sizes: []int{2, 3, 4, 5}, medium: 3, large: 4},
	{family: "fastmutex", sizes: []int{2, 3, 4, 5, 6}, medium: 4, large: 5},
}

// mostSeconds is the time of a run that ends the climb.
const mostSeconds = 10

func (l *lab) scalingTrial(m model) trial { return l.trialOn(m, l.check("default")) }

func (l *lab) scalingTrials() []trial { return l.ladderTrials(ladders) }

func (l *lab) protocolTrials() []trial { return l.ladderTrials(protocolLadders) }

func (l *lab) ladderTrials(ladders []ladder) []trial {
	var models []model
	for _, ladder := range ladders {
		models = append(models, correct(ladder.family, ladder.medium))
		if !l.quick {
			models = append(models, correct(ladder.family, ladder.large))
		}
	}
	return trialsOf(models, l.scalingTrial)
}

// scaling shows how far the families of lines and rings can be taken.
func (l *lab) scaling() { l.climbAll("scaling", ladders) }

// protocols shows how far the textbook protocols can be taken.
func (l *lab) protocols() { l.climbAll("protocols", protocolLadders) }

// climbAll fills a section, whose plots are in files that start with a name.
func (l *lab) climbAll(name string, ladders []ladder) {
	l.startTable("`bisim check` with no flags on the correct models, up each ladder of sizes until a run takes "+
		"over 10 s. The last column is the largest system that reduction built, or the diagram of the "+
		"reachable states.",
		"Family", "Sizes measured", "Largest within 10 s", "Its time and memory", "Won by", "What it built")
	const xLabel = "size of the model"
	l.section.Plots = []Plot{
		{File: name + "-time.svg", Title: "Time to decide weak bisimilarity", X: xLabel, Y: "seconds", LogX: true},
		{File: name + "-memory.svg", Title: "Peak memory", X: xLabel, Y: "megabytes", LogX: true},
	}
	timePlot := &l.section.Plots[0]
	memoryPlot := &l.section.Plots[1]
	for _, ladder := range ladders {
		times, memories := l.climb(ladder)
		timePlot.Curves = append(timePlot.Curves, times)
		memoryPlot.Curves = append(memoryPlot.Curves, memories)
	}
}

// climb measures a ladder, and adds its row.
func (l *lab) climb(ladder ladder) (times, memories Curve) {
	times.Name = ladder.family
	memories.Name = ladder.family
	var sizes []string
	largest := 0
	atLargest := result{status: notRun}
	for _, size := range pick(l, ladder.sizes, ladder.sizes[:3]) {
		r := l.measure(l.scalingTrial(correct(ladder.family, size)))[0]
		if !r.ok() {
			break
		}
		sizes = append(sizes, strconv.Itoa(size))
		times.add(float64(size), r.seconds)
		memories.add(float64(size), r.megabytes)
		if r.seconds > mostSeconds {
			break
		}
		largest = size
		atLargest = r
	}
	l.addRow(ladder.family, strings.Join(sizes, ", "), text.Number(largest),
		atLargest.cost(), atLargest.stats.Strategy, built(atLargest))
	return times, memories
}

// built describes the largest thing that a run's engine made.
func built(r result) string {
	if r.stats.Reachable != nil {
		return text.Count(r.stats.Nodes, "node") + " for " + text.HugeCount(r.stats.Reachable, "state")
	}
	return text.Count(r.stats.Largest, "state")
}
