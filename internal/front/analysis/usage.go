package analysis

import (
	"github.com/localk-dev/bisim/internal/front/ast"
	"github.com/localk-dev/bisim/internal/network"
	"github.com/localk-dev/bisim/lts"
)

// usage is what the warnings about a whole model need to know of its text.
type usage struct {
	firstPrefix []ast.Pos // by action, or nowhere
	restricted  []restricted
	relabelled  []relabelled
	hasParallel bool

	bare       []bool          // by action: some prefix has it without values
	signals    map[signal]bool // those with values
	signalUses []signalUse     // the same, in the order of the text

	hasNil    bool       // nil was written, as for CWB-NC
	lacksProc bool       // a definition lacks the keyword that CWB-NC requires
	silentT   *ast.Label // the first t that was read as silent
}

// restricted is a channel in a restriction or in a named set.
type restricted struct {
	channel lts.Action
	set     int32 // or noSet
	at      ast.Pos
}

const noSet = -1

// relabelled is one entry of a relabelling.
type relabelled struct {
	old, image lts.Action
}

func (u *usage) hasPrefix(a lts.Action) bool {
	return int(a) < len(u.firstPrefix) && u.firstPrefix[a] != nowhere
}

func (u *usage) noteFirstPrefix(a lts.Action, at ast.Pos) {
	for int(a) >= len(u.firstPrefix) {
		u.firstPrefix = append(u.firstPrefix, nowhere)
	}
	u.firstPrefix[a] = at
}

func (u *usage) noteSilentT(label ast.Label) {
	if u.silentT == nil && label.Kind == ast.SilentLabel && label.Text == "t" {
		u.silentT = new(label)
	}
}

// possibleActions marks the actions, of so many in all, that some prefix has or
// can be relabelled to. It ignores where each relabelling stands, so it may mark
// too many, but never too few.
func (u *usage) possibleActions(actions int) []bool {
	images := map[lts.Action][]lts.Action{}
	for _, r := range u.relabelled {
		images[r.old] = append(images[r.old], r.image)
	}
	possible := make([]bool, actions)
	var queue []lts.Action
	add := func(a lts.Action) {
		if !possible[a] {
			possible[a] = true
			queue = append(queue, a)
		}
	}
	for a := range lts.Action(actions) {
		if u.hasPrefix(a) {
			add(a)
		}
	}
	for i := 0; i < len(queue); i++ {
		direction := queue[i] & 1
		for _, image := range images[network.Input(queue[i])] {
			add(image ^ direction)
		}
	}
	return possible
}

// The first two numbers of an [lts.Alphabet] belong to τ.
const firstVisible lts.Action = 2
