package network

import "github.com/localk-dev/bisim/lts"

// A Derivation proves a transition by the rules of the operational semantics. Its JSON is part of the interface.
type Derivation struct {
	Rule   string `json:"rule"`
	From   string `json:"from"`
	Action string `json:"action"`
	To     string `json:"to"`

	Condition string        `json:"condition,omitempty"` // of the rule, beside its premises
	Premises  []*Derivation `json:"premises,omitempty"`
}

// A Telling is a run as the parts of a process see it, which is all that a product keeps of it.
type Telling struct {
	Parts int
	Steps []ToldStep
	Via   string // the channel behind the last step, if that is a τ with one
}

// A ToldStep is one transition of a [Telling].
type ToldStep struct {
	Label string
	Moves []ToldMove

	// Splits says that the one part so far has become a network, whose parts move from now on.
	Splits bool
}

// A ToldMove is what one part does in a step.
type ToldMove struct {
	Part   int // in the order of the source
	Action lts.Action
	State  string // as it is described
}
