package limit

import "sync/atomic"

// injected is the fault that new meters suffer, or nil.
var injected atomic.Pointer[func() error]

// Inject is for tests. Until restore is called, each new meter calls fault at
// every tick and every allocation, and throws the error that it returns.
func Inject(fault func() error) (restore func()) {
	injected.Store(&fault)
	return func() { injected.Store(nil) }
}

// Spare returns how much room a growing container may take beyond its need: the
// amount wanted, or none under [Inject], so that a fault can strike at every growth.
func (m *Meter) Spare(wanted int) int {
	if m != nil && m.fault != nil {
		return 0
	}
	return wanted
}

func (m *Meter) sufferFault() {
	if m.fault != nil {
		Check((*m.fault)())
	}
}
