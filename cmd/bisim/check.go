package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/lts"
)

func checkCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "check",
		Usage:     "decide whether two processes are equivalent, and say why not",
		UsageText: "bisim check MODEL LEFT RIGHT\nbisim check A.aut B.ccs:PROCESS",
		Description: `LEFT and RIGHT are names or CCS expressions. A preorder asks whether RIGHT can match LEFT.

Relations: weak-bisim, strong-bisim, branching-bisim, weak-congruence; weak- or
strong- with sim, sim-eq, trace-incl or trace-eq; or all.

Examples:
  bisim check examples/abp.ccs Impl Spec
  bisim check examples/vending.ccs Machine Fickle -r all`,
		Flags: slices.Concat([]cli.Flag{
			choice("relation", "weak-bisim", "the `RELATION` to decide", "r"), reduceFlag(), tauFlag(),
			choice("witness", "", "write the relation behind a positive verdict to `FILE`"), noEvidenceFlag(),
		}, solverFlags(), []cli.Flag{traceFlag()}, answerFlags()),
		Action: answering(out, (*job).check),
	}
}

func noEvidenceFlag() cli.Flag { return toggle("no-evidence", "give the verdict alone") }

// A side is a process to compare, and where it came from.
type side struct {
	file, name string
	system     lts.System
}

// sides opens the two processes that MODEL LEFT RIGHT or A B name.
func (j *job) sides(m *limit.Meter, args []string) (sides [2]side, err error) {
	for i := range sides {
		if len(args) == 3 {
			sides[i] = side{file: args[0], name: args[i+1]}
			continue
		}
		sides[i].file = args[i]
		if _, err := os.Stat(args[i]); err != nil {
			if colon := strings.LastIndex(args[i], ":"); colon > 0 && !strings.HasPrefix(args[i][colon:], `:\`) {
				sides[i] = side{file: args[i][:colon], name: args[i][colon+1:]}
			} else if i == 1 && args[i] != "-" && !strings.ContainsAny(args[i], "./") {
				return sides, fmt.Errorf("check needs two processes: bisim check %s %s RIGHT", args[0], args[1])
			}
		}
	}
	var f *project.File
	for i := range sides {
		s := &sides[i]
		if i == 0 || s.file != sides[0].file {
			if f, err = j.open(m, s.file); err != nil {
				return sides, err
			}
		}
		if s.system, s.name, err = f.Process(s.name); err != nil {
			return sides, err
		}
		if j.opener.Alphabet = s.system.Alphabet(); f.Model != nil && sides[0].file != sides[1].file {
			s.name = f.Name + ":" + s.name
		}
	}
	return sides, nil
}

func (j *job) check() error {
	if n := j.flags.NArg(); n != 2 && n != 3 {
		return wrongArguments(j.flags)
	}
	m, cancel := j.limited()
	defer cancel()
	witness, relation := j.flags.String("witness"), j.flags.String("relation")
	if relation == "all" && (witness != "" || j.options.Trace != nil) {
		return errors.New("--witness and --trace need one relation, not all")
	}
	sides, err := j.sides(m, j.flags.Args().Slice())
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	if err := refuseOverwrite(witness, sides[0].file, sides[1].file); err != nil {
		return err
	}
	a := answer.Answer{Left: sides[0].name, Right: sides[1].name}
	if relation == "all" {
		results, err := check.CompareAll(m.Parent(), sides[0].system, sides[1].system, j.options)
		if err != nil {
			return err
		}
		return j.concludeAll(a, results)
	}
	j.options.Relation, j.options.Witness = check.Relation(relation), witness != ""
	r, err := check.Compare(m.Parent(), sides[0].system, sides[1].system, j.options)
	if r.Witness != nil {
		if err := j.writeOutput(j.flags.Context, witness, j.piped, r.Witness); err != nil {
			return j.conclude(a, err)
		}
	} else if witness != "" && err == nil {
		j.remark("bisim: no witness was written to " + witness)
	}
	if witness == "-" && r.Witness != nil {
		return nil
	}
	return j.conclude(a.With(r), err)
}

func (j *job) concludeAll(question answer.Answer, results []check.Result) error {
	var answers []answer.Answer
	for _, r := range results {
		answers = append(answers, question.With(r))
	}
	weak := answers[slices.IndexFunc(answers, func(a answer.Answer) bool { return a.Relation == check.WeakBisim })]
	j.warn(weak.Warnings)
	if j.flags.Bool("json") {
		j.sayJSON(map[string]any{"results": answers})
	} else {
		j.say(fmt.Sprintf("%s against %s:", question.Left, question.Right))
		for _, a := range answers {
			verdict := map[exitCode]string{exitHolds: "yes", exitFails: "no", exitUndecided: "undecided: " + a.Reason}[codeOf(a.Holds)]
			j.sayVerdict(a.Holds, strings.TrimRight(fmt.Sprintf("  %-18s %-4s %s", a.Relation, verdict, strings.Join(a.Notes, " ")), " "))
		}
	}
	if weak.Holds == nil {
		j.remark(weak.Sentence())
	}
	j.sayStats(weak.Stats)
	return codeOf(weak.Holds)
}
