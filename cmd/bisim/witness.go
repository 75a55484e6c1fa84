package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/answer"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/relation"
	"github.com/localk-dev/bisim/internal/evidence/witness"
)

func witnessCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "witness",
		Usage:     "validate a file written by check --witness",
		UsageText: "bisim witness FILE [-r RELATION]\nbisim witness FILE MODEL LEFT RIGHT [-r RELATION]",
		Description: `Checks the relation in the file against its definition, with none of the code that
found it. Given the processes too, it also checks that the file is about them.
With -r, the file must be for that relation or for one that implies it.
bisim check --help lists the relations.

Example:
  bisim check examples/abp.ccs Impl Spec --witness abp.json
  bisim witness abp.json examples/abp.ccs Impl Spec -r weak-bisim`,
		Flags: append([]cli.Flag{
			valueFlag("relation", "", "the `RELATION` that the file must prove (default: its own)", "r"),
			defineFlag(false),
			languageFlag(),
			tauFlag(),
		}, answerFlags()...),
		Action: answering(out, (*job).witness),
	}
}

// witness checks a file and, given the processes, that it is about them. A flaw in the
// file is a negative answer, and any other error is bad input or a limit.
func (j *job) witness() error {
	args := j.flags.Args()
	if args.Len() != 1 && args.Len() != 3 && args.Len() != 4 {
		return wrongArguments(j.flags)
	}
	if err := oneOf(j.flags, "relation", relation.Names()); err != nil {
		return err
	}
	if err := j.matchSettingsToWitness(args.Tail()); err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	m, cancel := j.startQuestion()
	defer cancel()
	f, err := j.readWitness(m, args.First())
	if err != nil {
		return j.conclude(answer.Answer{}, err)
	}
	err = f.Check(m)
	if err == nil && args.Len() > 1 {
		err = j.matchWitness(m, f, args.Tail())
	}
	var flaw witness.Flaw
	if err != nil && !errors.As(err, &flaw) {
		return j.conclude(answer.Answer{}, err)
	}
	return j.concludeWitness(f, err)
}

// matchSettingsToWitness matches -D with the models that follow a witness, if any do.
func (j *job) matchSettingsToWitness(args []string) error {
	if len(j.opener.Settings) == 0 {
		return nil
	}
	if len(args) == 0 {
		return errors.New("-D sets a constant of a model, and none was given: bisim witness FILE MODEL LEFT RIGHT")
	}
	rs, err := j.matchSettingsToSides(args)
	if err == nil && rs != nil {
		return rs.refuse("a witness")
	}
	return err
}

// concludeWitness says whether a file proves what was asked. Its flaw is nil if it is valid.
func (j *job) concludeWitness(f *witness.File, flaw error) error {
	proved := f.Relation
	asked := cmp.Or(j.flags.String("relation"), proved)
	a := answer.Answer{Holds: new(false), Relation: check.Relation(asked)}
	sentence := "The witness for " + proved
	switch {
	case flaw != nil:
		sentence += " is not valid."
		a.Notes = []string{"In it, " + flaw.Error() + "."}
	case !relation.Named(proved).Refines(relation.Named(asked)):
		sentence += " does not prove " + asked + "."
		a.Notes = []string{fmt.Sprintf("It is valid, but %s does not imply %s.", proved, asked)}
	default:
		sentence += " is valid."
		a.Holds = new(true)
		a.Notes = []string{witness.Proves(f.Reduction)}
		if proved != asked {
			a.Notes = append(a.Notes, fmt.Sprintf("It proves %s, which %s implies.", asked, proved))
		}
	}
	if j.json {
		j.sayJSON(a)
	} else {
		j.sayVerdict(a.Holds, sentence)
		j.say(a.Notes...)
	}
	return codeOf(a.Holds)
}

func (j *job) readWitness(m *limit.Meter, name string) (f *witness.File, err error) {
	defer limit.Catch(&err) // for the meter of the decoder's input
	input, _, err := j.opener.Reader(m.Parent(), name)
	if err != nil {
		return nil, err
	}
	defer input.Close() //nolint:errcheck // opened for reading
	f, err = witness.Read(&meteredJSON{source: input, meter: m})
	if err != nil {
		return nil, cmp.Or(m.Parent().Err(), fmt.Errorf("%s: %w", project.Display(name), err))
	}
	return f, nil
}

// meteredJSON reads for a JSON decoder, which knows no meter and builds its
// values only when it has the whole text.
type meteredJSON struct {
	source io.Reader
	meter  *limit.Meter
	total  int
}

// decodedPerByte estimates what a byte of a witness takes once decoded: a row of
// about twelve bytes becomes a slice header of 24 and an array of 8 or more.
const decodedPerByte = 4

func (r *meteredJSON) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	r.total += n
	r.meter.Tick(n)
	r.meter.Reserve(decodedPerByte * r.total)
	return n, err
}

// matchWitness returns a [witness.Flaw] unless the file is about the processes
// that the arguments name.
func (j *job) matchWitness(m *limit.Meter, f *witness.File, args []string) error {
	if f.Reduction != witness.Unreduced {
		return errors.New("the witness is about reduced systems, so it cannot be matched with the processes; " +
			"write it with --reduce none")
	}
	left, right, err := j.openSides(m, args)
	if err != nil {
		return err
	}
	j.options.NoEvidence = true
	j.options.Relation = check.Relation(f.Relation)
	if err := j.matchSide(m, check.Left, f.Left, left); err != nil {
		return err
	}
	return j.matchSide(m, check.Right, f.Right, right)
}

// matchSide explores a process, and compares it with the stored system up to strong
// bisimilarity, so that the numbers of the states do not matter.
func (j *job) matchSide(m *limit.Meter, which check.Side, stored witness.System, given side) error {
	space, err := check.Explore(m.Parent(), given.opened.Under(j.options.Relation), "", j.options)
	if err != nil {
		return err
	}
	same, err := witness.Same(m, stored, witness.SystemOf(space.System))
	if err != nil {
		return err
	}
	if !same {
		return witness.Flaw(fmt.Sprintf("the %s system is not that of %s", which, given.name))
	}
	return nil
}
