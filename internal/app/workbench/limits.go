package workbench

import "time"

// The limits on requests, whichever way they travel. Checks take turns apart from the
// other operations, so that long ones never hold up the editor.
const (
	ChecksAtOnce = 4
	CheckTimeout = 5 * time.Minute // unless bisim serve is given another

	OthersAtOnce = 8
	OtherMemory  = 256 << 20
	OtherTimeout = 10 * time.Second

	// Grace is the time that a worker has to report its own time limit, before it is ended.
	Grace = 2 * time.Second

	MaxRequest = 2 << 20 // bytes
)

// TooLarge is the refusal of a request beyond [MaxRequest].
const TooLarge = "The model is too large for the workbench, which takes up to 2 MB. " +
	"The command line has no such limit."
