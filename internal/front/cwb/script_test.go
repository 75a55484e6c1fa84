package cwb

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/logic"
)

// A folder has the files that a script may take as input.
type folder map[string]string

func (f folder) Load(_ *limit.Meter, path string) (string, error) {
	content, ok := f[path]
	if !ok {
		return "", fs.ErrNotExist
	}
	return content, nil
}

func (folder) Same(a, b string) bool { return a == b }

func read(t *testing.T, script string, files folder) (*Script, error) {
	return Read(limit.Watch(t.Context()), naive.Must(text.Decode("s.cwb", script)), files)
}

// holds runs checkprop, or takes any other command for strongeq.
func holds(t *testing.T, c *Command) (bool, error) {
	if c.Err != nil {
		return false, c.Err
	}
	left, err := c.Process(c.Agents[0], c.Name == "diveq")
	if err != nil {
		return false, err
	}
	if c.Formula != "" {
		asked, err := c.Property(limit.Watch(t.Context()))
		if err != nil {
			return false, err
		}
		return satisfies(t, left, (*logic.HML)(asked)), nil
	}
	right, err := c.Process(c.Agents[1], c.Name == "diveq")
	if err != nil {
		return false, err
	}
	options := check.Options{Relation: check.StrongBisim}
	return naive.Must(check.Compare(t.Context(), left, right, options)).Verdict == check.Holds, nil
}

// verdicts has a letter for each command: y, n, e for a mistake, or s if it is skipped.
func verdicts(t *testing.T, s *Script) string {
	var letters strings.Builder
	for _, c := range s.Commands {
		if c.Skipped != "" {
			letters.WriteString("s")
			continue
		}
		yes, err := holds(t, c)
		switch {
		case errors.As(err, new(*Unsupported)):
			letters.WriteString("s")
		case err != nil:
			letters.WriteString("e")
		case yes:
			letters.WriteString("y")
		default:
			letters.WriteString("n")
		}
	}
	return letters.String()
}

