package fixpoint

// A Relation is a dependency analysis: it has (x, y) if x may influence y. It is
// never a matrix. It answers for one pair or one column at a time, from the
// view that it was made with, and the solver asks before that view changes.
// Make one with [Everything], [Columns], [View.Pairs] or [View.Product].
type Relation struct {
	has    func(x, y Var) bool
	column func(y Var) Set
	live   bool
}

// Everything returns the relation of all pairs.
func Everything() Relation {
	return Relation{
		has:    func(_, _ Var) bool { return true },
		column: func(Var) Set { return All() },
		live:   true,
	}
}

// Columns returns the relation in which column(y) may influence y.
func Columns(column func(y Var) Set) Relation {
	// The solver asks about one column, the target's, many times in a row.
	last := noVar
	var lastColumn Set
	remembered := func(y Var) Set {
		if y != last {
			lastColumn = column(y)
			last = y
		}
		return lastColumn
	}
	return Relation{
		has:    func(x, y Var) bool { return remembered(y).Has(x) },
		column: remembered,
	}
}

// stored returns the given columns, with full ones after them.
func stored(columns []Set) Relation {
	column := func(y Var) Set {
		if int(y) < len(columns) {
			return columns[y]
		}
		return All()
	}
	return Relation{
		has:    func(x, y Var) bool { return column(y).Has(x) },
		column: column,
	}
}

// Has reports whether x may influence y.
func (r Relation) Has(x, y Var) bool { return r.has(x, y) }

// Column returns the variables that may influence y.
func (r Relation) Column(y Var) Set { return r.column(y) }

// Live marks a relation made by Pairs or Product whose functions read the view
// afresh at each call, so that they give the oracle's answer for any later
// assignment too. The solver then keeps the relation and never calls the oracle
// again, which is what makes smax cost constant time per iteration.
func (r Relation) Live() Relation {
	r.live = true
	return r
}

// Frozen undoes [Relation.Live], for an oracle that may answer otherwise later.
func (r Relation) Frozen() Relation {
	r.live = false
	return r
}

// WithDiagonal returns r with (x, x) exactly where keep(x) holds.
func (r Relation) WithDiagonal(keep func(x Var) bool) Relation {
	return Relation{
		has: func(x, y Var) bool {
			if x == y {
				return keep(x)
			}
			return r.has(x, y)
		},
		column: func(y Var) Set { return r.column(y).Put(y, keep(y)) },
		live:   r.live,
	}
}

// Intersect returns r ∩ s.
func (r Relation) Intersect(s Relation) Relation {
	return Relation{
		has:    func(x, y Var) bool { return r.has(x, y) && s.has(x, y) },
		column: func(y Var) Set { return r.column(y).Intersect(s.column(y)) },
		live:   r.live && s.live,
	}
}

// Union returns r ∪ s.
func (r Relation) Union(s Relation) Relation {
	return Relation{
		has:    func(x, y Var) bool { return r.has(x, y) || s.has(x, y) },
		column: func(y Var) Set { return r.column(y).Union(s.column(y)) },
		live:   r.live && s.live,
	}
}
