package compose

import (
	"encoding/binary"
	"errors"
	"slices"
	"sync"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/engine/refine"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/internal/network/product"
	"github.com/localk-dev/bisim/internal/network/weight"
	"github.com/localk-dev/bisim/lts"
)

// A plan is some parts wired as a product of their own. Links among them become
// handshakes, and every action that the rest of the network can still see gets
// a label numbered in order of appearance. Plans that differ only in the names
// of channels thus have one key, and are carried out once.
type plan struct {
	members []network.Member
	ports   []network.Port // of the result, by label
	closing bool           // the whole network: real actions for labels, and no minimising
	key     string
}

func (r *flat) plan(group []*part) *plan {
	p := &plan{closing: len(group) == r.alive}
	for _, c := range group {
		c.grouped = true
	}
	labels, links := map[network.Port]lts.Action{}, map[network.End]int{}
	var key []byte
	put := func(n int) { key = binary.AppendVarint(key, int64(n)) }
	for _, c := range group {
		member := network.Member{Node: c.Node}
		put(r.memo.number(c.Part))
		put(int(c.Start))
		for _, port := range c.Ports {
			outer, seen, inside := network.Port{Shown: port.Shown, End: port.End}, port.Shown > lts.Tau && !p.closing, false
			if port.End != network.NoEnd {
				inside, seen = r.partners(c, port.End)
			}
			if seen {
				if _, ok := labels[outer]; !ok {
					labels[outer] = lts.Action(len(labels) + 1)
					p.ports = append(p.ports, network.Port{Action: labels[outer], Shown: outer.Shown, End: outer.End, Via: port.Via})
				}
				port.Shown = labels[outer]
			}
			link := -1
			if inside {
				if _, ok := links[port.End>>1]; !ok {
					links[port.End>>1] = len(links)
				}
				link = 2*links[port.End>>1] + int(port.End&1)
			} else if port.End = network.NoEnd; port.Shown == network.None {
				continue
			}
			member.Ports = append(member.Ports, port)
			put(int(port.Action))
			put(int(port.Shown))
			put(link)
		}
		put(-1)
		p.members = append(p.members, member)
	}
	for _, c := range group {
		c.grouped = false
	}
	if p.closing {
		put(-1)
	}
	r.meter.Tick(len(key) / 4)
	p.key = string(key)
	return p
}

// partners reports where the other end of c's link is: in the group, or outside it.
func (r *flat) partners(c *part, end network.End) (inside, outside bool) {
	for _, other := range r.holders[end^1] {
		if other != c {
			inside, outside = inside || other.grouped, outside || !other.grouped
		}
		if inside && outside {
			break
		}
	}
	return inside, outside
}

// An outcome is what is known of carrying out a plan. It depends only on the
// plan's key, so whether it was remembered never changes a decision.
type outcome struct {
	mu       sync.Mutex
	cost     int64 // of the whole product, or the budget that it is known to exceed
	tooLarge bool  // it exceeds the limit on states
	explored int   // states of the product

	product *product.Product
	result  *lts.Explicit // nil until it has been finished
	class   []lts.State
	used    []bool // by label
}

// A Memo remembers outcomes, for one equivalence. It is safe for concurrent use.
type Memo struct {
	reduction relation.Reduction
	alphabet  *lts.Alphabet
	scratch   sync.Pool // of systems that only a minimisation reads

	mu       sync.Mutex
	parts    map[network.Part]int
	outcomes map[string]*outcome
	shapes   map[string]*lts.Explicit
}

// NewMemo returns an empty memo for strong or branching reduction.
func NewMemo(reduction relation.Reduction, alphabet *lts.Alphabet) *Memo {
	return &Memo{reduction: reduction, alphabet: alphabet, parts: map[network.Part]int{}, outcomes: map[string]*outcome{}, shapes: map[string]*lts.Explicit{}}
}

func lookup[K comparable, V any](memo *Memo, table map[K]V, key K, fresh func() V) V {
	memo.mu.Lock()
	defer memo.mu.Unlock()
	v, ok := table[key]
	if !ok {
		v = fresh()
		table[key] = v
	}
	return v
}

func (memo *Memo) number(part network.Part) int {
	return lookup(memo, memo.parts, part, func() int { return len(memo.parts) })
}