var meanings = []struct{ name, script, want string }{
	{"late binding", "agent A = a.B; agent B = 0; eq(A, a.0); agent B = b.0; eq(A, a.0); eq(A, a.b.0);", "yny"},
	{"a name that is bound later", "eq(A, a.0); agent A = a.0; agent A = b.0; eq(A, a.0);", "yn"},
	{"sets are bound again", `set S = {a}; agent A = (a.0)\S; eq(A, 0); set S = {}; eq(A, 0);`, "yn"},
	{"so are relabellings", "relabel R = [b/a]; eq((a.0)[R], b.0); relabel R = [c/a]; eq((a.0)[R], b.0);", "yn"},
	{"and props", "prop P = T; prop Q = P; cp(0, Q); prop P = F; cp(0, Q);", "yn"},
	{"name spaces", `agent S = a.b.0; set S = {b}; relabel S = [c/a]; prop S = <c>[S]F; cp(S\S[S], S);`, "y"},
	{"actions", "agent C(i,o) = i.'o.0; eq(C(a,'b), a.b.0); eq(C(a,tau), a.tau.0); eq(C(o,i), o.'i.0);", "yyy"},
	{"capture", `agent H(x) = (x.0 | 'c.0)\{c}; eq(H(c), tau.0); eq(H(a), a.0);`, "yy"},
	{"agents", "agent I(P) = P; agent D(P) = P | a.P; eq(I(I(a.0)), a.0); eq(D(b.0 + c.0), D(c.0 + b.0));", "yy"},
	{"a parameter hides an agent", "agent P = b.0; agent Q = P; agent A(P) = P + Q; eq(A(a.0), a.0 + b.0);", "y"},
	{"sets", `set S = {a}; agent R(L) = (a.0 + b.0)\L; agent X(x) = R({x}); eq(R(S), b.0); eq(X(b), a.0);`, "yy"},
	{"a named set keeps its actions", `set S = {x}; agent A(x) = (x.0)\S; eq(A(a), a.0);`, "y"},
	{"long arguments stay apart", "agent I(P) = P; eq(I(" + long + "b.0), I(" + long + "c.0));", "n"},
	{"complements", "eq((a.'a.0)['b/a], 'b.b.0); eq((a.0)[b/'a], 'b.0); eq((a.0)['b/'a], b.0);", "yyy"},
	{"hiding", `eq((a.'a.0)[tau/'a], tau.tau.0); eq((a.0)\{'a}, 0);`, "yy"},
	{"divergence", "agent X = tau.X + a.0; eq(@ + a.0, a.0); diveq(@ + a.0, X); diveq(@, 0);", "yyn"},
	{"what is not reached", "agent A = Nope; agent U = U; agent K(P) = 0; eq(K(Nope), 0); eq(A, 0); eq(U, 0);", "yee"},
	{"a mistake leaves no trace", "agent A = a.B; agent C = c.0; eq(C | A, 0); eq(C, c.0); eq(A, 0);", "eye"},
	{"a bad definition hides the old one", "agent A = 0; agent A = a.; eq(A, 0); agnet B = 0; eq(B, 0);", "eeee"},
	{"so does min", "agent M = 0; min(M, a.0); eq(M, 0); eq(0, 0);", "ssy"},
	{"other calculi", "agent A = $a.0; agent B = 0 : {a} || 0 : {b}; eq(A, 0); eq(B, 0); eq(2.0, 0);", "sss"},
	{"quit", "clear; quit; eq(0, 0); quit;", "sy"},

	{"grouping", "cp(0, F & F | T); cp(0, T | F & F); cp(0, F => F => F); cp(0, ~T | T); cp(0, T | F => F);", "nyyyn"},
	{"strong modalities", "cp(tau.0, <->T & <-a>T & ~<>T & []F); cp('a.0, <a>T); cp('a.0, <-a>T);", "yny"},
	{"weak modalities", "cp(0, <<->>T); cp(0, [[-a]]F); cp(tau.0, [[-eps]]F); cp(tau.a.0, <<eps>><a>T);", "ynyy"},
	{"sets in modalities", "set S = {a, 'b}; cp('b.0, <S>T); cp(b.0, <S>T); cp(b.0, <-S>T);", "yny"},
	{
		"modality parameters",
		"set S = {a}; prop Can(m) = <m>T; prop Via(k) = Can(k); " +
			"cp(a.0, Can(a) & Can(-) & Can(S) & Can({a,b}) & Via(-b)); cp(a.0, Can(-S) | Can({-a,b}) | Can(tau));",
		"yn",
	},
	{"only a whole modality", "prop A(m) = <m,b>T; prop B(m) = <-m>T; cp(a.0, A(a)); cp(a.0, B(a));", "ny"},
	{"eps as an argument", "prop W(m) = <<m>>T; cp(0, W(eps)); cp(0, W(tau));", "ye"},
	{
		"no capture",
		"agent A = a.A; prop Pos(P) = min(X. P | <->X); cp(A, max(X. Pos(<a>X))); cp(a.b.0, Pos(Pos(<b>T)));",
		"yy",
	},
	{"a prop sees no variable", "prop P = X; cp(0, max(X. P));", "e"},
	{"negation through a prop", "prop N(P) = ~P; cp(0, max(X. N(N(X)))); cp(0, max(X. N(X)));", "ye"},
	{"odd actions", "cp(minus.max.a-b.0, <minus><max><a-b>T);", "y"},
	{
		"alternation",
		"agent A = b.A + a.0; agent B = b.a.B; prop I = max(X. min(Y. <a>X | <-a>Y)); cp(A, I); cp(B, I);",
		"ny",
	},
}

var long = strings.Repeat("a.", longestName)

func TestMeanings(t *testing.T) {
	for _, m := range meanings {
		if got := verdicts(t, naive.Must(read(t, m.script, nil))); got != m.want {
			t.Errorf("%s: got %s, want %s", m.name, got, m.want)
		}
	}
}

