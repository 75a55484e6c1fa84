package pseuco

// This file decides what a text that fits no reading was meant to be. It looks only at the
// outward signs, since no parser got through it.

import (
	"regexp"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// headBytes is how much of a text is searched for signs. Its end is looked at too.
const headBytes = 64 << 10

// Signs are the habits that a text shows.
type Signs struct {
	source *text.Source
	code   string // its head, with blanks for comments and for the insides of strings
	isCut  bool
}

// The expressions here are compiled as they are used, because few texts need them, and start-up time counts.
const (
	passedOver = `(?m)"(\\.|[^"\\\n])*"|\(\*(?s:.*?)\*\)|(//|^[ \t]*[*#]|[ \t]#).*|;[ \t]*\*.*`
	head       = `[A-Z][\w$']*[ \t]*(\[[^\]\n]*\]|\([^)\n]*\))?[ \t]*`
	assigns    = `(?m)(^|;)[ \t]*(range[ \t]+)?` + head + `:=`
	equates    = `(?m)(^|;)[ \t]*((agent|proc|set|const|type|fun|prop|def)[ \t]+\w|` + head + `=)`
)

// SignsOf looks at a source.
func SignsOf(source *text.Source) Signs {
	blank := func(match string) string {
		if match[0] == ';' {
			return ";" + strings.Repeat(" ", len(match)-1)
		}
		return strings.Repeat(" ", len(match))
	}
	code := source.Text[:min(len(source.Text), headBytes)]
	code = regexp.MustCompile(passedOver).ReplaceAllStringFunc(code, blank)
	return Signs{source: source, code: code, isCut: len(source.Text) > headBytes}
}

func (s Signs) count(pattern string) int {
	return len(regexp.MustCompile(pattern).FindAllStringIndex(s.code, -1))
}

// find returns the offset of a pattern's first group, or -1.
func (s Signs) find(pattern string) int {
	if match := regexp.MustCompile(pattern).FindStringSubmatchIndex(s.code); match != nil {
		return match[2]
	}
	return -1
}

// IsPossible reports whether the text is worth reading as pseuCo's.
func (s Signs) IsPossible() bool { return s.count(assigns) > 0 || s.count(equates) == 0 }

// IsLikely reports whether the text is closer to pseuCo's CCS than to CAAL's. One that defines with ":="
// is, unless it ends its definitions with ";" and has nothing else of pseuCo's. So is a bare process.
func (s Signs) IsLikely() bool {
	isWeighted := s.count(`<\s*\w+!?\s*(,\s*\d+\s*)?>\s*\.`) > 0
	hasOwnForms := s.count(`\w[!?]|\bwhen\s*\(|\brange\s+[A-Z]|\]\s*:=|\{\s*\*`) > 0 && !strings.Contains(s.code, "'")
	definitions := s.count(assigns)
	switch {
	case isWeighted || s.count(equates) > definitions:
		return false
	case definitions > 0:
		return hasOwnForms || !s.endsDefinitions()
	}
	startsWithAction := s.count(`\A[\s(]*([a-z]\w*\s*[.!?|+]|when\s*\(|\w+\s*;.*\w\s*\z)`) > 0
	return startsWithAction && (hasOwnForms || !s.endsDefinitions() && !strings.Contains(s.code, "="))
}

// endsDefinitions reports whether a ";" stands before a definition, or at the very end.
func (s Signs) endsDefinitions() bool {
	return s.count(`;\s*`+head+`:?=`) > 0 || !s.isCut && s.count(`;\s*\z`) > 0
}

// Neighbour returns the mistake of a text in another value-passing dialect, or nil.
func (s Signs) Neighbour() error {
	refuse := func(at int, message, hint string) error { return text.Errors{s.source.At(at, message, hint)} }
	if at := s.find(`(?m)(^[ \t]*def[ \t]+\w+[ \t]*<=)`); at >= 0 {
		return refuse(at, "this looks like MacroCAAL, which is not supported",
			"write 'b(x) for 'b<x>, and declare the values, as in type T = 0..2; and a(x: T)")
	}
	if s.count(assigns) <= s.count(`(?m)^[ \t]*`+head+`=`) || !s.endsDefinitions() {
		return nil
	}
	if at := s.find(`(?m)(^[ \t]*const[ \t]+\w+[ \t]*:?=|\bERROR\b|[ )]\? [^:;\n]+ : )`); at >= 0 {
		return refuse(at, "this looks like the older Saarland dialect of CCS, which is not supported",
			`pseuCo's is, which has no const, ERROR or c ? x : y, and no ";" after a definition`)
	}
	return nil
}
