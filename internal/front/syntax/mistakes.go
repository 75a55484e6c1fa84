package syntax

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// The mistakes that every language can have, in the same words.

// Natural returns the whole number that a token spells, or reports why the thing named is not one.
func (r *Reader) Natural(t Token, what string) int64 {
	n, err := strconv.ParseInt(t.Text, 10, 64)
	switch {
	case strings.HasPrefix(t.Text, "-"):
		r.Fail(t.Start, "a "+what+" cannot be negative", "it is a whole number from 0")
	case errors.Is(err, strconv.ErrRange):
		r.Fail(t.Start, "this "+what+" overflows: the largest is 2^63 - 1", "scale the numbers down")
	case err != nil:
		r.Fail(t.Start, "a "+what+" is a whole number, and "+t.Shown()+" is not", "")
	}
	return max(n, 0)
}

// Unclosed returns the innermost bracket that the failed rule opened and did
// not close, and the sign that would close it.
func (r *Reader) Unclosed() (open Token, closing string) {
	var stack []Token
	for k := -r.Taken(); k < 0; k++ {
		t := r.Peek(k)
		switch t.Text {
		case "(", "[", "{":
			stack = append(stack, t)
		case ")", "]", "}":
			stack = stack[:max(len(stack)-1, 0)]
		}
	}
	if len(stack) == 0 {
		return Token{}, ""
	}
	open = stack[len(stack)-1]
	switch open.Text {
	case "(":
		return open, ")"
	case "[":
		return open, "]"
	}
	return open, "}"
}

// Unbalanced reports a bracket that is still open where the statement ends, or
// a closing one that nothing opened. It returns false if that is not the mistake.
func (r *Reader) Unbalanced(ended bool) bool {
	t := r.Peek(0)
	open, closing := r.Unclosed()
	closes := t.Is(")", "]", "}")
	mismatched := closes && t.Text != closing
	switch {
	case closing != "" && (ended || mismatched):
		r.Fail(open.Start, "this "+open.Shown()+" is never closed", fmt.Sprintf("add %q before %s", closing, t.Shown()))
	case closing == "" && closes:
		r.Fail(t.Start, "this "+t.Shown()+" closes nothing", "remove it, or add the bracket that it should close")
	default:
		return false
	}
	return true
}

// Expected reports that the current token is not what the grammar needs.
func (r *Reader) Expected(what, hint string) {
	if r.Overlined() {
		return
	}
	t := r.Peek(0)
	r.Fail(t.Start, fmt.Sprintf("expected %s, but found %s", what, t.Shown()), hint)
}