var library = folder{
	"lib.cwb":   "agent A = a.0;\neq(A, a.0);",
	"bad.cwb":   "\nagent U = U;\nprop P = max(X. ~X);",
	"ping.cwb":  `input "pong.cwb";`,
	"pong.cwb":  "\n" + `input "ping.cwb";`,
	"twice.cwb": `input "lib.cwb"; input "lib.cwb";`,
}

func TestInput(t *testing.T) {
	s := naive.Must(read(t, `agent A = 0; input "twice.cwb"; input "C:\me\lib.cwb"; eq(A, 0);`, library))
	if got := verdicts(t, s); got != "yyyn" || s.Commands[0].File != "lib.cwb" || s.Commands[0].Line != 2 {
		t.Errorf("got %s, and first %+v", got, s.Commands[0])
	}
	if warnings := fmt.Sprint(s.Warnings); !strings.Contains(warnings, "is missing, so lib.cwb is read") {
		t.Errorf("the warnings are %s", warnings)
	}
}

func TestInputsThatDouble(t *testing.T) {
	files := folder{"40": ""}
	for i := range 40 {
		files[fmt.Sprint(i)] = fmt.Sprintf(`input "%d"; input "%[1]d";`, i+1)
	}
	s := naive.Must(read(t, `input "0";`, files))
	if !strings.Contains(s.Mistakes().Error(), "too much input") {
		t.Errorf("got %v", s.Mistakes())
	}
}

func doubling(first, next string) string {
	script := first
	for i := range 60 {
		script += fmt.Sprintf(next, i+1, i)
	}
	return script
}

// mistakes has scripts, and a part of the error of the last command of each.
var mistakes = map[string]string{
	`input "ping.cwb";`:                   "pong.cwb:2:7: this input never ends: ping.cwb -> pong.cwb -> ping.cwb",
	`input "none.cwb";`:                   "s.cwb:1:7: there is no file none.cwb",
	`input "bad.cwb"; eq(U, 0);`:          "bad.cwb:2:11: unguarded recursion: U -> U",
	`input "bad.cwb"; cp(0, P);`:          "bad.cwb:3:18: X stands under an odd number of negations",
	"prop P = Q; prop Q = <a>P; cp(0, P)": "1:25: the prop P recurs: P -> Q -> P",
	"prop P(X) = P(X); cp(0, P(T))":       "1:13: the prop P recurs",
	"cp(0, max(X. X => F))":               "1:14: X stands under",
	"cp(0, <eps>T)":                       "1:8: eps belongs in a weak modality",
	"cp(0, [[tau]]F)":                     "1:9: a weak modality has no tau",
	"cp(0, <a>tt)":                        "1:10: the Workbench has no tt",
	"cp(0, max X. T)":                     "the rest of a fixed point",
	"cp(0, <a T)":                         "the rest of a modality",
	"cp(0, <a>T\neq(0, 0":                 `2:3: this "(" is never closed`,
	"prop P(T) = T; cp(0, P(F))":          "T cannot be a parameter",
	"prop P(m) = <m>T; cp(0, P(<a>T))":    "1:27: this does not fit the parameter m",
	"prop P(X) = X; cp(0, P(a))":          "this does not fit the parameter X",
	"agent A(x) = 0; eq(A, 0)":            "1:20: A takes 1 argument, and is given 0",
	"agent A(x) = 0; eq(A(0), 0)":         "this does not fit the parameter x of A",
	"agent A(x, x) = 0":                   "x is already a parameter",
	"agent A(P) = P(a); eq(A(0), 0)":      "the parameter P cannot be given arguments",
	"agent A(P) = P; eq(A({a}), 0)":       "this is a set",
	`agent A(S) = 0\S; eq(A(a.0), 0)`:     "this is no set",
	`agent A(x) = 0\x; eq(A(tau), 0)`:     "1:24: tau cannot be restricted",
	"eq(0[b/a, c/'a], 0)":                 "relabelled in two ways",
	"eq(0[b/a, 'b/a], 0)":                 "relabelled in two ways",
	"agent Door = 0; eq(Dor, 0)":          "did you mean Door?",
	"agent A = a.b;":                      "1:13: the action b must be followed by a process",
	"agent A = @ + b;":                    "1:15: the action b must be followed by a process",
	"set S = {tau};":                      "a set cannot hold tau",
	`echo "one; eq(0, 0);`:                "1:6: this string is never closed",
	"b.0;":                                "expected a definition or a command",

	"agent G(P) = a.G(P | P); eq(G(b.0), 0)":                                    "ones that grow for ever",
	"size " + strings.Repeat("(", 20_000) + "0":                                 "nesting is deeper",
	"cp(0, " + strings.Repeat("~", 20_000) + "T)":                               "nesting is deeper",
	doubling("prop P0 = T;", "prop P%d = P%d & P%[2]d;") + "cp(0, P60)":         "more than 250,000 parts",
	doubling("prop P0(X) = X;", "prop P%d(X) = P%d(X & X);") + "cp(0, P60(T));": "more than 250,000 parts",
}

