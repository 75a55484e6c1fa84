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
	{family: "abp", sizes: []int{4, 8, 14, 20, 26, 32, 36, 40}, medium: 14, large: 36},
	{family: "leader", sizes: []int{10, 30, 60, 100, 140, 170, 200}, medium: 60, large: 140},
	{family: "scheduler", sizes: []int{10, 50, 200, 1000, 5000, 20_000, 30_000}, medium: 200, large: 20_000},
	{family: "buffer", sizes: []int{10, 50, 300, 1000, 2000, 3000, 4000}, medium: 300, large: 3000},
	{family: "philosophers", sizes: []int{10, 50, 300, 2000, 10_000, 30_000, 50_000}, medium: 300, large: 30_000},
	{family: "fifo", sizes: []int{8, 12, 16, 18, 19, 20}, medium: 16, large: 20},
}

// mostSeconds is the time of a run that ends the climb.
const mostSeconds = 10

func (l *lab) scalingTrial(m model) trial { return l.trialOn(m, l.check("default")) }

func (l *lab) scalingTrials() []trial {
	var models []model
	for _, ladder := range ladders {
		models = append(models, correct(ladder.family, ladder.medium))
		if !l.quick {
			models = append(models, correct(ladder.family, ladder.large))
		}
	}
	return trialsOf(models, l.scalingTrial)
}

// scaling shows how far each family can be taken.
func (l *lab) scaling() {
	l.startTable("`bisim check` with no flags on the correct models, up each ladder of sizes until a run takes "+
		"over 10 s. The last column is the most states in any system that the reduction kept.",
		"Family", "Sizes measured", "Largest within 10 s", "Its time and memory", "Largest system built")
	const xLabel = "size of the model"
	l.section.Plots = []Plot{
		{File: "scaling-time.svg", Title: "Time to decide weak bisimilarity", X: xLabel, Y: "seconds", LogX: true},
		{File: "scaling-memory.svg", Title: "Peak memory", X: xLabel, Y: "megabytes", LogX: true},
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
		atLargest.cost(), text.Count(atLargest.stats.Largest, "state"))
	return times, memories
}
