// Package examples holds small commented models, each of which names a command
// to try. The workbench shows them in its menu.
package examples

import "embed"

// Files are the models.
//
//go:embed *.ccs *.cwb *.eq *.wccs *.wks
var Files embed.FS
