package answer

import (
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
)

// Stats is [check.Stats] as JSON has it.
type Stats struct {
	States      int     `json:"states"`
	Transitions int     `json:"transitions"`
	Variables   int     `json:"variables"`
	Visited     int     `json:"visited"`
	Iterations  int     `json:"iterations"`
	OracleCalls int     `json:"oracle_calls"`
	Strategy    string  `json:"strategy,omitempty"`
	Largest     int     `json:"largest,omitempty"`
	Seconds     float64 `json:"seconds"`
	Generating  float64 `json:"generating_seconds,omitempty"`
	Solving     float64 `json:"solving_seconds,omitempty"`
	Oracle      float64 `json:"oracle_seconds,omitempty"`
	DecidedBy   string  `json:"decided_by,omitempty"`

	Reachable *big.Int `json:"reachable,omitempty"`
	Nodes     int      `json:"nodes,omitempty"`
}

// StatsOf converts statistics.
func StatsOf(s check.Stats) *Stats {
	return &Stats{
		States:      s.States,
		Transitions: s.Transitions,
		Variables:   s.Variables,
		Visited:     s.Visited,
		Iterations:  s.Iterations,
		OracleCalls: s.OracleCalls,
		Strategy:    s.Strategy,
		Largest:     s.Largest,
		Seconds:     seconds(s.Time),
		Generating:  seconds(s.Generating),
		Solving:     seconds(s.Solving),
		Oracle:      seconds(s.Oracle),
		DecidedBy:   s.DecidedBy,
		Reachable:   s.Reachable,
		Nodes:       s.Nodes,
	}
}

// seconds rounds to a microsecond, which keeps the JSON short.
func seconds(d time.Duration) float64 { return math.Round(d.Seconds()*1e6) / 1e6 }

// Lines writes statistics for a person, leaving out the stages that did not run.
func (s *Stats) Lines() []string {
	var lines []string
	add := func(name, value string) { lines = append(lines, fmt.Sprintf("%-12s%s", name, value)) }
	if s.Reachable != nil {
		add("strategy", s.Strategy+"; "+text.Count(s.Nodes, "node")+" held "+text.HugeCount(s.Reachable, "state"))
	} else if s.Strategy != "" {
		add("strategy", s.Strategy+"; the largest system built had "+text.Count(s.Largest, "state"))
	}
	if s.DecidedBy != "" {
		add("decided by", s.DecidedBy)
	}
	if s.States > 0 {
		add("explored", text.Count(s.States, "state")+", "+text.Count(s.Transitions, "transition"))
	}
	times := fmt.Sprintf("%.3f s", s.Seconds)
	if s.Variables > 0 {
		add("variables", text.Number(s.Variables)+" discovered, "+text.Number(s.Visited)+" visited")
		add("solver", text.Count(s.Iterations, "iteration")+", "+text.Count(s.OracleCalls, "oracle call"))
		times += fmt.Sprintf(": %.3f generating, %.3f solving, %.3f in the oracle", s.Generating, s.Solving, s.Oracle)
	}
	add("time", times)
	return lines
}
