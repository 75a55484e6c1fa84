package answer

import (
	"fmt"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/chart"
)

// Chart returns the picture of the answer's runs. It has none if the answer has none.
func (a Answer) Chart() chart.Chart {
	c := chart.Chart{Title: []string{a.Sentence()}}
	if a.Formula != "" {
		left := a.name(check.Left)
		right := a.name(check.Right)
		c.Title = append(c.Title, fmt.Sprintf("%s satisfies this formula and %s does not: %s", left, right, a.Formula))
	}
	c.Title = append(c.Title, a.Notes...)
	for _, run := range a.Runs {
		c.Runs = append(c.Runs, a.chartRun(run))
	}
	return c
}

func (a Answer) chartRun(run check.Run) chart.Run {
	drawn := chart.Run{Run: run}
	if a.Difference == nil {
		if len(run.Steps) == 0 && len(run.Loop) == 0 {
			drawn.Point = "The first state shows it."
		}
		return drawn
	}
	drawn.Heading = a.name(run.Side)
	if a.Difference.Kind != "" {
		drawn.Point = a.pointOfKind(run.Side)
		return drawn
	}
	action := a.Difference.Action
	if run.Side == a.Difference.Able {
		drawn.Able = action
		drawn.Point = fmt.Sprintf("Here %s can do %s.", drawn.Heading, shownLabel(action))
		return drawn
	}
	drawn.Unable = action
	drawn.Point = fmt.Sprintf("Here %s cannot do %s.", drawn.Heading, shownLabel(action))
	if len(run.Then) > 0 {
		drawn.Point += " It can go on silently, for example like this:"
	}
	return drawn
}

// pointOfKind says what a side's run shows about a refusal or a divergence.
func (a Answer) pointOfKind(side check.Side) string {
	switch {
	case side != a.Difference.Able:
		return fmt.Sprintf("Here %s cannot %s.", a.name(side), a.ability())
	case a.Difference.Kind == check.Refusal:
		return fmt.Sprintf("Here %s %s.", a.name(side), a.stability())
	}
	return fmt.Sprintf("So %s can %s.", a.name(side), a.ability())
}
