// Reproduce repeats the paper's experiments and ours, and writes a report with
// its tables, CSV files and plots. scripts/reproduce.sh runs it.
package main

import (
	"image/color"
	"math"
	"path/filepath"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"

	"github.com/localk-dev/bisim/benchmarks/internal/experiment"
)

func main() {
	experiment.Main("Performance", slices.Concat(experiment.Paper, experiment.Peers, experiment.Last), func(r *experiment.Report, folder string) error {
		for _, section := range r.Sections {
			for _, p := range section.Plots {
				if err := draw(p, folder); err != nil {
					return err
				}
			}
		}
		return nil
	})
}

// palette is Okabe and Ito's, which people with colour blindness can tell apart.
var palette = []color.RGBA{{0, 114, 178, 255}, {230, 159, 0, 255}, {0, 158, 115, 255}, {213, 94, 0, 255}, {204, 121, 167, 255}, {0, 0, 0, 255}}

// decades makes an axis logarithmic, with whole decades and plain numbers.
func decades(axis *plot.Axis) {
	axis.Min, axis.Max = math.Pow(10, math.Floor(math.Log10(axis.Min))), math.Pow(10, math.Floor(math.Log10(axis.Max))+1)
	axis.Scale = plot.LogScale{}
	axis.Tick.Marker = plot.TickerFunc(func(lo, hi float64) []plot.Tick {
		ticks := plot.LogTicks{}.Ticks(lo, hi)
		for i, t := range ticks {
			if t.Label != "" {
				ticks[i].Label = strconv.FormatFloat(t.Value, 'f', -1, 32)
			}
		}
		return ticks
	})
}

func draw(source experiment.Plot, folder string) error {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = source.Title, source.X, source.Y
	p.Legend.Top, p.Legend.Left, p.Legend.XOffs, p.Legend.ThumbnailWidth = true, true, 8, 30
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{225}, color.Gray{225}
	p.Add(grid)
	for i, curve := range source.Curves {
		points := make(plotter.XYs, len(curve.X))
		for k := range points {
			points[k] = plotter.XY{X: curve.X[k], Y: max(curve.Y[k], 1e-3)}
		}
		line, marks, err := plotter.NewLinePoints(points)
		if err != nil {
			return err
		}
		line.Color, line.Width = palette[i%len(palette)], 1.6
		marks.Color, marks.Shape = line.Color, plotutil.Shape(i)
		if p.Add(line); source.LogX {
			p.Add(marks)
			p.Legend.Add(curve.Name, line, marks)
		} else {
			line.Dashes = [][]vg.Length{nil, {6, 4}, nil, {2, 2}}[i%4] // curves that coincide both stay visible
			p.Legend.Add(curve.Name, line)
		}
	}
	if p.X.Min > p.X.Max { // an interrupted run may have no points yet
		p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = 1, 1, 1, 1
	}
	if decades(&p.Y); source.LogX {
		decades(&p.X)
		p.Legend.Left, p.Legend.Top, p.Legend.XOffs = false, false, -8
	}
	return p.Save(18*vg.Centimeter, 11*vg.Centimeter, filepath.Join(folder, source.File))
}
