package model

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/naive"
)

// A chain is a source that is long in one way. Each # in a link becomes the link's number.
type chain struct {
	name             string
	read             reader
	head, link, tail string
}

var chains = []chain{
	{name: "prefixes", read: Parse, head: "P = ", link: "a.", tail: "0;"},
	{name: "choice", read: Parse, head: "P = 0", link: " + a#.0", tail: ";"},
	{name: "parallel", read: Parse, head: "P = 0", link: " | a#.0", tail: ";"},
	{name: "postfix", read: Parse, head: "P = (a.0)", link: `[b#/a] \ {c}`, tail: ";"},
	{name: "set", read: Parse, head: "set L = {a", link: ", a#", tail: `}; P = (a.0) \ L;`},
	{name: "relabelling", read: Parse, head: "P = (a.0)[b/a", link: ", b#/a#", tail: "];"},
	{name: "definitions", read: Parse, head: "P = a.0", link: " + b.D#;\nD# = a.P", tail: ";"},
	{name: "calls", read: Parse, head: "P", link: " = N#;\nN#", tail: " = a.0;"},
	{name: "weighted-prefixes", read: ParseWeighted, head: "P := ", link: "<a,2>.", tail: "0;"},
	{name: "weighted-propositions", read: ParseWeighted, head: "P := ", link: "p#:", tail: "0;"},
	{name: "weighted-choice", read: ParseWeighted, head: "P := 0", link: " + <a#>.0", tail: ";"},
	{name: "weighted-parallel", read: ParseWeighted, head: "P := 0", link: " | <a#!>.0", tail: ";"},
	{name: "weighted-postfix", read: ParseWeighted, head: "P := 0", link: `[a -> b#] \ {c}`, tail: ";"},
	{name: "weighted-set", read: ParseWeighted, head: `P := 0 \ {a`, link: ", a#", tail: "};"},
}

// source returns the chain with as many links as fill so many bytes.
func (c chain) source(bytes int) string {
	var source strings.Builder
	source.WriteString(c.head)
	for i := 0; source.Len() < bytes; i++ {
		source.WriteString(strings.ReplaceAll(c.link, "#", fmt.Sprintf("%06d", i)))
	}
	source.WriteString(c.tail)
	return source.String()
}

// cost returns the allocations and the bytes that reading a chain takes for each byte of it.
func (c chain) cost(t *testing.T, bytes int) (allocations, allocated float64) {
	source := c.source(bytes)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	naive.Must(c.read(limit.Watch(t.Context()), "m.ccs", source))
	runtime.ReadMemStats(&after)
	allocations = float64(after.Mallocs-before.Mallocs) / float64(len(source))
	allocated = float64(after.TotalAlloc-before.TotalAlloc) / float64(len(source))
	return allocations, allocated
}

// Time on a shared machine is too noisy to test, but it follows the allocations.
func TestChainsAllocateLinearly(t *testing.T) {
	const (
		// For each byte of source. The dearest chains need about 70% of these.
		mostAllocations = 1
		mostBytes       = 250

		// A table that doubles may be nearly full at one size and half empty at another.
		mostGrowth = 2
	)
	for _, c := range chains {
		c.cost(t, 100) // ANTLR builds its tables at their first use
		_, short := c.cost(t, 20_000)
		allocations, long := c.cost(t, 320_000)
		t.Logf("%s: %.2f allocations and %.0f bytes for each byte", c.name, allocations, long)
		if allocations > mostAllocations || long > mostBytes {
			t.Errorf("%s takes more than %v allocations or %v bytes", c.name, mostAllocations, mostBytes)
		}
		if long > mostGrowth*short {
			t.Errorf("%s takes only %.0f bytes for each byte when it is short", c.name, short)
		}
	}
}

func BenchmarkChains(b *testing.B) {
	for _, c := range chains {
		for _, megabytes := range []int{1, 10} {
			b.Run(fmt.Sprintf("%s/%dMB", c.name, megabytes), func(b *testing.B) {
				source := c.source(megabytes << 20)
				b.SetBytes(int64(len(source)))
				b.ReportAllocs()
				for b.Loop() {
					naive.Must(c.read(limit.Watch(b.Context()), "m.ccs", source))
				}
			})
		}
	}
}
