package naive

import (
	"sync/atomic"

	"github.com/localk-dev/bisim/internal/base/limit"
)

// AtEveryFault runs a trial once for each tick and allocation in it. In the
// n-th run the n-th of them reaches the memory limit, and no other does. The
// trial calls arm when it has made its inputs and the count may start.
func AtEveryFault(trial func(arm func())) {
	var left atomic.Int64 // not positive while no fault is due
	restore := limit.Inject(func() error {
		if left.Add(-1) == 0 {
			return &limit.Error{Kind: limit.Memory}
		}
		return nil
	})
	defer restore()
	// A run that ends with its fault still due has passed every place for one.
	for n := int64(1); left.Load() <= 0; n++ {
		trial(func() { left.Store(n) })
	}
}
