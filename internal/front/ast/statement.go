package ast

// A Statement is a [Definition], a [SetDefinition], a [Constant], a [Function], a [Prop],
// a [Check], a [BadDefinition] or a [Command].
type Statement interface {
	Node
	statement()
}

// A Definition is Name = Body, or Name(Parameters) = Body.
type Definition struct {
	At         Pos
	Keyword    string // "agent", "proc" or ""
	Name       Name
	Parameters []Name
	Body       Process
}

// A SetDefinition is set Name = {Channels}.
type SetDefinition struct {
	At       Pos
	Name     Name
	Channels []Channel
}

// A Constant is const Name = Value, type Name = Value or type Name = {Symbols}.
type Constant struct {
	At      Pos
	IsType  bool
	Name    Name
	Value   Expr // nil if it declares symbols
	Symbols []Name
}

// A Function is fun Name(Parameters) = Body.
type Function struct {
	At         Pos
	Name       Name
	Parameters []Name
	Body       Expr
}

// A Prop is prop Name(Parameters) = Body. A parameter with a capital is a formula, and any other a value.
type Prop struct {
	At         Pos
	Name       Name
	Parameters []Name
	Body       Formula
}

// IsFormulaParameter reports whether a parameter of a [Prop] is a formula.
func IsFormulaParameter(name Name) bool { return 'A' <= name.Text[0] && name.Text[0] <= 'Z' }

// A Check is check Left Relation Right, or check Left satisfies Property.
type Check struct {
	At       Pos
	Line     int
	Negated  bool // it passes if the answer is no
	Untimed  bool // the relation ignores time
	Left     Subject
	Relation Name    // or the word satisfies
	Right    Subject // of a relation
	Property *Query  // or nil
}

// A Subject is a process that a [Check] is about.
type Subject struct {
	Process Process
	Text    string // on one line
}

// A BadDefinition stands for text whose mistake has already been reported.
type BadDefinition struct {
	At    Pos
	Names []Name // what it seems meant to define
	Kind  NameKind
}

// A NameKind says what the names of a [BadDefinition] stand for.
type NameKind uint8

// The kinds of name.
const (
	ProcessName NameKind = iota
	SetName
	DataName // a constant, a symbol or a function
)

// A Command is a statement of a Concurrency Workbench script, such as eq(P, Q).
type Command struct {
	At        Pos
	Line      int
	Name      string
	Arguments []string // the text between its outer parentheses, split at the commas
	Text      string   // all of it, on one line
}

func (d *Definition) Pos() Pos    { return d.At }
func (d *SetDefinition) Pos() Pos { return d.At }
func (d *Constant) Pos() Pos      { return d.At }
func (d *Function) Pos() Pos      { return d.At }
func (d *Prop) Pos() Pos          { return d.At }
func (c *Check) Pos() Pos         { return c.At }
func (d *BadDefinition) Pos() Pos { return d.At }
func (c *Command) Pos() Pos       { return c.At }

func (*Definition) statement()    {}
func (*SetDefinition) statement() {}
func (*Constant) statement()      {}
func (*Function) statement()      {}
func (*Prop) statement()          {}
func (*Check) statement()         {}
func (*BadDefinition) statement() {}
func (*Command) statement()       {}
