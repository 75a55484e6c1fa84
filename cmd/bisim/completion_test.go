package main

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestHelpAndCompletionOfferEveryRelation(t *testing.T) {
	for _, line := range []string{"check --help", "completion bash", "completion zsh", "completion fish"} {
		printed, _ := shell(t, t.TempDir(), "bisim "+line)
		words := strings.FieldsFunc(printed, func(r rune) bool { return strings.ContainsRune(" \n'\"", r) })
		for _, name := range append(relation.Names(), allRelations) {
			if !slices.Contains(words, name) {
				t.Errorf("bisim %s does not offer %s", line, name)
			}
		}
	}
}

func TestBashCompletes(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	const script = `eval "$(bisim completion bash)"
		COMP_WORDS=(bisim "$@")
		COMP_CWORD=$#
		_bisim
		echo "${COMPREPLY[*]}"`
	t.Chdir(t.TempDir())
	naive.Must(0, os.WriteFile("m.ccs", []byte("const Size = 1; type Slots = 0..Size; P = 0;"), 0o666))
	for typed, want := range map[string]string{
		"che":                       "check",
		"check --rel":               "--relation",
		"check m.ccs -r weak-c":     "weak-congruence",
		"check -r al":               "all",
		"lts m.ccs -D S":            "Size= Slots=",
		"check m.ccs:P --define Si": "Size=",
		"lts gone.ccs -D S":         "",
		"witness -r al":             "",
		"witness --relation weak-c": "weak-congruence",
	} {
		args := append([]string{"-c", script, "bash"}, strings.Fields(typed)...)
		printed := naive.Must(exec.Command("bash", args...).Output())
		if got := strings.TrimSpace(string(printed)); got != want {
			t.Errorf("%q is completed to %q, want %q", typed, got, want)
		}
	}
}
