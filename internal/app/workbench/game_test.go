package workbench

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/internal/app/game"
	"github.com/localk-dev/bisim/internal/naive"
)

const infinite = `"model":"Bag = in.(Bag | 'out.0); Two = in.One; One = in.'out.One + 'out.Two; ` +
	`Busy = tau.(Busy | a.0); Count(n) = up.Count(n + 1) + if n > 0 then down.Count(n - 1);",`

func TestGamesOnInfiniteProcesses(t *testing.T) {
	for _, c := range []struct{ left, right, relation, want string }{
		{"Bag", "Two", "strong-bisim", "Bag and Two are not strongly bisimilar"},
		{"Two", "Bag", "weak-sim", "Two is weakly simulated by Bag"},
		{"Bag", "Bag", "weak-bisim", ""},
		{"Busy", "Busy", "weak-bisim", ""},
		{"b.0", "Busy", "weak-sim", ""},
		{"Count(7)", "Count(8)", "weak-bisim", "Count(7) and Count(8) are not weakly bisimilar"},
	} {
		t.Run(c.left+" "+c.right, func(t *testing.T) {
			request := fmt.Sprintf(`{%s"left":%q,"right":%q,"relation":%q}`, infinite, c.left, c.right, c.relation)
			result, failure := work(t, "game", request)
			var opening round
			if json.Unmarshal(result, &opening) != nil || !opening.Partial || opening.Claim != c.want {
				t.Errorf("got %q%s", opening.Claim, failure)
			}
		})
	}
}

func TestFormulasOnInfiniteProcesses(t *testing.T) {
	for _, c := range []struct {
		process, formula string
		want             game.Player
	}{
		{"Bag", "AG ['out]['out]ff", game.Attacker},
		{"Bag", "max X. min Y. <'out>X or <in>Y", game.Defender},
		{"Count(300)", "EF [down]ff", game.Defender},
		{"Count(0)", "AG <up>tt", game.Nobody},
		{"Busy", "<<a>><<a>><<a>>tt", game.Defender},
		{"Busy", "<<b>>tt", game.Nobody},
	} {
		t.Run(c.formula, func(t *testing.T) {
			request := fmt.Sprintf(`{%s"left":%q,"formula":%q,"role":"defender"}`, infinite, c.process, c.formula)
			result, failure := work(t, "hml-game", request)
			var match hmlMatch
			if json.Unmarshal(result, &match) != nil || match.Rightful != c.want {
				t.Errorf("got %q%s", match.Rightful, failure)
			}
		})
	}
}

func TestAFormulasGameAgreesWithItsCheck(t *testing.T) {
	const model = `type V = 0..1; P = put(x: V).tau.2.'get(x).P; prop Gives(v) = [put(v)] EF <'get(v)>tt;`
	formulas := `forall v: V . Gives(v); <put(_)><<2>><'get(1)>tt; [put(_)][[0,1]]['get(_)]ff; AF <'get(0)>tt;` +
		`<put(0)><tau><-><->tt; <-put(_),tau>tt; not EG <->tt; exists v: V . [put(v)]<<'get(v)>>tt; livelock`
	for formula := range strings.SplitSeq(formulas, ";") {
		request := fmt.Sprintf(`{"model":%q,"left":"P","formula":%q,"role":"attacker"}`, model, formula)
		var answers []worded
		var match hmlMatch
		checked, _ := work(t, "check", request)
		played, _ := work(t, "hml-game", request)
		naive.Must(0, json.Unmarshal(checked, &answers))
		naive.Must(0, json.Unmarshal(played, &match))
		if match.Rightful == game.Nobody || *answers[0].Holds != (match.Rightful == game.Defender) {
			t.Errorf("%s, but the game goes to the %q", answers[0].Sentence, match.Rightful)
		}
	}
}
