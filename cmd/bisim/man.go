package main

import "github.com/urfave/cli/v2"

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
