package ast

// A Statement is a [Definition], a [SetDefinition], a [BadDefinition] or a [Command].
type Statement interface {
	Node
	statement()
}

// A Definition is Name = Body.
type Definition struct {
	At      Pos
	Keyword string // "agent", "proc" or ""
	Name    Name
	Body    Process
}

// A SetDefinition is set Name = {Labels}.
type SetDefinition struct {
	At     Pos
	Name   Name
	Labels []Label
}

// A BadDefinition stands for text whose mistake has already been reported.
type BadDefinition struct {
	At    Pos
	Names []Name // what it seems meant to define
	IsSet bool   // the names are those of sets
}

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
func (d *BadDefinition) Pos() Pos { return d.At }
func (c *Command) Pos() Pos       { return c.At }

func (*Definition) statement()    {}
func (*SetDefinition) statement() {}
func (*BadDefinition) statement() {}
func (*Command) statement()       {}
