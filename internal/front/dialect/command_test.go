package dialect

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/front/ast"
)

// readScript returns the commands of a Workbench script, and the names that it defines.
func readScript(t *testing.T, script string) (commands []ast.Command, processes []string, err error) {
	statements, err := readAll(t, CCS, script)
	for _, statement := range statements {
		switch s := statement.(type) {
		case *ast.Command:
			commands = append(commands, *s)
		case *ast.Definition:
			processes = append(processes, s.Name.Text)
		}
	}
	return commands, processes, err
}

func TestCommands(t *testing.T) {
	const script = "agent P = a.0;\nprop F = <a>T & [b](F);\neq(P \\ {a, b},\n  (a.0 | 0));\n" +
		"size P;\ncong(P, P)\nagent Q = P;\nquit;"
	commands, processes, err := readScript(t, script)
	want := []ast.Command{
		{
			At: 39, Name: "eq", Arguments: []string{`P \ {a, b}`, "(a.0 | 0)"},
			Text: `eq(P \ {a, b}, (a.0 | 0))`, Line: 3,
		},
		{At: 68, Name: "size", Text: "size P", Line: 5},
		{At: 76, Name: "cong", Arguments: []string{"P", "P"}, Text: "cong(P, P)", Line: 6},
		{At: 100, Name: "quit", Text: "quit", Line: 8},
	}
	if err != nil || !reflect.DeepEqual(commands, want) || fmt.Sprint(processes) != "[P Q]" {
		t.Errorf("got %+v, %v and %v", commands, processes, err)
	}
}

// A statement is some text, and the command or process that it must yield.
type statement struct{ text, command, process string }

var statements = []statement{
	{text: "prop P = <a>T"},
	{text: "prop P = <a,'b>T & [-size]F => ~Q"},
	{text: "prop Can(m, P) = max(X. min(Y. P | <m>X | [[eps]]Y))"},
	{text: "prop P =\n  Can(eq)\n  | Can({a, b})"},
	{text: "prop p = max X = tt /\\ not <t>X"},
	{text: "eq(A, a.0)", command: "eq"},
	{text: "min(X, A)", command: "min"},
	{text: "checkprop(A, P => <a>T)", command: "checkprop"},
	{text: "size A", command: "size"},
	{text: `size a.b.A \ c`, command: "size"},
	{text: "help eq", command: "help"},
	{text: "quit", command: "quit"},
	{text: "relabel R = [b/a]", command: "relabel"},
	{text: `input "lib/door.cwb"`, command: "input"},
	{text: `echo "*** one; two ***"`, command: "echo"},
	{text: `echo "( eq(A, A); agent C = \"*\""`, command: "echo"},
	{text: `echo “*;”`, command: "echo"},
	{text: "agent N# = a.0", process: "N#"},
	{text: "N# = a.0", process: "N#"},
}

// Whatever stands before a statement, with or without its semicolon, the statement is kept.
func TestNoStatementVanishes(t *testing.T) {
	for _, first := range statements {
		for _, second := range statements {
			for _, separator := range []string{"; ", ";\n", "\n", " * a \"comment;\n"} {
				checkNothingVanishes(t, first, separator, second)
			}
			if second.command == "eq" || second.process != "" {
				checkNothingVanishes(t, first, " ", second)
			}
		}
	}
}

func checkNothingVanishes(t *testing.T, first statement, separator string, second statement) {
	t.Helper()
	script := "agent A = a.0;\n"
	var commands []string
	processes := []string{"A"}
	endings := []string{separator, ";"}
	for i, s := range []statement{first, second} {
		number := strings.NewReplacer("#", fmt.Sprint(i))
		script += number.Replace(s.text) + endings[i]
		if s.command != "" {
			commands = append(commands, s.command)
		}
		if s.process != "" {
			processes = append(processes, number.Replace(s.process))
		}
	}
	found, defined, err := readScript(t, script)
	if err != nil {
		// After an open definition, a word may as well be a stray piece of it.
		if first.process == "" || strings.HasPrefix(separator, ";") {
			t.Errorf("%q: %v", script, err)
		}
		return
	}
	var got []string
	for _, c := range found {
		got = append(got, c.Name)
	}
	if !slices.Equal(got, commands) || !slices.Equal(defined, processes) {
		t.Errorf("%q has the commands %v and the processes %v", script, got, defined)
	}
}

func TestWhatCouldHideAStatementIsAMistake(t *testing.T) {
	for script, want := range map[string]string{
		"echo \"one; eq(A, A);\neq(A, A);": "1:6: this string is never closed",
		`echo "C:\"; eq(A, A); echo "x";`:  "this string is never closed",
		"checkprop(A, <a>T\neq(A, A);":     `1:10: this "(" is never closed`,
		"prop P = (<a>T\neq(A, A));":       `1:10: this "(" is never closed`,
		"eq(A, A];":                        `1:3: this "(" is never closed`,
		"prop P = <a>T\nEq(A, A);":         `expected "=" after the parameters`,
		"prop P = <a>T\nb = a.0;":          "capital letter",
		"prop P = <a>T &\nB(X) = a.0;":     `unexpected "=" in a command`,
		"P = a.0; b.0;":                    "expected a definition",
	} {
		_, err := readAll(t, CCS, script)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", script, err, want)
		}
	}
}
