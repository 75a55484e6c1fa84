package pseuco

// This file settles the tokens that depend on the text around them, as pseuCo's own reader would.

import (
	"strings"
	"unicode/utf8"

	"github.com/localk-dev/bisim/internal/base/text"
	grammar "github.com/localk-dev/bisim/internal/front/parser/pseucoparser"
)

// Settle implements [grammar.Context].
func (r *reader) Settle(tokenType, start, end int) (settledType, settledEnd int) {
	switch tokenType {
	case grammar.PseuCoLexerWORD:
		return r.keyword(r.Text[start:end], end), end
	case grammar.PseuCoLexerLPAREN:
		if start > 0 && isWordByte(r.Text[start-1]) {
			return grammar.PseuCoLexerINDEX, end
		}
	case grammar.PseuCoLexerSEND:
		if next := r.skip(end, " \t"); r.startsOperand(next) {
			return grammar.PseuCoLexerSENDS, next
		}
	case grammar.PseuCoLexerRECEIVE:
		if next := r.skip(end, " \t"); r.opens(next) || startsWord(r.runeAt(next)) {
			return grammar.PseuCoLexerRECEIVES, end
		}
	case grammar.PseuCoLexerADD:
		if !r.isEnclosed() && !r.hasOperandAt(r.skip(end, " ")) {
			return grammar.PseuCoLexerOTHER, end
		}
	case grammar.PseuCoLexerSTRING:
		return r.restOfString(r.Text[start:end], end)
	case grammar.PseuCoLexerCOMMENT:
		return r.restOfComment(end)
	case grammar.PseuCoLexerBREAK:
		return r.restOfBreak(r.Text[start:end], end)
	}
	return tokenType, end
}

// keyword tells when and range from channels of those names.
func (r *reader) keyword(word string, end int) int {
	switch {
	case word == "when" && r.opens(r.skip(end, " \t")):
		return grammar.PseuCoLexerWHEN
	case word == "range" && isCapital(r.runeAt(r.skip(end, " \t"))):
		return grammar.PseuCoLexerRANGE
	}
	return grammar.PseuCoLexerWORD
}

// runeAt returns the character that the lexer sees at an offset.
func (r *reader) runeAt(offset int) rune {
	c, _ := utf8.DecodeRuneInString(r.Text[offset:])
	return text.Plain(c)
}

// skip returns the offset of the first character, from some offset on, that is none of some blanks.
func (r *reader) skip(offset int, blanks string) int {
	isBlank := func(c rune) bool { return strings.ContainsRune(blanks, text.Plain(c)) }
	return len(r.Text) - len(strings.TrimLeftFunc(r.Text[offset:], isBlank))
}

func isCapital(c rune) bool  { return 'A' <= c && c <= 'Z' }
func isDigit(c rune) bool    { return '0' <= c && c <= '9' }
func startsWord(c rune) bool { return 'a' <= c && c <= 'z' || c == '_' || c == '$' }
func isWordByte(c byte) bool { return startsWord(rune(c)) || isCapital(rune(c)) || isDigit(rune(c)) }

// opens reports whether a parenthesis, and no comment, starts at an offset.
func (r *reader) opens(offset int) bool {
	return r.runeAt(offset) == '(' && !strings.HasPrefix(r.Text[offset:], "(*")
}

func (r *reader) startsOperand(offset int) bool {
	c := r.runeAt(offset)
	return startsWord(c) || isDigit(c) || strings.ContainsRune(`"!-`, c) || r.opens(offset)
}

// hasOperandAt tells the sum a!x + (y) from the choice a!x + (b!.P), by trying to read an operand.
// That one is enclosed, so it needs no trials of its own.
func (r *reader) hasOperandAt(offset int) bool {
	if !r.opens(offset) {
		return r.startsOperand(offset)
	}
	trial := open(r.meter, r.Source)
	trial.parser.BuildParseTrees = false
	trial.BeginValues(true)
	trial.lexer.GetInputStream().Seek(offset)
	return trial.Parse(func() { trial.parser.Operand() })
}

// restOfString lets a typeset quote end only a string that one has opened.
func (r *reader) restOfString(opening string, offset int) (tokenType, end int) {
	escaped := false
	for i, c := range r.Text[offset:] {
		closes := c == '"' || opening != `"` && text.Plain(c) == '"'
		switch {
		case c == '\n':
			return grammar.PseuCoLexerOTHER, offset + i
		case closes && !escaped:
			return grammar.PseuCoLexerSTRING, offset + i + utf8.RuneLen(c)
		}
		escaped = c == '\\' && !escaped
	}
	return grammar.PseuCoLexerOTHER, len(r.Text)
}

func (r *reader) restOfComment(offset int) (tokenType, end int) {
	depth := 1
	for offset < len(r.Text) && depth > 0 {
		switch r.Text[offset:min(offset+2, len(r.Text))] {
		case "(*":
			depth++
			offset += 2
		case "*)":
			depth--
			offset += 2
		default:
			offset++
		}
	}
	if depth > 0 {
		return grammar.PseuCoLexerCOMMENT, offset
	}
	return grammar.Skipped, offset
}

func (r *reader) restOfBreak(opening string, offset int) (tokenType, end int) {
	switch {
	case !r.isEnclosed():
		return grammar.PseuCoLexerBREAK, offset
	case opening == "(*":
		return r.restOfComment(offset)
	}
	return grammar.Skipped, offset
}
