package main

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// splitLabels reads the values of --tau. It splits them at the commas that are outside brackets and quotes.
func splitLabels(lists []string) (labels []string) {
	for _, list := range lists {
		for list != "" {
			var item string
			item, list = cutLabel(list)
			item = strings.Trim(item, " \t\r\n")
			if item != "" {
				labels = append(labels, unquoteLabel(item))
			}
		}
	}
	return labels
}

// cutLabel cuts a list at its first such comma.
func cutLabel(list string) (item, rest string) {
	depth := 0
	quoted := false
	for i := 0; i < len(list); i++ {
		c := list[i]
		switch {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			i++ // the escaped byte
		case quoted: // brackets and commas mean nothing here
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case c == ',' && depth <= 0:
			return list[:i], list[i+1:]
		}
	}
	return list, ""
}

// unquoteLabel reads a quoted label as evidence prints it, or else as an .aut file holds it.
func unquoteLabel(item string) string {
	if len(item) < 2 || item[0] != '"' || item[len(item)-1] != '"' {
		return item
	}
	label, err := strconv.Unquote(item)
	if err != nil || !utf8.ValidString(item) {
		return item[1 : len(item)-1]
	}
	return label
}
