// Package equations writes questions about transition systems as lazy systems of
// equations for package fixpoint: the relations, HML and WCTL. An equation is made
// only when the solver visits its variable, and a state is explored only when an
// equation reads it.
//
// Everything here works under the meter of its [Space], and lets a limit unwind.
// The solver is where that ends, and turns into an error.
package equations
