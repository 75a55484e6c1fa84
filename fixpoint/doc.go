// Package fixpoint finds one variable's value in the least solution of a system
// of monotone equations, by partial Kleene iteration guided by dependency
// oracles. [LocalK] asks for an equation only when it visits the variable, so
// the system may be huge or infinite; [GlobalK] takes them all first.
//
// The algorithms are those of "Computing Fixed Points using Dependency Oracles"
// by Bacci, Bacci, Larsen and Toller. Package oracle has the paper's oracles,
// and docs/paper.md says where this implementation goes beyond it.
//
// # Names
//
// The comments use the names of the paper's Figure 1:
//
//	x̃     the target, whose value is wanted
//	f_x   the right-hand side of x; its variables are the arguments of x
//	A     the assignment, which starts at the bottom and rises towards the solution
//	D     the discovered variables: x̃, and arguments of visited variables
//	V     the visited variables, whose equations have been taken
//	R     the dependency analysis, which has (x, y) if x may influence y
//	O     the oracle, which refines R
//	todo  the variables that wait to be evaluated
//
// The column of y is the set of variables that R says may influence y. In Go
// code, D is also the type of the domain's values.
//
// # Reading the source
//
// Start with the method run in localk.go or globalk.go, whose lines are numbered
// as in Figure 1. What the loops do beyond the figure has a file each: dirty.go,
// extract.go, todo.go, schedule.go, analysis.go and needed.go.
package fixpoint
