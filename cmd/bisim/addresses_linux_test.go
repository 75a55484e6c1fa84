//go:build cgo

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/naive"
)

// The crash depends on where the heap happens to start, so the test looks for
// the setting that prevents it. A stand-in for Graphviz shows what bisim runs with.
func TestOneMallocArenaUnderAnAddressLimit(t *testing.T) {
	folder := folderWithExamples(t)
	const dot = "#!/bin/sh\necho \"arenas: $MALLOC_ARENA_MAX.\"\n"
	naive.Must(0, os.WriteFile(filepath.Join(folder, "dot"), []byte(dot), 0o755))
	const draw = `PATH="$PWD:$PATH" bisim lts examples/vending.ccs --format svg`
	for setting, want := range map[string]string{
		"ulimit -v 4000000":                            "arenas: 1.",
		"ulimit -v 4000000; export MALLOC_ARENA_MAX=2": "arenas: 2.",
	} {
		printed, _ := shell(t, folder, "unset MALLOC_ARENA_MAX; "+setting+"; "+draw)
		if strings.TrimSpace(printed) != want {
			t.Errorf("after %q: %s", setting, printed)
		}
	}
}
