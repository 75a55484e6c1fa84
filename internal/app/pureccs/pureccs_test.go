package pureccs

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/localk-dev/bisim/internal/base/label"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/model"
	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func meter() *limit.Meter { return limit.Watch(context.Background()) }

func process(source, name string) lts.System {
	return naive.Must(naive.Must(model.Parse(meter(), "m.ccs", source)).Process(name))
}

func written(m *Model) string {
	var out strings.Builder
	naive.Must(0, m.Write(&out))
	return out.String()
}

func export(source, name string) string {
	return written(naive.Must(Translate(meter(), name, process(source, name), nil)))
}

// renamed returns a system with its silent channels hidden, and the others under their new names.
func renamed(system naive.LTS, m *Model, silent []string) naive.LTS {
	hidden, _ := label.Hidden(silent, nil, label.Origin{Model: true})
	var result naive.LTS
	for _, edges := range system {
		edges = slices.Clone(edges)
		for i, edge := range edges {
			channel, isOutput := strings.CutPrefix(label.Hide(edge.Label, hidden), "'")
			edges[i].Label = m.channels[channel]
			if isOutput {
				edges[i].Label = "'" + edges[i].Label
			}
		}
		result = append(result, edges)
	}
	return result
}

// readsBack requires the export of P to behave as want does.
func readsBack(t *rapid.T, system lts.System, want naive.LTS, silent []string) {
	m := naive.Must(Translate(meter(), "P", system, silent))
	source := written(m)
	if !naive.Related("strong-bisim", naive.Of(process(source, "P")), renamed(want, m, silent)) {
		t.Fatalf("the export differs from the process:\n%s", source)
	}
}

func TestNetworksReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		random := naive.RandomModel(t, naive.Shape{})
		want, _, small := random.Explore("P", 60)
		if !small {
			t.Skip()
		}
		silent := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b"}), 0, 1).Draw(t, "silent")
		readsBack(t, process(random.Text(), "P"), want, silent)
	})
}

func TestAnyLabelsReadBack(t *testing.T) {
	pieces := []string{"a", "A", "_", "-2", "(1)", "_1", "[1]", "#1", " ", "é", "\x81", "\n", "*", "tau", "nil", ";"}
	channels := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 3), func(p []string) string {
		return strings.Join(p, "")
	})
	rapid.Check(t, func(t *rapid.T) {
		system := naive.RandomLTS(t, 6)
		for _, edges := range system {
			for i := range edges {
				edges[i].Label = channels.Draw(t, "channel")
				if edges[i].Label != "tau" && rapid.Bool().Draw(t, "output") {
					edges[i].Label = "'" + edges[i].Label
				}
			}
		}
		readsBack(t, system.Explicit(new(lts.Alphabet)), system, nil)
	})
}

func TestNamesOfChannels(t *testing.T) {
	want := map[string]string{
		"send":            "send",
		"c[1](5, [a, b])": "c#1_5_^a_b^",
		"c[1][5]":         "c#1#5",
		"v(-1)":           "v_-1",
		"v([])":           "v_^^",
		"v_1":             "v_1",
		"v_1-2":           "v_1-2",
		"v(1)":            "v_1-3",
		"SEND !1":         "a_SEND_!1",
		"ta(u)":           "ta_u",
		"ta)u":            "tau-2",
	}
	channels := map[string]bool{}
	for channel := range want {
		channels[channel] = true
	}
	got := nameChannels(meter(), channels)
	for channel, name := range want {
		if got[channel] != name {
			t.Errorf("%s is named %s, want %s", channel, got[channel], name)
		}
	}
}

func TestTextIsSmallWhereTheProductIsHuge(t *testing.T) {
	doubling := "A0 = a.b.A0;"
	for i := range 24 {
		doubling += fmt.Sprintf("A%d = A%d | A%d;", i+1, i, i)
	}
	for _, body := range []string{"A24", "start.(A24 | c.0)"} {
		if text := export(doubling+"P = "+body+";", "P"); strings.Count(text, ";") > 40 {
			t.Errorf("%s is written as\n%s", body, text)
		}
	}
}

func TestManyCopiesReadBack(t *testing.T) {
	for _, copies := range []int{mostRepeats, mostRepeats + 1, 37} {
		source := "P = a.0" + strings.Repeat(" | a.0", copies-1) + ";"
		if states := len(naive.Of(process(export(source, "P"), "P"))); states != copies+1 {
			t.Errorf("%d copies are read back with %d states", copies, states)
		}
	}
}

func TestAnInfinitePartMeetsTheLimit(t *testing.T) {
	m := limit.New(t.Context(), limit.Limits{States: 100})
	_, err := Translate(m, "P", process("P = a.(P | b.0);", "P"), nil)
	if !limit.Reached(err, limit.States) {
		t.Errorf("the error is %v", err)
	}
}
