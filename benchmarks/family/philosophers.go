package family

// philosophers is Dijkstra's table, where each philosopher needs the forks on
// both sides. The last picks them up in the other order, so no cycle of waiting
// can form. Only the meals of the first are visible. The fault is that all use
// the same order, so they can deadlock.
func philosophers(w *writer, p Parameters) {
	n := p.Size
	w.line("Fork = up.down.Fork;")
	for i := range n {
		first := i
		second := (i + 1) % n
		if i == n-1 && !p.Faulty {
			first, second = second, first
		}
		meal := "tau"
		if i == 0 {
			meal = "eat"
		}
		w.line("Phil%[1]d = 'u%[2]d.'u%[3]d.%[4]s.'d%[2]d.'d%[3]d.Phil%[1]d;", i, first, second, meal)
	}
	seats := numbered("Fork[u%[1]d/up, d%[1]d/down] | Phil%[1]d", 0, n-1)
	w.network("Impl", seats, numbered("u%[1]d, d%[1]d", 0, n-1))
	w.line("Spec = eat.Spec;")
}
