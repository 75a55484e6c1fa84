package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/text"
)

// valueFlag returns a flag that takes a value. In its usage, a word in backquotes
// names the value.
func valueFlag(name, byDefault, usage string, aliases ...string) cli.Flag {
	return &cli.StringFlag{Name: name, Value: byDefault, Usage: usage, Aliases: aliases}
}

func toggle(name, usage string) cli.Flag {
	return &cli.BoolFlag{Name: name, Usage: usage, DisableDefaultText: true}
}

// answerFlags are those of every command that answers a question.
func answerFlags() []cli.Flag {
	return []cli.Flag{
		toggle("json", "print one JSON object"),
		toggle("stats", "print counts and times on standard error"),
		valueFlag("max-states", "",
			"stop at `N` states in any one system (default: a million if the model may be infinite)"),
		valueFlag("max-memory", "", "stop at this `SIZE`, such as 2GB (default: half of the machine)"),
		valueFlag("timeout", "", "stop after this `TIME`, such as 30s"),
	}
}

func solverFlags() []cli.Flag {
	return []cli.Flag{
		valueFlag("algorithm", "local", "`NAME` of the solver: local (LocalK) or global (GlobalK)"),
		valueFlag("oracle", "smax", "dependency oracle, as an `EXPR` such as 'bool . smax'"),
		toggle("paper", "use the algorithm and encoding as published"),
	}
}

// reductions are the values of --reduce, with the default first.
var reductions = []string{
	string(check.ReduceAuto), string(check.ReduceNone), string(check.ReduceAlways), string(check.ReduceSymbolic),
}

func reduceFlag() cli.Flag {
	return valueFlag("reduce", reductions[0], "`HOW` to shrink the model first: "+alternatives(reductions))
}

func tauFlag() cli.Flag {
	const usage = "treat these `ACTIONS` as silent, as in a,b; a also hides a(1) and a[2](1)"
	return &cli.StringSliceFlag{Name: "tau", Usage: usage}
}

func languageFlag() cli.Flag {
	usage := "read models as this `DIALECT`: " + alternatives(project.Languages()) + " (default: by their text)"
	return valueFlag("language", "", usage)
}

func readLanguage(c *cli.Context) (project.Language, error) {
	return project.Language(c.String("language")), oneOf(c, "language", project.Languages())
}

func noEvidenceFlag() cli.Flag { return toggle("no-evidence", "give the verdict alone") }

func traceFlag() cli.Flag { return toggle("trace", "print the solver's iterations") }

// alternatives writes two or more choices as "a, b or c".
func alternatives(choices []string) string {
	last := len(choices) - 1
	return strings.Join(choices[:last], ", ") + " or " + choices[last]
}

// oneOf returns an error if a flag is given, and is none of the choices.
func oneOf(c *cli.Context, flag string, choices []string) error {
	value := c.String(flag)
	if !c.IsSet(flag) || slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("--%s cannot be %q; %s", flag, value, text.Suggest(value, choices, "choices"))
}
