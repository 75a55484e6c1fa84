package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
)

func verifyCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "verify",
		Usage:     "check a process against an HML or WCTL formula",
		UsageText: "bisim verify MODEL [PROCESS] FORMULA",
		Description: `The formula is HML with recursion for CCS and .aut files, and WCTL for .wccs,
.wks and .wkp files. @FILE reads it from a file.

Examples:
  bisim verify examples/peterson.ccs Impl 'Safe max= [[enter1]][[enter2]]ff and [-]Safe; Safe'
  bisim verify examples/courier.wccs System 'EF[<=?] delivered == 2'`,
		Flags:  slices.Concat([]cli.Flag{reduceFlag(), tauFlag(), noEvidenceFlag()}, solverFlags(), answerFlags()),
		Action: answering(out, (*job).verify),
	}
}

func (j *job) verify() error {
	args := j.flags.Args().Slice()
	if len(args) == 2 {
		args = slices.Insert(args, 1, "")
	}
	if len(args) != 3 {
		return wrongArguments(j.flags)
	}
	m, cancel := j.limited()
	defer cancel()
	f, err := j.open(m, args[0])
	origin, property := "formula", args[2]
	if name, ok := strings.CutPrefix(property, "@"); err == nil && (ok || property == "-") {
		origin = project.Display(name)
		property, err = j.opener.Text(m, name)
	}
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	return j.conclude(answer.Formula(m, f, args[1], origin, property, j.options))
}
