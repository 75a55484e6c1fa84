package dialect

// This file words the mistakes in the syntax of weighted CCS.

const (
	hintWCCSAction     = "an action looks like <a>, <a!> or <a,3>"
	hintWCCSDefinition = "a definition looks like this: P := <a,1>.P;"
	hintWeight         = "weights are whole numbers from 0"
)

// explain reports the mistake at which the parser stopped. The first case that fits wins.
func (r *wccsReader) explain() {
	before := r.Peek(-1)
	t := r.Peek(0)
	switch {
	case r.inAction():
		r.explainAction()
	case before.Text == ">":
		r.Expected(`"." after the action`, "an action is followed by a dot and a process, as in <a>.0")
	case t.Text == "." && before.Type == tokenWCCSName, t.Text == "'":
		r.Fail(before.Start, "in weighted CCS an action stands in angle brackets", hintWCCSAction)
	case t.Text == "*", t.Text == "/" && r.Peek(1).Text == "/":
		r.Fail(t.Start, "unexpected "+t.Shown(), "a comment starts with # and runs to the end of the line")
	case r.Taken() == 0:
		if !r.Unbalanced(false) {
			r.Expected(`"+", "|" or the next definition`, hintWCCSDefinition)
		}
	case r.Taken() == 1:
		r.Expected(`":=" after `+before.Shown(), hintWCCSDefinition)
	default:
		r.explainBody()
	}
}

// inAction reports whether the parser stopped between "<" and ">".
func (r *wccsReader) inAction() bool {
	for back := 1; back <= r.Taken(); back++ {
		if t := r.Peek(-back); t.Is("<", ">") {
			return t.Text == "<"
		}
	}
	return false
}

// explainAction is for a mistake between "<" and ">", where a weight is the likeliest
// cause.
func (r *wccsReader) explainAction() {
	before := r.Peek(-1)
	t := r.Peek(0)
	isDecimalPoint := t.Text == "." && r.Peek(-2).Text == "," && startsWithDigit(r.Peek(1).Text)
	switch {
	case t.Text == "-":
		r.Fail(t.Start, "a weight cannot be negative", hintWeight)
	case before.Text == ",":
		r.Expected("a weight", hintWeight)
	case isDecimalPoint:
		r.Fail(before.Start, "a weight must be a whole number", "multiply all weights and bounds by the same factor")
	case before.Text == "<":
		r.Expected("the name of an action", hintWCCSAction)
	default:
		r.Expected(`">"`, hintWCCSAction)
	}
}

func startsWithDigit(word string) bool { return word != "" && '0' <= word[0] && word[0] <= '9' }

// explainBody is for a mistake after the ":=", outside any action.
func (r *wccsReader) explainBody() {
	before := r.Peek(-1)
	t := r.Peek(0)
	_, closing := r.Unclosed()
	ended := t.Is("", ";")
	switch {
	case closing == "]" && !ended:
		r.Fail(t.Start, "unexpected "+t.Shown()+" in a renaming", "a renaming looks like this: [old -> new, p => q]")
	case closing == "}" && !ended, before.Text == `\`:
		r.Fail(t.Start, "unexpected "+t.Shown()+" in a restriction", hintRestriction)
	case before.Is(".", "+", "|", ":", ":=", "("):
		r.Expected("a process after "+before.Shown(), "a process is 0, a name, <a>.P or p:P")
	default:
		if !r.Unbalanced(ended) {
			r.Expected(`"+" or "|"`, hintOperator)
		}
	}
}
