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
	flags := []cli.Flag{
		defineFlag(true), languageFlag(), reduceFlag(), tauFlag(), chartFlag("the answer's run"), noEvidenceFlag(),
	}
	return &cli.Command{
		Name:      "verify",
		Usage:     "check a process against a formula",
		UsageText: "bisim verify MODEL [PROCESS] FORMULA",
		Description: `The formula is in the modal mu-calculus, which includes HML with recursion and
CTL, and may use the model's props. It is WCTL for .wccs, .wks and .wkp files.
@FILE reads it from a file, where it may also be in the notation of the
Edinburgh Concurrency Workbench or of CWB-NC. Of a file of their props, the
last is checked, or the one that @FILE:PROP names.

Examples:
  bisim verify examples/peterson.ccs Impl 'Safe max= [[enter1]][[enter2]]ff and [-]Safe; Safe'
  bisim verify examples/protocols/abp.ccs Impl 'AG not livelock'
  bisim verify examples/courier.wccs System 'EF[<=?] delivered == 2'`,
		Flags:  slices.Concat(flags, solverFlags(), answerFlags()),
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
	rs, err := j.matchSettings(args[0])
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	if err := j.refuseChart(rs, args[0], splitSide(strings.TrimPrefix(args[len(args)-1], "@")).file); err != nil {
		return err
	}
	if rs != nil {
		return j.verifyEach(rs, args[0], process, args[len(args)-1])
	}
	m, cancel := j.startQuestion()
	defer cancel()
	f, err := j.open(m, args[0])
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	formula, err := j.readFormula(m, args[len(args)-1])
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	return j.conclude(answer.Formula(m, f, process, formula, j.options))
}

// verifyEach checks a formula for each combination of the ranges.
func (j *job) verifyEach(rs ranges, file, process, formulaArg string) error {
	m, cancel := j.startQuestion()
	formula, err := j.readFormula(m, formulaArg)
	cancel()
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	return j.sweep(rs, verdictLayout(), func(m *limit.Meter) (finding, error) {
		f, err := j.open(m, file)
		if err != nil {
			return finding{}, err
		}
		a, err := answer.Formula(m, f, process, formula, j.options)
		return finding{Answer: a}, err
	})
}

// formulaArgument is the name in messages of a formula that is in no file.
const formulaArgument = "formula"

// readFormula returns the formula that an argument is, or that it names as @FILE, @FILE:PROP or -.
func (j *job) readFormula(m *limit.Meter, arg string) (project.FormulaText, error) {
	name, inFile := strings.CutPrefix(arg, "@")
	if !inFile && arg != "-" {
		return project.FormulaText{Origin: formulaArgument, Text: arg}, nil
	}
	named := splitSide(name)
	content, err := j.opener.Text(m, named.file)
	return project.FormulaText{Origin: project.Display(named.file), Text: content, InFile: true, Prop: named.name}, err
}
