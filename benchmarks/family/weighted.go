package family

import "fmt"

// weightedABP satisfies EF[<=k] delivered == messages from k = size × messages on.
func weightedABP(w *writer, p Parameters) {
	for b := range 2 {
		w.line("Idle%[1]d := <send>.Emit%[1]d;", b)
		w.line("Emit%[1]d := <put%[1]d!>.sent%[1]d:(<acked%[1]d>.Idle%[2]d + <acked%[2]d>.Emit%[1]d + <tau>.Emit%[1]d);", b, 1-b)
		w.line("Expect%[1]d := <got%[1]d>.<deliver!>.took%[1]d:<ack%[1]d!>.Expect%[2]d + <got%[2]d>.<ack%[2]d!>.Expect%[1]d + <tau>.<ack%[2]d!>.Expect%[1]d;", b, 1-b)
	}
	w.line("Line1 := <i0>.(<o0!,1>.Line1 + Line1) + <i1>.(<o1!,1>.Line1 + Line1);")
	for k := 2; k <= p.Size; k++ {
		w.line(`Line%d := (Line%d[o0 -> m0, o1 -> m1] | Line%d[i0 -> m0, i1 -> m1]) \ {m0, m1};`, k, k/2, k-k/2)
	}
	w.line("Entry := <put0>.<i0!>.Entry + <put1>.<i1!>.Entry;")
	w.line("Exit := <o0>.<got0!>.Exit + <o1>.<got1!>.Exit;")
	w.line("Back := <ack0>.(<acked0!>.Back + Back) + <ack1>.(<acked1!>.Back + Back);")
	w.line("User := <deliver>.delivered:0;")
	w.line("Users := %s;", each(1, max(p.Messages, 1), " | ", func(int) string { return "User" }))
	w.line(`System := (Idle0 | (Entry | Line%d | Exit) \ {i0, i1, o0, o1} | Back | Expect0 | Users)`+
		` \ {put0, put1, got0, got1, ack0, ack1, acked0, acked1, deliver};`, p.Size)
}

// weightedLeader satisfies EF[<=k] leader from k = size on.
func weightedLeader(w *writer, p Parameters) {
	n := p.Size
	for i := 1; i <= n; i++ {
		for k := i; k <= n; k++ {
			w.line("N%[1]d_%[2]d := <to%[3]dr%[2]d!,1>.N%[1]d_%[2]d + %[4]s;", i, k, previous(i, n), each(1, n, " + ", func(r int) string {
				if r == i {
					return fmt.Sprintf("<to%dr%d>.leader:0", i, r)
				}
				return fmt.Sprintf("<to%[1]dr%[2]d>.N%[1]d_%[3]d", i, r, max(k, r))
			}))
		}
	}
	w.line(`System := (%s) \ {%s};`, ringNodes(n), ringChannels(n))
}
