package label

// This file has the labels of pseuCo's CCS, where a sign follows the channel and its index:
// a? and c(1)?5 are inputs, and a! and c(1)!(5) are their outputs.

import "strings"

// CutSign cuts a label at its first ! or ? outside parentheses and strings. The sign is "" if it has none.
func CutSign(label string) (channel, sign, offer string) {
	depth := 0
	for i := 0; i < len(label); i++ {
		switch c := label[i]; {
		case c == '"':
			i += stringLength(label[i:]) - 1
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth == 0 && (c == '!' || c == '?'):
			return label[:i], label[i : i+1], label[i+1:]
		}
	}
	return label, "", ""
}

// stringLength returns the length of the string that a text starts with, quotes included.
func stringLength(s string) int {
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(s)
}

// OutputOf returns a!(3) for a?3, and a! for a?. It fails for a label that is no input.
func OutputOf(input string) (output string, ok bool) {
	channel, sign, offer := CutSign(input)
	if offer != "" {
		offer = "(" + offer + ")"
	}
	return channel + "!" + offer, sign == "?"
}

// InputOf is the inverse of [OutputOf].
func InputOf(output string) (input string, ok bool) {
	channel, sign, offer := CutSign(output)
	if offer == "" {
		return channel + "?", sign == "!"
	}
	inner, opens := strings.CutPrefix(offer, "(")
	inner, closes := strings.CutSuffix(inner, ")")
	return channel + "?" + inner, sign == "!" && opens && closes && inner != ""
}

// Respell returns the label for an action as a model writes it: a?3 for a?(3), and a!(3) for a!3.
// An offer of _ becomes a [Wildcard].
func Respell(action string) string {
	channel, sign, offer := CutSign(action)
	if strings.HasPrefix(offer, "(") && strings.HasSuffix(offer, ")") {
		offer = offer[1 : len(offer)-1]
	}
	if offer == "_" {
		offer = Wildcard
	}
	if sign == "!" && offer != "" {
		offer = "(" + offer + ")"
	}
	return channel + sign + offer
}

// SignedStem is [Stem] for a label that may have a sign.
func SignedStem(label string) string {
	channel, _, _ := CutSign(label)
	return Stem(channel)
}

// signed ends the key that stands for a channel with a sign and any offer.
const signed = "!\x00"

// signedStems returns the keys for the starts of a label that has a sign: those of c(1) and c(1)? for c(1)?5.
func signedStems(label string) []string {
	channel, sign, _ := CutSign(label)
	if sign == "" {
		return nil
	}
	return []string{channel + signed, channel + sign + signed}
}
