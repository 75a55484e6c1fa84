package main

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
)

// The tests in web/test run the site in a browser.

func siteWith(checker string) site {
	return naive.Must(assemble(parts{checker: []byte(checker), wasmExec: []byte("// Go\n")}))
}

func TestOnlyAnotherBuildRenewsTheCache(t *testing.T) {
	first := siteWith("one")
	if !maps.EqualFunc(first, siteWith("one"), slices.Equal) {
		t.Error("the same parts give two sites")
	}
	second := siteWith("two")
	for _, name := range []string{indexFile, offlineFile} {
		if slices.Equal(first[name], second[name]) {
			t.Errorf("%s does not change with the checker", name)
		}
	}
}

func TestASiteReplacesOnlyAnEarlierOne(t *testing.T) {
	folder := t.TempDir()
	for _, checker := range []string{"one", "two"} {
		s := siteWith(checker)
		naive.Must(0, s.write(folder))
		for name, want := range s {
			if !slices.Equal(naive.Must(os.ReadFile(filepath.Join(folder, name))), want) {
				t.Errorf("%s is not that of build %s", name, checker)
			}
		}
	}

	index := filepath.Join(folder, indexFile)
	naive.Must(0, os.WriteFile(index, []byte("My course"), 0o600))
	err := siteWith("one").write(folder)
	if err == nil || string(naive.Must(os.ReadFile(index))) != "My course" {
		t.Errorf("another page was not left alone: %v", err)
	}
}

func TestTheCheckerLinksNoServer(t *testing.T) {
	list := exec.Command("go", "list", "-deps", "./checker")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	packages := strings.Fields(string(naive.Must(list.Output())))
	for name, want := range map[string]bool{"syscall/js": true, "net/http": false, "os/exec": false} {
		if slices.Contains(packages, name) != want {
			t.Errorf("whether the checker links %s should be %v", name, want)
		}
	}
}
