package eval

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/front/dialect"
	"github.com/localk-dev/bisim/internal/front/value"
)

// compile compiles an expression in which x is 3 and y is -2.
func compile(t *testing.T, written string) (*Expr, Frame) {
	m := limit.Watch(t.Context())
	source := &text.Source{Name: "e", Text: written}
	tree, err := dialect.ReadExpression(m, source)
	if err != nil {
		t.Fatal(err)
	}
	p := NewProgram(m, source, nil, nil)
	scope := p.NewScope(source, []ast.Name{{Text: "x"}, {Text: "y"}})
	e := scope.Compile(tree)
	frame := make(Frame, scope.Slots())
	frame[0] = p.Integer(3)
	frame[1] = p.Integer(-2)
	return e, frame
}

func TestValues(t *testing.T) {
	for written, want := range map[string]string{
		"1 + x * y - -1":                             "-4",
		"[x / y, x % y, (0 - 1) % 5]":                "[-2, -1, 4]",
		"[min(x, y), max(x, y), abs(y)]":             "[-2, 3, 2]",
		"true or 1 / 0 == 0":                         "true",
		"false and head([])":                         "false",
		"not x in y..2":                              "true",
		"1 == true":                                  "false",
		"if x < y then 1 / 0 else x..y":              "[]",
		"0..3 ++ 4..9 == 0..9":                       "true",
		"[[x * y for x: 0..x] for y: 0..2 if y > 0]": "[[0, 1, 2, 3], [0, 2, 4, 6]]",
		"put(remove([1, 2, 1, x], 1), 0, [])":        "[[], 3]",
		"tail(0..1000000000000)[5]":                  "6",
		"len(1..1000000000000)":                      "1000000000000",
	} {
		e, frame := compile(t, written)
		var v value.Value
		if mistake := e.program.Try(func() { v = e.Value(frame) }); mistake != nil {
			t.Errorf("%s: %s", written, mistake.Message)
		} else if got := e.program.Text(v); got != want {
			t.Errorf("%s is %s, want %s", written, got, want)
		}
	}
}

func TestMistakesPointAtTheirCause(t *testing.T) {
	for _, c := range []struct{ written, at, message string }{
		{"1 + x % 0", "% 0", "division by zero"},
		{"9223372036854775807 + x", "+ x", "overflow"},
		{"abs(-9223372036854775807 - 1)", "abs", "overflow"},
		{"-1..9223372036854775807", "..", "overflow"},
		{"x < true", "true", "an integer is needed"},
		{"true and x", "x", "true or false is needed"},
		{"[] ++ y", "y", "a list is needed"},
		{"1 + head([])", "head", "no head"},
		{"[1, 2][y]", "y", "no index -2"},
		{"put([], 0, x)", "0", "no index 0"},
		{"0..2000000 ++ [x]", "++", "more than 1,048,576"},
		{"[i for i: 0..1000000000]", "0..", "too many to go through"},
	} {
		e, frame := compile(t, c.written)
		got := e.program.Try(func() { e.Value(frame) })
		if got == nil || !strings.Contains(got.Message, c.message) || !strings.HasPrefix(c.written[got.At:], c.at) {
			t.Errorf("%s gives %+v, want %q at %q", c.written, got, c.message, c.at)
		}
	}
}

func TestArithmeticIsExactOrSaysSo(t *testing.T) {
	floor := func(z, a, b *big.Int) *big.Int {
		ratio := new(big.Rat).SetFrac(a, b)
		return z.Div(ratio.Num(), ratio.Denom())
	}
	rest := func(z, a, b *big.Int) *big.Int { return z.Sub(a, z.Mul(b, floor(z, a, b))) }
	twins := map[string]func(z, a, b *big.Int) *big.Int{
		"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "/": floor, "%": rest,
	}
	edges := []int64{math.MinInt64, math.MinInt64 + 1, -1 << 32, -7, -1, 0, 1, 2, 7, 1 << 31, 1 << 32, math.MaxInt64}
	for operator, twin := range twins {
		for _, a := range edges {
			for _, b := range edges {
				if b == 0 && strings.Contains("/%", operator) {
					continue
				}
				want := twin(new(big.Int), big.NewInt(a), big.NewInt(b))
				got, exact := arithmetics[operator](a, b)
				if exact != want.IsInt64() || exact && got != want.Int64() {
					t.Errorf("%d %s %d gives %d, %v, want %v", a, operator, b, got, exact, want)
				}
			}
		}
	}
}

func TestTextHasTheValuesThatAreKnown(t *testing.T) {
	e, frame := compile(t, "x  - y // the rest\n + 1")
	for bound, want := range []string{"x - y + 1", "3 - y + 1", "6"} {
		if got := e.Text(frame, bound); got != want {
			t.Errorf("with %d known: got %s, want %s", bound, got, want)
		}
	}
	e, frame = compile(t, "y / (x - 3)")
	if got, want := e.Text(frame, 2), "(-2) / (3 - 3)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
