package experiment

import (
	"fmt"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	n := len(sorted)
	return (sorted[(n-1)/2] + sorted[n/2]) / 2
}

func total(values []float64) (sum float64) {
	for _, v := range values {
		sum += v
	}
	return sum
}

// figure writes a number to two or three significant digits, without an exponent.
func figure(x float64) string {
	switch {
	case x >= 100:
		return text.Number(int64(x + 0.5))
	case x >= 10:
		return fmt.Sprintf("%.0f", x)
	case x >= 0.1:
		return fmt.Sprintf("%.2f", x)
	}
	return fmt.Sprintf("%.2g", x)
}

func percent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }

func duration(seconds float64) string {
	if seconds < 1 {
		return strings.TrimSuffix(figure(seconds*1000), ".00") + " ms"
	}
	return figure(seconds) + " s"
}

// cell returns a figure of r, or says why r has none.
func (r result) cell(figure string) string {
	if !r.ok() {
		return string(r.status)
	}
	return figure
}

func (r result) time() string { return r.cell(duration(r.seconds)) }

func (r result) cost() string { return r.cell(r.time() + ", " + figure(r.megabytes) + " MB") }

// timeRatio returns a's time over b's. A time-out of a gives a bound.
func timeRatio(a, b result) string {
	switch {
	case a.ok() && b.ok():
		return figure(a.seconds / b.seconds)
	case a.status == timedOut && b.ok():
		return "over " + figure(a.seconds/b.seconds)
	}
	return "-"
}

// memoryRatio returns a's peak memory over b's. Not every system reports one.
func memoryRatio(a, b result) string {
	if a.ok() && b.ok() && b.megabytes > 0 {
		return figure(a.megabytes / b.megabytes)
	}
	return "-"
}
