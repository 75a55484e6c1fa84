package project

import (
	"os"
	"path/filepath"
	"testing"
)

func TestStoresChecks(t *testing.T) {
	folder := t.TempDir()
	for _, c := range []struct {
		name, content string
		want          bool
	}{
		{name: "script.CWB", content: "", want: true},
		{name: "caal.json", content: `{"title": "model", "ccs": "P = 0;"}`, want: true},
		{name: "marked.txt", content: "\xef\xbb\xbf\n{\"ccs\": \"P = ", want: true},
		{name: "wktool.ccs", content: `{"name": "ccs", "model": {"language": "WKS"}}`, want: true},
		{name: "model.ccs", content: "P = 0;", want: false},
		{name: "witness.json", content: `{"version": 1, "left": {"ccs": 1}}`, want: false},
		{name: "settings.json", content: `{"model": "large"}`, want: false},
		{name: "cut.json", content: `{"title": [1, `, want: false},
	} {
		path := filepath.Join(folder, c.name)
		if err := os.WriteFile(path, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		if got := StoresChecks(path); got != c.want {
			t.Errorf("%s: %t, want %t", c.name, got, c.want)
		}
	}
	if StoresChecks(folder) {
		t.Error("a folder was taken for a project")
	}
}

func TestCheckStatementsAreFoundWithoutParsing(t *testing.T) {
	for content, want := range map[string]bool{
		"check P weak-bisim Q;":                        true,
		"P = a.b; // broken\r* note\rcheck not 'a.0 =": true,
		"const N = 2 * 3; check (P) satisfies tt;":     true,
		"P = a.0 +\n  check(x).0;":                     false,
		"P = check.0;\n* check P;\n// so; check it\n":  false,
		"P = a.0; * check this\nchecked":               false,
	} {
		if hasCheckStatement(content) != want {
			t.Errorf("%q: want %t", content, want)
		}
	}
}
