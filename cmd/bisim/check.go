package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/output"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
)

// allRelations, as the value of -r, asks for every row of the table.
const allRelations = "all"

func checkCommand(out *console) *cli.Command {
	flags := []cli.Flag{
		valueFlag("relation", relation.WeakBisim, "the `RELATION` to decide", "r"),
		defineFlag(true),
		languageFlag(),
		reduceFlag(),
		tauFlag(),
		toggle("untimed", "ignore how much time passes, in timed CCS"),
		valueFlag("witness", "", "write the relation behind a positive verdict to `FILE`"),
		chartFlag("the runs of a counterexample"),
		noEvidenceFlag(),
	}
	return &cli.Command{
		Name:      "check",
		Usage:     "decide whether two processes are equivalent, and say why not",
		UsageText: "bisim check MODEL LEFT RIGHT\nbisim check A.aut B.ccs:PROCESS",
		Description: `LEFT and RIGHT are names or CCS expressions. A preorder asks whether RIGHT can match LEFT.

Relations:
` + relationsHelp() + `
Examples:
  bisim check examples/abp.ccs Impl Spec
  bisim check examples/vending.ccs Machine Fickle -r all`,
		Flags:  slices.Concat(flags, solverFlags(), []cli.Flag{traceFlag()}, answerFlags()),
		Action: answering(out, (*job).check),
	}
}

func relationsHelp() string {
	help := ""
	for _, r := range relation.All() {
		help += relationLine(r.Name, r.Title) + "\n"
	}
	return help + relationLine(allRelations, "Each of them, in a table") + "\n"
}

// relationLine puts a relation's name in a column of its own.
func relationLine(name, rest string) string {
	return strings.TrimRight(fmt.Sprintf("  %-20s %s", name, rest), " ")
}

func (j *job) check() error {
	if j.flags.NArg() != 2 && j.flags.NArg() != 3 {
		return wrongArguments(j.flags)
	}
	witnessFile := j.flags.String("witness")
	all := j.flags.String("relation") == allRelations
	if all && (witnessFile != "" || j.options.Trace != nil) {
		return errors.New("--witness and --trace need one relation, not all")
	}
	rs, err := j.matchSettingsToSides(j.flags.Args().Slice())
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	named, other, _ := nameSides(j.flags.Args().Slice()) // matching the settings has reported any error
	if err := j.refuseChart(rs, named.file, other.file); err != nil {
		return err
	}
	if rs != nil {
		return j.compareEach(rs)
	}
	m, cancel := j.startQuestion()
	defer cancel()
	left, right, err := j.openSides(m, j.flags.Args().Slice())
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	if err := output.RefuseInputs(witnessFile, left.file, right.file); err != nil {
		return err
	}
	if all {
		return j.compareAll(m, left, right)
	}
	return j.compare(m, left, right, witnessFile)
}

// compare decides one relation, and writes its witness if a file is named.
func (j *job) compare(m *limit.Meter, left, right side, witnessFile string) error {
	question := answer.Answer{Left: left.name, Right: right.name}
	j.options.Relation = check.Relation(j.flags.String("relation"))
	j.options.Witness = witnessFile != ""
	result, err := j.compareSides(m, left, right)
	switch {
	case result.Witness != nil:
		// The verdict is in, so the time limit no longer stops an output that flows.
		if err := j.writeOutput(j.flags.Context, witnessFile, &j.piped, result.Witness); err != nil {
			return j.conclude(question, err)
		}
		if witnessFile == "-" {
			return nil // standard output is the witness alone
		}
	case witnessFile != "" && err == nil:
		j.remark("bisim: no witness was written to " + witnessFile)
	}
	return j.conclude(question.With(result), err)
}

// compareEach decides one relation for each combination of the ranges.
func (j *job) compareEach(rs ranges) error {
	j.options.Relation = check.Relation(j.flags.String("relation"))
	switch {
	case j.flags.String("witness") != "":
		return rs.refuse("--witness")
	case j.options.Trace != nil:
		return rs.refuse("--trace")
	case j.options.Relation == allRelations:
		return rs.refuse("-r all")
	}
	return j.sweep(rs, verdictLayout(), func(m *limit.Meter) (finding, error) {
		left, right, err := j.openSides(m, j.flags.Args().Slice())
		if err != nil {
			return finding{}, err
		}
		result, err := j.compareSides(m, left, right)
		return finding{Answer: answer.Answer{Left: left.name, Right: right.name}.With(result)}, err
	})
}

// compareAll prints a table of verdicts, and exits as the default relation's does.
func (j *job) compareAll(m *limit.Meter, left, right side) error {
	results, err := answer.CompareAll(m.Parent(), left.opened, right.opened, j.options)
	if err != nil {
		return err
	}
	question := answer.Answer{Left: left.name, Right: right.name}
	var answers []answer.Answer
	var byDefault answer.Answer
	for _, result := range results {
		a := question.With(result)
		answers = append(answers, a)
		if a.Relation == relation.WeakBisim {
			byDefault = a
		}
	}
	j.warn(byDefault.Warnings)
	if j.json {
		j.sayResults(answers)
	} else {
		j.say(left.name + " against " + right.name + ":")
		for _, a := range answers {
			j.sayVerdict(a.Holds, verdictLine(a))
		}
	}
	if byDefault.Holds == nil {
		j.remark(byDefault.Sentence())
	}
	j.sayStats(byDefault.Stats)
	return codeOf(byDefault.Holds)
}

func verdictLine(a answer.Answer) string {
	var verdict string
	switch {
	case a.Holds == nil:
		verdict = "undecided: " + a.Reason
	case *a.Holds:
		verdict = "yes"
	default:
		verdict = "no"
	}
	return relationLine(string(a.Relation), fmt.Sprintf("%-4s %s", verdict, strings.Join(a.Notes, " ")))
}
