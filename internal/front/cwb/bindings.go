package cwb

import (
	"math"
	"sort"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/ast"
)

// A moment is the number of a statement, in the order in which they run.
type moment int

// atLast is after every statement.
const atLast moment = math.MaxInt

// A namespace has every binding that the names of one kind have had, so that any
// command can be given its meaning at any time.
type namespace[T any] struct {
	noun     string
	bindings map[string][]binding[T] // the earliest first
	names    []string                // in the order of their first definitions
}

type binding[T any] struct {
	since moment
	value T
	err   error // why it has none
}

func newNamespace[T any](noun string) *namespace[T] {
	return &namespace[T]{noun: noun, bindings: map[string][]binding[T]{}}
}

func (n *namespace[T]) has(name string) bool { return n.bindings[name] != nil }

func (n *namespace[T]) bind(name string, b binding[T]) {
	if !n.has(name) {
		n.names = append(n.names, name)
	}
	n.bindings[name] = append(n.bindings[name], b)
}

// find returns the latest binding before a moment. A name that has none yet takes its
// first, as in a model, where the order does not matter. Mistakes are thrown.
func (n *namespace[T]) find(fs *files, name ast.Name, now moment) T {
	bindings := n.bindings[name.Text]
	if bindings == nil {
		hint := "define it, or correct the name"
		if near := text.Nearest(name.Text, n.names); near != "" {
			hint = "did you mean " + near + "?"
		}
		fs.fail(name.At, "the "+n.noun+" "+clip(name.Text)+" is not defined", hint)
	}
	later := sort.Search(len(bindings), func(i int) bool { return bindings[i].since > now })
	found := bindings[max(later-1, 0)]
	limit.Check(found.err)
	return found.value
}

// checkArity throws unless a macro is given as many arguments as it has parameters.
func checkArity[T any](fs *files, used ast.Name, definition *macro[T], arguments int) {
	if arguments == len(definition.parameters) {
		return
	}
	signature := definition.name.Text
	if definition.parameters != nil {
		var names []string
		for _, parameter := range definition.parameters {
			names = append(names, parameter.Text)
		}
		signature += "(" + text.List(names, 8) + ")"
	}
	message := clip(used.Text) + " takes " + text.Count(len(definition.parameters), "argument") +
		", and is given " + text.Number(arguments)
	fs.fail(used.At, message, "it is defined as "+text.Clip(signature, 200))
}
