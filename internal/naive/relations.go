package naive

import "fmt"

// twins defines each relation, under its name on the command line. A new row of
// package relation needs one entry here. Nothing is read from the row itself,
// so that a wrong flag there makes the tests fail and does not fool them too.
var twins = map[string]twin{
	"strong-bisim":      strongBisimilarity,
	"branching-bisim":   branchingBisimilarity,
	"weak-congruence":   definedBy(observationallyCongruent),
	"weak-bisim":        weakBisimilarity,
	"strong-sim-eq":     bothWays(strongSimilarity),
	"strong-sim":        strongSimilarity,
	"weak-sim-eq":       bothWays(weakSimilarity),
	"weak-sim":          weakSimilarity,
	"strong-trace-eq":   bothWays(strongTraceInclusion),
	"strong-trace-incl": strongTraceInclusion,
	"weak-trace-eq":     bothWays(weakTraceInclusion),
	"weak-trace-incl":   weakTraceInclusion,

	"branching-bisim-div": divergentBranchingBisimilarity,
	"weak-bisim-div":      divergentWeakBisimilarity,
	"failures-incl":       failuresRefinement,
	"failures-eq":         bothWays(failuresRefinement),
	"failures-div-incl":   failuresDivergencesRefinement,
	"failures-div-eq":     bothWays(failuresDivergencesRefinement),
}

var (
	strongSimilarity      = greatest{transfer: matches}
	weakSimilarity        = greatest{transfer: matches, saturated: true}
	strongBisimilarity    = greatest{transfer: symmetric(matches)}
	weakBisimilarity      = greatest{transfer: symmetric(matches), saturated: true}
	branchingBisimilarity = greatest{transfer: symmetric(matchesAfterStuttering)}
	strongTraceInclusion  = traceInclusion{weak: false}
	weakTraceInclusion    = traceInclusion{weak: true}

	divergentBranchingBisimilarity = greatest{transfer: symmetric(matchesStutteringAndDivergence)}
	divergentWeakBisimilarity      = greatest{transfer: symmetric(matches), saturated: true, agreeOn: LTS.Diverges}
	failuresRefinement             = refinement{divergences: false}
	failuresDivergencesRefinement  = refinement{divergences: true}
)

// A twin decides a relation between two states of a system.
type twin interface {
	relates(l LTS, p, q int) bool
}

func twinOf(relation string) twin {
	t, ok := twins[relation]
	if !ok {
		panic(fmt.Sprintf("%s has no twin: add it to twins in internal/naive/relations.go", relation))
	}
	return t
}

// Related decides a relation, by its name on the command line.
func Related(relation string, left, right LTS) bool {
	l, rightRoot := left.Union(right)
	return twinOf(relation).relates(l, 0, rightRoot)
}

// Greatest returns the greatest bisimulation or simulation of a kind. An entry
// is 0 for a pair in it, and otherwise the round in which the pair was thrown out.
func (l LTS) Greatest(relation string) (out [][]int) {
	g, ok := twinOf(relation).(greatest)
	if !ok {
		panic(relation + " is not defined as a greatest fixed point")
	}
	return g.rounds(l)
}

// definedBy makes a twin of a function.
type definedBy func(l LTS, p, q int) bool

func (f definedBy) relates(l LTS, p, q int) bool { return f(l, p, q) }

// bothWays returns the equivalence of a preorder: p ≤ q and q ≤ p.
func bothWays(preorder twin) twin {
	return definedBy(func(l LTS, p, q int) bool {
		return preorder.relates(l, p, q) && preorder.relates(l, q, p)
	})
}

// pairs is a relation R on states.
type pairs func(p, q int) bool

// A transfer is the condition that every pair (p, q) of a relation R must meet.
type transfer func(l LTS, r pairs, p, q int) bool

// matches is the condition on a simulation:
//
//	whenever p -a-> p', there is q -a-> q' with p' R q'.
func matches(l LTS, r pairs, p, q int) bool {
	return forAll(l[p], func(move Edge) bool { return answers(l, r, move, q) })
}

// answers reports whether q has a transition like the move, to a related state.
func answers(l LTS, r pairs, move Edge, q int) bool {
	return exists(l.Strong(move.Label, q), func(next int) bool { return r(move.To, next) })
}

// matchesAfterStuttering is van Glabbeek and Weijland's condition on a branching
// bisimulation:
//
//	whenever p -a-> p', either a is τ and p' R q,
//	or there is q -τ*-> m -a-> q' with p R m and p' R q'.
func matchesAfterStuttering(l LTS, r pairs, p, q int) bool {
	return forAll(l[p], func(move Edge) bool {
		if move.Label == Tau && r(move.To, q) {
			return true
		}
		return exists(l.Closure(q), func(m int) bool { return r(p, m) && answers(l, r, move, m) })
	})
}

// matchesStutteringAndDivergence adds the condition of explicit divergence:
//
//	whenever p -τ-> p1 -τ-> p2 … goes on for ever, there is q -τ-> q' with pk R q' for some k.
func matchesStutteringAndDivergence(l LTS, r pairs, p, q int) bool {
	unanswered := func(pk int) bool { return !answers(l, r, Edge{Label: Tau, To: pk}, q) }
	return matchesAfterStuttering(l, r, p, q) && !l.divergesWithin(p, unanswered)
}

// symmetric asks a condition of q against p too. The greatest relation that
// meets both is symmetric, so R need not be turned round.
func symmetric(oneWay transfer) transfer {
	return func(l LTS, r pairs, p, q int) bool { return oneWay(l, r, p, q) && oneWay(l, r, q, p) }
}

// greatest is the greatest relation whose pairs all meet a condition.
type greatest struct {
	transfer  transfer
	saturated bool // the condition is on weak moves

	agreeOn func(l LTS, s int) bool // a property that related states share, if there is one
}

func (g greatest) relates(l LTS, p, q int) bool { return g.rounds(l)[p][q] == 0 }

// rounds starts from all pairs, and throws out those that break the condition
// until none does. A round sees the relation as the round before left it, so
// the round of a pair is the least depth of a formula that tells it apart. A
// property to agree on has depth 1.
func (g greatest) rounds(l LTS) (out [][]int) {
	out = make([][]int, len(l))
	for p := range out {
		out[p] = make([]int, len(l))
	}
	has := l.where(func(s int) bool { return g.agreeOn != nil && g.agreeOn(l, s) })
	if g.saturated {
		l = l.Saturated()
	}
	for round := 1; ; round++ {
		related := func(p, q int) bool { return out[p][q] == 0 || out[p][q] == round }
		stable := true
		for p := range l {
			for q := range l {
				if out[p][q] == 0 && (has[p] != has[q] || !g.transfer(l, related, p, q)) {
					out[p][q] = round
					stable = false
				}
			}
		}
		if stable {
			return out
		}
	}
}

// observationallyCongruent is Milner's congruence: p ≈ q, and
//
//	whenever p -τ-> p', there is q -τ-> -τ*-> q' with p' ≈ q',
//
// and the same of q against p.
func observationallyCongruent(l LTS, p, q int) bool {
	out := weakBisimilarity.rounds(l)
	bisimilar := func(p, q int) bool { return out[p][q] == 0 }
	rooted := func(p, q int) bool {
		replies := l.Closure(l.Strong(Tau, q)...)
		return forAll(l.Strong(Tau, p), func(next int) bool {
			return exists(replies, func(reply int) bool { return bisimilar(next, reply) })
		})
	}
	return bisimilar(p, q) && rooted(p, q) && rooted(q, p)
}
