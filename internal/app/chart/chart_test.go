package chart

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/evidence"
	"github.com/localk-dev/bisim/internal/naive"
)

// A picture is a chart as a reader of SVG finds it.
type picture struct{ element }

// UnmarshalXML reads any element, which the tags of [element] are not meant for.
func (p *picture) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	var read struct {
		Text     string    `xml:",chardata"`
		Children []picture `xml:",any"`
	}
	err := d.DecodeElement(&read, &start)
	p.element = element{XMLName: start.Name, Attributes: start.Attr, Text: read.Text}
	for _, child := range read.Children {
		p.Children = append(p.Children, child.element)
	}
	return err
}

func draw(t *testing.T, c Chart) (p picture) {
	var written bytes.Buffer
	naive.Must(0, c.Write(&written))
	if err := xml.Unmarshal(written.Bytes(), &p); err != nil {
		t.Fatalf("%v in\n%s", err, &written)
	}
	return p
}

func attribute(e element, name string) string {
	for _, a := range e.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func number(e element, name string) int { return naive.Must(strconv.Atoi(attribute(e, name))) }

func (p picture) groups(classes ...string) []element {
	isOther := func(e element) bool { return !slices.Contains(classes, attribute(e, "class")) }
	return slices.DeleteFunc(slices.Clone(p.Children), isOther)
}

// messages reads each arrow as "sender label receiver", from where its ends lie.
func (p picture) messages() (messages []string) {
	names := map[int]string{}
	for _, box := range p.groups("part", "environment") {
		names[number(box.Children[2], "x")] = box.Children[0].Text
	}
	marks := p.groups("arrow", "label")
	for i, mark := range marks {
		if attribute(mark, "class") == "arrow" {
			from := number(mark.Children[0], "x1")
			tip, _, _ := strings.Cut(attribute(mark.Children[1], "points"), ",")
			to := naive.Must(strconv.Atoi(tip))
			messages = append(messages, names[from]+" "+marks[i+1].Children[0].Text+" "+names[to])
		}
	}
	return messages
}

// says reports whether some text outside the boxes and labels contains another.
func (p picture) says(text string) bool {
	return slices.ContainsFunc(p.Children, func(e element) bool { return strings.Contains(e.Text, text) })
}

func toDeadlock(t *testing.T, source string, mode check.Reduction) Chart {
	system := naive.Must(naive.Must(ccs.Parse(t.Context(), "m.ccs", source)).Process("Main"))
	counts := naive.Must(check.Count(t.Context(), system, check.Options{Reduce: mode}))
	return Chart{Title: []string{"title"}, Runs: []Run{{Run: *counts.Deadlock}}}
}

func TestArrowsGoFromSenderToReceiver(t *testing.T) {
	for source, want := range map[string]string{
		`Ann = go.'ask(7).reply(x).'done(x).0; Bob = in(x).'out(x + 1).0; Idle = never.0;
		 Main = (Bob[ask/in, reply/out] | Idle | Ann) \ {ask, reply, never};`: "environment go Ann, " +
			"Ann ask(7) Bob, Bob reply(8) Ann, Ann 'done(8) environment",
		`Ann = 'a.b.0; Bob = a.'b.0; Main = (Ann | Bob) \ {a, b};`: "Ann a Bob, Bob b Ann",
	} {
		for _, mode := range []check.Reduction{check.ReduceNone, check.ReduceSymbolic} {
			p := draw(t, toDeadlock(t, source, mode))
			if got := strings.Join(p.messages(), ", "); got != want {
				t.Errorf("with %s the arrows are %s", mode, got)
			}
			if parts := p.groups("part"); len(parts) != 2 {
				t.Errorf("with %s there are %d lifelines for two parts that move", mode, len(parts))
			}
		}
	}
}

// handshakes returns a run in which each part sends to the next, round a ring.
func handshakes(steps, parts int) (run check.Run) {
	actor := func(i int) evidence.Actor {
		return evidence.Actor{Part: i % parts, Name: fmt.Sprint("P", i%parts), State: strings.Repeat("state.", i%9)}
	}
	for i := range steps {
		sender := actor(i)
		sender.Sends = true
		run.Steps = append(run.Steps, check.Step{Action: "tau", Via: fmt.Sprint("c", i)})
		run.Scenes = append(run.Scenes, evidence.Scene{Actors: []evidence.Actor{actor(i + 1), sender}})
	}
	return run
}

func TestASplitStartsNewLifelines(t *testing.T) {
	run := handshakes(2, 2)
	run.Steps[0] = check.Step{Action: "'start"}
	run.Scenes[0] = evidence.Scene{Actors: []evidence.Actor{{Name: "Main"}}, Splits: true}
	got := draw(t, Chart{Runs: []Run{{Run: run}}}).messages()
	if want := []string{"Main 'start environment", "P1 c1 P0"}; !slices.Equal(got, want) {
		t.Errorf("the arrows are %q", got)
	}
}

func TestALoopIsFramed(t *testing.T) {
	run := handshakes(5, 3)
	run.Loop = run.Steps[2:]
	run.Steps = run.Steps[:2]
	p := draw(t, Chart{Runs: []Run{{Run: run}}})
	frame := p.Children[slices.IndexFunc(p.Children, func(e element) bool { return attribute(e, "fill") == loopWash })]
	for i, a := range p.groups("arrow") {
		depth := number(a.Children[0], "y1") - number(frame, "y")
		if inside := depth > 0 && depth < number(frame, "height"); inside != (i >= 2) {
			t.Errorf("step %d is inside the frame: %t", i+1, inside)
		}
	}
	if labels := p.groups("label"); labels[len(labels)-1].Children[0].Text != "and back to step 3" {
		t.Error("the loop does not say where it starts again")
	}
}

func TestALongRunKeepsItsEndsAndCountsTheRest(t *testing.T) {
	const steps = 50_000
	for _, parts := range []int{3, 5000} {
		p := draw(t, Chart{Runs: []Run{{Run: handshakes(steps, parts)}}})
		messages := p.messages()
		last := fmt.Sprintf("P%d c%d P%d", (steps-1)%parts, steps-1, steps%parts)
		if len(messages) > mostSteps || messages[0] != "P0 c0 P1" || messages[len(messages)-1] != last {
			t.Errorf("with %d parts the arrows are %q", parts, messages)
		}
		if !p.says(row{omitted: steps - len(messages)}.omission()) {
			t.Errorf("with %d parts the steps left out are not counted", parts)
		}
		if width := number(p.element, "width"); width > (mostLifelines+2)*(boxCells+2)*cellWidth {
			t.Errorf("with %d parts it is %d pixels wide", parts, width)
		}
		checkBoxesAreApart(t, p)
	}
}

func checkBoxesAreApart(t *testing.T, p picture) {
	overlap := func(a, b element, start, size string) bool {
		ahead := number(b, start) - number(a, start)
		return ahead < number(a, size) && -ahead < number(b, size)
	}
	boxes := p.groups("part", "environment", "state")
	for i, box := range boxes {
		a := box.Children[1]
		if number(a, "x") < 0 || number(a, "x")+number(a, "width") > number(p.element, "width") {
			t.Fatalf("%v is outside the picture", a)
		}
		for _, other := range boxes[:i] {
			if b := other.Children[1]; overlap(a, b, "y", "height") && overlap(a, b, "x", "width") {
				t.Fatalf("%v covers %v", a, b)
			}
		}
	}
}

func TestNamesAndValuesStayText(t *testing.T) {
	const odd = "</text><b a='&'>]]>\x00\x1b\xff\u202e\uffff"
	const shown = "</text><b a='&'>]]>�����"
	run := check.Run{
		Steps:  []check.Step{{Action: odd}},
		Scenes: []evidence.Scene{{Actors: []evidence.Actor{{Name: odd, State: odd + strings.Repeat("界", 1000)}}}},
	}
	p := draw(t, Chart{Title: []string{odd}, Runs: []Run{{Run: run, Heading: odd, Point: odd, Unable: odd}}})
	if got := p.messages()[0]; got != "environment "+shown+" "+shown {
		t.Errorf("the arrow is %q", got)
	}
	for pending := []element{p.element}; len(pending) > 0; pending = append(pending[1:], pending[0].Children...) {
		if pending[0].XMLName.Local == "b" {
			t.Error("a name has become an element")
		}
	}
	checkBoxesAreApart(t, p)
}

func TestAStretchOfTimeIsOneLine(t *testing.T) {
	const source = `Ann = 300.'a.2.0; Bob = a.1.'b.0; Main = (Ann | Bob) \ {a};`
	model := naive.Must(ccs.Parse(t.Context(), "m.ccs", source))
	main := naive.Must(model.Process("Main"))
	idle := naive.Must(model.Process("0"))
	run := naive.Must(check.Compare(t.Context(), main, idle, check.Options{Untimed: true})).Runs[0]

	p := draw(t, Chart{Runs: []Run{{Run: run}}, Timed: true})
	var labels []string
	for _, label := range p.groups("label") {
		labels = append(labels, label.Children[0].Text)
	}
	if got := strings.Join(labels, ", "); got != "300 units of time, a, 1 unit of time, 'b" {
		t.Errorf("the labels are %s", got)
	}
	if lines, arrows := len(p.groups("time")), len(p.groups("arrow")); lines != 2 || arrows != 2 {
		t.Errorf("there are %d lines of time and %d arrows", lines, arrows)
	}
}

func TestTimeMayPassWithNoPartChanging(t *testing.T) {
	run := check.Run{Start: "P", Steps: []check.Step{{Action: "1"}}, Scenes: make([]evidence.Scene, 1)}
	p := draw(t, Chart{Runs: []Run{{Run: run, Unable: "1"}}, Timed: true})
	if lines := len(p.groups("time")); lines != 2 {
		t.Errorf("there are %d lines for a step of time and a refusal of one", lines)
	}
}
