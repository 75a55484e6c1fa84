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
		Flags:       []cli.Flag{toggle("faulty", "put in a fault, so that Impl and Spec differ"), choice("output", "", "write to `FILE`", "o")},
		Action: func(c *cli.Context) error {
			if c.NArg() != 2 && c.NArg() != 3 {
				return wrongArguments(c)
			}
			f, err := family.Named(c.Args().First())
			if err != nil {
				return err
			}
			var numbers [2]int
			for i, arg := range c.Args().Tail() {
				if numbers[i], err = strconv.Atoi(arg); err != nil {
					return fmt.Errorf("%q is not a whole number", arg)
				}
			}
			return out.writeOutput(c.Context, c.String("output"), nil, func(w io.Writer) error {
				return f.Write(w, family.Parameters{Size: numbers[0], Messages: numbers[1], Faulty: c.Bool("faulty")})
			})
		},
	}
}
