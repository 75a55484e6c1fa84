package main

import (
	"fmt"
	"io"
	"strconv"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/benchmarks/family"
)

func genCommand(out *console) *cli.Command {
	description := "A plain model defines Impl and Spec, and a weighted one System. The families:\n"
	for _, f := range family.All() {
		description += fmt.Sprintf("  %-16s %s\n", f.Name, f.Summary)
	}
	return &cli.Command{
		Name:        "gen",
		Usage:       "write a benchmark model",
		UsageText:   "bisim gen FAMILY SIZE [--faulty]\nbisim gen weighted_abp SIZE [MESSAGES]",
		Description: description + "\nExample:\n  bisim gen leader 8 --faulty | bisim check - Impl Spec",
		Flags: []cli.Flag{
			toggle("faulty", "put in a fault, so that Impl and Spec differ"),
			valueFlag("output", "", "write to `FILE`", "o"),
		},
		Action: func(c *cli.Context) error { return generate(out, c) },
	}
}

func generate(out *console, c *cli.Context) error {
	if c.NArg() != 2 && c.NArg() != 3 {
		return wrongArguments(c)
	}
	f, err := family.Named(c.Args().First())
	if err != nil {
		return err
	}
	parameters := family.Parameters{Faulty: c.Bool("faulty")}
	parameters.Size, err = wholeNumber(c.Args().Get(1))
	if err == nil && c.NArg() == 3 {
		parameters.Messages, err = wholeNumber(c.Args().Get(2))
	}
	if err != nil {
		return err
	}
	write := func(w io.Writer) error { return f.Write(w, parameters) }
	return out.writeOutput(c.Context, c.String("output"), nil, write)
}

func wholeNumber(arg string) (int, error) {
	n, err := strconv.Atoi(arg)
	if err != nil {
		return 0, fmt.Errorf("%q is not a whole number", arg)
	}
	return n, nil
}
