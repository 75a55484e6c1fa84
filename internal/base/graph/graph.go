// Package graph has the graph algorithms that every stage shares: strongly
// connected components, shortest paths, and views that remember a system or
// collapse its τ-cycles.
//
// Package lts offers some of them to the public, so this package lies below it
// and knows a transition only by its shape.
package graph

// Transition is satisfied by lts.Transition, with A for lts.Action and S for lts.State.
type Transition[A, S ~int32] interface {
	~struct {
		Action A
		Target S
	}
}

// fields is what a [Transition] converts to, at no cost, so that its fields can be read.
type fields[A, S ~int32] = struct {
	Action A
	Target S
}

// tau is lts.Tau.
const tau = 0
