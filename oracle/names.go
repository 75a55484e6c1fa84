package oracle

import "github.com/localk-dev/bisim/fixpoint"

// oracleOf is a global or a local oracle, according to its view.
type oracleOf[V View] = func(V, fixpoint.Relation) fixpoint.Relation

// globalNames returns the oracles that [ParseGlobal] knows. One that needs Booleans
// is nil in any other domain.
func globalNames[D any]() map[string]oracleOf[fixpoint.GlobalView[D]] {
	boolean, _ := any(Extension[bool](Bool).Global()).(fixpoint.GlobalOracle[D])
	return map[string]oracleOf[fixpoint.GlobalView[D]]{
		"i":      I[D],
		"triv":   Triv[D],
		"now":    Now[D],
		"ns":     NS[D],
		"args":   Args[D],
		"smax":   Smax[D],
		"max":    Max[D],
		"max_l":  MaxL[D],
		"max_r":  MaxR[D],
		"dep":    Dep[D],
		"trg":    Trg[D],
		"dfl":    Dfl[D],
		"dfl_l":  DflL[D],
		"dfl_r":  DflR[D],
		"vars":   Extension[D](Vars[D]).Global(),
		"maxext": Extension[D](MaxExt[D]).Global(),
		"bool":   boolean,
	}
}

// localNames is globalNames for [ParseLocal].
func localNames[D any](system fixpoint.System[D]) map[string]oracleOf[fixpoint.LocalView[D]] {
	return map[string]oracleOf[fixpoint.LocalView[D]]{
		"i":        LocI[D],
		"triv":     LocTriv[D],
		"flow":     Flow(system),
		"smax":     LocSmax[D],
		"locsmax":  LocSmax[D],
		"locmax":   LocMax[D],
		"locmax_l": LocMaxL[D],
		"locmax_r": LocMaxR[D],
		"dep":      LocDep[D],
		"locdep":   LocDep[D],
		"loctrg":   LocTrg[D],
		"locdfl":   LocDfl[D],
		"locdfl_l": LocDflL[D],
		"locdfl_r": LocDflR[D],
		"vars":     Extension[D](Vars[D]).Local(),
		"maxext":   Extension[D](MaxExt[D]).Local(),
		"bool":     ifBoolean[D](Extension[bool](Bool).Local()),
		"comp":     ifBoolean[D](Comp(CompThreshold)),
	}
}

// ifBoolean returns o if D is bool, and otherwise nil.
func ifBoolean[D any](o fixpoint.LocalOracle[bool]) oracleOf[fixpoint.LocalView[D]] {
	same, _ := any(o).(fixpoint.LocalOracle[D])
	return same
}
