package ast

// An Expr is a [Literal], an [Identifier], an [Apply], a [Parenthesised], a [Unary],
// a [Binary], an [Element], an [Either], a [List], a [Comprehension], a [String] or a [Lengths].
type Expr interface {
	Node

	// Extent returns the text of the expression.
	Extent() Span
}

// A Span is the text from one offset up to another.
type Span struct{ At, End Pos }

func (s Span) Pos() Pos     { return s.At }
func (s Span) Extent() Span { return s }

// A Literal is true, false, or a number that may be too large.
type Literal struct {
	Span
	Text string
}

// An Identifier is a variable, a constant or a symbol.
type Identifier struct {
	Span
	Text string
}

// An Apply is f(a, b), for a function that is declared or built in.
type Apply struct {
	Span
	Function  Name
	Arguments []Expr
}

// A Parenthesised is (a). It has a node because c((x)) matches x, where c(x) binds it.
type Parenthesised struct {
	Span
	Inner Expr
}

// A Unary is -a or not a.
type Unary struct {
	Span
	Operator string
	Operand  Expr
}

// A Binary is two operands and the operator between them, such as + or in.
type Binary struct {
	Span
	Operator    Name
	Left, Right Expr
	PseuCo      bool // the operator has the meaning that pseuCo gives it
}

// An Element is s[i].
type Element struct {
	Span
	List, Index Expr
}

// An Either is if c then a else b.
type Either struct {
	Span
	Condition, Then, Else Expr
}

// A List is [a, b].
type List struct {
	Span
	Elements []Expr
}

// A Comprehension is [e for x: T if c].
type Comprehension struct {
	Span
	Element   Expr
	Variable  Name
	Over      Expr
	Condition Expr // or nil
}
