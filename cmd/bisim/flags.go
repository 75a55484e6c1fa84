package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/base/text"
)

func choice(name, value, usage string, aliases ...string) cli.Flag {
	return &cli.StringFlag{Name: name, Value: value, Usage: usage, Aliases: aliases}
}

func toggle(name, usage string) cli.Flag {
	return &cli.BoolFlag{Name: name, Usage: usage, DisableDefaultText: true}
}

func answerFlags() []cli.Flag {
	return []cli.Flag{
		toggle("json", "print one JSON object"),
		toggle("stats", "print counts and times on standard error"),
		choice("max-states", "", "stop at `N` states in any one system (default: a million if the model may be infinite)"),
		choice("max-memory", "", "stop at this `SIZE`, such as 2GB (default: half of the machine)"),
		choice("timeout", "", "stop after this `TIME`, such as 30s"),
	}
}

func solverFlags() []cli.Flag {
	return []cli.Flag{
		choice("algorithm", "local", "`NAME` of the solver: local (LocalK) or global (GlobalK)"),
		choice("oracle", "smax", "dependency oracle, as an `EXPR` such as 'bool . smax'"),
		toggle("paper", "use the algorithm and encoding as published"),
	}
}

func reduceFlag() cli.Flag {
	return choice("reduce", "auto", "`WHEN` to shrink the model first: auto, none or always")
}
func traceFlag() cli.Flag { return toggle("trace", "print the solver's iterations") }

// flagsFirst moves a command's flags in front of its arguments, where the flag
// parser needs them, and words the mistakes that it would word badly.
func flagsFirst(app *cli.App, args []string) ([]string, error) {
	if len(args) < 2 || args[len(args)-1] == "--generate-bash-completion" {
		return args, nil
	}
	at := 1
	if strings.HasPrefix(args[1], "-") {
		at = slices.IndexFunc(args[1:], func(arg string) bool { return app.Command(arg) != nil }) + 1
	}
	if at == 0 || app.Command(args[at]) == nil {
		return args, nil
	}
	command := app.Command(args[at])
	known := map[string]cli.Flag{"h": cli.HelpFlag, "help": cli.HelpFlag}
	var long []string
	for _, f := range command.Flags {
		for _, name := range f.Names() {
			known[name] = f
		}
		long = append(long, "--"+f.Names()[0])
	}
	var flags, positional []string
	for rest := slices.Concat(args[1:at], args[at+1:]); len(rest) > 0; rest = rest[1:] {
		arg := rest[0]
		if arg == "--" {
			positional = append(positional, rest[1:]...)
			break
		}
		// A lone - is standard input, and a formula or a number may start with a minus.
		name, _, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if !strings.HasPrefix(arg, "-") || name == "" || strings.ContainsAny(name, " :<>(") || name[0] >= '0' && name[0] <= '9' {
			positional = append(positional, arg)
			continue
		}
		f, ok := known[name]
		if !ok {
			return nil, fmt.Errorf("%s has no flag %s; %s", command.Name, text.Clip(arg, 40), text.Suggest("--"+name, long, "flags"))
		}
		if f == cli.HelpFlag {
			return []string{args[0], "help", command.Name}, nil
		}
		flags = append(flags, arg)
		if _, isToggle := f.(*cli.BoolFlag); !isToggle && !hasValue {
			if rest = rest[1:]; len(rest) == 0 {
				return nil, errors.New(arg + " needs a value")
			}
			flags = append(flags, rest[0])
		}
	}
	return slices.Concat(args[:1], []string{command.Name}, flags, []string{"--"}, positional), nil
}
