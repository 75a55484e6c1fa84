package diagram

import "slices"

// A growth is one reason why a frame grew: a move from an arc reached some vectors.
type growth struct {
	from    arc
	move    Move
	reached node
}

func (b *builder) record(g growth) {
	*b.log = append(*b.log, g)
	b.forest.scoped = append(b.forest.scoped, g.from.child, g.reached)
}

// Derive says how a vector came to be in ClosureWithin(from, within). It returns the
// steps that lead back from the vector to a member of from, each with the tags of
// the moves that it undoes, and with the values that they started from as targets.
//
// It repeats the saturation of one node at a time, which is cheap because all the
// results below are remembered, and follows the first growth that has the vector.
// That came from an earlier growth, so the steps end. They need not be the fewest.
func (s *Steps) Derive(from, within Set, vector []int32) []Step {
	d := deriver{Steps: s, vector: slices.Clone(vector)}
	s.forest.operate(func() node {
		d.derive(0, from.root, within.root, closure)
		return empty
	})
	return d.path
}

type deriver struct {
	*Steps
	vector []int32
	path   []Step
}

// derive takes the vector, from a level down, back into the node that a task was
// applied to. If the task has an end, it returns the change that answered.
func (d *deriver) derive(level int, n, within node, t task) (answer Change) {
	f := d.forest
	if t == closure && f.has(n, d.vector[level:]) {
		return Change{}
	}
	outer := len(f.scoped)
	defer func() { f.scoped = f.scoped[:outer] }()
	var log []growth
	b := builder{Steps: d.Steps, level: level, frame: &f.frames[level], within: within, task: t, log: &log}
	b.build(n)
	b.frame.clear()

	for {
		g := d.firstGrowth(log, level)
		below := f.child(within, g.move.Target)
		d.vector[level] = g.from.value
		undone := Change{Level: level, Move: Move{End: g.move.End, Target: g.from.value, Tag: g.move.Tag}}
		switch g.move.End {
		case stays:
			return d.derive(level+1, g.from.child, below, t)
		case answers:
			undone.End = t.end
			return undone
		case Alone:
			d.path = append(d.path, Step{undone})
		default:
			partner := d.derive(level+1, g.from.child, below, task{end: g.move.End ^ 1, closed: true})
			d.path = append(d.path, Step{undone, partner})
		}
	}
}

func (d *deriver) firstGrowth(log []growth, level int) growth {
	rest := d.vector[level+1:]
	d.forest.meter.Tick((len(log) + len(rest)) / levelsPerUnit)
	return log[slices.IndexFunc(log, func(g growth) bool {
		return g.move.Target == d.vector[level] && d.forest.has(g.reached, rest)
	})]
}
