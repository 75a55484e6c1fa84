package experiment

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// A csvFile has every figure of one experiment. An earlier file at its path is
// replaced only by the first record, so an experiment with nothing to do leaves it.
type csvFile struct {
	path    string
	started bool
}

// A field is one value of a record, under its column's name.
type field struct {
	column string
	value  any
}

// record adds a line at once, so that a run that is killed loses none.
func (c *csvFile) record(fields ...field) {
	var header, line []string
	for _, f := range fields {
		format := "%v"
		if _, isFloat := f.value.(float64); isFloat {
			format = "%.5g"
		}
		header = append(header, f.column)
		line = append(line, fmt.Sprintf(format, f.value))
	}
	if c.started {
		c.write(os.O_APPEND, line)
		return
	}
	c.write(os.O_CREATE|os.O_TRUNC, header, line)
	c.started = true
}

func (c *csvFile) write(mode int, lines ...[]string) {
	file := limit.Must(os.OpenFile(c.path, os.O_WRONLY|mode, 0o666))
	err := csv.NewWriter(file).WriteAll(lines)
	limit.Check(errors.Join(err, file.Close()))
}
