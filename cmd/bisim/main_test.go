package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"bisim": main}) }

func status(err error) int {
	var exit *exec.ExitError
	if errors.As(err, &exit) {
		return exit.ExitCode()
	}
	naive.Must(0, err)
	return 0
}

// TestScripts runs testdata/script, where "exits N bisim ..." also checks the exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			return os.CopyFS(filepath.Join(env.WorkDir, "examples"), examples.Files)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": func(ts *testscript.TestScript, _ bool, args []string) {
			if got := fmt.Sprint(status(ts.Exec(args[1], args[2:]...))); got != args[0] {
				ts.Fatalf("exit status %s, want %s", got, args[0])
			}
		}},
	})
}

// shell runs a command line in a folder that has the examples, and returns all that it printed.
func shell(t *testing.T, folder, line string) (output string, code int) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no sh")
	}
	cmd := exec.Command("sh", "-c", line)
	cmd.Dir = folder
	printed, err := cmd.CombinedOutput()
	return string(printed), status(err)
}

func withExamples(t *testing.T) string {
	folder := t.TempDir()
	naive.Must(0, os.CopyFS(filepath.Join(folder, "examples"), examples.Files))
	return folder
}

func TestCommandsInExamplesAndHelpAnswer(t *testing.T) {
	var lines []string
	for _, entry := range naive.Must(fs.ReadDir(examples.Files, ".")) {
		tries := regexp.MustCompile(`Try: (.*)`).FindAllSubmatch(naive.Must(examples.Files.ReadFile(entry.Name())), -1)
		if tries == nil {
			t.Errorf("%s names no command to try", entry.Name())
		}
		for _, try := range tries {
			lines = append(lines, string(try[1]))
		}
	}
	for _, command := range newApp(newConsole(os.Stdout, os.Stderr)).Commands {
		_, example, ok := strings.Cut(command.Description, "Example")
		if !ok && !command.Hidden {
			t.Errorf("the help of %s has no example", command.Name)
		}
		if command.Name != "serve" {
			lines = append(lines, regexp.MustCompile(`(?m)^  bisim .*`).FindAllString(example, -1)...)
		}
	}
	folder := withExamples(t)
	for _, line := range lines {
		if output, code := shell(t, folder, line); code > 1 || strings.Contains(output, "warning") && !strings.Contains(line, "gen leader") {
			t.Errorf("%s: exit %d\n%s", line, code, output)
		}
	}
}

// TestDocs runs the console blocks of the manual. Each "$ " line must print the
// lines below it, where "..." stands for any text. A fenced block whose first
// line is a comment of the form "file: NAME" is saved under that name first.
func TestDocs(t *testing.T) {
	blocks, named := regexp.MustCompile("(?s)```(\\w*)\n(.*?)```"), regexp.MustCompile(`^[*#] file: (\S+)`)
	ran := 0
	for _, page := range append(naive.Must(filepath.Glob("../../docs/*.md")), "../../README.md", "../../CONTRIBUTING.md") {
		folder := withExamples(t)
		for _, block := range blocks.FindAllStringSubmatch(string(naive.Must(os.ReadFile(page))), -1) {
			if name := named.FindStringSubmatch(block[2]); name != nil {
				naive.Must(0, os.MkdirAll(filepath.Dir(filepath.Join(folder, name[1])), 0o777))
				naive.Must(0, os.WriteFile(filepath.Join(folder, name[1]), []byte(block[2]), 0o666))
			}
			if block[1] != "console" {
				continue
			}
			for _, exchange := range strings.Split("\n"+block[2], "\n$ ")[1:] {
				line, want, _ := strings.Cut(exchange, "\n")
				got, _ := shell(t, folder, line)
				pattern := "(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(want)), `\.\.\.`, ".*") + "$"
				if ran++; !regexp.MustCompile(pattern).MatchString(strings.TrimSpace(got)) {
					t.Errorf("%s: %s\nprints\n%s\nbut the page says\n%s", page, line, got, want)
				}
			}
		}
	}
	if ran < 20 {
		t.Errorf("only %d commands were found in the docs", ran)
	}
}

// TestFlagsArePinned guards the promise that a released flag keeps working. Add new flags here; remove none.
func TestFlagsArePinned(t *testing.T) {
	const answers, solver = "json stats max-states max-memory timeout", "algorithm oracle paper"
	pinned := map[string]string{
		"check":      "relation r reduce tau witness no-evidence " + solver + " trace " + answers,
		"verify":     "reduce tau no-evidence " + solver + " " + answers,
		"run":        "reduce no-evidence " + solver + " " + answers,
		"lts":        "format output o minimize tau " + answers,
		"solve":      solver + " trace " + answers,
		"gen":        "faulty output o",
		"serve":      "addr allow-host no-browser max-memory timeout",
		"witness":    "relation r tau " + answers,
		"completion": "",
		"man":        "",
	}
	app := newApp(newConsole(os.Stdout, os.Stderr))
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
