package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/text"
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

// quantity reads a positive number followed by one of the units, in any case.
func quantity(c *cli.Context, flag, example string, units map[string]float64) (int64, error) {
	if !c.IsSet(flag) {
		return 0, nil
	}
	value := strings.ToLower(strings.NewReplacer(",", "", "_", "", " ", "").Replace(c.String(flag)))
	digits := strings.TrimRight(value, "abcdefghijklmnopqrstuvwxyz")
	n, err := strconv.ParseFloat(digits, 64)
	if n *= units[value[len(digits):]]; err != nil || n < 1 || n > 1<<62 {
		return 0, fmt.Errorf("--%s needs a positive value such as %s, not %q", flag, example, c.String(flag))
	}
	return int64(n), nil
}

func maxStates(c *cli.Context) (int64, error) {
	return quantity(c, "max-states", "5000000", map[string]float64{"": 1, "k": 1e3, "m": 1e6})
}

func maxMemory(c *cli.Context) (int64, error) {
	units := map[string]float64{}
	for i, prefix := range []string{"k", "m", "g", "t"} {
		for _, suffix := range []string{"", "b", "ib"} {
			units[prefix+suffix] = float64(int64(1) << (10 * (i + 1)))
		}
	}
	return quantity(c, "max-memory", "500MB or 2GB", units)
}

func timeout(c *cli.Context) (time.Duration, error) {
	if d, err := time.ParseDuration(c.String("timeout")); err == nil && d > 0 {
		return d, nil
	}
	n, err := quantity(c, "timeout", "30s or 5m", map[string]float64{"": float64(time.Second)})
	return time.Duration(n), err
}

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