func TestMistakes(t *testing.T) {
	for script, want := range mistakes {
		commands := naive.Must(read(t, script, library)).Commands
		if _, err := holds(t, commands[len(commands)-1]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q: %v, want %q", script, err, want)
		}
	}
}

// Whatever stands before a statement, with or without its semicolon, the statement is kept.
func TestNoStatementVanishes(t *testing.T) {
	before := []string{
		"prop P = <a>T", "prop P = <a,'b>T & [-size]F =>", "prop Can(m, P) = max(X. min(Y. P | <m>X))",
		`prop p = max X = tt /\ not <t>X`, "eq(A, a.0)", "eq(A, (a.", "min(X, A)", "checkprop(A, P => <a>T)",
		"size A", `size a.b.A \ c`, "help eq", "quit", "relabel R = [b/a]", "set S = {a", `echo "*** one; two ***"`,
		`echo "( eq(A, A); agent C = \"*\""`, `echo “*;”`, `echo "open`, "agent N = a.0", "N = a.", "agent N = 3.0",
		"% a comment", "}", "é", "sim", "agent",
	}
	after := []string{"eq(Z, a.0)", "cp(Z, <a>T)", "agent Y = Z; eq(Y, a.0)", "Y = Z\neq(Y, a.0)"}
	for _, first := range before {
		for _, separator := range []string{";\n", "\n", " * a \"comment;\n"} {
			for _, second := range after {
				script := "agent Z = a.0;\n" + first + separator + second
				s := naive.Must(read(t, script, nil))
				last := s.Commands[len(s.Commands)-1]
				if yes, err := holds(t, last); !yes || !strings.HasSuffix(second, last.Text) {
					t.Errorf("%q ends with %q: %v", script, last.Text, err)
				}
			}
		}
	}
}

func TestNames(t *testing.T) {
	s := naive.Must(read(t, "agent B = 0; agent C = 0; agent A = 0; agent C(x) = 0; agent B = a.0;", nil))
	if got := s.Names(); !slices.Equal(got, []string{"B", "A"}) {
		t.Errorf("got %v", got)
	}
}

// isReported reports whether an error is fit for a user.
func isReported(err error) bool {
	return err == nil || errors.As(err, new(text.Errors)) || limit.Reached(err, limit.Size)
}

func FuzzRead(f *testing.F) {
	for _, m := range meanings {
		f.Add(m.script)
	}
	for script := range mistakes {
		if len(script) < 100 && !strings.Contains(script, "G(") { // the others take long
			f.Add(script)
		}
	}
	f.Fuzz(func(t *testing.T, script string) {
		m := limit.Watch(t.Context())
		source, err := text.Decode("s.cwb", script)
		if err != nil {
			return
		}
		s, err := Read(m, source, library)
		all := []error{err}
		for _, c := range s.Commands {
			all = append(all, c.Err)
			for _, subject := range c.Agents {
				_, err := c.Process(subject, true)
				all = append(all, err)
			}
			if c.Formula != "" {
				_, err := c.Property(m)
				all = append(all, err)
			}
		}
		if i := slices.IndexFunc(all, func(err error) bool { return !isReported(err) }); i >= 0 {
			t.Errorf("%v has no place", all[i])
		}
	})
}
