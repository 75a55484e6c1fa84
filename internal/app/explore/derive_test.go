package explore

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/internal/naive/datamodel"
	"github.com/localk-dev/bisim/internal/network"
)

// graphOfP returns the graph of the process P of a model, with its first states expanded.
func graphOfP(ctx context.Context, name, source string) (g *Graph, err error) {
	defer limit.Catch(&err)
	m := limit.New(ctx, limit.Limits{States: 2000})
	parsed, err := model.Parse(m, name, source)
	if err != nil {
		return nil, err
	}
	g = New(m, naive.Must(parsed.Process("P")))
	return g, g.Around(0, 8)
}

func outline(d *network.Derivation, indent string) string {
	text := fmt.Sprintf("%s%s: %s -%s-> %s\n", indent, d.Rule, d.From, d.Action, d.To)
	for _, premise := range d.Premises {
		text += outline(premise, indent+"  ")
	}
	return text
}

func TestDerivations(t *testing.T) {
	for source, want := range map[string]string{
		`P = (A | B[a/c]) \ {a}; A = 'a.0 + b.A; B = c.d.B;`: `
Con: P -tau-> (d.B) \ {c, a}
  Res: (A | B[a/c]) \ {a} -tau-> (d.B) \ {c, a}
    Com: A | B[a/c] -tau-> (d.B)[a/c]
      Con: A -'a-> 0
        Sum: 'a.0 + b.A -'a-> 0
          Act: 'a.0 -'a-> 0
      Rel: B[a/c] -a-> (d.B)[a/c]
        Con: B -c-> d.B
          Act: c.d.B -c-> d.B
`,
		`P = (Cell | 'in(1).0) \ {in}; Cell = in(x).Full(x); Full(x) = if x > 0 then 'out(x).Cell;`: `
Con: P -tau-> Full(1) \ {in}
  Res: (Cell | 'in(1).0) \ {in} -tau-> Full(1) \ {in}
    Com: Cell | 'in(1).0 -tau-> Full(1)
      Con: Cell -in(1)-> Full(1)
        Act: in(x).Full(x) -in(1)-> Full(1)
      Act: 'in(1).0 -'in(1)-> 0
`,
		`P := ((a!1.1 | a?x.b!x.1) \ {a}); c.0` + "\nP": `
Con: P -tau-> (1 | b!(1).1) \ {a}; c.0
  Seq: (a!(1).1 | a?x.b!(x).1) \ {a}; c.0 -tau-> (1 | b!(1).1) \ {a}; c.0
    Res: (a!(1).1 | a?x.b!(x).1) \ {a} -tau-> (1 | b!(1).1) \ {a}
      Com: a!(1).1 | a?x.b!(x).1 -tau-> 1 | b!(1).1
        Act: a!(1).1 -a!(1)-> 1
        Act: a?x.b!(x).1 -a?1-> b!(1).1
`,
	} {
		g := naive.Must(graphOfP(t.Context(), "m.ccs", source))
		first := g.describe(0).Edges[0]
		if got := "\n" + outline(naive.Must(g.Derive(0, first)), ""); got != want {
			t.Errorf("%s:\n%s", source, got)
		}
	}
}

// checkRules sees that a derivation ends in axioms, and that each rule has the premises that it needs.
func checkRules(t *rapid.T, d *network.Derivation) {
	var actions []string
	for _, premise := range d.Premises {
		actions = append(actions, premise.Action)
		checkRules(t, premise)
	}
	var ok bool
	switch d.Rule {
	case "Act", "Time":
		ok = len(actions) == 0
	case "Con", "Sum":
		ok = len(actions) == 1 && actions[0] == d.Action && d.Premises[0].To == d.To
	case "Par", "Res":
		ok = len(actions) == 1 && actions[0] == d.Action
	case "Rel", "Res, Rel":
		ok = len(actions) == 1
	case "Com":
		ok = len(actions) == 2 && d.Action == "tau" && (actions[0] == "'"+actions[1] || actions[1] == "'"+actions[0])
	}
	if !ok {
		t.Fatalf("this is no rule:\n%s", outline(d, ""))
	}
}

// channelBehind returns the first visible action above a τ, without its direction.
func channelBehind(d *network.Derivation) string {
	if d.Action != "tau" || len(d.Premises) == 0 {
		return ""
	}
	if above := d.Premises[0].Action; above != "tau" {
		return strings.TrimPrefix(above, "'")
	}
	return channelBehind(d.Premises[0])
}

func TestEveryTransitionHasADerivation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := "m.ccs"
		var source string
		switch kind := rapid.SampledFrom([]string{"plain", "spawning", "timed", "data"}).Draw(t, "kind"); kind {
		case "data":
			source = datamodel.Random(t).Text()
		case "timed":
			name = "m.tccs"
			fallthrough
		default:
			source = naive.RandomModel(t, naive.Shape{Timed: kind == "timed", Spawning: kind == "spawning"}).Text()
		}
		g, err := graphOfP(t.Context(), name, source)
		if err != nil {
			t.Skip("the model has a mistake, or is too large")
		}
		t.Log(source)
		for _, from := range g.Expanded[:min(len(g.Expanded), 8)] {
			edges := g.describe(from).Edges
			for _, edge := range edges[:min(len(edges), 8)] {
				d, err := g.Derive(from, edge)
				if err != nil || d.Action != edge.Action {
					t.Fatalf("%+v of %s: %v", edge, g.Text(from), err)
				}
				checkRules(t, d)
				relabels := strings.Contains(outline(d, ""), "/") // and so a channel may have several names
				if via := channelBehind(d); via != edge.Via && !relabels {
					t.Fatalf("%+v is derived by %q:\n%s", edge, via, outline(d, ""))
				}
			}
		}
	})
}
