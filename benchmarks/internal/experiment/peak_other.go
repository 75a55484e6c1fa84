//go:build !unix

package experiment

import "os"

func peakMegabytes(*os.ProcessState) float64 { return 0 }
