package lts

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
)

type autHeader struct {
	line                int // 0 until it has been read
	initial             State
	transitions, states int64
}

const probabilistic = "probabilistic transition systems are not supported"

func parseAutHeader(line []byte) (h autHeader, problem string) {
	s := strings.TrimSpace(text.Fold(text.String(line)))
	rest, des := strings.CutPrefix(s, "des")
	rest, opened := strings.CutPrefix(strings.TrimSpace(rest), "(")
	rest, closed := strings.CutSuffix(rest, ")")
	fields := strings.SplitN(rest, ",", 4)
	if !des || !opened || !closed || len(fields) != 3 {
		return h, fmt.Sprintf("expected the header, but found %q", text.Clip(s, 40))
	}
	if isDistribution(fields[0]) {
		return h, probabilistic
	}
	var numbers [3]int64
	for i, field := range fields {
		n, err := strconv.ParseUint(strings.TrimSpace(field), 10, 63)
		if err != nil {
			return h, fmt.Sprintf("%q in the header is not a count", text.Clip(strings.TrimSpace(field), 40))
		}
		numbers[i] = int64(n)
	}
	if numbers[0] >= min(numbers[2], math.MaxInt32) {
		return h, "the initial " + outOfRange(numbers[0], numbers[2])
	}
	return autHeader{initial: State(numbers[0]), transitions: numbers[1], states: numbers[2]}, ""
}

func outOfRange(state, states int64) string {
	if state < states {
		return fmt.Sprintf("state %d is out of range: the highest that can be read is %d", state, math.MaxInt32-1)
	}
	return fmt.Sprintf("state %d is out of range: the header announces %s", state, text.Count(states, "state"))
}

// isDistribution reports whether a field is states and fractions, such as 0 1/2 1.
func isDistribution(field string) bool {
	return strings.Contains(field, "/") && len(strings.Fields(field)) >= 3 &&
		strings.Trim(field, "0123456789/ \t") == ""
}

// An autBlock is some whole lines of transitions, and what they say.
type autBlock struct {
	buffer, text []byte
	last         bool // of the file

	edges   []edge // whose actions index labels
	labels  []string
	bareI   bool // some label is an unquoted i
	highest State
	lines   int // parsed before the end or the problem

	problem, hint string
}

func (b *autBlock) parse(m *limit.Meter, states int64) {
	*b = autBlock{buffer: b.buffer, text: b.text, last: b.last}
	b.edges = mem.Make[edge](m, min(bytes.Count(b.text, []byte("\n")), len(b.text)/8+1))[:0]
	known := map[string]Action{}
	var previous []byte
	var action Action
	for rest := b.text; len(rest) > 0; b.lines++ {
		end := bytes.IndexByte(rest, '\n')
		line := rest[:end]
		rest = rest[end+1:]
		from, label, to, ok := splitTransition(line)
		if !ok {
			// Only now is it worth looking for typeset spaces.
			line = plainTransition(string(line))
			if len(line) == 0 {
				continue
			}
			if from, label, to, ok = splitTransition(line); !ok {
				b.problem, b.hint = explainTransition(line, b.last && len(bytes.TrimSpace(rest)) == 0)
				return
			}
		}
		if s := max(from, to); s >= min(states, math.MaxInt32) {
			b.problem = outOfRange(s, states)
			b.hint = "states are numbered from 0, and below 2^31"
			return
		}
		if !bytes.Equal(label, previous) {
			if action, ok = known[string(label)]; !ok {
				name, quoted, ok := parseLabel(string(label))
				if !ok {
					b.problem, b.hint = explainTransition(line, false)
					return
				}
				b.bareI = b.bareI || name == cadpTau && !quoted
				action, b.labels = Action(len(b.labels)), append(b.labels, name)
				known[string(label)] = action
			}
			previous = label
		}
		b.edges = append(b.edges, edge{State(from), Transition{action, State(to)}})
		b.highest = max(b.highest, State(from), State(to))
	}
}

func blank(c byte) bool { return c == ' ' || c == '\t' }

// splitTransition reads (from, label, to) from both ends, so the label may hold anything.
func splitTransition(line []byte) (from int64, label []byte, to int64, ok bool) {
	i, j := 0, len(line)-1
	for i < j && blank(line[i]) {
		i++
	}
	for i < j && blank(line[j]) {
		j--
	}
	if j-i < 6 || line[i] != '(' || line[j] != ')' {
		return 0, nil, 0, false
	}
	// The parentheses now stop every loop below.
	for i++; blank(line[i]); i++ {
	}
	for j--; blank(line[j]); j-- {
	}
	first, last := i, j
	for ; line[i]-'0' < 10; i++ {
		from = from*10 + int64(line[i]-'0')
	}
	for scale := int64(1); line[j]-'0' < 10; j, scale = j-1, scale*10 {
		to += scale * int64(line[j]-'0')
	}
	ok = uint(i-first-1) < 18 && uint(last-j-1) < 18
	for blank(line[i]) {
		i++
	}
	for blank(line[j]) {
		j--
	}
	if !ok || j-i < 2 || line[i] != ',' || line[j] != ',' {
		return 0, nil, 0, false
	}
	return from, line[i+1 : j], to, true
}

// explainTransition says what is wrong with a line, which may be the last of the file.
func explainTransition(line []byte, last bool) (problem, hint string) {
	s := text.String(line)
	target, closed := strings.CutSuffix(s[strings.LastIndexByte(s, ',')+1:], ")")
	problem = "expected a transition, but found " + text.Clip(s, 60)
	hint = `a transition looks like this: (0, "label", 1)`
	switch {
	case closed && isDistribution(target):
		return probabilistic, "a transition has one target state"
	case strings.HasPrefix(strings.ReplaceAll(s, " ", ""), "des("):
		return problem, "an .aut file has one header and holds one system"
	case last && isUnfinished(s):
		return problem, "the file may have been cut short; " + hint
	}
	return problem, hint
}

// isUnfinished reports whether a line opens a transition and never closes it.
func isUnfinished(line string) bool {
	return strings.HasPrefix(line, "(") && strings.Count(line, "(") > strings.Count(line, ")")
}
