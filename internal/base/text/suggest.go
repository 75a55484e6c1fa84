package text

import "strings"

// longestMisspelling bounds the cost of [distance], which is quadratic.
const longestMisspelling = 100

// Nearest returns the candidate that word most likely misspells, or "". It allows
// one edit for about every three bytes, ignores case, and prefers the earlier of two.
func Nearest(word string, candidates []string) string {
	if len(word) > longestMisspelling {
		return ""
	}
	best := ""
	allowed := max(1, (len(word)+1)/3)
	for _, c := range candidates {
		longer := max(len(word), len(c))
		shorter := min(len(word), len(c))
		if c == word || longer-shorter > allowed {
			continue
		}
		edits := distance(strings.ToLower(word), strings.ToLower(c))
		// A name that shares no character with word is no misspelling of it.
		if edits <= allowed && edits < longer {
			best = c
			allowed = edits - 1
		}
	}
	return best
}

// distance counts insertions, deletions, substitutions and swaps of neighbours:
// the optimal string alignment distance. It fills the usual table of distances
// between prefixes, and keeps only the last three rows.
func distance(a, b string) int {
	older := make([]int, len(b)+1)
	old := make([]int, len(b)+1)
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range len(b) {
			substitute := old[j]
			if a[i] != b[j] {
				substitute++
			}
			row[j+1] = min(substitute, old[j+1]+1, row[j]+1)
			swapped := i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j]
			if swapped {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// Suggest names the nearest candidate, or else lists some: "the <plural> are ...".
func Suggest(word string, candidates []string, plural string) string {
	if near := Nearest(word, candidates); near != "" {
		return "did you mean " + near + "?"
	}
	if len(candidates) == 0 {
		return "there are no " + plural
	}
	return "the " + plural + " are: " + List(candidates, 16)
}
