package product

import (
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/bag"
	"github.com/localk-dev/bisim/lts"
)

// A counter is one field's share in the count of a proposition.
type counter struct {
	field  *field
	inner  lts.Action // the proposition in the member's own numbering
	counts []int64    // by local state, plus one once it is known
}

// Count implements [network.Labelling].
func (p *Product) Count(s lts.State, proposition lts.Action) (total int64) {
	counters := p.countersOf(proposition)
	vector := p.vector(int32(s))
	for i := range counters {
		c := &counters[i]
		local := c.field.get(vector)
		c.counts = mem.Extend(p.meter, c.counts, int(local)+1)
		if c.counts[local] == 0 {
			labelling := c.field.part.(network.Labelling)
			c.counts[local] = labelling.Count(c.field.state(local), c.inner) + 1
		}
		total = bag.Tally(total, c.counts[local]-1, 1)
	}
	return total
}

func (p *Product) countersOf(proposition lts.Action) []counter {
	counters, ok := p.counters[proposition]
	if ok {
		return counters
	}
	for i := range p.fields {
		for _, port := range p.fields[i].ports {
			if port.Shown == proposition {
				counters = append(counters, counter{field: &p.fields[i], inner: port.Action})
			}
		}
	}
	if p.counters == nil {
		p.counters = map[lts.Action][]counter{}
	}
	p.counters[proposition] = counters
	return counters
}
