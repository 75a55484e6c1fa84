package encode

import (
	"github.com/localk-dev/bisim/fixpoint"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/lts"
)

// Operands that are known without a variable.
const (
	alwaysFalse fixpoint.Var = -1
	alwaysTrue  fixpoint.Var = -2
)

// A key names a variable: a tag whose meaning is the encoding's, and two states.
type key struct {
	tag  int32
	p, q lts.State
}

type variable struct {
	key
	next int32 // in its owner's chain, plus one
}

// variables numbers keys from 0. Most states occur in only a few variables,
// and states that are close in number are asked about close in time. So the
// first few keys hang in a chain from the larger of their two states, which is
// mostly in cache, and only the overflow goes to a hash table.
type variables struct {
	meter    *limit.Meter
	list     mem.Paged[variable]
	chains   mem.Paged[int32] // by state: the head, plus one
	overflow mem.Index
}

const longestChain = 6

func (v *variables) number(k key) fixpoint.Var {
	head, length := v.chains.Reach(v.meter, int32(max(k.p, k.q))), 0
	for i := *head; i != 0; length++ {
		candidate := v.list.At(i - 1)
		if candidate.key == k {
			return fixpoint.Var(i - 1)
		}
		i = candidate.next
	}
	if length < longestChain {
		*head = v.list.Push(v.meter, variable{k, *head}) + 1
		return fixpoint.Var(*head - 1)
	}
	hash := mem.Mix(mem.Pack(k.p, k.q) + uint64(k.tag)*0x9e3779b97f4a7c15)
	v.list.Reserve(v.meter) // the index must not learn a number that the list then lacks
	id := v.overflow.Find(v.meter, hash, v.list.Len(), func(id int32) bool { return v.list.At(id).key == k })
	if id == v.list.Len() {
		v.list.Push(v.meter, variable{key: k})
	}
	return fixpoint.Var(id)
}

func (v *variables) key(x fixpoint.Var) key { return v.list.At(int32(x)).key }

// rules give each variable one flat equation, a conjunction or a disjunction.
type rules interface {
	conjunction(x fixpoint.Var) bool

	// operands offers x's operands to the scan in order, from position s.from
	// on, until the scan says to stop.
	operands(x fixpoint.Var, s *scan)
}

// A scan runs over the operands of one equation, to list or to evaluate them.
type scan struct {
	from       int
	evaluation *fixpoint.Evaluation[bool] // nil when listing
	all        bool                       // a conjunction
	again      bool                       // its operands are needed already
	decidedAt  int                        // the position that ended the scan, or -1
	listed     []fixpoint.Var
	offered    int
}

// offer takes the operand at a position and reports whether the scan is over.
func (s *scan) offer(position int, y fixpoint.Var) bool {
	s.offered++
	if s.evaluation == nil {
		s.listed = append(s.listed, y)
		return false
	}
	value := y == alwaysTrue || y >= 0 && s.evaluation.Value(y)
	if !value && y >= 0 && (!s.again || s.all && position > s.from) {
		s.evaluation.Need(y)
	}
	if value == s.all {
		return false
	}
	s.decidedAt = position
	return true
}

// boolean makes a [fixpoint.Incremental] system of some rules. A false
// disjunction needs all of its operands, but a false conjunction only the first
// false one, and the cursor remembers which that is.
type boolean struct {
	variables
	rules rules
	scan  scan

	// reasons has, for each true disjunction, the position of an operand that was true before it.
	reasons mem.Paged[int32]
}

// incremental is a boolean as the solver sees it. Its methods are kept off
// boolean so that [Equations] does not export them.
type incremental struct{ *boolean }

// Domain implements [fixpoint.System].
func (incremental) Domain() fixpoint.Domain[bool] { return fixpoint.Booleans{} }

// listOperands returns the operands of x in a slice of their own.
func (b *boolean) listOperands(x fixpoint.Var) []fixpoint.Var {
	var s scan
	b.rules.operands(x, &s)
	b.meter.Tick(s.offered)
	return s.listed
}

// Equation implements [fixpoint.System].
func (b incremental) Equation(x fixpoint.Var) (_ fixpoint.Term[bool], err error) {
	defer limit.Catch(&err)
	return booleanTerm(b.rules.conjunction(x), b.listOperands(x)), nil
}

func booleanTerm(all bool, operands []fixpoint.Var) fixpoint.Term[bool] {
	terms := make([]fixpoint.Term[bool], 0, len(operands))
	for _, y := range operands {
		if y >= 0 {
			terms = append(terms, fixpoint.Variable[bool](y))
		} else if (y == alwaysTrue) != all {
			return fixpoint.Constant(!all)
		}
	}
	if all {
		return fixpoint.Meet(terms...)
	}
	return fixpoint.Join(terms...)
}

// Evaluate implements [fixpoint.Incremental].
func (b incremental) Evaluate(e *fixpoint.Evaluation[bool], x fixpoint.Var) (_ bool, err error) {
	defer limit.Catch(&err)
	s := &b.scan
	s.evaluation, s.all, s.again, s.decidedAt, s.offered = e, b.rules.conjunction(x), e.Cursor > 0, -1, 0
	s.from = max(int(e.Cursor)-1, 0)
	b.rules.operands(x, s)
	b.meter.Tick(s.offered)
	if s.all {
		e.Cursor = int32(s.decidedAt) + 1
		return s.decidedAt < 0, nil
	}
	e.Cursor = 1
	if s.decidedAt >= 0 {
		*b.reasons.Reach(b.meter, int32(x)) = int32(s.decidedAt)
	}
	return s.decidedAt >= 0, nil
}
