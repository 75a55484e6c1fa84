package main

import (
	"image/color"
	"math"
	"path/filepath"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"

	"github.com/localk-dev/bisim/benchmarks/internal/experiment"
)

// palette is Okabe and Ito's, which people with colour blindness can tell apart.
var palette = []color.RGBA{
	{R: 0, G: 114, B: 178, A: 255},   // blue
	{R: 230, G: 159, B: 0, A: 255},   // orange
	{R: 0, G: 158, B: 115, A: 255},   // green
	{R: 213, G: 94, B: 0, A: 255},    // vermilion
	{R: 204, G: 121, B: 167, A: 255}, // purple
	{R: 0, G: 0, B: 0, A: 255},       // black
	{R: 86, G: 180, B: 233, A: 255},  // sky blue
}

// dashes break every second curve, so that two that coincide both stay visible.
var dashes = [][]vg.Length{nil, {6, 4}, nil, {2, 2}}

// leastValue stands in for 0, which has no place on a logarithmic axis.
const leastValue = 1e-3

// draw writes a plot to its file in a folder.
func draw(source experiment.Plot, folder string) error {
	p := plot.New()
	p.Title.Text = source.Title
	p.X.Label.Text = source.X
	p.Y.Label.Text = source.Y
	placeLegend(&p.Legend, source.LogX)

	grid := plotter.NewGrid()
	grid.Vertical.Color = color.Gray{Y: 225}
	grid.Horizontal.Color = grid.Vertical.Color
	p.Add(grid)

	for i, curve := range source.Curves {
		if err := addCurve(p, i, curve, source.LogX); err != nil {
			return err
		}
	}
	decades(&p.Y)
	if source.LogX {
		decades(&p.X)
	}
	return p.Save(18*vg.Centimeter, 11*vg.Centimeter, filepath.Join(folder, source.File))
}

// placeLegend chooses a corner that the curves leave free: the bottom right
// under the ladders, and the top left above the cactus plots.
func placeLegend(legend *plot.Legend, bottomRight bool) {
	const margin = 8
	legend.ThumbnailWidth = 30
	if bottomRight {
		legend.XOffs = -margin
		return
	}
	legend.Top = true
	legend.Left = true
	legend.XOffs = margin
}

// addCurve draws the i-th curve, either with a mark at each point or with its own dashes.
func addCurve(p *plot.Plot, i int, curve experiment.Curve, marked bool) error {
	points := make(plotter.XYs, len(curve.X))
	for k := range points {
		points[k] = plotter.XY{X: curve.X[k], Y: max(curve.Y[k], leastValue)}
	}
	line, marks, err := plotter.NewLinePoints(points)
	if err != nil {
		return err
	}
	line.Color = palette[i%len(palette)]
	line.Width = 1.6
	p.Add(line)
	if !marked {
		line.Dashes = dashes[i%len(dashes)]
		p.Legend.Add(curve.Name, line)
		return nil
	}
	marks.Color = line.Color
	marks.Shape = plotutil.Shape(i)
	p.Add(marks)
	p.Legend.Add(curve.Name, line, marks)
	return nil
}

// decades makes an axis logarithmic, with whole decades and plain numbers.
func decades(axis *plot.Axis) {
	if axis.Min > axis.Max { // an interrupted run may have no points yet
		axis.Min = 1
		axis.Max = 1
	}
	axis.Min = math.Pow(10, math.Floor(math.Log10(axis.Min)))
	axis.Max = math.Pow(10, math.Floor(math.Log10(axis.Max))+1)
	axis.Scale = plot.LogScale{}
	axis.Tick.Marker = plot.TickerFunc(plainTicks)
}

func plainTicks(least, most float64) []plot.Tick {
	ticks := plot.LogTicks{}.Ticks(least, most)
	for i, tick := range ticks {
		if tick.Label != "" {
			ticks[i].Label = strconv.FormatFloat(tick.Value, 'f', -1, 32)
		}
	}
	return ticks
}
