package model

import (
	"slices"

	"github.com/localk-dev/bisim/internal/base/mem"
	"github.com/localk-dev/bisim/internal/network/bag"
)

// resolve returns the state that t denotes: t with every name that is not
// under a prefix replaced by its body, in normal form. Chains of names, of
// renamings, and of one operator through names are followed in loops, and
// their intermediate links are never built, so a long one takes linear time.
func (s *store) resolve(t term) term {
	f := s.about(t)
	if f.resolved != 0 {
		return f.resolved - 1
	}
	s.descend()
	state := t
	switch k, definition, _ := s.parts(t); k {
	case kindName:
		state = s.resolve(s.unfold(t))
		if named := &s.about(state).named; *named == 0 || s.definitions.list[*named-1].used < 0 && s.definitions.list[definition].used >= 0 {
			*named = definition + 1
		}
	case kindRestrict, kindRename:
		state = s.resolveRenamings(t)
	case kindChoice, kindParallel:
		state = s.resolveGroup(k, t)
	}
	s.ascend()
	s.about(state).resolved = state + 1
	f.resolved = state + 1
	return state
}

// unfold follows names to the first term that is not one.
func (s *store) unfold(t term) term {
	var chain []int32
	for k, d, _ := s.parts(t); k == kindName; k, d, _ = s.parts(t) {
		chain, t = append(chain, d), term(s.definitions.list[d].body)
	}
	for _, d := range chain {
		s.definitions.list[d].body = int32(t)
	}
	return t
}

func (s *store) resolveRenamings(t term) term {
	var stack []renaming
	for {
		body := s.unfold(t)
		k, number, rest := s.parts(body)
		if k != kindRestrict && k != kindRename || s.about(body).resolved != 0 {
			return s.rename(s.renamings.composeAll(s.meter, stack), s.resolve(t))
		}
		if k == kindRestrict {
			number = s.sets.list[number].body
		}
		stack, t = append(stack, renaming(number)), term(rest[0])
	}
}

func (s *store) resolveGroup(k kind, root term) term {
	groups, leaves := s.nestedGroups(k, root)
	copies := map[term]int32{root: 1}
	var flat bag.Bag
	for _, g := range groups {
		_, _, operands := s.parts(g)
		for _, w := range operands {
			operand, n := term(mem.High(w)), s.times(k, mem.Low(w), copies[g])
			if body, nested := s.sameGroup(k, operand); nested {
				copies[body] = s.times(k, int32(bag.Tally(int64(copies[body]), 1, n)), 1)
				continue
			}
			flat = append(flat, mem.Pack(s.resolve(operand), n))
		}
	}
	for i, leaf := range leaves {
		leaves[i] = s.resolve(leaf)
	}
	group := s.group(k, flat)
	s.remember(k, group, leaves)
	return group
}

func (s *store) sameGroup(k kind, t term) (body term, ok bool) {
	body = s.unfold(t)
	inner, _, _ := s.parts(body)
	return body, inner == k
}

// nestedGroups returns root and the groups of its kind that it reaches through
// names, each before the ones that it mentions, and their other operands as written.
func (s *store) nestedGroups(k kind, root term) (groups, leaves []term) {
	type frame struct {
		group    term
		operands []term
	}
	s.stamp++
	for path := []frame{{root, s.operands(root)}}; len(path) > 0; {
		top := &path[len(path)-1]
		if len(top.operands) == 0 {
			groups, path = append(groups, top.group), path[:len(path)-1]
			continue
		}
		s.meter.Tick(1)
		operand := top.operands[0]
		top.operands = top.operands[1:]
		if body, nested := s.sameGroup(k, operand); !nested {
			leaves = append(leaves, operand)
		} else if s.about(body).stamp != s.stamp {
			s.about(body).stamp = s.stamp
			path = append(path, frame{body, s.operands(body)})
		}
	}
	slices.Reverse(groups)
	return groups, leaves
}

// operands lists each operand of a group at least once.
func (s *store) operands(group term) (all []term) {
	if all = s.written[group]; all == nil {
		s.children(group, func(t term) { all = append(all, t) })
	}
	return all
}
