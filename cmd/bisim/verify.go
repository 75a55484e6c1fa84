package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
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
	if len(args) != 2 && len(args) != 3 {
		return wrongArguments(j.flags)
	}
	process := ""
	if len(args) == 3 {
		process = args[1]
	}
	m, cancel := j.startQuestion()
	defer cancel()
	f, err := j.open(m, args[0])
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	origin, formula, err := j.readFormula(m, args[len(args)-1])
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	return j.conclude(answer.Formula(m, f, process, origin, formula, j.options))
}

// readFormula returns the formula that an argument is, or that it names as @FILE
// or -, and the formula's name in messages.
func (j *job) readFormula(m *limit.Meter, arg string) (origin, formula string, err error) {
	name, inFile := strings.CutPrefix(arg, "@")
	if !inFile && arg != "-" {
		return "formula", arg, nil
	}
	formula, err = j.opener.Text(m, name)
	return project.Display(name), formula, err
}
