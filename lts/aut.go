package lts

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/base/text"
)

// ReadAut reads a system in the Aldebaran format, as mCRL2 and CADP write it,
// and adds its labels to the alphabet. Labels are bytes, except that the parts of
// a multi-action a|b are sorted. The label tau is silent, and so is i, quoted or
// not, in a file that has an unquoted i. States keep their numbers unless most
// numbers are unused. The name appears in error messages.
//
// The text is streamed, in blocks that are parsed in parallel, and the counts in
// its header are checked but never trusted for allocation.
func ReadAut(ctx context.Context, name string, r io.Reader, alphabet *Alphabet) (_ *Explicit, err error) {
	defer limit.Catch(&err)
	a := &autReader{meter: limit.From(ctx), name: name, input: text.Unmark(r), alphabet: alphabet, line: 1}
	blocks := make([]autBlock, min(2*runtime.GOMAXPROCS(0), 16))
	for size := 1 << 14; !a.ended; size = min(4*size, 1<<19) {
		n := 0
		for ; n < len(blocks) && !a.ended; n++ {
			a.fill(&blocks[n], size)
		}
		a.meter.Parallel(n, func(i int, m *limit.Meter) { blocks[i].parse(m, a.header.states) })
		for i := range n {
			a.take(&blocks[i])
		}
	}
	if a.header.line == 0 {
		a.fail(1, "the file is empty", autHeaderHint)
	}
	a.checkCount()
	a.silenceQuotedI()
	return a.build(), nil
}

const (
	autHeaderHint = "an .aut file starts with des (initial state, transitions, states)"
	longestLine   = 16 << 20
)

type edge struct {
	from State
	Transition
}

type autReader struct {
	meter    *limit.Meter
	name     string
	input    io.Reader
	alphabet *Alphabet
	rest     []byte // read, but after the last line end
	ended    bool

	header  autHeader
	line    int // of the next block to be taken
	edges   [][]edge
	count   int64
	highest State

	bareI   bool   // the file is CADP's, so a quoted i is silent too
	quotedI Action // what that was read as before the first bare i, or else Tau
}

func (a *autReader) fail(line int, message, hint string) {
	limit.Throw(text.Errors{{File: a.name, Line: line, Message: message, Hint: hint}})
}

// fill reads about size bytes of whole lines, each ended by one line feed.
func (a *autReader) fill(b *autBlock, size int) {
	data := append(b.buffer[:0], a.rest...)
	for cut := 0; cut == 0 && !a.ended; {
		if len(data) > longestLine {
			a.fail(0, "a line is longer than 16 MB", "an .aut file has one transition on each line")
		}
		data = slices.Grow(data, size+1)
		n, err := io.ReadFull(a.input, data[len(data):len(data)+size])
		if bytes.IndexByte(data[len(data):len(data)+n], 0) >= 0 {
			limit.Throw(text.Binary(a.name))
		}
		data = data[:len(data)+n]
		if a.ended = errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF); a.ended {
			data, a.rest = append(data, '\n'), nil
		} else if err != nil {
			limit.Throw(fmt.Errorf("%s: %w", a.name, err))
		} else if cut = bytes.LastIndexAny(bytes.TrimSuffix(data, []byte("\r")), "\r\n") + 1; cut > 0 {
			data, a.rest = data[:cut], append(a.rest[:0], data[cut:]...)
		}
	}
	for i := bytes.IndexByte(data, '\r'); i >= 0 && i < len(data); i++ {
		if data[i] == '\r' && i+1 < len(data) && data[i+1] == '\n' {
			data[i] = ' '
		} else if data[i] == '\r' {
			data[i] = '\n'
		}
	}
	b.buffer, b.text = data, data
	b.last = a.ended
	for a.header.line == 0 && len(b.text) > 0 {
		var line []byte
		line, b.text, _ = bytes.Cut(b.text, []byte("\n"))
		if a.line++; len(bytes.TrimSpace(line)) > 0 {
			a.readHeader(line)
		}
	}
}

