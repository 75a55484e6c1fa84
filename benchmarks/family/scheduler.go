package family

import (
	"fmt"
	"strings"
)

// scheduler is Milner's ring of cyclers. Each starts its task when it has the
// token, and then passes the token on and sees the task finish, in either order.
// Finishing is silent, so all that shows is the tasks starting in turn. The
// fault swaps the last two starts.
func scheduler(w *writer, p Parameters) {
	n := p.Size
	var cyclers []string
	for i := range n {
		name := "Cycler"
		if i == 0 {
			name = "First" // it has the token
		}
		task := i
		switch {
		case p.Faulty && i == n-2:
			task = n - 1
		case p.Faulty && i == n-1:
			task = n - 2
		}
		cyclers = append(cyclers, fmt.Sprintf("%s[c%d/go, a%d/start, c%d/next]", name, i, task, (i+1)%n))
	}
	w.line("Cycler = go.start.(tau.'next.Cycler + 'next.tau.Cycler);")
	w.line("First = start.(tau.'next.Cycler + 'next.tau.Cycler);")
	w.network("Impl", cyclers, numbered("c%d", 0, n-1))
	w.line("Spec = %s.Spec;", strings.Join(numbered("a%d", 0, n-1), "."))
}
