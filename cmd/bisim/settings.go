package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
)

// defineName is the long name of -D.
const defineName = "define"

// defineFlag returns -D, for a command that takes a range or for one that does not.
func defineFlag(takesRange bool) cli.Flag {
	usage := "set a constant of the model, as `NAME=EXPR`"
	if takesRange {
		usage += "; N=2..10 answers for each value in turn"
	}
	return &cli.StringSliceFlag{Name: defineName, Aliases: []string{"D"}, Usage: usage}
}

// readSettings reads the values of -D.
func readSettings(arguments []string) (settings []model.Setting, err error) {
	for _, argument := range arguments {
		name, value, _ := strings.Cut(text.Fold(argument), "=")
		s := model.Setting{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)}
		if s.Name == "" || s.Value == "" {
			return nil, fmt.Errorf("-D takes a name and a value, as in -D N=3, and not %q", text.Clip(argument, 40))
		}
		if slices.ContainsFunc(settings, func(earlier model.Setting) bool { return earlier.Name == s.Name }) {
			return nil, fmt.Errorf("-D sets %s twice; give one value, or a range such as 2..10", text.Clip(s.Name, 40))
		}
		settings = append(settings, s)
	}
	return settings, nil
}

// rangeOfLiterals matches a value that is a range for a const, and a list for a type.
var rangeOfLiterals = regexp.MustCompile(`^(-?\d+)\s*\.\.\s*(-?\d+)$`)

// These are its groups.
const (
	lowEnd  = 1
	highEnd = 2
)

// matchSettings matches -D with the constants of a command's models. It returns the
// ranges among the settings, and leaves the others to the opener.
func (j *job) matchSettings(files ...string) (ranges, error) {
	declared, err := j.constantsIn(files)
	if err != nil {
		return nil, err
	}
	if err := refuseUndeclared(j.opener.Settings, declared); err != nil {
		return nil, err
	}
	return j.takeRanges(declared)
}

// constantsIn returns the constants of the files that can be read, and the error of the
// first that cannot. Without -D it reads nothing.
func (j *job) constantsIn(files []string) (declared []model.Constant, first error) {
	if len(j.opener.Settings) == 0 {
		return nil, nil
	}
	j.opener = j.opener.Remembering()
	for _, file := range files {
		m, cancel := j.startQuestion()
		constants, err := j.constantsOf(m, file)
		cancel()
		declared = append(declared, constants...)
		first = cmp.Or(first, err)
	}
	return declared, first
}

// constantsOf reads a model before it is known what a range among the settings means.
// The model as written is the likeliest to have no mistake. Failing that, the ranges
// are taken for their first values, for their last, and then for lists.
func (j *job) constantsOf(m *limit.Meter, file string) (_ []model.Constant, first error) {
	given := j.opener.Settings
	attempts := [][]model.Setting{given}
	if lowest := atEnd(given, lowEnd); !slices.Equal(lowest, given) {
		attempts = [][]model.Setting{nil, lowest, atEnd(given, highEnd), given}
	}
	opener := j.opener
	for _, settings := range attempts {
		opener.Settings = settings
		f, err := opener.Open(m, file)
		if err == nil {
			return f.Constants, nil
		}
		first = cmp.Or(first, err)
	}
	return nil, first
}

// atEnd returns the settings with each range replaced by one of its ends.
func atEnd(settings []model.Setting, end int) []model.Setting {
	single := slices.Clone(settings)
	for i, s := range settings {
		if ends := rangeOfLiterals.FindStringSubmatch(s.Value); ends != nil {
			single[i].Value = ends[end]
		}
	}
	return single
}

func refuseUndeclared(settings []model.Setting, declared []model.Constant) error {
	var names []string
	for _, constant := range declared {
		if !slices.Contains(names, constant.Name) {
			names = append(names, constant.Name)
		}
	}
	for _, s := range settings {
		if !slices.Contains(names, s.Name) {
			hint := text.Suggest(s.Name, names, "constants")
			return fmt.Errorf("-D sets %s, which no model declares; %s", text.Clip(s.Name, 40), hint)
		}
	}
	return nil
}

// takeRanges removes from the opener's settings those that give a const a range.
func (j *job) takeRanges(declared []model.Constant) (ranges, error) {
	var taken ranges
	var fixed []model.Setting
	for _, s := range j.opener.Settings {
		ends := rangeOfLiterals.FindStringSubmatch(s.Value)
		isConst := slices.ContainsFunc(declared, func(c model.Constant) bool { return c.Name == s.Name && !c.IsType })
		if ends == nil || !isConst {
			fixed = append(fixed, s)
			continue
		}
		r, err := newRange(s.Name, ends[lowEnd], ends[highEnd])
		if err != nil {
			return nil, err
		}
		taken = append(taken, r)
	}
	j.opener.Settings = fixed
	return taken, taken.refuseHuge()
}
