package family

import (
	"bufio"
	"fmt"
	"strings"
)

// A writer keeps its first error for Flush, so the generators need not look for one.
type writer struct{ *bufio.Writer }

func (w *writer) line(format string, args ...any) { _, _ = fmt.Fprintf(w, format+"\n", args...) }

// network defines a name as some parts in parallel, with some channels restricted.
func (w *writer) network(name string, parts, private []string) {
	w.line(`%s = (%s) \ {%s};`, name, strings.Join(parts, " | "), strings.Join(private, ", "))
}

// numbered formats each number from first to last.
func numbered(format string, first, last int) []string {
	var items []string
	for i := first; i <= last; i++ {
		items = append(items, fmt.Sprintf(format, i))
	}
	return items
}

// choice joins summands. The empty choice is 0.
func choice(summands []string) string {
	if len(summands) == 0 {
		return "0"
	}
	return strings.Join(summands, " + ")
}
