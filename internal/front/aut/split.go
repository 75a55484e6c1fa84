package aut

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// longestLine keeps a file without line ends from being read whole.
const longestLine = 16 << 20

// A splitter cuts a stream into runs of whole lines.
type splitter struct {
	name  string
	input io.Reader
	rest  []byte // read, but after the last line end
	ended bool
}

// next returns about size bytes of lines, each ended by one line feed, in the room of buffer.
func (s *splitter) next(buffer []byte, size int) []byte {
	data := append(buffer[:0], s.rest...)
	for {
		data = s.read(data, size)
		if s.ended {
			return unifyLineEnds(append(data, '\n'))
		}
		// A final CR may be half of a CR LF, so the cut is not made there.
		cut := bytes.LastIndexAny(bytes.TrimSuffix(data, []byte("\r")), "\r\n") + 1
		if cut > 0 {
			s.rest = append(s.rest[:0], data[cut:]...)
			return unifyLineEnds(data[:cut])
		}
	}
}

// read appends up to size bytes to an unfinished line.
func (s *splitter) read(line []byte, size int) []byte {
	if len(line) > longestLine {
		limit.Throw(text.Errors{{
			File:    s.name,
			Message: "a line is longer than 16 MB",
			Hint:    "an .aut file has one transition on each line",
		}})
	}
	line = slices.Grow(line, size+1) // one more for the line feed at the end of the file
	room := line[len(line) : len(line)+size]
	n, err := io.ReadFull(s.input, room)
	if bytes.IndexByte(room[:n], 0) >= 0 {
		limit.Throw(text.Binary(s.name))
	}
	s.ended = errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
	if err != nil && !s.ended {
		limit.Throw(fmt.Errorf("%s: %w", s.name, err))
	}
	return line[:len(line)+n]
}

// unifyLineEnds turns a lone CR into a line feed, and that of a CR LF into a space, in place.
func unifyLineEnds(data []byte) []byte {
	first := bytes.IndexByte(data, '\r')
	if first < 0 {
		return data
	}
	for i := first; i < len(data); i++ {
		if data[i] != '\r' {
			continue
		}
		if i+1 < len(data) && data[i+1] == '\n' {
			data[i] = ' '
		} else {
			data[i] = '\n'
		}
	}
	return data
}
