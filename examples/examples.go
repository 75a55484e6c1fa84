// Package examples holds small commented models, each of which names a command
// to try. The workbench shows them in its menu.
package examples

import "embed"

// Files are the models.
//
//go:embed *.ccs *.cwb *.eq *.tccs *.wccs *.wks
var Files embed.FS

// Protocols are the models with data, in the folder protocols. Each has a size N and
// a switch Bad, and its Impl is weakly bisimilar to its Spec unless Bad is true.
//
//go:embed protocols/*.ccs
var Protocols embed.FS
