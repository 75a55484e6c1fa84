package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/answer"
	"github.com/localk-dev/bisim/internal/limit"
	"github.com/localk-dev/bisim/internal/witness"
)

func witnessCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "witness",
		Usage:     "validate a file written by check --witness",
		UsageText: "bisim witness FILE\nbisim witness FILE MODEL LEFT RIGHT",
		Description: `Checks the relation in the file against its definition, with none of the code that
found it. Given the processes too, it also checks that the file is about them.

Example:
  bisim check examples/abp.ccs Impl Spec --witness abp.json
  bisim witness abp.json examples/abp.ccs Impl Spec`,
		Flags:  append([]cli.Flag{tauFlag()}, answerFlags()...),
		Action: answering(out, (*job).witness),
	}
}

func (j *job) witness() error {
	args := j.flags.Args()
	if args.Len() != 1 && args.Len() != 3 && args.Len() != 4 {
		return wrongArguments(j.flags)
	}
	ctx, cancel := j.limited()
	defer cancel()
	f, err := readWitness(args.First())
	if err != nil {
		return err
	}
	if err = f.Check(limit.From(ctx)); err == nil && args.Len() > 1 {
		err = j.matchWitness(ctx, f, args.Tail())
	}
	var flaw witness.Flaw
	if err != nil && !errors.As(err, &flaw) {
		return j.conclude(answer.Answer{}, err)
	}
	a := answer.Answer{Holds: new(err == nil), Relation: check.Relation(f.Relation), Notes: []string{witness.Proves(f.Reduction)}}
	sentence := "The witness for " + f.Relation + " is valid."
	if err != nil {
		sentence, a.Notes = "The witness for "+f.Relation+" is not valid.", []string{"In it, " + err.Error() + "."}
	}
	if j.flags.Bool("json") {
		j.sayJSON(a)
	} else {
		j.sayVerdict(a.Holds, sentence)
		j.say(a.Notes...)
	}
	return codeOf(a.Holds)
}

func readWitness(name string) (*witness.File, error) {
	input := os.Stdin
	if name != "-" {
		var err error
		if input, err = os.Open(name); err != nil {
			return nil, err
		}
		defer input.Close() //nolint:errcheck // opened for reading
	}
	f, err := witness.Read(input)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return f, nil
}

func (j *job) matchWitness(ctx context.Context, f *witness.File, args []string) error {
	if f.Reduction != "none" {
		return errors.New("the witness is about reduced systems, so it cannot be matched with the processes; write it with --reduce none")
	}
	sides, err := j.sides(ctx, args)
	if err != nil {
		return err
	}
	j.options.NoEvidence = true
	for i, stored := range []witness.System{f.Left, f.Right} {
		space, err := check.Explore(ctx, sides[i].system, "", j.options)
		if err != nil {
			return err
		}
		if same, err := witness.Same(limit.From(ctx), stored, witness.SystemOf(space.System)); err != nil {
			return err
		} else if !same {
			return witness.Flaw("the " + []string{"left", "right"}[i] + " system is not that of " + sides[i].name)
		}
	}
	return nil
}
