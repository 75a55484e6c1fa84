package main

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/urfave/cli/v2"
)

// A measure is the way that the value of a flag is written.
type measure struct {
	flag, example string
	units         map[string]float64
	whole         bool // the value counts things
}

// A comma and a point each separate thousands in some countries, and decimals
// in others. These are the numbers that have only one sensible reading.
const (
	plainNumber   = `^\+?(\d+(_\d+)*\.?\d*|\.\d+)(e[-+]?\d+)?$`
	groupedNumber = `^\+?[1-9]\d{0,2}((,\d{3})+|( \d{3})+)(\.\d+)?$`

	onePoint = `^\+?[1-9]\d{0,2}\.\d{3}$` // 1.500 may be either
	oneComma = `^\+?[1-9]\d{0,2},\d{3}$`  // and so may 1,500, where a fraction makes sense

	anySeparators = `^\d+[., ][\d., ]+$` // such as 1,5 or 1.000.000
)

// matches compiles at each call, so that a run without these flags pays nothing at its start.
func matches(pattern, s string) bool { return regexp.MustCompile(pattern).MatchString(s) }

// mostQuantity keeps a value well inside an int64.
const mostQuantity = 1 << 62

// parse reads a positive number followed by one of the units, in any case.
func (m measure) parse(written string) (int64, error) {
	value := strings.ToLower(strings.TrimSpace(written))
	number := strings.TrimRight(value, "abcdefghijklmnopqrstuvwxyz")
	unit := value[len(number):]
	number = strings.TrimRight(number, " _")

	wellFormed := matches(plainNumber, number) || matches(groupedNumber, number)
	mayBeFraction := !m.whole || unit != ""
	twoReadings := matches(onePoint, number) || mayBeFraction && matches(oneComma, number)
	foreignSeparators := !wellFormed && matches(anySeparators, number)
	if twoReadings || foreignSeparators {
		return 0, fmt.Errorf("--%s %q is ambiguous; write it with no separator for thousands, and with a point "+
			"before one or two decimals if it has any, as in %s", m.flag, written, m.example)
	}
	digits := strings.NewReplacer(",", "", "_", "", " ", "").Replace(number)
	n, err := strconv.ParseFloat(digits, 64)
	n *= m.units[unit] // an unknown unit gives 0, which is refused
	if err != nil || !wellFormed || n < 1 || n > mostQuantity {
		return 0, fmt.Errorf("--%s needs a positive value such as %s, not %q", m.flag, m.example, written)
	}
	if !mayBeFraction && n != math.Trunc(n) {
		return 0, fmt.Errorf("--%s needs a whole number such as %s, not %q", m.flag, m.example, written)
	}
	return int64(math.Round(n)), nil
}

// read returns the value of the flag, or 0 if it is not given.
func (m measure) read(c *cli.Context) (int64, error) {
	if !c.IsSet(m.flag) {
		return 0, nil
	}
	return m.parse(c.String(m.flag))
}

func statesMeasure() measure {
	units := map[string]float64{"": 1, "k": 1e3, "m": 1e6}
	return measure{flag: "max-states", example: "5000000", units: units, whole: true}
}

func memoryMeasure() measure {
	units := map[string]float64{}
	bytes := 1.0
	for _, prefix := range []string{"k", "m", "g", "t"} {
		bytes *= 1024
		for _, suffix := range []string{"", "b", "ib"} {
			units[prefix+suffix] = bytes
		}
	}
	return measure{flag: "max-memory", example: "500MB or 2GB", units: units}
}

// readTimeout reads a duration as Go writes it, or else a number of seconds.
func readTimeout(c *cli.Context) (time.Duration, error) {
	d, err := time.ParseDuration(c.String("timeout"))
	if err == nil && d > 0 {
		return d, nil
	}
	seconds := measure{flag: "timeout", example: "30s or 5m", units: map[string]float64{"": float64(time.Second)}}
	n, err := seconds.read(c)
	return time.Duration(n), err
}
