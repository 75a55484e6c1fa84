package analysis

import (
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// A Scope numbers what a model names, each in the order of its first mention.
// A [Checker] fills it.
type Scope struct {
	Processes Symbols
	Sets      Symbols
	Alphabet  *lts.Alphabet // of the channels and the propositions
	Data      Data

	// Timed says that the model is in timed CCS. All its processes then count as having data.
	Timed bool
}

// AsDelay returns the delay that a prefix is, or nil. In a timed model, that is so
// of the name of a constant, or of a variable in scope.
func (s *Scope) AsDelay(prefix *ast.Action, isVariable func(string) bool) *ast.Delay {
	name := prefix.Label.Text
	value, declared := s.Data.values[name]
	isNumber := isVariable(name) || declared && !value.isSymbol
	if !s.Timed || !isNumber || prefix.Output || prefix.Label.Kind != ast.ChannelLabel {
		return nil
	}
	at := prefix.Pos()
	return &ast.Delay{Units: &ast.Identifier{Span: ast.Span{At: at, End: at + len(name)}, Text: name}}
}

// NewScope returns an empty scope with an alphabet of its own.
func NewScope() *Scope { return &Scope{Alphabet: new(lts.Alphabet)} }

// IsPseuCo reports whether the model is in pseuCo's CCS.
func (s *Scope) IsPseuCo() bool { return s.Alphabet.Signed }

// keepsAll reports whether every process of the model counts as having data.
func (s *Scope) keepsAll() bool { return s.Timed || s.IsPseuCo() }

// Label returns the input of a channel, the number of a proposition, or τ.
func (s *Scope) Label(label ast.Label) lts.Action {
	if label.Kind == ast.SilentLabel {
		return lts.Tau
	}
	return s.Alphabet.Action(spelling(label))
}

// Action returns the action of a prefix.
func (s *Scope) Action(prefix *ast.Action) lts.Action {
	a := s.Label(prefix.Label)
	if prefix.Output && a != lts.Tau {
		return network.Output(a)
	}
	return a
}

// spelling returns a label as the alphabet has it.
func spelling(label ast.Label) string {
	if label.Kind == ast.PropositionLabel {
		return label.Text + network.PropositionMark
	}
	return label.Text
}

// Symbols numbers the names of one kind from 0.
type Symbols struct {
	list    []symbol
	numbers map[string]int32
	order   []int32 // of the definitions, as written
}

// A symbol is a process or a set, from its first mention on.
type symbol struct {
	name     string
	defined  ast.Pos
	firstUse ast.Pos

	// These are for processes.
	firstBareUse ast.Pos // without arguments, in a definition without data
	parameters   []ast.Name
	hasArity     bool // a definition has given it its parameters
}

// nowhere is the position of a definition or a use that has not been met.
const nowhere ast.Pos = -1

// Lookup returns the number of a name that has been mentioned.
func (s *Symbols) Lookup(name string) (number int32, ok bool) {
	number, ok = s.numbers[name]
	return number, ok
}

// Number returns the number of a name, which it adds if it is new.
func (s *Symbols) Number(name string) int32 {
	if number, ok := s.numbers[name]; ok {
		return number
	}
	if s.numbers == nil {
		s.numbers = map[string]int32{}
	}
	number := int32(len(s.list))
	s.list = append(s.list, symbol{name: name, defined: nowhere, firstUse: nowhere, firstBareUse: nowhere})
	s.numbers[name] = number
	return number
}

// Name returns the name that has a number.
func (s *Symbols) Name(number int32) string { return s.list[number].name }

// IsUsed reports whether any process, in the model or given to it, refers to a symbol.
func (s *Symbols) IsUsed(number int32) bool { return s.list[number].firstUse != nowhere }

// IsDefined reports whether a name has a definition, even one with a mistake.
func (s *Symbols) IsDefined(name string) bool {
	number, ok := s.numbers[name]
	return ok && s.list[number].defined != nowhere
}

// Signature returns the name and the parameters of a process that has some, or else "".
func (s *Symbols) Signature(name string) string {
	number, ok := s.numbers[name]
	if !ok || s.list[number].parameters == nil {
		return ""
	}
	return signature(name, s.list[number].parameters)
}

// Names returns the names that take no parameters, in the order of their definitions.
func (s *Symbols) Names() []string {
	names := make([]string, 0, len(s.order))
	for _, number := range s.order {
		if s.list[number].parameters == nil {
			names = append(names, s.Name(number))
		}
	}
	return names
}
