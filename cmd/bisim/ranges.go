package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
)

// A valueRange is the values that -D gives a constant in turn. It is not empty.
type valueRange struct {
	name      string
	low, high int64
}

func newRange(name, low, high string) (valueRange, error) {
	written := text.Clip(fmt.Sprintf("-D %s=%s..%s", name, low, high), 80)
	first, lowErr := strconv.ParseInt(low, 10, 64)
	last, highErr := strconv.ParseInt(high, 10, 64)
	if lowErr != nil || highErr != nil {
		return valueRange{}, fmt.Errorf("%s goes beyond the integers, which have 64 bits", written)
	}
	if first > last {
		return valueRange{}, fmt.Errorf("%s has no values; a range counts upwards, as in %d..%d", written, last, first)
	}
	return valueRange{name: name, low: first, high: last}, nil
}

func (r valueRange) String() string { return fmt.Sprintf("-D %s=%d..%d", r.name, r.low, r.high) }

// ranges are those of one command, in the order of its flags.
type ranges []valueRange

func (rs ranges) String() string {
	var flags []string
	for _, r := range rs {
		flags = append(flags, r.String())
	}
	return strings.Join(flags, " ")
}

// mostCombinations is far more rows than anyone reads, so a longer table is a slip.
const mostCombinations = 10_000

func (rs ranges) refuseHuge() error {
	count := uint64(1)
	for _, r := range rs {
		steps := uint64(r.high) - uint64(r.low) // exact, even where an int64 would overflow
		count *= min(steps, mostCombinations) + 1
		if count > mostCombinations {
			return fmt.Errorf("%s asks for more than %s answers; narrow it, or write (a..b) for a list",
				rs, text.Number(mostCombinations))
		}
	}
	return nil
}

// refuse returns the error for something that cannot go with ranges.
func (rs ranges) refuse(what string) error {
	first := rs.combinations()[0]
	return fmt.Errorf("%s is for one value, and %s gives a range; choose one, as in %s", what, rs, first.flags())
}

// A combination is one value from each range.
type combination []binding

type binding struct {
	name  string
	value int64
}

// combinations lists them with the last range changing fastest. Without ranges
// there is one, which is empty.
func (rs ranges) combinations() []combination {
	all := []combination{nil}
	for _, r := range rs {
		var longer []combination
		for _, start := range all {
			for step := range r.high - r.low + 1 {
				longer = append(longer, append(slices.Clip(start), binding{name: r.name, value: r.low + step}))
			}
		}
		all = longer
	}
	return all
}

// settings returns some fixed settings, and after them those of c.
func (c combination) settings(fixed []model.Setting) []model.Setting {
	all := slices.Clone(fixed)
	for _, b := range c {
		all = append(all, model.Setting{Name: b.name, Value: strconv.FormatInt(b.value, 10)})
	}
	return all
}

// values returns c as JSON has it.
func (c combination) values() map[string]int64 {
	values := map[string]int64{}
	for _, b := range c {
		values[b.name] = b.value
	}
	return values
}

func (c combination) String() string { return c.join(", ") }

// flags writes c as it would be typed.
func (c combination) flags() string { return "-D " + c.join(" -D ") }

func (c combination) join(separator string) string {
	var bindings []string
	for _, b := range c {
		bindings = append(bindings, fmt.Sprintf("%s=%d", b.name, b.value))
	}
	return strings.Join(bindings, separator)
}
