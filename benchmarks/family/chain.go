package family

import (
	"fmt"
	"strings"
)

// chain defines n copies of Cell in a row, and returns the row's name. A cell
// takes a bit on i0 or i1 and gives it on o0 or o1, and so does the row. If
// flipped, the bit is inverted between the last two cells.
//
// A row is defined as its two halves, so the text is logarithmic in n.
func chain(w *writer, prefix string, n int, flipped bool) string {
	defined := map[string]bool{}
	var define func(cells int, flipped bool) string
	define = func(cells int, flipped bool) string {
		if cells == 1 {
			return "Cell"
		}
		name := fmt.Sprint(prefix, cells)
		if flipped {
			name += "x"
		}
		if defined[name] {
			return name
		}
		defined[name] = true
		left := define(cells/2, false)
		right := define(cells-cells/2, flipped)
		wires := "m0/o0, m1/o1"
		if flipped && cells == 2 {
			wires = "m1/o0, m0/o1"
		}
		w.line(`%s = (%s[%s] | %s[m0/i0, m1/i1]) \ {m0, m1};`, name, left, wires, right)
		return name
	}
	return define(n, flipped)
}

// fifo compares two nestings of one row of cells: in halves, and one cell at a
// time. Neither side has a small quotient, since a queue must remember its
// bits. The fault inverts the bit between the last two cells.
func fifo(w *writer, p Parameters) {
	w.line("Cell = i0.'o0.Cell + i1.'o1.Cell;")
	halves := chain(w, "Half", p.Size, p.Faulty)
	w.line("Comb1 = Cell;")
	for k := 2; k <= p.Size; k++ {
		w.line(`Comb%d = (Comb%d[m0/o0, m1/o1] | Cell[m0/i0, m1/i1]) \ {m0, m1};`, k, k-1)
	}
	w.line("Impl = %s;", halves)
	w.line("Spec = Comb%d;", p.Size)
}

// buffer is a row of one-place cells that carry no data, which behaves as a
// counter. The fault is one cell too few.
func buffer(w *writer, p Parameters) {
	n := p.Size
	if p.Faulty {
		n--
	}
	var cells []string
	for i := range n {
		var wires []string // the two ends of the row keep their names
		if i > 0 {
			wires = append(wires, fmt.Sprintf("c%d/in", i))
		}
		if i < n-1 {
			wires = append(wires, fmt.Sprintf("c%d/out", i+1))
		}
		cells = append(cells, "Cell["+strings.Join(wires, ", ")+"]")
	}
	w.line("Cell = in.'out.Cell;")
	w.network("Impl", cells, numbered("c%d", 1, n-1))
	counterSpec(w, p.Size, "in", "'out")
}

// counterSpec defines Spec as a counter from 0 to n, which starts at 0.
func counterSpec(w *writer, n int, up, down string) {
	for k := range n + 1 {
		var summands []string
		if k < n {
			summands = append(summands, fmt.Sprintf("%s.Count%d", up, k+1))
		}
		if k > 0 {
			summands = append(summands, fmt.Sprintf("%s.Count%d", down, k-1))
		}
		w.line("Count%d = %s;", k, choice(summands))
	}
	w.line("Spec = Count0;")
}