// forget lets a large outcome that was not chosen be collected.
func (memo *Memo) forget(p *plan, o *outcome) {
	if o.explored > 20_000 {
		memo.mu.Lock()
		defer memo.mu.Unlock()
		delete(memo.outcomes, p.key)
	}
}

// canonical returns one system for all small ones with the same transitions, so
// that parts which were written apart but reduce alike are merged once too.
func (memo *Memo) canonical(e *lts.Explicit) *lts.Explicit {
	if e.Transitions() > 1<<12 {
		return e
	}
	var key []byte
	for s := range lts.State(e.States()) {
		key = binary.AppendUvarint(key, uint64(len(e.Outgoing(s))))
		for _, t := range e.Outgoing(s) {
			key = binary.LittleEndian.AppendUint64(key, mem.Pack(t.Action, t.Target))
		}
	}
	return lookup(memo, memo.shapes, string(key), func() *lts.Explicit { return e })
}

// An attempt is a plan tried within a budget.
type attempt struct {
	plan     *plan
	outcome  *outcome // nil if it failed
	cost     int64
	tooLarge bool
}

func (memo *Memo) try(m *limit.Meter, p *plan, budget int64) attempt {
	o := lookup(memo, memo.outcomes, p.key, func() *outcome { return new(outcome) })
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.result == nil && !o.tooLarge && o.cost < budget {
		memo.carryOut(m, p, o, budget)
	}
	if o.result == nil || o.cost > budget {
		return attempt{plan: p, cost: min(o.cost, budget), tooLarge: o.tooLarge && o.cost <= budget}
	}
	m.States(o.explored)
	return attempt{plan: p, outcome: o, cost: o.cost}
}

func (memo *Memo) carryOut(m *limit.Meter, p *plan, o *outcome, budget int64) {
	whole := product.New(m, p.members, weight.Packing{})
	x := exploration{part: whole, perState: 1 + int64(len(p.members)/8), perMove: int64(len(p.members) / 128)}
	if x.system, _ = memo.scratch.Get().(*network.Builder); x.system == nil {
		x.system = network.NewBuilder(memo.alphabet)
	}
	defer func() {
		if x.system.Explicit != o.result {
			x.system.Reset()
			memo.scratch.Put(x.system)
		}
	}()
	finished := x.run(m, budget)
	if o.cost, o.tooLarge = x.cost, x.tooLarge; !finished {
		return
	}
	whole.Release()
	result, class := x.system.Explicit, []lts.State(nil)
	if !p.closing {
		q := refine.Minimize(m, memo.reduction, refine.Input{Explicit: result})
		result, class = memo.canonical(q.Explicit), q.Class[0]
		o.used = make([]bool, len(p.ports)+1)
		for s := range lts.State(result.States()) {
			for _, t := range result.Outgoing(s) {
				o.used[t.Action] = true
			}
		}
	}
	o.product, o.explored, o.result, o.class = whole, whole.Size(), result, class
}

// member returns what a successful attempt makes of its parts.
func (a attempt) member() network.Member {
	o := a.outcome
	node := o.product.Node(a.plan.members)
	if a.plan.closing {
		node.Part = network.Stored{Explicit: o.result}
		return network.Member{Node: node}
	}
	return network.Member{Node: product.Quotient(node, o.class, o.result, 0),
		Ports: slices.DeleteFunc(slices.Clone(a.plan.ports), func(p network.Port) bool { return !o.used[p.Action] })}
}

// An exploration copies a part into an explicit system, a budget at a time.
type exploration struct {
	part     network.Growing
	system   *network.Builder
	perState int64
	perMove  int64 // beyond 1, for the words of a wide vector
	cost     int64
	tooLarge bool
}

// run goes on until the total cost passes the budget, and reports whether it finished.
func (x *exploration) run(m *limit.Meter, budget int64) bool {
	err := limit.Try(func() {
		if x.cost > budget {
			return
		}
		product.Exploration{Part: x.part, System: x.system}.Run(m, func(moves int) bool {
			x.cost += x.perState + (1+x.perMove)*int64(moves)
			return x.cost <= budget
		})
	})
	if x.tooLarge = limit.Reached(err, limit.States); !x.tooLarge && !errors.Is(err, errPostponed) {
		limit.Check(err)
	}
	return !x.tooLarge && x.system.States() == x.part.Size()
}