func (a *autReader) readHeader(line []byte) {
	header, problem := parseAutHeader(line)
	if problem != "" {
		a.fail(a.line-1, problem, autHeaderHint)
	}
	header.line = a.line - 1
	a.header, a.highest = header, header.initial
}

// take adds a parsed block. Blocks are taken in order, so actions are numbered
// the same however many threads parsed them.
func (a *autReader) take(b *autBlock) {
	if b.problem != "" {
		a.fail(a.line+b.lines, b.problem, b.hint)
	}
	a.bareI = a.bareI || b.bareI
	actions := make([]Action, len(b.labels))
	for i, label := range b.labels {
		switch {
		case label != cadpTau:
			actions[i] = a.alphabet.Action(label)
		case a.bareI:
			actions[i] = Tau
		default:
			a.quotedI = a.alphabet.Action(label)
			actions[i] = a.quotedI
		}
	}
	for i := range b.edges {
		b.edges[i].Action = actions[b.edges[i].Action]
	}
	a.edges, a.count = append(a.edges, b.edges), a.count+int64(len(b.edges))
	a.line, a.highest = a.line+b.lines, max(a.highest, b.highest)
	a.meter.Tick(len(b.edges))
	a.meter.States(int(min(int64(a.highest)+1, a.count)))
}

// checkCount compares the number of transitions with the header's.
func (a *autReader) checkCount() {
	if a.count == a.header.transitions {
		return
	}
	hint := "the file may have been cut short; if not, correct the header"
	if a.count > a.header.transitions {
		hint = fmt.Sprintf("if every line belongs there, make the header des (%d, %d, %d)",
			a.header.initial, a.count, a.header.states)
	}
	a.fail(a.header.line, fmt.Sprintf("the header announces %s, but the file has %s",
		text.Count(a.header.transitions, "transition"), text.Number(a.count)), hint)
}

// silenceQuotedI mends the blocks that were taken before the first bare i.
func (a *autReader) silenceQuotedI() {
	if !a.bareI || a.quotedI == Tau {
		return
	}
	for _, block := range a.edges {
		a.meter.Tick(len(block))
		for i := range block {
			if block[i].Action == a.quotedI {
				block[i].Action = Tau
			}
		}
	}
}

// build sorts the edges by source, in linear time.
func (a *autReader) build() *Explicit {
	if int64(a.highest) > 4*a.count+1024 {
		a.renumber()
	}
	n := int(a.highest) + 1
	e := &Explicit{alphabet: a.alphabet, initial: a.header.initial,
		first: mem.Make[int](a.meter, n+2), transitions: mem.Make[Transition](a.meter, int(a.count))}
	for _, block := range a.edges {
		for _, x := range block {
			e.first[int(x.from)+2]++
		}
	}
	for s := range n {
		e.first[s+2] += e.first[s+1]
	}
	for i, block := range a.edges {
		a.meter.Tick(len(block))
		for _, x := range block {
			e.transitions[e.first[x.from+1]] = x.Transition
			e.first[x.from+1]++
		}
		a.edges[i] = nil
	}
	kept := 0
	for s, start := 0, 0; s < n; s++ {
		moves := Normalize(e.transitions[start:e.first[s+1]])
		if kept != start {
			copy(e.transitions[kept:], moves)
		}
		kept += len(moves)
		start, e.first[s+1] = e.first[s+1], kept
	}
	e.first, e.transitions = e.first[:n+1], e.transitions[:kept]
	return e
}

// renumber closes the gaps between state numbers, so that one huge number costs nothing.
func (a *autReader) renumber() {
	numbers := map[State]State{}
	renumber := func(s *State) {
		if _, ok := numbers[*s]; !ok {
			numbers[*s] = State(len(numbers))
		}
		*s = numbers[*s]
	}
	renumber(&a.header.initial)
	for _, block := range a.edges {
		a.meter.Tick(len(block))
		for i := range block {
			renumber(&block[i].from)
			renumber(&block[i].Target)
		}
	}
	a.highest = State(len(numbers) - 1)
}
