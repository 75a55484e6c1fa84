package mark

// This file lets a process of a submission stand among those of the scheme, as in
// (Desk | Customer) \ {pay}. It is explored, minimised by strong bisimilarity, which every relation
// and formula respects, and written as definitions. That works for any dialect, and brings along
// none of the submission's names.

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
	"github.com/localk-dev/bisim/lts/reduce"
)

// withImports returns the check as it reads in the scheme with some calls defined.
func (r *reading) withImports(calls []model.Foreign) (model.Check, error) {
	w := &importer{branches: map[string][]string{}, arities: map[string]int{}, symbols: map[string]bool{}}
	options := r.options
	options.NoEvidence = true
	for _, call := range calls {
		system, err := r.call(call)
		if err != nil {
			return model.Check{}, err
		}
		space, err := check.Explore(r.meter.Parent(), system, reduce.Strong, options)
		if err == nil {
			err = w.add(call, space.System)
		}
		if err != nil {
			return model.Check{}, err
		}
	}
	if err := r.refuseCapture(w.symbols); err != nil {
		return model.Check{}, err
	}
	checks, err := r.scheme.read(r.meter, w.finish())
	if err != nil {
		return model.Check{}, err
	}
	return checks[r.column], nil
}

// refuseCapture keeps a symbol of the submission from being declared where the scheme has the word for
// something else. An input of the scheme that binds a variable of that name would then match the symbol.
func (r *reading) refuseCapture(symbols map[string]bool) error {
	own, err := r.scheme.check(r.meter, r.column)
	if err != nil {
		return err
	}
	for _, symbol := range slices.Sorted(maps.Keys(symbols)) {
		inScheme := regexp.MustCompile(`\b` + regexp.QuoteMeta(strings.TrimRight(symbol, "'")) + `\b`)
		if !own.UsesOwnNames(symbol) && inScheme.MatchString(r.scheme.source) {
			return fmt.Errorf("the value %s is not one that the scheme knows", text.Clip(symbol, 60))
		}
	}
	return nil
}

// An importer writes state spaces as CCS.
type importer struct {
	out      strings.Builder
	states   int                 // written so far
	branches map[string][]string // by the name of a process, one for each of its calls
	arities  map[string]int
	symbols  map[string]bool // in the labels
}

// add defines a call. Its states are named Desk#0, Desk#1 and so on.
func (w *importer) add(call model.Foreign, system *lts.Explicit) error {
	first := w.states
	w.states += system.States()
	nameOf := func(s lts.State) string { return fmt.Sprint(call.Name, "#", first+int(s)) }
	for s := range lts.State(system.States()) {
		summands := []string{"0"}
		for _, t := range system.Outgoing(s) {
			label := system.Alphabet().Label(t.Action)
			if err := w.note(label); err != nil {
				return err
			}
			summands = append(summands, label+"."+nameOf(t.Target))
		}
		fmt.Fprintf(&w.out, "%s = %s;\n", nameOf(s), strings.Join(summands, " + "))
	}
	branch := nameOf(system.Initial())
	if len(call.Arguments) > 0 {
		values := strings.Join(call.Arguments, ", ")
		branch = fmt.Sprintf("if [%s] == [%s] then %s", parameters(len(call.Arguments)), values, branch)
	}
	w.branches[call.Name] = append(w.branches[call.Name], branch)
	w.arities[call.Name] = len(call.Arguments)
	return nil
}

func parameters(n int) string {
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("argument_", i)
	}
	return strings.Join(names, ", ")
}

// importable matches a label that means the same as a prefix. Its group is the indices and values.
var importable = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^'?[a-z][\w'?!#^-]*([\[(][\w'\[\](), -]*)?$`)
})

// note checks a label, and notes its symbols, which would otherwise be taken for variables.
func (w *importer) note(label string) error {
	if label == network.TimeLabel {
		return errors.New("a timed process of a submission cannot be joined with one of the scheme")
	}
	parts := importable().FindStringSubmatch(label)
	if parts == nil {
		return fmt.Errorf("the action %s is not one of CCS, so it cannot meet the scheme's", text.Clip(label, 60))
	}
	isSeparator := func(c rune) bool { return strings.ContainsRune("[](), -", c) }
	for _, word := range strings.FieldsFunc(parts[1], isSeparator) {
		if isNumber := '0' <= word[0] && word[0] <= '9'; !isNumber && word != "true" && word != "false" {
			w.symbols[word] = true
		}
	}
	return nil
}

// finish returns the text, with a definition for each name.
func (w *importer) finish() string {
	for _, name := range slices.Sorted(maps.Keys(w.branches)) {
		head := name
		if w.arities[name] > 0 {
			head += "(" + parameters(w.arities[name]) + ")"
		}
		fmt.Fprintf(&w.out, "%s = %s;\n", head, strings.Join(w.branches[name], " + "))
	}
	if len(w.symbols) > 0 {
		symbols := strings.Join(slices.Sorted(maps.Keys(w.symbols)), ", ")
		fmt.Fprintf(&w.out, "type Symbols_of_the_submission = {%s};\n", symbols)
	}
	return w.out.String()
}
