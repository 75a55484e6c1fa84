package main

import (
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/text"
)

func tauFlag() cli.Flag {
	return &cli.StringSliceFlag{Name: "tau", Usage: "treat these `ACTIONS` as silent, as in a,b"}
}

// splitLabels splits at the commas that are outside parentheses and quotes.
func splitLabels(lists []string) (labels []string) {
	for _, list := range lists {
		depth, quoted, start := 0, false, 0
		for i, c := range list + "," {
			switch {
			case i == len(list) || c == ',' && depth <= 0 && !quoted:
				label := strings.TrimSpace(list[start:i])
				if len(label) > 1 && label[0] == '"' && label[len(label)-1] == '"' {
					label = label[1 : len(label)-1]
				}
				if start = i + 1; label != "" {
					labels = append(labels, text.Fold(label))
				}
			case c == '"':
				quoted = !quoted
			case c == '(' || c == '[':
				depth++
			case c == ')' || c == ']':
				depth--
			}
		}
	}
	return labels
}
