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
	"github.com/localk-dev/bisim/internal/naive"
)

const caalSample = `{
	"title": "Café",
	"ccs": %s,
	"properties": [{
		"className": "Simulation",
		"options": {"type": "weak", "firstProcess": "Fickle", "secondProcess": "Machine"}
	}]
}`

const wktoolSample = `{
	"model": {"language": "WKS", "definition": %s},
	"properties": [{"state": "asleep", "formula": "EF reported"}]
}`

// samples has the examples, and a file in each format that they lack.
func samples() map[string]string {
	files := map[string]string{}
	for _, entry := range naive.Must(fs.ReadDir(examples.Files, ".")) {
		if path.Ext(entry.Name()) != ".eq" {
			files[entry.Name()] = string(naive.Must(examples.Files.ReadFile(entry.Name())))
		}
	}
	files["a.aut"] = "des (0, 2, 2)\n(0, 'a, 1)\n(1, tau, 0)\n"
	files["a.caal"] = fmt.Sprintf(caalSample, naive.Must(json.Marshal(files["vending.ccs"])))
	files["a.wkp"] = fmt.Sprintf(wktoolSample, naive.Must(json.Marshal(files["battery.wks"])))
	return files
}

// openStdin opens a file as standard input, and so by its content alone.
func openStdin(t *testing.T, content string) (*File, error) {
	opener := Opener{Stdin: strings.NewReader(content)}
	return opener.Open(limit.Watch(t.Context()), "-")
}

// meaning spells all that is read from a file: its default process, with its
// transitions, and its checks and warnings.
func meaning(t *testing.T, content string) (string, error) {
	f, err := openStdin(t, content)
	if err != nil {
		return "", err
	}
	system, name, err := f.Process("")
	if err != nil {
		return "", err
	}
	space := naive.Must(check.Explore(t.Context(), system, "", check.Options{}))
	var transitions bytes.Buffer
	naive.Must(0, space.System.WriteAut(&transitions))
	return fmt.Sprint(name, string(naive.Must(json.Marshal(f.Checks))), f.Warnings, transitions.String()), nil
}

// encodings returns a file as other systems and editors would save it.
func encodings(name, content string) map[string]string {
	utf16 := func(order unicode.Endianness, s string) string {
		return naive.Must(unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(s))
	}
	typeset := strings.ReplaceAll(content, "'", "’")
	variants := map[string]string{
		"mark":         "\ufeff" + content,
		"CRLF":         strings.ReplaceAll(content, "\n", "\r\n"),
		"CR":           strings.ReplaceAll(content, "\n", "\r"),
		"UTF-16LE":     utf16(unicode.LittleEndian, typeset),
		"UTF-16BE":     utf16(unicode.BigEndian, content),
		"Windows-1252": naive.Must(charmap.Windows1252.NewEncoder().String(typeset)),
	}
	// JSON allows no other spaces, and a stored check keeps the spelling of its processes.
	storesChecks := strings.HasPrefix(content, "{") || name == "buffers.cwb"
	if !storesChecks {
		variants["slides"] = strings.NewReplacer(" ", "\u00a0", "tau", "τ").Replace(typeset)
	}
	return variants
}

func TestEveryFormatInEveryEncoding(t *testing.T) {
	for name, content := range samples() {
		want, err := meaning(t, content)
		if err != nil {
			t.Errorf("%s does not open: %v", name, err)
		}
		for kind, variant := range encodings(name, content) {
			got, err := meaning(t, variant)
			if got != want {
				t.Errorf("%s as %s: %v, %.300s", name, kind, err, got)
			}
		}
	}
}

func TestExtensionsInCapitals(t *testing.T) {
	for name, content := range samples() {
		if name == "a.aut" {
			continue // Parse does not read it
		}
		f, err := Parse(limit.Watch(t.Context()), strings.ToUpper(name), content)
		if err != nil {
			t.Errorf("%s does not open: %v", name, err)
		} else if f.Warnings != nil {
			t.Errorf("%s has warnings: %v", name, f.Warnings)
		}
	}
}

// refusals are texts that do not open, and a part of the message for each.
var refusals = []struct{ content, want string }{
	{`{"title": "x"}`, `no "ccs" field`},
	{"{\"ccs\": \"P = 0;\",\n}", "stdin:2:1: this is not valid JSON"},
	{`{"ccs": 3}`, "stdin:1:9: a CAAL project has no number"},
	{`{"model": {"language": "PRISM"}}`, "neither WCCS nor WKS"},
	{`digraph { s [label="a"]; s -> t; }`, "stdin:1:31: the state t is not declared"},
	{`digraph { s [label="a"]; s -> s [label="-1"]; }`, "stdin:1:40: a weight cannot be negative"},
	{`digraph { s [label="a"]; t [label="a {p}"]; }`, "already named a"},
	{`digraph { s [label="a {p"]; }`, "never closed"},
	{`digraph { s [label="a"]; s -> ; }`, "an edge looks like"},
	{`digraph { s [label="a"];`, "cut short"},
}

func TestRefusals(t *testing.T) {
	for _, refusal := range refusals {
		_, err := openStdin(t, refusal.content)
		if err == nil || !strings.Contains(err.Error(), refusal.want) {
			t.Errorf("%s: %v\nwant %s", refusal.content, err, refusal.want)
		}
	}
}

// FuzzOpen reaches the readers of .caal, .wkp and .wks files, and the guess at a format.
func FuzzOpen(f *testing.F) {
	for _, refusal := range refusals {
		f.Add(refusal.content)
	}
	for _, content := range samples() {
		f.Add(content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		_, err := openStdin(t, content)
		if err == nil || limit.Reached(err, limit.Size) {
			return
		}
		if !errors.As(err, new(text.Errors)) {
			t.Errorf("%v does not name the file", err)
		}
	})
}
