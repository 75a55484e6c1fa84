package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/mark"
	"github.com/localk-dev/bisim/internal/base/display"
	"github.com/localk-dev/bisim/internal/base/text"
)

// markingTimeout is the default limit for one check, since one student must not hold up the class.
const markingTimeout = 10 * time.Second

func markCommand(out *console) *cli.Command {
	flags := []cli.Flag{
		valueFlag("format", "", "report in this `FORMAT`: "+alternatives(markFormats)+" (default: "+tableFormat+")"),
		valueFlag("feedback", "", "write each student's messages and counterexamples to a file in `DIR`"),
		defineFlag(false),
		reduceFlag(),
	}
	return &cli.Command{
		Name:      "mark",
		Usage:     "run the checks of a marking scheme on every submission in a folder",
		UsageText: "bisim mark SCHEME FOLDER",
		Description: `SCHEME is a model with check statements. A name in a check that it does not
define comes from the submission, which is a file or a folder in FOLDER.
The limits apply to each check, and the time limit is 10s unless it is given.
The exit status is 0 if all were marked, whatever their marks.

Example:
  bisim mark scheme.ccs handed-in --format csv --feedback feedback`,
		Flags:  slices.Concat(flags, answerFlags()),
		Action: answering(out, (*job).mark),
	}
}

// A marking is the work of one mark command.
type marking struct {
	*job
	scheme *mark.Scheme
	sheet  markSheet
}

func (j *job) mark() error {
	if j.flags.NArg() != 2 {
		return wrongArguments(j.flags)
	}
	if err := cmp.Or(oneOf(j.flags, "reduce", reductions), oneOf(j.flags, "format", markFormats)); err != nil {
		return err
	}
	format := cmp.Or(j.flags.String("format"), tableFormat)
	if j.json && j.flags.IsSet("format") && format != jsonFormat {
		return fmt.Errorf("--json and --format %s would both write to standard output", format)
	} else if j.json {
		format = jsonFormat
	}
	j.timeout = cmp.Or(j.timeout, markingTimeout)
	j.options.NoEvidence = format != jsonFormat && j.flags.String("feedback") == ""

	scheme, err := j.openScheme(j.flags.Args().Get(0))
	if err != nil {
		return err
	}
	k := &marking{job: j, scheme: scheme, sheet: newMarkSheet(scheme)}
	if err := k.markFolder(j.flags.Args().Get(1)); err != nil {
		return err
	}
	j.patience.ClearDeadline() // the last check's limit is not the report's
	return j.writeOutput(j.flags.Context, "-", nil, func(w io.Writer) error { return k.sheet.write(w, format) })
}

func (j *job) openScheme(name string) (*mark.Scheme, error) {
	rs, err := j.matchSettings(name)
	if err != nil {
		return nil, err
	}
	if rs != nil {
		return nil, rs.refuse("marking")
	}
	m, cancel := j.startQuestion()
	defer cancel()
	f, err := j.open(m, name)
	if err != nil {
		return nil, err
	}
	scheme, err := mark.NewScheme(m, f, j.opener.Settings)
	if err == nil {
		j.warn(scheme.Warnings)
	}
	return scheme, err
}

func (k *marking) markFolder(folder string) error {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return fmt.Errorf("%s cannot be read as a folder: %w", folder, errors.Unwrap(err))
	}
	defer root.Close() //nolint:errcheck // opened for reading
	entries, err := fs.ReadDir(root.FS(), ".")
	if err != nil {
		return fmt.Errorf("%s cannot be read: %w", folder, errors.Unwrap(err))
	}
	if err := k.prepareFeedback(folder); err != nil {
		return err
	}
	for _, entry := range entries {
		if k.isOurs(filepath.Join(folder, entry.Name()), entry) {
			k.remark("bisim: " + entry.Name() + " is the scheme or the feedback, and is not marked")
			continue
		}
		if err := k.markOne(k.scheme.Open(root, entry)); err != nil {
			return err
		}
	}
	return nil
}

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// isOurs reports whether an entry is no submission. A link to the scheme is one, and fails.
func (k *marking) isOurs(path string, entry fs.DirEntry) bool {
	isLink := entry.Type()&fs.ModeSymlink != 0
	return !isLink && (isSameFile(path, k.flags.Args().First()) || isSameFile(path, k.flags.String("feedback")))
}

func (k *marking) prepareFeedback(folder string) error {
	dir := k.flags.String("feedback")
	if dir == "" {
		return nil
	}
	if isSameFile(dir, folder) {
		return errors.New("feedback among the submissions could replace one; give --feedback a folder of its own")
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return fmt.Errorf("%s could not be made: %w", dir, errors.Unwrap(err))
	}
	return nil
}

// markOne returns an error only if the marking is interrupted or its output fails.
func (k *marking) markOne(submission *mark.Submission) error {
	defer submission.Close()
	var records []record
	for column := range k.scheme.Columns {
		m, cancel := k.startQuestion()
		a, err := k.scheme.Mark(m, submission, column, k.options)
		cancel()
		if err := k.flags.Err(); err != nil {
			return err
		}
		o := judge(&a, err)
		if o == skipped { // it needs what a script has and bisim lacks
			o = broken
		}
		records = append(records, record{Answer: a, outcome: o, err: err})
		k.sayStats(a.Stats)
	}
	k.sheet.add(submission.Name, records)
	if k.flags.String("feedback") == "" {
		return nil
	}
	k.patience.ClearDeadline()
	lines := feedback(k.sheet.Checks, records, submission.Warnings())
	path := filepath.Join(k.flags.String("feedback"), submission.Name+".txt")
	return k.writeOutput(k.flags.Context, path, nil, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, display.Safe(strings.Join(lines, "\n")))
		return err
	})
}

// feedback returns what a student is told. A mistake that spoils several checks is given once.
func feedback(checks []markedCheck, records []record, warnings []text.Diagnostic) (lines []string) {
	told := map[string]int{}
	for i, r := range records {
		lines = append(lines, fmt.Sprintf("%d. %s: %s", i+1, checks[i].Text, markOf(r.outcome)))
		switch {
		case r.outcome != broken:
			lines = append(lines, r.Sentence())
			lines = append(lines, r.details()...)
		case r.err == nil:
			lines = append(lines, r.Reason)
		case told[r.err.Error()] > 0:
			lines = append(lines, fmt.Sprintf("As for check %d.", told[r.err.Error()]))
		default:
			told[r.err.Error()] = i + 1
			lines = append(lines, r.err.Error())
		}
		lines = append(lines, "")
	}
	for _, warning := range warnings {
		lines = append(lines, warning.String())
	}
	return lines
}
