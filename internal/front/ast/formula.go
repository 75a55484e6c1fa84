package ast

// A Formula is a [Truth], a [Use], a [Junction], a [Negation], a [Modal], a [FixedPoint],
// a [Quantified] or a [Temporal]. An implication is written as the disjunction that it means.
type Formula interface {
	Node
	formula()
}

// A Truth is tt, ff, deadlock or livelock.
type Truth struct {
	At   Pos
	Word string
}

// A Use is a variable, a parameter, or a prop with any arguments.
type Use struct {
	Name      Name
	Arguments []Node // each a Formula or an Expr, as the prop's parameter asks
}

// A Junction is F and G and ..., or F or G or ..., with one operand or more.
type Junction struct {
	All      bool
	Operands []Formula
}

// A Negation is not F.
type Negation struct {
	At      Pos
	Operand Formula
}

// A Modal is <A>F or [A]F, or their weak forms.
type Modal struct {
	At      Pos
	Box     bool
	Weak    bool
	Except  bool // it is about all actions but those listed
	Actions []Pattern
	Units   []Expr // in place of actions: how much time passes, or the least and the most
	Operand Formula
}

// A Pattern is an action of a modality, as in 'c[_](x + 1).
type Pattern struct {
	At      Pos
	Label   string // with the quote of an output; all of the label if there are no expressions
	Indices []Expr
	Values  []Expr

	// These are for pseuCo's c(1)?3 and c(1)!(x), whose index is the first of the values.
	Offer       string // the sign, and any value that follows without parentheses
	OffersValue bool   // the last of the values follows it
}

// IsWildcard reports whether an expression of a [Pattern] stands for any value.
func IsWildcard(e Expr) bool {
	name, isName := e.(*Identifier)
	return isName && name.Text == "_"
}

// A FixedPoint is max X. F or min X. F.
type FixedPoint struct {
	At       Pos
	Greatest bool
	Variable Name
	Body     Formula
}

// A Quantified is forall x: T . F or exists x: T . F.
type Quantified struct {
	At       Pos
	All      bool
	Variable Name
	Over     Expr
	Body     Formula
}

// A Temporal is AG F, EF F, AF F or EG F.
type Temporal struct {
	Operator Name
	Operand  Formula
}

func (f *Truth) Pos() Pos      { return f.At }
func (f *Use) Pos() Pos        { return f.Name.At }
func (f *Junction) Pos() Pos   { return f.Operands[0].Pos() }
func (f *Negation) Pos() Pos   { return f.At }
func (f *Modal) Pos() Pos      { return f.At }
func (f *FixedPoint) Pos() Pos { return f.At }
func (f *Quantified) Pos() Pos { return f.At }
func (f *Temporal) Pos() Pos   { return f.Operator.At }

func (*Truth) formula()      {}
func (*Use) formula()        {}
func (*Junction) formula()   {}
func (*Negation) formula()   {}
func (*Modal) formula()      {}
func (*FixedPoint) formula() {}
func (*Quantified) formula() {}
func (*Temporal) formula()   {}

// A Query is a formula after its definitions, such as X max= F, which may use each other.
type Query struct {
	Definitions []*FixedPoint
	Top         Formula
	Text        string // all of it, on one line
	IsPlain     bool   // it has only what CAAL's notation has
}
