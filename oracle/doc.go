// Package oracle has the dependency oracles of "Computing Fixed Points using
// Dependency Oracles", with its extensions and combinators. Each comment gives
// the oracle's set of pairs (x, y), read "x may influence y"; docs/paper.md
// gives its cost and when it pays.
//
// A function that takes a [fixpoint.GlobalView] is a [fixpoint.GlobalOracle], and
// one whose name starts with Loc is a [fixpoint.LocalOracle].
//
// As in the paper, A is the assignment, f_x the right-hand side of x, and R the
// analysis that the oracle is given. The two exact relations, which a sound oracle
// must contain, are defined at [NowRelation] and [FlowRelation].
package oracle
