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
		{"script.CWB", "", true},
		{"caal.json", `{"title": "model", "ccs": "P = 0;"}`, true},
		{"marked.txt", "\xef\xbb\xbf\n{\"ccs\": \"P = ", true},
		{"wktool.ccs", `{"name": "ccs", "model": {"language": "WKS"}}`, true},
		{"model.ccs", "P = 0;", false},
		{"witness.json", `{"version": 1, "left": {"ccs": 1}}`, false},
		{"settings.json", `{"model": "large"}`, false},
		{"cut.json", `{"title": [1, `, false},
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
