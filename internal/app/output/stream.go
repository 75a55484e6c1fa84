package output

import "os"

// A Stream writes to an open file that may be a full pipe or a stopped terminal.
// After its first failure it writes nothing more.
type Stream struct {
	file     *os.File
	patience *Patience
	regular  bool   // a regular file has no reader to wait for
	piece    []byte // a copy, since a write that was given up still reads it
	err      error
}

// pieceSize is the capacity of a pipe on Linux. Each piece has its own grace.
const pieceSize = 64 << 10

// NewStream returns a stream to a file, which it never closes.
func NewStream(file *os.File, p *Patience) *Stream {
	info, err := file.Stat()
	return &Stream{file: file, patience: p, regular: err == nil && info.Mode().IsRegular()}
}

// Err returns the first failure.
func (s *Stream) Err() error { return s.err }

func (s *Stream) Write(p []byte) (int, error) {
	written := 0
	for s.err == nil && written < len(p) {
		var n int
		n, s.err = s.writeSome(p[written:])
		written += n
	}
	return written, s.err
}

func (s *Stream) writeSome(p []byte) (int, error) {
	if s.regular {
		return s.file.Write(p)
	}
	s.piece = append(s.piece[:0], p[:min(len(p), pieceSize)]...)
	return wait(s.patience, func() (int, error) { return s.file.Write(s.piece) })
}
