package witness

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
)

// A Flaw is a reason why a witness does not prove its claim.
type Flaw string

func (f Flaw) Error() string { return string(f) }

func flaw(format string, args ...any) error { return Flaw(fmt.Sprintf(format, args...)) }

// Check returns a [Flaw] unless the file proves its relation between its two
// systems. The relation's row of the table says which definition applies, and
// in which directions.
func (f *File) Check(m *limit.Meter) (err error) {
	defer limit.Catch(&err)
	claimed := relation.Named(f.Relation)
	if claimed == nil {
		return fmt.Errorf("the witness is for %q, which is not a relation", f.Relation)
	}
	left := side{System: f.Left, name: "left", meter: m}
	right := side{System: f.Right, name: "right", meter: m}
	forward := direction{claimed: claimed, attacker: left, defender: right}
	backward := direction{claimed: claimed, attacker: right, defender: left}

	if claimed.BothWays {
		if err := backward.check(f.Converse); err != nil {
			return err
		}
	}
	if err := forward.check(f.Pairs); err != nil {
		return err
	}
	if claimed.OneSided {
		return nil
	}
	// A bisimulation is a simulation whose inverse is one too.
	return backward.check(inverse(f.Pairs))
}

func inverse(pairs [][]state) [][]state {
	swapped := make([][]state, len(pairs))
	for i, pair := range pairs {
		swapped[i] = []state{pair[1], pair[0]}
	}
	return swapped
}

// A direction is the claim that the defender can match whatever the attacker does.
type direction struct {
	claimed            *relation.Relation
	attacker, defender side
}

// check checks rows that each start with a state of the attacker. A game that is
// not known here proves nothing, so a new one cannot pass for an old one.
func (d direction) check(rows [][]state) error {
	switch d.claimed.Game {
	case relation.Matching:
		return d.checkSimulation(rows)
	case relation.Rooted:
		return d.checkRootedSimulation(rows)
	case relation.Stuttering:
		return d.checkStutteringSimulation(rows)
	case relation.Traces:
		return d.checkTraces(rows)
	}
	return fmt.Errorf("a witness for %s cannot be checked", d.claimed.Name)
}

// checkRow checks that a row is a state of the attacker and then states of the
// defender, and is no longer than most.
func (d direction) checkRow(row []state, most int) error {
	fits := len(row) >= 2 && len(row) <= most
	if fits && !d.attacker.lacks(row[0]) && !slices.ContainsFunc(row[1:], d.defender.lacks) {
		return nil
	}
	const mostShown = 8
	return flaw("the row %v does not relate a %s state to the %s side",
		row[:min(len(row), mostShown)], d.attacker.name, d.defender.name)
}
