package label

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/localk-dev/bisim/internal/base/text"
)

// An Origin says what some labels come from. The zero Origin is .aut files alone.
type Origin struct {
	Model  bool // there is a CCS model among the systems
	Signed bool // there is one in pseuCo's CCS
}

// Hidden returns the keys with which [Hide] makes the named actions silent, and the
// names that hide none of the channels.
//
// If there is a CCS model among the systems, a name also hides the channels that
// add indices to it. In .aut files alone a bracket may be any character of a name,
// so there it starts an index only for a name that would hide nothing otherwise.
// The same goes for pseuCo's CCS and the signs ! and ?.
func Hidden(names, channels []string, origin Origin) (hidden map[string]bool, unknown []string) {
	if len(names) == 0 {
		return nil, nil
	}
	// An .aut file may have had a bare i, which is silent already.
	known := map[string]bool{"tau": true, "i": true}
	for _, channel := range channels {
		for _, key := range append(Keys(channel), Keys("'"+channel)...) {
			known[key] = true
		}
	}
	heedsSigns := origin.Signed || !origin.Model
	hidesSome := func(key string) bool { return known[key] || known[key+indexed] || heedsSigns && known[key+signed] }
	hidden = map[string]bool{}
	for _, name := range names {
		key := Key(name)
		if !hidesSome(key) {
			key = Key(text.Fold(name)) // it may have been copied from typeset text
		}
		if !hidesSome(key) && origin.Model {
			key = comma.ReplaceAllString(key, ", ")
		}
		hidden[key] = true
		if origin.Model || !known[key] {
			hidden[key+indexed] = true
		}
		if origin.Signed || heedsSigns && !known[key] {
			hidden[key+signed] = true
		}
		if !hidesSome(key) {
			unknown = append(unknown, name)
		}
	}
	return hidden, unknown
}

// comma matches what a model's labels write as a comma and one space.
var comma = regexp.MustCompile(` *, *`)

// HidesNothing returns the warning for a name that [Hidden] did not know.
func HidesNothing(name string, channels []string) text.Diagnostic {
	return text.Diagnostic{
		File:    "silent actions",
		Warning: true,
		Message: NeverMentions("action", name),
		Hint:    Suggest(Key(name), alternatives(Key(name), channels), "actions"),
	}
}

// alternatives returns as much of each channel as the key has: the whole label, the
// name with its indices, or the name alone.
func alternatives(key string, channels []string) []string {
	if Name(key) != key {
		return channels
	}
	var names []string
	seen := map[string]bool{}
	for _, channel := range channels {
		for _, part := range Parts(channel) {
			candidate := Name(part)
			if starts := stems(candidate); starts != nil && !strings.Contains(key, "[") {
				candidate = strings.TrimSuffix(starts[0], indexed)
			}
			if !seen[candidate] {
				seen[candidate] = true
				names = append(names, candidate)
			}
		}
	}
	return names
}

// NeverMentions says that a model lacks a label. The noun says what kind it is.
func NeverMentions(noun, name string) string {
	return fmt.Sprintf("the model never mentions the %s %s", noun, text.Clip(Shown(name), 60))
}

// Suggest is [text.Suggest] for labels.
func Suggest(name string, candidates []string, plural string) string {
	shown := slices.Clone(candidates)
	for i, candidate := range candidates {
		shown[i] = Shown(candidate)
	}
	return text.Suggest(Shown(name), shown, plural)
}
