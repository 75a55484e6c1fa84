package project

// Remembering returns an opener that reads each model only once, however often it is
// opened. A pipe can then be opened under other settings, and every time it is the
// same text, even if the file is edited meanwhile.
func (o Opener) Remembering() Opener {
	if o.inputs == nil {
		o.inputs = map[string]input{}
	}
	return o
}

// An input is what reading a file gave: a text, an .aut file, or an error.
type input struct {
	content string
	aut     *File
	err     error
}

// recall returns what was read under a name, or else calls read.
func (o Opener) recall(name string, read func() input) input {
	if known, ok := o.inputs[name]; ok {
		return known
	}
	fresh := read()
	if o.inputs != nil {
		o.inputs[name] = fresh
	}
	return fresh
}
