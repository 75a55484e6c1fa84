package family

import (
	"slices"
	"strings"
)

// abp is the alternating bit protocol of Bartlett, Scantlebury and Wilkinson.
// The sender repeats a message, tagged with a bit, until that bit is
// acknowledged. The receiver delivers a message only if it has the bit expected.
// Any cell of either channel may lose what it holds, and yet the whole behaves
// as a one-place buffer. The fault inverts the bit within the data channel.
func abp(w *writer, p Parameters) {
	for bit := range 2 {
		other := 1 - bit
		w.line("Idle%[1]d = accept.Emit%[1]d;", bit)
		w.line("Emit%[1]d = 'put%[1]d.Wait%[1]d;", bit)
		w.line("Wait%[1]d = Emit%[1]d + acked%[1]d.Idle%[2]d + acked%[2]d.Wait%[1]d;", bit, other)
		w.line("Expect%[1]d = got%[1]d.'deliver.'ack%[1]d.Expect%[2]d"+
			" + got%[2]d.'ack%[2]d.Expect%[1]d;", bit, other)
	}
	w.line("Cell = i0.('o0.Cell + tau.Cell) + i1.('o1.Cell + tau.Cell);")
	w.line("Spec = accept.'deliver.Spec;")
	data := chain(w, "Data", p.Size, p.Faulty) + "[put0/i0, put1/i1, got0/o0, got1/o1]"
	acks := chain(w, "Acks", p.Size, false) + "[ack0/i0, ack1/i1, acked0/o0, acked1/o1]"
	private := strings.Fields("put0 put1 got0 got1 ack0 ack1 acked0 acked1")
	w.network("Impl", []string{"Idle0", "Expect0", data, acks}, private)
}

// weightedABP is the protocol over a line of cells that may be overwritten, each
// of which costs 1 to leave. Each user takes one message and then has the
// proposition "delivered". So EF[<=k] delivered == messages holds from
// k = size × messages on.
func weightedABP(w *writer, p Parameters) {
	for bit := range 2 {
		other := 1 - bit
		w.line("Idle%[1]d := <send>.Emit%[1]d;", bit)
		w.line("Emit%[1]d := <put%[1]d!>.sent%[1]d:"+
			"(<acked%[1]d>.Idle%[2]d + <acked%[2]d>.Emit%[1]d + <tau>.Emit%[1]d);", bit, other)
		w.line("Expect%[1]d := <got%[1]d>.<deliver!>.took%[1]d:<ack%[1]d!>.Expect%[2]d"+
			" + <got%[2]d>.<ack%[2]d!>.Expect%[1]d + <tau>.<ack%[2]d!>.Expect%[1]d;", bit, other)
	}
	w.line("Line1 := <i0>.(<o0!,1>.Line1 + Line1) + <i1>.(<o1!,1>.Line1 + Line1);")
	for k := 2; k <= p.Size; k++ {
		w.line(`Line%d := (Line%d[o0 -> m0, o1 -> m1] | Line%d[i0 -> m0, i1 -> m1]) \ {m0, m1};`,
			k, k/2, k-k/2)
	}
	w.line("Entry := <put0>.<i0!>.Entry + <put1>.<i1!>.Entry;")
	w.line("Exit := <o0>.<got0!>.Exit + <o1>.<got1!>.Exit;")
	w.line("Back := <ack0>.(<acked0!>.Back + Back) + <ack1>.(<acked1!>.Back + Back);")
	w.line("User := <deliver>.delivered:0;")
	users := slices.Repeat([]string{"User"}, max(p.Messages, 1))
	w.line("Users := %s;", strings.Join(users, " | "))
	w.line(`System := (Idle0 | (Entry | Line%d | Exit) \ {i0, i1, o0, o1} | Back | Expect0 | Users)`+
		` \ {put0, put1, got0, got1, ack0, ack1, acked0, acked1, deliver};`, p.Size)
}
