package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
)

// The bash and zsh scripts ask bisim for commands, flags and constants, and leave files to
// the shell. That of fish is generated, and lacks only the values of -r and -D. Each of
// these is a format for the names of the relations, and the word that asks for them all.
const (
	bashCompletion = `_bisim() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
  if (( COMP_CWORD == 1 )); then
    COMPREPLY=($(compgen -W "$(bisim --generate-bash-completion)" -- "$current"))
  elif [[ $previous == -r || $previous == --relation ]]; then
    local relations="%[1]s"
    [[ ${COMP_WORDS[1]} == check ]] && relations+=" %[2]s"
    COMPREPLY=($(compgen -W "$relations" -- "$current"))
  elif [[ $previous == -D || $previous == --define ]]; then
    compopt -o nospace +o default 2>/dev/null
    COMPREPLY=($(compgen -W "$(bisim ` + constantsName + ` -- "${COMP_WORDS[@]/#~\//$HOME/}")" -- "$current"))
  elif [[ $current == -* ]]; then
    COMPREPLY=($(compgen -W "$(bisim "${COMP_WORDS[1]}" - --generate-bash-completion)" -- "$current"))
  fi
}
complete -o default -F _bisim bisim`

	zshCompletion = `#compdef bisim
_bisim() {
  if (( CURRENT == 2 )); then
    compadd -- ${${(f)"$(bisim --generate-bash-completion)"}%%%%:*}
  elif [[ $words[CURRENT-1] == (-r|--relation) ]]; then
    [[ $words[2] == check ]] && compadd -- %[2]s
    compadd -- %[1]s
  elif [[ $words[CURRENT-1] == (-D|--define) ]]; then
    compadd -S '' -- ${(f)"$(bisim ` + constantsName + ` -- ${(Q)words})"}
  elif [[ $words[CURRENT] == -* ]]; then
    compadd -- ${${(f)"$(bisim $words[2] - --generate-bash-completion)"}%%%%:*}
  else
    _files
  fi
}
if [[ $funcstack[1] == _bisim ]]; then _bisim "$@"; else compdef _bisim bisim; fi`

	fishValues = `complete -c bisim -n '__fish_seen_subcommand_from check' -x -l relation -s r -a '%[1]s %[2]s'
complete -c bisim -n '__fish_seen_subcommand_from witness' -x -l relation -s r -a '%[1]s'
complete -c bisim -n '__fish_seen_subcommand_from check verify run lts witness' -x -l define -s D \
  -a '(bisim ` + constantsName + ` -- (commandline -opc))'`
)

func completionCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:        "completion",
		Usage:       "print the completion script for bash, zsh or fish",
		UsageText:   "bisim completion SHELL",
		Description: "Example:\n  source <(bisim completion bash)",
		Action: func(c *cli.Context) error {
			if c.NArg() != 1 {
				return wrongArguments(c)
			}
			script, err := completionScript(c.App, c.Args().First())
			if err != nil {
				return err
			}
			out.say(script)
			return nil
		},
	}
}

func completionScript(app *cli.App, shell string) (string, error) {
	relations := strings.Join(relation.Names(), " ")
	switch shell {
	case "bash":
		return fmt.Sprintf(bashCompletion, relations, allRelations), nil
	case "zsh":
		return fmt.Sprintf(zshCompletion, relations, allRelations), nil
	case "fish":
		generated, err := app.ToFishCompletion()
		return generated + fmt.Sprintf(fishValues, relations, allRelations), err
	}
	return "", fmt.Errorf("there is no completion for %q; the shells are bash, zsh and fish", shell)
}

// constantsName is the hidden command that completes -D.
const constantsName = "complete-constants"

// Someone is waiting at a prompt, so a model that is slow to read offers no constants.
const (
	completionTime   = time.Second
	completionMemory = 256 << 20
)

// constantsCommand prints NAME= for the constants of the models among the words of a command line.
func constantsCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:   constantsName,
		Hidden: true,
		Action: func(c *cli.Context) error {
			ctx, cancel := context.WithTimeout(c.Context, completionTime)
			defer cancel()
			m := limit.New(ctx, limit.Limits{Memory: completionMemory})
			for _, word := range c.Args().Slice() {
				out.say(offeredConstants(m, splitSide(word).file)...)
			}
			return nil
		},
	}
}

// offeredConstants reads only a regular file, since reading a pipe would use it up.
func offeredConstants(m *limit.Meter, file string) (offers []string) {
	info, err := os.Stat(file)
	if file == "-" || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	f, err := project.Opener{}.Open(m, file)
	if err != nil {
		return nil
	}
	for _, constant := range f.Constants {
		offers = append(offers, constant.Name+"=")
	}
	return offers
}
