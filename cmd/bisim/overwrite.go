package main

import (
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"os"
)

var errReplacesInput = errors.New("would replace the model itself; choose another name")

func replacesInput(output string) error { return fmt.Errorf("writing %s %w", output, errReplacesInput) }

// refuseOverwrite keeps an output from replacing an input, under whatever names they go.
func refuseOverwrite(output string, inputs ...string) error {
	if !isRegularFile(output) {
		return nil
	}
	for _, input := range inputs {
		if input == "-" && isOpenAs(output, os.Stdin) || input != "-" && sameFile(output, input) {
			return replacesInput(output)
		}
	}
	return nil
}

func isRegularFile(output string) bool {
	info, err := os.Stat(output)
	return output != "-" && err == nil && info.Mode().IsRegular()
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// A pipedInput is standard input and a hash of what was read from it. In
// "cat m.ccs | bisim lts - -o m.ccs", only the content tells the model from any other file.
type pipedInput struct {
	source io.Reader
	hash   maphash.Hash
	size   int64
}

func (p *pipedInput) Read(buffer []byte) (int, error) {
	n, err := p.source.Read(buffer)
	_, _ = p.hash.Write(buffer[:n]) // never fails
	p.size += int64(n)
	return n, err
}

// equals reports whether the named file holds exactly what was read.
func (p *pipedInput) equals(name string) bool {
	if p == nil || p.size == 0 {
		return false
	}
	if info, err := os.Stat(name); err != nil || info.Size() != p.size {
		return false
	}
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer f.Close() //nolint:errcheck // opened for reading
	var hash maphash.Hash
	hash.SetSeed(p.hash.Seed())
	_, err = io.Copy(&hash, f)
	return err == nil && hash.Sum64() == p.hash.Sum64()
}
