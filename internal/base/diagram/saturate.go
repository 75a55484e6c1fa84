package diagram

// Image returns the vectors that one step leads to from a set.
func (s *Steps) Image(from Set) Set { return s.run(from, anything, task{end: Alone}) }

// ImageWithin returns the part of the image that lies within a set.
func (s *Steps) ImageWithin(from, within Set) Set { return s.run(from, within.root, task{end: Alone}) }

// Closure returns the vectors that any number of steps lead to from a set.
//
// It is saturation (Ciardo, Lüttgen and Siminiceanu, "Saturation: an efficient
// iteration strategy for symbolic state-space generation", 2001). Each node is closed
// under the steps that start at or below its level before it is interned, so the
// irregular sets of a breadth-first search are never built.
func (s *Steps) Closure(from Set) Set { return s.run(from, anything, closure) }

// ClosureWithin returns the part of the closure that lies within a set, and never
// looks outside that (Zhao and Ciardo, "Symbolic CTL model checking of asynchronous
// systems using constrained saturation", 2009). The set must contain from, and no
// step may lead into it from outside, as holds for the reachable states and steps
// that go backwards.
func (s *Steps) ClosureWithin(from, within Set) Set { return s.run(from, within.root, closure) }

func (s *Steps) run(from Set, within node, t task) Set {
	return s.forest.operate(func() node { return s.apply(0, from.root, within, t) })
}

// A task is what is asked of a node.
//
//	end     closed  result
//	Alone   false   the image under the steps that start at this level or below
//	Alone   true    the closure under them
//	an end  false   the image under one move on the end, at this level or below
//	an end  true    the closure of that image, for a node that is closed already
type task struct {
	end    int32
	closed bool
}

var closure = task{end: Alone, closed: true}

func (t task) code() int32 {
	if t.closed {
		return 2*t.end + 1
	}
	return 2 * t.end
}

// apply carries out a task on a node of a level, within a constraint.
func (s *Steps) apply(level int, n, within node, t task) node {
	switch {
	case n == empty || within == empty:
		return empty
	case t == closure && (level > s.rules.LastLevel || n == within):
		return n
	case level > s.rules.LastLevel:
		return empty
	}
	k := key{first: n, second: within, operation: t.code()}
	known := &s.tables[level].memo
	if result, ok := known.find(k); ok {
		return result
	}
	f := s.forest
	f.safePoint()
	b := builder{Steps: s, level: level, frame: &f.frames[level], within: within, task: t}
	b.build(n)
	result := f.seal(b.frame)
	known.add(f.meter, k, result)
	return result
}

// A builder fills the frame of a level with the result of a task.
type builder struct {
	*Steps
	level  int
	frame  *frame
	within node
	task   task

	log *[]growth // if not nil, it is told why the frame grew
}

func (b *builder) build(n node) {
	f := b.forest
	b.frame.queue.order = b.tables[b.level].order
	arcs := f.arcsOf(n)
	f.meter.Tick(nodeWork + len(arcs))
	passesDown := b.task.end == Alone || b.heldBelow(b.task.end, b.level)
	for _, a := range arcs {
		if passesDown {
			b.passDown(a)
		}
		if b.task.end != Alone {
			b.answer(a)
		} else if !b.task.closed {
			for _, move := range b.starting(b.level, a.value) {
				b.start(a, move)
			}
		}
	}
	if b.task.closed {
		b.saturate()
	}
}

// saturate takes the moves of each value whose child has grown, until none grows.
// A union of closed nodes is closed, so the levels below need no more work.
//
// An idle step adds nothing, yet would cost a pass over all the levels between its two.
// Those are many where a part repeats a message that a distant one mostly ignores.
func (b *builder) saturate() {
	for {
		value, ok := b.frame.take()
		if !ok {
			return
		}
		moves := b.starting(b.level, value)
		b.forest.meter.Tick(len(moves))
		for _, move := range moves {
			if !b.idle(value, move) {
				b.start(arc{value: value, child: b.frame.slots[value].child}, move)
			}
		}
	}
}

// passDown leaves the value as it is, and hands the task to the level below.
func (b *builder) passDown(from arc) {
	within := b.forest.child(b.within, from.value)
	b.add(from, Move{End: stays, Target: from.value}, b.apply(b.level+1, from.child, within, b.task))
}

// stays is the end of the move that a level makes when a task passes it by.
const stays int32 = -2

// answer takes the moves on the task's end. The levels below are not part of the
// step, so they commute with it, and a child that was closed still is.
func (b *builder) answer(from arc) {
	for _, move := range b.answering(b.level, from.value, b.task.end) {
		within := b.forest.child(b.within, move.Target)
		move.End = answers
		b.add(from, move, b.forest.combine(intersection, from.child, within))
	}
}

// answers is the end that the log has for the lower move of a step.
const answers int32 = -3

// start takes a move that starts a step.
func (b *builder) start(from arc, move Move) {
	within := b.forest.child(b.within, move.Target)
	if b.frame.child(move.Target) == within {
		return // the target has all that the constraint allows
	}
	if move.End == Alone {
		b.add(from, move, b.forest.combine(intersection, from.child, within))
		return
	}
	partner := task{end: move.End ^ 1, closed: b.task.closed}
	b.add(from, move, b.apply(b.level+1, from.child, within, partner))
}

func (b *builder) add(from arc, move Move, reached node) {
	if b.forest.add(b.frame, move.Target, reached) && b.log != nil {
		b.record(growth{from: from, move: move, reached: reached})
	}
}
