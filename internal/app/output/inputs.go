package output

import (
	"cmp"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"os"
	"path/filepath"
	"slices"
)

var errReplacesInput = errors.New("would replace the model itself; choose another name")

func replacesInput(output string) error { return fmt.Errorf("writing %s %w", output, errReplacesInput) }

// Replaces reports whether writing the named output would replace a file.
func Replaces(output string) bool {
	info, err := os.Stat(output)
	return output != "-" && err == nil && info.Mode().IsRegular()
}

// RefuseInputs keeps an output from replacing an input, under whatever names they
// go. The input "-" is standard input.
func RefuseInputs(output string, inputs ...string) error {
	isOutput := func(input string) bool {
		if input == "-" {
			return IsOpenAs(output, os.Stdin)
		}
		return sameFile(output, input)
	}
	if Replaces(output) && slices.ContainsFunc(inputs, isOutput) {
		return replacesInput(output)
	}
	return nil
}

// SameName reports whether two outputs are one file, which need not exist yet.
func SameName(a, b string) bool {
	resolve := func(name string) string {
		target, err := followLinks(name)
		if err != nil {
			return name // writing it will say what is wrong
		}
		absolute, _ := filepath.Abs(target)
		return cmp.Or(absolute, target)
	}
	return sameFile(a, b) || resolve(a) == resolve(b)
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// Piped remembers the inputs that came through pipes. In "cat m.ccs | bisim lts -
// -o m.ccs", only the content tells the model from any other file.
type Piped struct{ inputs []*digest }

// Add returns a writer for a copy of one more input.
func (p *Piped) Add() io.Writer {
	input := new(digest)
	p.inputs = append(p.inputs, input)
	return input
}

// wouldLose reports whether a file holds one of the inputs, and its replacement
// does not. The exception lets a pipeline that changes nothing run twice.
func (p *Piped) wouldLose(name, replacement string) bool {
	if p == nil {
		return false
	}
	return slices.ContainsFunc(p.inputs, func(input *digest) bool {
		return input.matches(name) && !input.matches(replacement)
	})
}

// A digest is the size and a hash of what is written to it.
type digest struct {
	hash maphash.Hash
	size int64
}

func (d *digest) Write(p []byte) (int, error) {
	d.size += int64(len(p))
	return d.hash.Write(p)
}

// matches reports whether the named file holds what was written, if anything was.
func (d *digest) matches(name string) bool {
	info, err := os.Stat(name)
	if err != nil || d.size == 0 || info.Size() != d.size {
		return false
	}
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer f.Close() //nolint:errcheck // opened for reading
	var hash maphash.Hash
	hash.SetSeed(d.hash.Seed())
	_, err = io.Copy(&hash, f)
	return err == nil && hash.Sum64() == d.hash.Sum64()
}
