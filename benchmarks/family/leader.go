package family

import (
	"fmt"
	"strings"
)

// leader is Chang and Roberts's election in a ring. Node i has rank i, and in
// state Ni_k the highest rank that it has heard is k. It keeps sending k to the
// node before it; channel toNrR brings rank R to node N. A node that hears its
// own rank is the leader, and only the highest rank gets all the way round. The
// fault lets the second-highest rank claim the lead too.
func leader(w *writer, p Parameters) {
	n := p.Size
	for i := 1; i <= n; i++ {
		for k := i; k <= n; k++ {
			summands := []string{fmt.Sprintf("'to%dr%d.N%d_%d", previous(i, n), k, i, k)}
			for heard := 1; heard <= n; heard++ {
				next := fmt.Sprintf("N%d_%d", i, max(k, heard))
				usurps := p.Faulty && i == n-1 && k == n && heard == n
				if heard == i || usurps {
					next = "leader.0"
				}
				summands = append(summands, fmt.Sprintf("to%dr%d.%s", i, heard, next))
			}
			w.line("N%d_%d = %s;", i, k, choice(summands))
		}
	}
	w.network("Impl", ringNodes(n), ringChannels(n))
	w.line("Spec = leader.0;")
}

// weightedLeader is the election where a message costs 1. The highest rank must
// pass every node, so EF[<=k] leader holds from k = size on.
func weightedLeader(w *writer, p Parameters) {
	n := p.Size
	for i := 1; i <= n; i++ {
		for k := i; k <= n; k++ {
			summands := []string{fmt.Sprintf("<to%dr%d!,1>.N%d_%d", previous(i, n), k, i, k)}
			for heard := 1; heard <= n; heard++ {
				next := fmt.Sprintf("N%d_%d", i, max(k, heard))
				if heard == i {
					next = "leader:0"
				}
				summands = append(summands, fmt.Sprintf("<to%dr%d>.%s", i, heard, next))
			}
			w.line("N%d_%d := %s;", i, k, choice(summands))
		}
	}
	nodes := strings.Join(ringNodes(n), " | ")
	w.line(`System := (%s) \ {%s};`, nodes, strings.Join(ringChannels(n), ", "))
}

// previous returns the node before i in a ring numbered from 1 to n.
func previous(i, n int) int {
	if i == 1 {
		return n
	}
	return i - 1
}

func ringNodes(n int) []string { return numbered("N%[1]d_%[1]d", 1, n) }

func ringChannels(n int) []string {
	var channels []string
	for node := 1; node <= n; node++ {
		for rank := 1; rank <= n; rank++ {
			channels = append(channels, fmt.Sprintf("to%dr%d", node, rank))
		}
	}
	return channels
}
