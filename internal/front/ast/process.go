package ast

// A Process is a [Nil], a [Call], a [Choice], a [Parallel], a [Conditional], a
// [Prefixed], a [Postfixed] or a [Sequence].
type Process interface {
	Node
	process()
}

// Nil is the process that does nothing.
type Nil struct {
	At   Pos
	Text string // "0" or "nil"
}

// A Call is a use of a defined process.
type Call struct {
	Name      Name
	Arguments []Expr
}

// A Choice is P + Q + ..., with two operands or more.
type Choice struct {
	Operands []Process
}

// A Parallel is P | Q | ..., with two operands or more.
type Parallel struct {
	Operands []Process
	Joint    bool // the operands do [Termination] only all at once
}

// A Conditional is if c then P else Q.
type Conditional struct {
	At        Pos
	Condition Expr
	Then      Process
	Else      Process // or nil
}

// A Prefixed is a process after one prefix or more, as in a.b.P.
type Prefixed struct {
	Prefixes []Prefix // the outermost first
	Body     Process
}

// A Postfixed is a process under one operator or more, as in P[b/a] \ {b}.
type Postfixed struct {
	Body      Process
	Operators []Operator // the innermost first
}

func (p *Nil) Pos() Pos         { return p.At }
func (p *Call) Pos() Pos        { return p.Name.At }
func (p *Choice) Pos() Pos      { return p.Operands[0].Pos() }
func (p *Parallel) Pos() Pos    { return p.Operands[0].Pos() }
func (p *Conditional) Pos() Pos { return p.At }
func (p *Prefixed) Pos() Pos    { return p.Prefixes[0].Pos() }
func (p *Postfixed) Pos() Pos   { return p.Body.Pos() }

func (*Nil) process()         {}
func (*Call) process()        {}
func (*Choice) process()      {}
func (*Parallel) process()    {}
func (*Conditional) process() {}
func (*Prefixed) process()    {}
func (*Postfixed) process()   {}

// A Prefix is whatever binds as a. does in a.P: an [Action], a [Message], a [Delay], a [Binder]
// or a [Proposition].
type Prefix interface {
	Node
	prefix()
}

// An Action is a. or 'a. in CCS, and <a,3>. or <a!,3>. in weighted CCS.
// Its position is that of its label.
type Action struct {
	Label  Label
	Output bool
	Weight int64
}

// A Message is an action with indices or values, as in 'c[i](x + 1).
type Message struct {
	Channel   Channel
	Output    bool
	Arguments []Argument
	Signed    bool // it has pseuCo's ! or ?, without which an action there shakes hands with nothing
}

// An Argument is one value of a [Message]: e, =e or e: T. Whether a bare name in an
// input binds a variable or matches a constant depends on the declarations.
type Argument struct {
	Value Expr
	Exact bool // it is written with =
	Type  Expr // or nil
}

// A Delay is 3., N. or (N + 1). in timed CCS.
type Delay struct {
	Units Expr
}

// A Binder is sum x: T . or par x: T .
type Binder struct {
	At       Pos
	Parallel bool
	Variable Name
	Over     Expr
}

// A Proposition is p: in weighted CCS. Unlike an action, it guards no recursion.
type Proposition struct {
	Label Label
}

func (p *Action) Pos() Pos      { return p.Label.At }
func (p *Message) Pos() Pos     { return p.Channel.At }
func (p *Delay) Pos() Pos       { return p.Units.Pos() }
func (p *Binder) Pos() Pos      { return p.At }
func (p *Proposition) Pos() Pos { return p.Label.At }

func (*Action) prefix()      {}
func (*Message) prefix()     {}
func (*Delay) prefix()       {}
func (*Binder) prefix()      {}
func (*Proposition) prefix() {}

// An Operator follows its process: a [Restriction], a [SetRestriction] or a [Relabelling].
type Operator interface {
	Node
	operator()
}

// A Restriction is \ {a, b}, or \ a.
type Restriction struct {
	At       Pos
	Channels []Channel
}

// A SetRestriction is \ L, where L has a [SetDefinition].
type SetRestriction struct {
	At  Pos
	Set Name
}

// A Relabelling is [new/old, ...] in CCS, and [old -> new, p => q, ...] in weighted CCS.
type Relabelling struct {
	At      Pos
	Changes []Change
}

// A Change is one entry of a [Relabelling].
type Change struct {
	Old, New Channel

	// Complements says that inputs become outputs, and outputs inputs, as in the Workbench's ['b/a].
	Complements bool
}

func (o *Restriction) Pos() Pos    { return o.At }
func (o *SetRestriction) Pos() Pos { return o.At }
func (o *Relabelling) Pos() Pos    { return o.At }
func (c Change) Pos() Pos          { return min(c.Old.At, c.New.At) }

func (*Restriction) operator()    {}
func (*SetRestriction) operator() {}
func (*Relabelling) operator()    {}
