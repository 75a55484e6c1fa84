package aut

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

const headerHint = "an .aut file starts with des (initial state, transitions, states)"

// A header is what the first line announces.
type header struct {
	initial     int32
	transitions int64
	states      int64
}

// cutHeader returns the lines that follow the header, which it reads if it is among them.
func (r *reader) cutHeader(lines []byte) []byte {
	for r.headerLine == 0 && len(lines) > 0 {
		line, rest, _ := bytes.Cut(lines, []byte("\n"))
		if len(bytes.TrimSpace(line)) > 0 {
			r.readHeader(line)
		}
		r.line++
		lines = rest
	}
	return lines
}

func (r *reader) readHeader(line []byte) {
	h, mistake := parseHeader(strings.TrimSpace(plain(string(line))))
	if mistake != "" {
		r.fail(r.line, &problem{message: mistake, hint: headerHint})
	}
	r.header = h
	r.headerLine = r.line
	r.highest = h.initial
}

// parseHeader reads des (initial, transitions, states), or says what is wrong with it.
func parseHeader(line string) (_ header, mistake string) {
	rest, named := strings.CutPrefix(line, "des")
	rest, opened := strings.CutPrefix(strings.TrimSpace(rest), "(")
	rest, closed := strings.CutSuffix(rest, ")")
	fields := strings.SplitN(rest, ",", 4)
	if !named || !opened || !closed || len(fields) != 3 {
		return header{}, fmt.Sprintf("expected the header, but found %q", text.Clip(line, 40))
	}
	if isDistribution(fields[0]) {
		return header{}, probabilistic
	}
	var numbers [3]int64
	for i, field := range fields {
		field = strings.TrimSpace(field)
		n, err := strconv.ParseUint(field, 10, 63)
		if err != nil {
			return header{}, fmt.Sprintf("%q in the header is not a count", text.Clip(field, 40))
		}
		numbers[i] = int64(n)
	}
	initial := numbers[0]
	states := numbers[2]
	if !inRange(initial, states) {
		return header{}, "the initial " + outOfRange(initial, states)
	}
	return header{initial: int32(initial), transitions: numbers[1], states: states}, ""
}
