package family

import (
	"fmt"
	"strings"
)

// channel defines a chain of n cells, split in halves, and returns its name.
// If flipped, the bit is inverted between the last two cells.
func channel(w *writer, name string, n int, flipped bool) string {
	defined := map[string]bool{}
	var part func(k int, flipped bool) string
	part = func(k int, flipped bool) string {
		if k == 1 {
			return "Cell"
		}
		own := fmt.Sprint(name, k)
		if flipped {
			own += "x"
		}
		if !defined[own] {
			left, right, wires := part(k/2, false), part(k-k/2, flipped && k > 2), "m0/o0, m1/o1"
			if flipped && k == 2 {
				wires = "m1/o0, m0/o1"
			}
			defined[own] = true
			w.line(`%s = (%s[%s] | %s[m0/i0, m1/i1]) \ {m0, m1};`, own, left, wires, right)
		}
		return own
	}
	return part(n, flipped)
}

func abp(w *writer, p Parameters) {
	for b := range 2 {
		w.line("Idle%[1]d = accept.Emit%[1]d;", b)
		w.line("Emit%[1]d = 'put%[1]d.Wait%[1]d;", b)
		w.line("Wait%[1]d = Emit%[1]d + acked%[1]d.Idle%[2]d + acked%[2]d.Wait%[1]d;", b, 1-b)
		w.line("Expect%[1]d = got%[1]d.'deliver.'ack%[1]d.Expect%[2]d + got%[2]d.'ack%[2]d.Expect%[1]d;", b, 1-b)
	}
	w.line("Cell = i0.('o0.Cell + tau.Cell) + i1.('o1.Cell + tau.Cell);")
	w.line("Spec = accept.'deliver.Spec;")
	data, acks := channel(w, "Data", p.Size, p.Faulty), channel(w, "Acks", p.Size, false)
	w.line("Impl = (Idle0 | Expect0 | %s[put0/i0, put1/i1, got0/o0, got1/o1] | %s[ack0/i0, ack1/i1, acked0/o0, acked1/o1])"+
		` \ {put0, put1, got0, got1, ack0, ack1, acked0, acked1};`, data, acks)
}

func previous(i, n int) int { return (i+n-2)%n + 1 }

func ringChannels(n int) string {
	return each(1, n, ", ", func(i int) string {
		return each(1, n, ", ", func(r int) string { return fmt.Sprintf("to%dr%d", i, r) })
	})
}

func ringNodes(n int) string {
	return each(1, n, " | ", func(i int) string { return fmt.Sprintf("N%[1]d_%[1]d", i) })
}

// leader has node i remember the highest rank k that it has heard. The fault
// lets the second-highest rank claim the lead too.
func leader(w *writer, p Parameters) {
	n := p.Size
	for i := 1; i <= n; i++ {
		for k := i; k <= n; k++ {
			w.line("N%[1]d_%[2]d = 'to%[3]dr%[2]d.N%[1]d_%[2]d + %[4]s;", i, k, previous(i, n), each(1, n, " + ", func(r int) string {
				if r == i || p.Faulty && i == n-1 && k == n && r == n {
					return fmt.Sprintf("to%dr%d.leader.0", i, r)
				}
				return fmt.Sprintf("to%[1]dr%[2]d.N%[1]d_%[3]d", i, r, max(k, r))
			}))
		}
	}
	w.line(`Impl = (%s) \ {%s};`, ringNodes(n), ringChannels(n))
	w.line("Spec = leader.0;")
}

func numbered(format string) func(int) string {
	return func(i int) string { return fmt.Sprintf(format, i) }
}

// scheduler hides the finish actions. The fault swaps the last two starts.
func scheduler(w *writer, p Parameters) {
	n := p.Size
	w.line("Cycler = go.start.(tau.'next.Cycler + 'next.tau.Cycler);")
	w.line("First = start.(tau.'next.Cycler + 'next.tau.Cycler);")
	w.line(`Impl = (%s) \ {%s};`, each(0, n-1, " | ", func(i int) string {
		name, task := "Cycler", i
		if i == 0 {
			name = "First"
		}
		if p.Faulty && i >= n-2 {
			task = 2*n - 3 - i
		}
		return fmt.Sprintf("%s[c%d/go, a%d/start, c%d/next]", name, i, task, (i+1)%n)
	}), each(0, n-1, ", ", numbered("c%d")))
	w.line("Spec = %sSpec;", each(0, n-1, "", numbered("a%d.")))
}

// buffer's fault is one cell too few.
func buffer(w *writer, p Parameters) {
	cells := p.Size
	if p.Faulty {
		cells--
	}
	w.line("Cell = in.'out.Cell;")
	w.line(`Impl = (%s) \ {%s};`, each(0, cells-1, " | ", func(i int) string {
		wires := either(i > 0, fmt.Sprintf("c%d/in", i), i < cells-1, fmt.Sprintf("c%d/out", i+1), ", ")
		return strings.TrimSuffix("Cell["+wires+"]", "[]")
	}), each(1, cells-1, ", ", numbered("c%d")))
	for k := range p.Size + 1 {
		w.line("Count%d = %s;", k, either(k < p.Size, fmt.Sprintf("in.Count%d", k+1), k > 0, fmt.Sprintf("'out.Count%d", k-1), " + "))
	}
	w.line("Spec = Count0;")
}

// either joins those of two parts that are wanted.
func either(wantFirst bool, first string, wantSecond bool, second, separator string) string {
	var parts []string
	if wantFirst {
		parts = append(parts, first)
	}
	if wantSecond {
		parts = append(parts, second)
	}
	return strings.Join(parts, separator)
}

// philosophers has the last one pick up in the other order. The fault is that
// none does, so they can deadlock.
func philosophers(w *writer, p Parameters) {
	n := p.Size
	w.line("Fork = up.down.Fork;")
	for i := range n {
		first, second, meal := i, (i+1)%n, "tau"
		if i == n-1 && !p.Faulty {
			first, second = second, first
		}
		if i == 0 {
			meal = "eat"
		}
		w.line("Phil%[1]d = 'u%[2]d.'u%[3]d.%[4]s.'d%[2]d.'d%[3]d.Phil%[1]d;", i, first, second, meal)
	}
	w.line(`Impl = (%s) \ {%s};`, each(0, n-1, " | ", numbered("Fork[u%[1]d/up, d%[1]d/down] | Phil%[1]d")), each(0, n-1, ", ", numbered("u%[1]d, d%[1]d")))
	w.line("Spec = eat.Spec;")
}

func fifo(w *writer, p Parameters) {
	w.line("Cell = i0.'o0.Cell + i1.'o1.Cell;")
	top := channel(w, "Half", p.Size, p.Faulty)
	w.line("Comb1 = Cell;")
	for k := 2; k <= p.Size; k++ {
		w.line(`Comb%d = (Comb%d[m0/o0, m1/o1] | Cell[m0/i0, m1/i1]) \ {m0, m1};`, k, k-1)
	}
	w.line("Impl = %s;\nSpec = Comb%d;", top, p.Size)
}
