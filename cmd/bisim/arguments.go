package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/base/text"
)

// flagsFirst moves a command's flags in front of its arguments, where the flag
// parser needs them, and words the mistakes that it would word badly.
func flagsFirst(app *cli.App, args []string) ([]string, error) {
	if len(args) < 2 || args[len(args)-1] == "--generate-bash-completion" {
		return args, nil
	}
	program := args[0]
	command, rest := cutCommand(app, args[1:])
	if command == nil {
		return args, nil
	}
	var flags, positional []string
	for len(rest) > 0 {
		arg := rest[0]
		rest = rest[1:]
		if arg == "--" {
			positional = append(positional, rest...)
			break
		}
		if findFlag(command, defineName) != nil {
			arg = spellOutDefine(arg, len(rest) > 0)
		}
		name, isFlag := flagName(arg)
		if !isFlag {
			positional = append(positional, arg)
			continue
		}
		if slices.Contains(cli.HelpFlag.Names(), name) {
			return []string{program, "help", command.Name}, nil
		}
		flag := findFlag(command, name)
		if flag == nil {
			return nil, unknownFlag(command, arg, name)
		}
		flags = append(flags, arg)
		_, isToggle := flag.(*cli.BoolFlag)
		if isToggle || strings.Contains(arg, "=") {
			continue
		}
		if len(rest) == 0 {
			return nil, errors.New(arg + " needs a value")
		}
		flags = append(flags, rest[0])
		rest = rest[1:]
	}
	return slices.Concat([]string{program, command.Name}, flags, []string{"--"}, positional), nil
}

// spellOutDefine gives -D its long name, since the flag parser takes neither -DN=3 nor
// both names of one flag. A last -D stays as it is, for the message that it lacks a value.
func spellOutDefine(arg string, hasNext bool) string {
	attached, isShort := strings.CutPrefix(arg, "-D")
	switch {
	case isShort && attached != "":
		return "--" + defineName + "=" + strings.TrimPrefix(attached, "=")
	case isShort && hasNext:
		return "--" + defineName
	}
	return arg
}

// cutCommand returns the command, or nil, and the other arguments. The command
// is the first argument, unless that is a flag.
func cutCommand(app *cli.App, args []string) (*cli.Command, []string) {
	for i, arg := range args {
		if command := app.Command(arg); command != nil {
			return command, slices.Concat(args[:i], args[i+1:])
		}
		if !strings.HasPrefix(args[0], "-") {
			break
		}
	}
	return nil, args
}

// flagName returns the name in -name, --name or --name=value. A lone - is standard
// input, and a formula or a number may start with a minus too.
func flagName(arg string) (name string, isFlag bool) {
	name, _, _ = strings.Cut(strings.TrimLeft(arg, "-"), "=")
	if !strings.HasPrefix(arg, "-") || name == "" {
		return "", false
	}
	isFormula := strings.ContainsAny(name, " :<>(")
	isNumber := name[0] >= '0' && name[0] <= '9'
	return name, !isFormula && !isNumber
}

func findFlag(command *cli.Command, name string) cli.Flag {
	for _, flag := range command.Flags {
		if slices.Contains(flag.Names(), name) {
			return flag
		}
	}
	return nil
}

func unknownFlag(command *cli.Command, arg, name string) error {
	var known []string
	for _, flag := range command.Flags {
		known = append(known, "--"+flag.Names()[0])
	}
	hint := text.Suggest("--"+name, known, "flags")
	return fmt.Errorf("%s has no flag %s; %s", command.Name, text.Clip(arg, 40), hint)
}
