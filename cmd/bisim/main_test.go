package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/naive"
)

// TestMain lets the test binary stand in for bisim, under that name on the PATH.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"bisim": main}) }

// TestScripts runs testdata/script, each in a folder that has the examples.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error { return copyExamples(env.WorkDir) },
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits is the script command "exits STATUS PROGRAM ARGUMENT...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	want := args[0]
	err := ts.Exec(args[1], args[2:]...)
	if got := fmt.Sprint(status(err)); got != want {
		ts.Fatalf("exit status %s, want %s", got, want)
	}
}

// status returns the exit status of a program that could be run.
func status(err error) int {
	var exit *exec.ExitError
	if errors.As(err, &exit) {
		return exit.ExitCode()
	}
	naive.Must(0, err)
	return 0
}

// shell runs a command line in a folder, and returns all that it printed.
func shell(t *testing.T, folder, line string) (printed string, code int) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no sh")
	}
	cmd := exec.Command("sh", "-c", line)
	cmd.Dir = folder
	both, err := cmd.CombinedOutput()
	return string(both), status(err)
}

func copyExamples(folder string) error {
	folder = filepath.Join(folder, "examples")
	return errors.Join(os.CopyFS(folder, examples.Files), os.CopyFS(folder, examples.Protocols))
}

func folderWithExamples(t *testing.T) string {
	folder := t.TempDir()
	naive.Must(0, copyExamples(folder))
	return folder
}

// TestFlagsArePinned guards the promise that a released flag keeps working.
// Add new flags here; remove none.
func TestFlagsArePinned(t *testing.T) {
	const answers = "json stats max-states max-memory timeout"
	const solver = "algorithm oracle paper"
	pinned := map[string]string{
		"check": "relation r define D language reduce tau untimed " +
			"witness chart no-evidence " + solver + " trace " + answers,
		"verify":     "define D language reduce tau chart no-evidence " + solver + " " + answers,
		"run":        "format output o define D language reduce no-evidence " + solver + " " + answers,
		"lts":        "format output o minimize reduce define D language tau chart " + answers,
		"mark":       "format feedback define D reduce " + answers,
		"solve":      solver + " trace " + answers,
		"gen":        "faulty output o",
		"serve":      "addr allow-host no-browser max-memory timeout",
		"witness":    "relation r define D language tau " + answers,
		"completion": "",
		"man":        "",
	}
	app := newApp(newConsole(t.Context()))
	for name, want := range pinned {
		var names []string
		for _, f := range app.Command(name).Flags {
			names = append(names, f.Names()...)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s has the flags %q, want %q", name, got, want)
		}
	}
}
