package text

import (
	"fmt"
	"strings"
)

// Nearest returns the candidate that word most likely misspells, or "".
func Nearest(word string, candidates []string) string {
	if len(word) > 100 {
		return ""
	}
	best, least := "", max(1, (len(word)+1)/3)+1
	for _, c := range candidates {
		if c == word || max(len(c)-len(word), len(word)-len(c)) >= least {
			continue
		}
		// A name that shares no character with word is no misspelling of it.
		if d := distance(strings.ToLower(word), strings.ToLower(c)); d < least && d < max(len(word), len(c)) {
			best, least = c, d
		}
	}
	return best
}

// distance counts insertions, deletions, substitutions and swaps of neighbours.
func distance(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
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
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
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

// List joins up to most items with commas, and counts the rest.
func List(items []string, most int) string {
	shown := make([]string, min(len(items), most))
	for i := range shown {
		shown[i] = Clip(items[i], 60)
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), len(items)-most)
	}
	return strings.Join(shown, ", ")
}

// Number writes n with commas between its thousands.
func Number[N ~int | ~int32 | ~int64](n N) string {
	s := fmt.Sprint(n)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Count writes n and a noun, in the plural unless n is 1.
func Count[N ~int | ~int32 | ~int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}
