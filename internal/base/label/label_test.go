package label

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestCanonical(t *testing.T) {
	for written, want := range map[string]string{
		"b|a":         "a|b",
		"b|a|b":       "a|b|b",
		"g(b|a)|f":    "f|g(b|a)",
		"tau|a":       "a|tau",
		"a | b":       " b|a ",
		`G !"b|a"`:    `G !"b|a"`,
		"G !{b|a}":    "G !{b|a}",
		"b||a":        "b||a",
		"b|":          "b|",
		"b)|(a":       "b)|(a",
		"x\x8d|x\x81": "x\x81|x\x8d",
	} {
		if got := Canonical(written); got != want {
			t.Errorf("Canonical(%q) = %q, want %q", written, got, want)
		}
	}
}

func TestHide(t *testing.T) {
	for _, c := range []struct{ label, name, want string }{
		{label: "send(1, true)", name: "send", want: "tau"},
		{label: "'send(1)", name: "send", want: "tau"},
		{label: "send", name: "'send", want: "tau"},
		{label: "sender", name: "send", want: "sender"},
		{label: "f(send)", name: "send", want: "f(send)"},
		{label: "send it", name: "send", want: "send it"},
		{label: "send!1", name: "send", want: "send!1"},
		{label: "send !1", name: "send", want: "tau"},
		{label: "SEND!1", name: "SEND", want: "tau"},
		{label: "SEND ?x !CONS (1, NIL)", name: "SEND", want: "tau"},
		{label: "SEND !1", name: "SEND !1", want: "tau"},
		{label: "SEND !1", name: "send", want: "SEND !1"},
		{label: "send(2)", name: "send(1)", want: "send(2)"},
		{label: "b|send(1)|a", name: "send", want: "a|b"},
		{label: "send(1)|send(2)", name: "send", want: "tau"},
		{label: "send(1)|send(2)", name: "send(1)", want: "send(2)"},
		{label: "a | send", name: "send", want: "a"},
		{label: "send|tau", name: "send", want: "tau"},
		{label: "a|b", name: "b|a", want: "tau"},
		{label: "a|b|c", name: "a|b", want: "a|b|c"},
		{label: "x\x81", name: "x\x8d", want: "x\x81"},
	} {
		got := Hide(c.label, map[string]bool{Key(c.name): true})
		if got != c.want {
			t.Errorf("%q without %q is %q, want %q", c.label, c.name, got, c.want)
		}
		listed := slices.Contains(Keys(c.label), Key(c.name))
		changed := got != c.label
		if listed != changed {
			t.Errorf("the keys of %q are %q", c.label, Keys(c.label))
		}
	}
}

func TestEscapeLeavesReadableLabels(t *testing.T) {
	for _, label := range []string{"a", "'a", `a\x22`, "say “q”", "x\x81", "f(a|b)|c", "$'a'", `$'\x61'`} {
		if Escape(label) != label || Unescape(label) != label {
			t.Errorf("%q is written as %q and read as %q", label, Escape(label), Unescape(label))
		}
	}
}

func TestEscapeReadsBack(t *testing.T) {
	pieces := []string{"a", "$'", "'", `"`, `\`, `\x22`, "(", ")", "|", "\n", "\x1b", "\x81", "\u202e", "é"}
	rapid.Check(t, func(t *rapid.T) {
		label := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 6).Draw(t, "pieces"), "")
		// A spelling may itself be a label.
		for range 3 {
			spelling := Escape(label)
			if Unescape(spelling) != label || !mCRL2Reads(spelling) || strings.ContainsFunc(spelling, isControl) {
				t.Fatalf("%q is written as %q and read as %q", label, spelling, Unescape(spelling))
			}
			label = spelling
		}
	})
}
