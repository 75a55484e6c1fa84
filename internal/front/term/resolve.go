package term

import (
	"slices"

	"github.com/localk-dev/bisim/internal/network/bag"
)

// resolve returns the state that t denotes: t with every call that is not under
// a prefix replaced by its body, in normal form. It ends because recursion is guarded,
// or, where there is data, because the depth of calls is limited.
//
// Chains of calls, of renamings, and of one operator through calls are followed in
// loops, and their intermediate links are never built, so a long one takes linear time.
func (s *Store) resolve(t term) term {
	f := s.about(t)
	if f.state != 0 {
		return f.state - 1
	}
	s.descend()
	state := t
	n := s.node(t)
	switch n.kind {
	case kindCall:
		state = s.resolve(s.unfold(t))
		s.offerName(state, n.process())
	case kindRestrict, kindRename:
		state = s.resolveRenamings(t)
	case kindChoice, kindParallel:
		state = s.resolveGroup(n.kind, t)
	case kindInstance:
		state = s.resolveInstance(t)
	}
	s.ascend()
	s.about(state).state = state + 1
	f.state = state + 1
	return state
}

// offerName gives a state the name of a process that resolves to it. The first
// name stays, except that one which is used replaces one which is not.
func (s *Store) offerName(state term, process int32) {
	f := s.about(state)
	processes := &s.scope.Processes
	if f.name == 0 || processes.IsUsed(process) && !processes.IsUsed(f.name-1) {
		f.name = process + 1
	}
}

// unfold follows calls to the first term that is not one. That term becomes the
// body of each process on the way, so no chain is followed twice.
func (s *Store) unfold(t term) term {
	end := t
	for s.kind(end) == kindCall {
		end = s.bodies[s.node(end).process()]
	}
	for t != end {
		body := &s.bodies[s.node(t).process()]
		t = *body
		*body = end
	}
	return end
}

// resolveRenamings resolves a stack of restrictions and relabellings, down to the
// first term that is neither or is already resolved.
func (s *Store) resolveRenamings(t term) term {
	var stack []renaming
	for {
		body := s.unfold(t)
		n := s.node(body)
		renames := n.kind == kindRestrict || n.kind == kindRename
		if !renames || s.about(body).state != 0 {
			return s.rename(s.renamings.composeAll(s.meter, stack), s.resolve(t))
		}
		if n.kind == kindRestrict {
			stack = append(stack, s.sets[n.set()])
		} else {
			stack = append(stack, n.renaming())
		}
		t = n.operand()
	}
}

// resolveGroup flattens root and the groups of its kind that it reaches through calls.
// One group may be reached along exponentially many paths, as in A = B | B; B = C | C.
// So each is visited once, in topological order, and passes its number of copies down.
func (s *Store) resolveGroup(k kind, root term) term {
	groups, leaves := s.nestedGroups(k, root)
	copiesOf := map[term]int32{root: 1}
	var flat bag.Bag
	for _, group := range groups {
		for _, entry := range s.node(group).operands() {
			operand := bag.State(entry)
			copies := s.times(k, bag.Copies(entry), copiesOf[group])
			if body := s.unfold(operand); s.kind(body) == k {
				copiesOf[body] = s.plus(k, copiesOf[body], copies)
			} else {
				flat = append(flat, bag.Entry(s.resolve(operand), copies))
			}
		}
	}
	for i, leaf := range leaves {
		leaves[i] = s.resolve(leaf)
	}
	state := s.group(k, flat)
	s.rememberOrder(k, state, s.splice(k, leaves))
	return state
}

// nestedGroups returns root and the groups of its kind that it reaches through
// calls, each before the ones that it mentions, and their other operands as written.
// The order is that in which a depth-first search leaves them, reversed.
func (s *Store) nestedGroups(k kind, root term) (groups, leaves []term) {
	type frame struct {
		group    term
		operands []term // not yet visited
	}
	s.startTraversal()
	path := []frame{{group: root, operands: s.listOperands(root)}}
	for len(path) > 0 {
		top := &path[len(path)-1]
		if len(top.operands) == 0 {
			groups = append(groups, top.group)
			path = path[:len(path)-1]
			continue
		}
		s.meter.Tick(1)
		operand := top.operands[0]
		top.operands = top.operands[1:]
		body := s.unfold(operand)
		if s.kind(body) != k {
			leaves = append(leaves, operand)
			continue
		}
		isNew := s.meet(body)
		if isNew {
			path = append(path, frame{group: body, operands: s.listOperands(body)})
		}
	}
	slices.Reverse(groups)
	return groups, leaves
}
