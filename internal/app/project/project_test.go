package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/evidence/witness"
	"github.com/localk-dev/bisim/internal/naive"
)

// samples has the examples, and a file in each format that they lack.
func samples() map[string]string {
	files := map[string]string{}
	for _, entry := range naive.Must(fs.ReadDir(examples.Files, ".")) {
		if path.Ext(entry.Name()) != ".eq" {
			files[entry.Name()] = string(naive.Must(examples.Files.ReadFile(entry.Name())))
		}
	}
	indented := func(v any) string { return string(naive.Must(json.MarshalIndent(v, "", "\t"))) }
	files["a.aut"] = "des (0, 2, 2)\n(0, 'a, 1)\n(1, tau, 0)\n"
	files["a.caal"] = indented(map[string]any{"title": "Café", "ccs": files["vending.ccs"], "properties": []any{
		map[string]any{"className": "Simulation", "options": map[string]string{"type": "weak", "firstProcess": "Fickle", "secondProcess": "Machine"}}}})
	files["a.wkp"] = indented(map[string]any{"model": map[string]string{"language": "WKS", "definition": files["battery.wks"]},
		"properties": []any{map[string]string{"state": "asleep", "formula": "EF reported"}}})
	return files
}

// meaning opens a file as standard input would be, by its content alone.
func meaning(t *testing.T, content string) string {
	f, err := Opener{Stdin: strings.NewReader(content)}.Open(limit.Watch(t.Context()), "-")
	if err != nil {
		return err.Error()
	}
	system, name, err := f.Process("")
	var aut bytes.Buffer
	naive.Must(0, naive.Must(check.Explore(t.Context(), naive.Must(system, err), "", check.Options{})).System.WriteAut(&aut))
	return fmt.Sprint("opened ", name, f.Checks, f.Warnings, aut.String())
}

func TestEveryFormatInEveryEncoding(t *testing.T) {
	utf16 := func(order unicode.Endianness, s string) string {
		return naive.Must(unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(s))
	}
	for name, content := range samples() {
		want := meaning(t, content)
		if f, err := Parse(limit.Watch(t.Context()), strings.ToUpper(name), content); !strings.HasPrefix(want, "opened") || name != "a.aut" && (err != nil || f.Warnings != nil) {
			t.Errorf("%s does not open cleanly: %v\n%s", name, err, want)
		}
		typeset := strings.ReplaceAll(content, "'", "’")
		variants := map[string]string{"mark": "\ufeff" + content, "CRLF": strings.ReplaceAll(content, "\n", "\r\n"), "CR": strings.ReplaceAll(content, "\n", "\r"),
			"UTF-16LE": utf16(unicode.LittleEndian, typeset), "UTF-16BE": utf16(unicode.BigEndian, content),
			"Windows-1252": naive.Must(charmap.Windows1252.NewEncoder().String(typeset))}
		if !strings.HasPrefix(content, "{") && name != "buffers.cwb" {
			variants["slides"] = strings.NewReplacer(" ", "\u00a0", "tau", "τ").Replace(typeset)
		}
		for kind, variant := range variants {
			if got := meaning(t, variant); got != want {
				t.Errorf("%s as %s: %.300s", name, kind, got)
			}
		}
	}
}

var refusals = map[string]string{
	`{"ccs": "P = 2.0;", "inputMode": "TCCS"}`: "timed CCS",
	`{"title": "x"}`:                                  `no "ccs" field`,
	"{\"ccs\": \"P = 0;\",\n}":                        "stdin:2:1: this is not valid JSON",
	`{"ccs": 3}`:                                      "stdin:1:9: a CAAL project has no number",
	`{"model": {"language": "PRISM"}}`:                "neither WCCS nor WKS",
	`digraph { s [label="a"]; s -> t; }`:              "stdin:1:31: the state t is not declared",
	`digraph { s [label="a"]; s -> s [label="-1"]; }`: "stdin:1:40: a weight cannot be negative",
	`digraph { s [label="a"]; t [label="a {p}"]; }`:   "already named a",
	`digraph { s [label="a {p"]; }`:                   "never closed",
	`digraph { s [label="a"]; s -> ; }`:               "an edge looks like",
	`digraph { s [label="a"];`:                        "cut short",
}

func TestRefusals(t *testing.T) {
	for content, want := range refusals {
		if got := meaning(t, content); !strings.Contains(got, want) {
			t.Errorf("%s: %s\nwant %s", content, got, want)
		}
	}
}

// FuzzOpen reaches the readers of .caal, .wkp and .wks files, and the guess at a format.
func FuzzOpen(f *testing.F) {
	for content := range refusals {
		f.Add(content)
	}
	for _, content := range samples() {
		f.Add(content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		var positioned text.Errors
		if _, err := (Opener{Stdin: strings.NewReader(content)}).Open(limit.Watch(t.Context()), "-"); err != nil && !errors.As(err, &positioned) && !limit.Reached(err, limit.Size) {
			t.Errorf("%v does not name the file", err)
		}
	})
}

func FuzzWitness(f *testing.F) {
	const system = `{"labels":["a","tau"],"transitions":[[[1,1]],[[0,0]]]}`
	for _, relation := range []string{"weak-congruence", "branching-bisim", "strong-trace-eq"} {
		f.Add(`{"format":"bisim-witness","version":1,"relation":"` + relation + `","left":` + system + `,"right":` + system + `,"pairs":[[0,0],[1,1]],"converse":[[0,0],[1,1]]}`)
	}
	f.Fuzz(func(t *testing.T, content string) {
		w, err := witness.Read(strings.NewReader(content))
		if err != nil || w.Check(limit.Watch(t.Context())) != nil {
			return
		}
		var sides [2]naive.LTS
		for i, s := range []witness.System{w.Left, w.Right} {
			sides[i] = make(naive.LTS, len(s.Transitions))
			for state, moves := range s.Transitions {
				for _, move := range moves {
					sides[i][state] = append(sides[i][state], naive.Edge{Label: s.Labels[move[0]], To: int(move[1])})
				}
			}
		}
		if !naive.Related(w.Relation, sides[0], sides[1]) {
			t.Error("a false claim was accepted")
		}
	})
}
