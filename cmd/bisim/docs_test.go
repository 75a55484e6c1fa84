package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
)

// commandsInExamples returns the command lines that the example files suggest.
func commandsInExamples(t *testing.T, files fs.FS, pattern string) []string {
	suggestion := regexp.MustCompile(`Try: (.*)`)
	var lines []string
	for _, name := range naive.Must(fs.Glob(files, pattern)) {
		content := naive.Must(fs.ReadFile(files, name))
		tries := suggestion.FindAllSubmatch(content, -1)
		if tries == nil {
			t.Errorf("%s names no command to try", name)
		}
		for _, try := range tries {
			lines = append(lines, string(try[1]))
		}
	}
	return lines
}

// commandsInHelp returns the examples in the help, but for that of serve, which never ends.
func commandsInHelp(t *testing.T) []string {
	commandLine := regexp.MustCompile(`(?m)^  bisim .*`)
	var lines []string
	for _, command := range newApp(newConsole(t.Context())).Commands {
		_, example, ok := strings.Cut(command.Description, "Example")
		if !ok && !command.Hidden {
			t.Errorf("the help of %s has no example", command.Name)
		}
		if command.Name != "serve" {
			lines = append(lines, commandLine.FindAllString(example, -1)...)
		}
	}
	return lines
}

func TestCommandsInExamplesAndHelpAnswer(t *testing.T) {
	folder := folderWithExamples(t)
	// The example of mark names files of the user's.
	saveIfNamed(folder, "* file: scheme.ccs\ncheck Desk weak-bisim pay.0;")
	saveIfNamed(folder, "* file: handed-in/ada.ccs\nDesk = pay.0;")
	lines := slices.Concat(
		commandsInExamples(t, examples.Files, "*"),
		commandsInExamples(t, examples.Protocols, "protocols/*"),
		commandsInHelp(t))
	for _, line := range lines {
		printed, code := shell(t, folder, line)
		mayWarn := strings.Contains(line, "gen leader") // it restricts channels that have no partner
		if code > 1 || strings.Contains(printed, "warning") && !mayWarn {
			t.Errorf("%s: exit %d\n%s", line, code, printed)
		}
	}
}

// TestDocs runs the console blocks of the manual. Each "$ " line must print the
// lines below it, where "..." stands for any text. A fenced block whose first
// line is a comment of the form "file: NAME" is saved under that name first,
// or added to that file if ", continued" follows.
func TestDocs(t *testing.T) {
	fenced := regexp.MustCompile("(?s)```(\\w*)\n(.*?)```")
	pages := naive.Must(filepath.Glob("../../docs/*.md"))
	pages = append(pages, "../../README.md", "../../CONTRIBUTING.md")
	ran := 0
	for _, page := range pages {
		folder := folderWithExamples(t)
		content := string(naive.Must(os.ReadFile(page)))
		for _, block := range fenced.FindAllStringSubmatch(content, -1) {
			language, body := block[1], block[2]
			saveIfNamed(folder, body)
			if language != "console" {
				continue
			}
			for _, exchange := range strings.Split("\n"+body, "\n$ ")[1:] {
				replay(t, page, folder, exchange)
				ran++
			}
		}
	}
	if ran < 20 {
		t.Errorf("only %d commands were found in the docs", ran)
	}
}

func saveIfNamed(folder, block string) {
	name := regexp.MustCompile(`^[*#] file: ([^\s,]+)(, continued)?`).FindStringSubmatch(block)
	if name == nil {
		return
	}
	path := filepath.Join(folder, name[1])
	if name[2] != "" {
		block = string(naive.Must(os.ReadFile(path))) + block
	}
	naive.Must(0, os.MkdirAll(filepath.Dir(path), 0o777))
	naive.Must(0, os.WriteFile(path, []byte(block), 0o666))
}

// replay runs the first line of an exchange, and compares what it prints with the rest.
func replay(t *testing.T, page, folder, exchange string) {
	line, want, _ := strings.Cut(exchange, "\n")
	got, _ := shell(t, folder, line)
	literal := regexp.QuoteMeta(strings.TrimSpace(want))
	pattern := regexp.MustCompile("(?s)^" + strings.ReplaceAll(literal, `\.\.\.`, ".*") + "$")
	if !pattern.MatchString(strings.TrimSpace(got)) {
		t.Errorf("%s: %s\nprints\n%s\nbut the page says\n%s", page, line, got, want)
	}
}

func commandsPage() string { return string(naive.Must(os.ReadFile("../../docs/commands.md"))) }

func TestManualListsEveryRelation(t *testing.T) {
	page := commandsPage()
	for _, r := range relation.All() {
		row := fmt.Sprintf("| `%s` | %s |", r.Name, r.Title)
		if !strings.Contains(page, row) {
			t.Errorf("docs/commands.md lacks a row that starts %s", row)
		}
	}
}

func TestManualListsEveryFlag(t *testing.T) {
	page := commandsPage()
	for _, command := range newApp(newConsole(t.Context())).Commands {
		for _, flag := range command.Flags {
			name := "--" + flag.Names()[0]
			if !regexp.MustCompile("`" + name + "[ `]").MatchString(page) {
				t.Errorf("docs/commands.md lacks %s of %s", name, command.Name)
			}
		}
	}
}
