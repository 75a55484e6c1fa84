package text

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestJSONKeepsStrayBytes(t *testing.T) {
	type step struct{ Action string }
	steps := []*step{{Action: "x\x81"}, nil}
	var out bytes.Buffer
	if err := WriteJSON(&out, map[string]any{"k\x8d": steps, "n": "\x00\\u0000"}); err != nil {
		t.Fatal(err)
	}
	const want = `{"k\udc8d":[{"Action":"x\udc81"},null],"n":"\u0000\\u0000"}` + "\n"
	if out.String() != want {
		t.Errorf("got %s, want %s", &out, want)
	}
	if steps[0].Action != "x\x81" {
		t.Errorf("the value was changed to %q", steps[0].Action)
	}
}

func TestBytesReadBack(t *testing.T) {
	pieces := []string{"a", `\`, `"`, "u0000", "ufffd", "\x00", "\n", "\x81", "\xc3", "\ufffd", "\u202e", "😀"}
	rapid.Check(t, func(t *rapid.T) {
		want := Bytes(strings.Join(rapid.SliceOf(rapid.SampledFrom(pieces)).Draw(t, "pieces"), ""))
		var out bytes.Buffer
		if err := WriteJSON(&out, want); err != nil {
			t.Fatal(err)
		}
		var got Bytes
		err := json.Unmarshal(out.Bytes(), &got)
		if err != nil || got != want {
			t.Fatalf("%q is written as %s and read as %q: %v", want, &out, got, err)
		}
	})
}

func TestBytesAndSurrogates(t *testing.T) {
	var got Bytes
	err := json.Unmarshal([]byte(`"\ud83d\udc81\/"`), &got)
	if err != nil || got != "💁/" {
		t.Errorf("a pair is read as %q: %v", got, err)
	}
	if err := json.Unmarshal([]byte(`"\ud83d"`), &got); err == nil {
		t.Error("half of a pair was accepted")
	}
}
