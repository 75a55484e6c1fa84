package space

import (
	"cmp"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A Race finds the reachable states of a network under several orders at once, and
// keeps the order that finishes first.
//
// A bad order can be exponentially slower than a good one, and only trying tells
// them apart. The race goes in heats of growing length. In each, the order that has
// found the most states gets the longest turn, and each next one a fraction of
// that. So the losers cost a fixed share, and a slow starter is never shut out.
type Race struct {
	meter    *limit.Meter
	entrants []*entrant // the leader first
}

type entrant struct {
	space *Space
	task  *limit.Task
	found float64 // the logarithm of its states so far

	swelling bool
}

const (
	// firstHeat is the turn of every order in the first heat, for each level. It is
	// enough to finish a line of small parts under a good order.
	firstHeat = 200

	// nextPlace divides the turn of one place to give that of the next, so the losers cost
	// a quarter as much as a winner that leads throughout. On fourteen protocols, 3 made
	// most races about a sixth dearer, and 8 was a quarter dearer where the winner starts slowly.
	nextPlace = 5

	// slice is the most work between two reports to the race's own meter, which may pause it.
	slice = 1 << 16
)

// NewRace prepares a race. Each order lists the members from the root down.
func NewRace(m *limit.Meter, n Network, orders [][]int) *Race {
	parts := make([]*part, len(n.Members))
	shared := new(changing)
	for i, member := range n.Members {
		parts[i] = newPart(m, member, n.Lone, shared)
	}
	r := &Race{meter: m}
	for _, order := range orders {
		r.entrants = append(r.entrants, &entrant{space: newSpace(m.Fork(), parts, order)})
	}
	return r
}

// Found returns the logarithm, to base 2, of a number of states that are known to be reachable.
func (r *Race) Found() (most float64) {
	for _, e := range r.entrants {
		most = max(most, e.found)
	}
	return most
}

// leastWorkPerNode tells a diagram that is worked over from one that mostly grows. On
// gobackn, german and raymond there are 54 to 2,500 units of work for each node in use.
// On a lock server with a queue of names, where composition is quicker, there are under 40.
const leastWorkPerNode = 50

// Swelling reports whether the leader's diagram grows about as fast as the work on it.
func (r *Race) Swelling() bool { return r.entrants[0].swelling }

// Run returns the winner, which then reports to the race's meter.
func (r *Race) Run() *Space {
	for _, e := range r.entrants {
		e.task = e.space.Meter.Start(func() error {
			e.space.explore()
			return nil
		})
		defer e.task.Stop()
	}
	longest := int64(firstHeat * len(r.entrants[0].space.levels))
	winner := r.heat(longest, 1)
	for winner == nil {
		longest += longest / 2
		winner = r.heat(longest, nextPlace)
	}
	r.entrants = []*entrant{winner}
	winner.space.Meter = r.meter
	winner.space.Forest.Bind(r.meter)
	return winner.space
}

// heat gives each entrant a turn, and returns the first that finishes, if any.
func (r *Race) heat(turn, decline int64) *entrant {
	for _, e := range slices.Clone(r.entrants) {
		finished, err := r.advance(e, turn)
		if limit.OutOfRoom(err) && len(r.entrants) > 1 {
			r.entrants = slices.DeleteFunc(r.entrants, func(other *entrant) bool { return other == e })
			e.space = nil
			continue
		}
		limit.Check(err)
		if finished {
			return e
		}
		turn /= decline
	}
	slices.SortStableFunc(r.entrants, func(a, b *entrant) int { return cmp.Compare(b.found, a.found) })
	return nil
}

func (r *Race) advance(e *entrant, turn int64) (finished bool, err error) {
	own := e.space.Meter
	for end := own.Work() + turn; own.Work() < end && !finished; {
		before := own.Work()
		finished, err = e.task.Run(min(slice, end-before))
		r.meter.Tick(int(own.Work() - before))
	}
	if !finished {
		found, nodes := e.space.Forest.Found()
		e.found = max(e.found, found)
		e.swelling = own.Work() < leastWorkPerNode*int64(nodes)
	}
	return finished, err
}
