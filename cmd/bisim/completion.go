package main

import (
	"fmt"

	"github.com/urfave/cli/v2"
)

// The bash and zsh scripts ask bisim for commands and flags, and leave files to the shell.
const (
	bashCompletion = `_bisim() {
  local current=${COMP_WORDS[COMP_CWORD]}
  if (( COMP_CWORD == 1 )); then
    COMPREPLY=($(compgen -W "$(bisim --generate-bash-completion)" -- "$current"))
  elif [[ $current == -* ]]; then
    COMPREPLY=($(compgen -W "$(bisim "${COMP_WORDS[1]}" - --generate-bash-completion)" -- "$current"))
  fi
}
complete -o default -F _bisim bisim`

	zshCompletion = `#compdef bisim
_bisim() {
  if (( CURRENT == 2 )); then
    compadd -- ${${(f)"$(bisim --generate-bash-completion)"}%%:*}
  elif [[ $words[CURRENT] == -* ]]; then
    compadd -- ${${(f)"$(bisim $words[2] - --generate-bash-completion)"}%%:*}
  else
    _files
  fi
}
if [[ $funcstack[1] == _bisim ]]; then _bisim "$@"; else compdef _bisim bisim; fi`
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
			fish, err := c.App.ToFishCompletion()
			script, ok := map[string]string{"bash": bashCompletion, "zsh": zshCompletion, "fish": fish}[c.Args().First()]
			if !ok {
				return fmt.Errorf("there is no completion for %q; the shells are bash, zsh and fish", c.Args().First())
			}
			out.say(script)
			return err
		},
	}
}

func manCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:        "man",
		Usage:       "print the manual page",
		UsageText:   "bisim man",
		Description: "Example:\n  bisim man > bisim.1",
		Action: func(c *cli.Context) error {
			page, err := c.App.ToManWithSection(1)
			out.say(page)
			return err
		},
	}
}
