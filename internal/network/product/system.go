package product

import (
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// AsSystem returns a process as the public packages hand it out.
func AsSystem(p *network.Process) lts.System { return p }

// Of returns any system as a process.
func Of(system lts.System) *network.Process { return network.Of(system) }

// Open compiles a process.
func Open(m *limit.Meter, p *network.Process) network.Node { return p.Open(m) }
