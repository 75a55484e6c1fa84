// Package benchmarks holds the Go benchmarks. Its folders have the model
// families, and the commands that compare bisim with its peers and reproduce the
// paper's experiments. None of this is part of the library's stable interface.
package benchmarks
