// Package label knows the structure of labels: channels with indices and values, such
// as c[1](5), mCRL2's multi-actions, such as a(1)|b, and CADP's gates, such as SEND !1.
// Beyond that structure a label is a string of bytes, which need not be UTF-8.
package label

import (
	"slices"
	"strings"
)

const (
	tau    = "tau"
	blanks = " \t"
)

// Parts splits a multi-action at the bars that are outside brackets and double
// quotes. Any other label is its own only part; that includes one with an empty
// part, such as a||b, and one whose brackets or quotes do not balance.
func Parts(label string) []string {
	if !strings.Contains(label, "|") {
		return []string{label}
	}
	var parts []string
	var depth, start int
	quoted := false
	for i := 0; i < len(label) && depth >= 0; i++ {
		c := label[i]
		switch {
		case c == '"':
			quoted = !quoted
		case quoted: // nothing else counts between quotes
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case c == '|' && depth == 0:
			parts = append(parts, label[start:i])
			start = i + 1
		}
	}
	parts = append(parts, label[start:])
	if depth != 0 || quoted || slices.Contains(parts, "") {
		return []string{label}
	}
	return parts
}

// Canonical sorts the parts of a multi-action, so that a|b and b|a are one label.
// As in mCRL2's reader of .aut files, repeats, spaces and a part named tau all count.
func Canonical(label string) string {
	if !strings.Contains(label, "|") {
		return label
	}
	return join(Parts(label))
}

// join makes a canonical multi-action of parts, which it sorts.
func join(parts []string) string {
	slices.Sort(parts)
	return strings.Join(parts, "|")
}

// Name returns the name of one part, without the quote of an output and without
// data: send for 'send and send(1), and SEND for SEND !1. A CCS action may hold
// ! and ?, so after a small initial they start an offer only if a blank precedes.
func Name(part string) string {
	name, _, _ := strings.Cut(channel(part), "(")
	if offer := strings.IndexAny(name, "!?"); offer > 0 {
		spaced := strings.Contains(blanks, name[offer-1:offer])
		capital := 'A' <= name[0] && name[0] <= 'Z'
		if spaced || capital {
			name = name[:offer]
		}
	}
	return strings.TrimRight(name, blanks)
}

// channel returns a part without the quote of an output, but with its data.
func channel(part string) string {
	return strings.TrimPrefix(strings.Trim(part, blanks), "'")
}

// indexed ends the key that stands for a name with one or more further indices. No
// argument of a command can hold the zero byte, so no name is taken for such a key.
const indexed = "[\x00"

// stems returns the keys for the starts of a name that an index follows: those of c
// and c[1] for c[1][2].
func stems(name string) []string {
	if !strings.HasSuffix(name, "]") {
		return nil
	}
	var keys []string
	depth := 0
	for i, c := range []byte(name) {
		if c == '[' && depth == 0 && i > 0 {
			keys = append(keys, name[:i]+indexed)
		}
		switch c {
		case '[':
			depth++
		case ']':
			depth--
		}
	}
	return keys
}

// isNamed reports whether a part's name, or a start of it, is among the keys.
func isNamed(part string, keys map[string]bool) bool {
	name := Name(part)
	isKey := func(stem string) bool { return keys[stem] }
	return keys[name] || slices.ContainsFunc(stems(name), isKey) || slices.ContainsFunc(signedStems(part), isKey)
}

// Key returns the form in which [Keys] and [Hide] know a name or a label. An
// input and its output have the same key.
func Key(name string) string {
	if parts := Parts(name); len(parts) > 1 {
		return join(parts)
	}
	return strings.TrimPrefix(name, "'")
}

// Keys returns every key that hides all or some of a label.
func Keys(label string) []string {
	keys := []string{Key(label)}
	parts := Parts(label)
	for _, part := range parts {
		if len(parts) > 1 {
			keys = append(keys, channel(part))
		}
		keys = append(keys, Name(part))
		keys = append(keys, stems(Name(part))...)
		keys = append(keys, signedStems(part)...)
	}
	return keys
}

// Hide returns the canonical form of what is left of a label without the parts
// whose keys are hidden. That is tau if nothing is left.
func Hide(label string, hidden map[string]bool) string {
	parts := Parts(label)
	if hidden[Key(label)] {
		return tau
	}
	if len(parts) == 1 {
		if isNamed(label, hidden) {
			return tau
		}
		return label
	}
	var kept []string
	for _, part := range parts {
		if !hidden[channel(part)] && !isNamed(part, hidden) {
			kept = append(kept, part)
		}
	}
	if len(kept) == 0 {
		return tau
	}
	if len(kept) < len(parts) {
		// The blanks around a bar go with it: a | b without b is a.
		for i, part := range kept {
			kept[i] = strings.Trim(part, blanks)
		}
	}
	return join(kept)
}
