package dialect

import (
	"errors"
	"io"
	"reflect"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// readAll returns the statements of a source, and its mistakes.
func readAll(t *testing.T, d Dialect, source string) ([]ast.Statement, error) {
	isDefined := func(string) bool { return false }
	reader := Open(limit.Watch(t.Context()), &text.Source{Name: "s.cwb", Text: source}, d, isDefined)
	var statements []ast.Statement
	for {
		statement, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return statements, reader.Report().Err()
		}
		if err != nil {
			return nil, err
		}
		statements = append(statements, statement)
	}
}

// checkBody compares the body of a source's one definition with a tree.
func checkBody(t *testing.T, d Dialect, source string, want ast.Process) {
	t.Helper()
	statements, err := readAll(t, d, source)
	if err != nil || len(statements) != 1 {
		t.Fatalf("%s has %d statements and the error %v", source, len(statements), err)
	}
	if got := statements[0].(*ast.Definition).Body; !reflect.DeepEqual(got, want) {
		t.Errorf("%s gives another tree: %+v", source, got)
	}
}

func channel(at ast.Pos, name string) ast.Label { return ast.Label{At: at, Text: name} }

func silent(at ast.Pos, name string) ast.Label {
	return ast.Label{At: at, Text: name, Kind: ast.SilentLabel}
}

func proposition(at ast.Pos, name string) ast.Label {
	return ast.Label{At: at, Text: name, Kind: ast.PropositionLabel}
}

func plain(label ast.Label) ast.Channel { return ast.Channel{Label: label} }

func call(at ast.Pos, name string) *ast.Call { return &ast.Call{Name: ast.Name{At: at, Text: name}} }

func TestTreeOfCCS(t *testing.T) {
	prefixed := &ast.Prefixed{
		Prefixes: []ast.Prefix{
			&ast.Action{Label: channel(4, "a"), Output: true},
			&ast.Action{Label: silent(7, "tau")},
		},
		Body: &ast.Nil{At: 11, Text: "0"},
	}
	postfixed := &ast.Postfixed{
		Body: &ast.Parallel{Operands: []ast.Process{call(16, "Q"), call(20, "R")}},
		Operators: []ast.Operator{
			&ast.Relabelling{At: 22, Changes: []ast.Change{
				{Old: plain(channel(25, "a")), New: plain(channel(23, "b"))},
			}},
			&ast.SetRestriction{At: 28, Set: ast.Name{At: 30, Text: "L"}},
		},
	}
	want := &ast.Choice{Operands: []ast.Process{prefixed, postfixed}}
	checkBody(t, CCS, `P = 'a.tau.0 + (Q | R)[b/a] \ L`, want)
}

func TestARestrictionCoversPrefixesOnlyInCWBNC(t *testing.T) {
	const source = `P = t.Q \ {a}`
	restriction := []ast.Operator{&ast.Restriction{At: 8, Channels: []ast.Channel{plain(channel(11, "a"))}}}
	checkBody(t, CCS, source, &ast.Prefixed{
		Prefixes: []ast.Prefix{&ast.Action{Label: channel(4, "t")}},
		Body:     &ast.Postfixed{Body: call(6, "Q"), Operators: restriction},
	})
	checkBody(t, CWBNC, source, &ast.Postfixed{
		Body:      &ast.Prefixed{Prefixes: []ast.Prefix{&ast.Action{Label: silent(4, "t")}}, Body: call(6, "Q")},
		Operators: restriction,
	})
}

func TestTreeOfWCCS(t *testing.T) {
	changes := []ast.Change{
		{Old: plain(channel(16, "a")), New: plain(channel(21, "b"))},
		{Old: plain(proposition(24, "p")), New: plain(proposition(29, "q"))},
	}
	checkBody(t, WCCS, "P := p:<a!,3>.Q[a -> b, p => q];", &ast.Prefixed{
		Prefixes: []ast.Prefix{
			&ast.Proposition{Label: proposition(5, "p")},
			&ast.Action{Label: channel(8, "a"), Output: true, Weight: 3},
		},
		Body: &ast.Postfixed{
			Body:      call(14, "Q"),
			Operators: []ast.Operator{&ast.Relabelling{At: 15, Changes: changes}},
		},
	})
}

func TestABadDefinitionLeavesNothingInTheNext(t *testing.T) {
	statements, err := readAll(t, CCS, `P = a.(b.0 + Q \ {c, ; Q = R \ {}`)
	restriction := &ast.Restriction{At: 29, Channels: []ast.Channel{}}
	want := []ast.Statement{
		&ast.BadDefinition{Names: []ast.Name{{At: 0, Text: "P"}}},
		&ast.Definition{
			At:         23,
			Name:       ast.Name{At: 23, Text: "Q"},
			Parameters: []ast.Name{},
			Body:       &ast.Postfixed{Body: call(27, "R"), Operators: []ast.Operator{restriction}},
		},
	}
	if err == nil || !reflect.DeepEqual(statements, want) {
		t.Errorf("got %+v and the error %v", statements, err)
	}
}
