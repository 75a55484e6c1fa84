package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/base/text"
)

func newApp(out *console) *cli.App {
	app := &cli.App{
		Name:    "bisim",
		Usage:   "check equivalences and formulas on CCS processes",
		Version: version(),
		Description: `Exit status: 0 it holds, 1 it does not, 2 bad input, 3 undecided at a limit, 130 interrupted.

Example:
  bisim gen abp 3 > abp.ccs
  bisim check abp.ccs Impl Spec`,
		Commands: []*cli.Command{
			checkCommand(out),
			verifyCommand(out),
			runCommand(out),
			markCommand(out),
			ltsCommand(out),
			solveCommand(out),
			genCommand(out),
			serveCommand(out),
			workerCommand(out),
			witnessCommand(out),
			completionCommand(out),
			constantsCommand(out),
			manCommand(out),
		},
		Writer:                    out,
		ErrWriter:                 out.stderr,
		EnableBashCompletion:      true,
		DisableSliceFlagSeparator: true, // a comma may be inside a label
		OnUsageError:              usageError,
		ExitErrHandler:            func(*cli.Context, error) {}, // main decides how to exit
	}
	var names []string
	for _, command := range app.Commands {
		command.OnUsageError = usageError
		command.HideHelpCommand = true // so that "help" can be an argument
		if !command.Hidden {
			names = append(names, command.Name)
		}
	}
	app.Action = func(c *cli.Context) error {
		if c.NArg() == 0 {
			return cli.ShowAppHelp(c)
		}
		name := c.Args().First()
		hint := text.Suggest(name, names, "commands")
		return fmt.Errorf("there is no command named %s; %s", text.Clip(name, 40), hint)
	}
	return app
}

func usageError(_ *cli.Context, err error, _ bool) error {
	return fmt.Errorf("%w; see bisim help", err)
}

// wrongArguments is the error for a command given too few or too many.
func wrongArguments(c *cli.Context) error {
	hint := ""
	if c.NArg() > 3 {
		hint = "\nPut quotes around a formula or an expression that has spaces."
	}
	given := text.Count(c.NArg(), "argument")
	usage := strings.ReplaceAll(c.Command.UsageText, "\n", "\n  ")
	return fmt.Errorf("%s was given %s. It is used like this:\n  %s%s", c.Command.Name, given, usage, hint)
}
