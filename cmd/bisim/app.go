package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/base/text"
)

func newApp(out *console) *cli.App {
	usageError := func(_ *cli.Context, err error, _ bool) error { return fmt.Errorf("%w; see bisim help", err) }
	app := &cli.App{
		Name:    "bisim",
		Usage:   "check equivalences and formulas on CCS processes",
		Version: version(),
		Description: `Exit status: 0 it holds, 1 it does not, 2 bad input, 3 undecided at a limit, 130 interrupted.

Example:
  bisim gen abp 3 > abp.ccs
  bisim check abp.ccs Impl Spec`,
		Commands: []*cli.Command{
			checkCommand(out), verifyCommand(out), runCommand(out), ltsCommand(out),
			solveCommand(out), genCommand(out), serveCommand(out), workerCommand(out), witnessCommand(out), completionCommand(out), manCommand(out),
		},
		Writer:                    out,
		ErrWriter:                 out.remarks,
		EnableBashCompletion:      true,
		DisableSliceFlagSeparator: true,
		OnUsageError:              usageError,
		ExitErrHandler:            func(*cli.Context, error) {}, // run decides how to exit
	}
	var names []string
	for _, command := range app.Commands {
		command.OnUsageError, command.HideHelpCommand = usageError, true
		if !command.Hidden {
			names = append(names, command.Name)
		}
	}
	app.Action = func(c *cli.Context) error {
		if c.NArg() == 0 {
			return cli.ShowAppHelp(c)
		}
		return fmt.Errorf("there is no command named %s; %s", text.Clip(c.Args().First(), 40), text.Suggest(c.Args().First(), names, "commands"))
	}
	return app
}

// wrongArguments is the error for a command given too few or too many.
func wrongArguments(c *cli.Context) error {
	hint := ""
	if c.NArg() > 3 {
		hint = "\nPut quotes around a formula or an expression that has spaces."
	}
	return fmt.Errorf("%s was given %s. It is used like this:\n  %s%s", c.Command.Name, text.Count(c.NArg(), "argument"),
		strings.ReplaceAll(c.Command.UsageText, "\n", "\n  "), hint)
}
