package fixpoint

import "github.com/localk-dev/bisim/internal/base/mem"

// An analysis is LocalK's R: the intersection of all that the oracle has returned.
//
// An ordinary relation is only good until A changes, so its columns are copied.
// A live one answers for the assignment at the time of asking (see
// [Relation.Live]). It is kept as it is, and the oracle is never called again.
type analysis struct {
	columns []Set               // by variable; those beyond the end hold everything
	spare   []Set               // the columns before these, whose room the next ones reuse
	live    func(x, y Var) bool // or nil
}

// relation returns the copied columns.
func (a *analysis) relation() Relation {
	if a.columns == nil {
		return Everything()
	}
	return stored(a.columns)
}

// influencesTarget reports whether (x, x̃) ∈ R.
func (k *localK[D]) influencesTarget(x Var) bool {
	columns := k.r.columns
	if int(k.target) < len(columns) && !columns[k.target].Has(x) {
		return false
	}
	if k.r.live == nil {
		return true
	}
	k.stats.OracleCalls++
	if !k.options.Timed {
		return k.r.live(x, k.target) // spares each iteration the deferred call
	}
	defer k.charge(&k.stats.Oracle, k.clock())
	return k.r.live(x, k.target)
}

// refine sets R to O(V, A, R) ∩ R. The intersection is sound because the flow
// relation only shrinks, so both sides hold it.
func (k *localK[D]) refine() {
	defer k.charge(&k.stats.Oracle, k.clock())
	k.countAnalysis()
	k.stale = false

	old := k.r.relation()
	refined := k.oracle(k.localView(), old)
	if refined.live {
		k.r.live = refined.has
		return
	}
	columns := k.intersectColumns(old, refined)
	k.r.spare = k.r.columns
	k.r.columns = columns
}

// blocksPerUnit is how many blocks of a set count as one unit of work to intersect.
const blocksPerUnit = 4

// intersectColumns returns the columns of old ∩ refined. Only those of discovered
// variables are asked of refined; the others stay as they were.
func (k *localK[D]) intersectColumns(old, refined Relation) []Set {
	n := int(k.nodes.Len())
	k.meter.Tick(n)
	columns := mem.Grow(k.meter, k.r.spare[:0], n)[:n]

	// Neighbouring columns are mostly the very same sets. Reusing the last result
	// saves the time, and keeps them shared.
	var last struct{ before, after, both Set }
	for y := range Var(n) {
		before := old.Column(y)
		if !k.is(y, discovered) || before.same(Set{}) {
			columns[y] = before
			continue
		}
		after := refined.Column(y)
		if !after.same(last.after) || !before.same(last.before) {
			k.meter.Tick(len(after.blocks) / blocksPerUnit)
			last.before = before
			last.after = after
			last.both = before.Intersect(after)
		}
		columns[y] = last.both
	}
	return columns
}
