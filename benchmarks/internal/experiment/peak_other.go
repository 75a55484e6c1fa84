//go:build !unix

package experiment

import "os"

// peakMegabytes is not known outside Unix.
func peakMegabytes(*os.ProcessState) float64 { return 0 }
