package main

import (
	"strings"
	"testing"
)

func TestQuantities(t *testing.T) {
	for _, test := range []struct {
		measure   measure
		good      map[string]int64
		ambiguous []string
		bad       []string
	}{{
		measure: statesMeasure(),
		good: map[string]int64{
			"1000": 1000, "1,000": 1000, "1,000,000": 1e6, "1 000": 1000, "1_000": 1000,
			"1e6": 1e6, "2.3k": 2300, "5M": 5e6,
		},
		ambiguous: []string{"1.000", "1.000.000", "1,5", "1,5k", "1,500k", "1.500k", "10,00", "1 5"},
		bad:       []string{"", "0", "-1", "1.5", "nan", "inf", "1e99", "5x", ",5"},
	}, {
		measure:   memoryMeasure(),
		good:      map[string]int64{"1.5GB": 3 << 29, "0.125g": 1 << 27, "2 GiB": 2 << 30, "1024MB": 1 << 30},
		ambiguous: []string{"1,5GB", "0,5GB", "0,500GB", "1,500GB", "1.500MB", "1.000,5MB"},
		bad:       []string{"500", "GB"},
	}} {
		for written, want := range test.good {
			got, err := test.measure.parse(written)
			if got != want || err != nil {
				t.Errorf("%q is %d, %v; want %d", written, got, err, want)
			}
		}
		expectRefused(t, test.measure, test.ambiguous, "is ambiguous")
		expectRefused(t, test.measure, test.bad, "needs a")
	}
}

func expectRefused(t *testing.T, m measure, values []string, complaint string) {
	t.Helper()
	for _, written := range values {
		_, err := m.parse(written)
		if err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("%q gives %v; want %q", written, err, complaint)
		}
	}
}
