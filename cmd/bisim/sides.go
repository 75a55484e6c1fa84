package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/base/limit"
)

// A side is a process to compare, and where it came from.
type side struct {
	file   string
	name   string // empty for the file's default process, until it is opened
	opened project.Side
}

// compareSides decides the relation of the options.
func (j *job) compareSides(m *limit.Meter, left, right side) (check.Result, error) {
	r := j.options.Relation
	return check.Compare(m.Parent(), left.opened.Under(r), right.opened.Under(r), j.options)
}

// openSides opens the two processes that MODEL LEFT RIGHT or A B name. A file
// that they share is read once, since it may be a pipe.
func (j *job) openSides(m *limit.Meter, args []string) (left, right side, err error) {
	left, right, err = nameSides(args)
	if err != nil {
		return left, right, err
	}
	twoFiles := left.file != right.file
	f, err := j.open(m, left.file)
	if err != nil {
		return left, right, err
	}
	if err := left.find(f, twoFiles); err != nil {
		return left, right, err
	}
	if twoFiles {
		// Systems that share an alphabet need no relabelling to be compared.
		j.opener.Alphabet = left.opened.Under("").Alphabet()
		f, err = j.open(m, right.file)
		if err != nil {
			return left, right, err
		}
	}
	err = right.find(f, twoFiles)
	return left, right, err
}

// matchSettingsToSides is [job.matchSettings] for the files that some arguments name.
func (j *job) matchSettingsToSides(args []string) (ranges, error) {
	left, right, err := nameSides(args)
	if err != nil {
		return nil, err
	}
	return j.matchSettings(slices.Compact([]string{left.file, right.file})...)
}

// find looks the side up in its file. With two files, its name says which.
func (s *side) find(f *project.File, twoFiles bool) error {
	opened, err := f.Side(s.name)
	if err != nil {
		return err
	}
	s.opened = opened
	s.name = opened.Name
	if twoFiles && f.Model != nil { // an .aut file's system has the file's name already
		s.name = f.Name + ":" + opened.Name
	}
	return nil
}

func nameSides(args []string) (left, right side, err error) {
	if len(args) == 3 {
		left = side{file: args[0], name: args[1]}
		right = side{file: args[0], name: args[2]}
		return left, right, nil
	}
	left = splitSide(args[0])
	right = splitSide(args[1])
	beforeArguments, _, _ := strings.Cut(args[1], "(")
	looksLikeProcess := args[1] != "-" && !strings.ContainsAny(beforeArguments, "./:")
	if looksLikeProcess && !exists(right.file) {
		err = fmt.Errorf("check needs two processes: bisim check %s %s RIGHT", args[0], args[1])
	}
	return left, right, err
}

// splitSide reads FILE or FILE:PROCESS. A colon may also be part of a file's name,
// follow the letter of a Windows drive, or stand in the process, as in sum x: T . P.
// So the file is the longest start that exists.
func splitSide(arg string) side {
	if exists(arg) {
		return side{file: arg}
	}
	likeliest := side{file: arg}
	for colon := strings.LastIndex(arg, ":"); colon > 0; colon = strings.LastIndex(arg[:colon], ":") {
		isDrive := colon == 1 && strings.HasPrefix(arg[colon:], `:\`)
		if isDrive {
			break
		}
		likeliest = side{file: arg[:colon], name: arg[colon+1:]}
		if exists(likeliest.file) {
			break
		}
	}
	return likeliest
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}
