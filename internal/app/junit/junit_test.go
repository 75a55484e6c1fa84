package junit

import (
	"bytes"
	"encoding/xml"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/naive"
)

// A report is what a server reads.
type report struct {
	Time  string `xml:"time,attr"`
	Cases []struct {
		Name    string `xml:"name,attr"`
		Class   string `xml:"classname,attr"`
		Failure result `xml:"failure"`
		Err     string `xml:"system-err"`
	} `xml:"testsuite>testcase"`
}

func written(t *testing.T, suites ...Suite) (read report) {
	var document bytes.Buffer
	naive.Must(0, Write(&document, suites))
	if err := xml.Unmarshal(document.Bytes(), &read); err != nil {
		t.Fatalf("%v in\n%s", err, &document)
	}
	return read
}

func TestNamesAndValuesStayText(t *testing.T) {
	const odd = "</failure><a b=\"&'\">]]>\x00\x1b\xff\u202e\uffff"
	const shown = "</failure><a b=\"&'\">]]>�����"
	c := Case{Name: odd, Status: Failure, Message: odd, Details: []string{"  " + odd}, Warnings: []string{odd}}
	got := written(t, Suite{Name: odd, File: odd, Cases: []Case{c}}).Cases[0]
	for _, text := range []string{got.Name, got.Class, got.Failure.Message, got.Err} {
		if text != shown {
			t.Errorf("got %q", text)
		}
	}
	if got.Failure.Text != shown+"\n  "+shown {
		t.Errorf("the failure is %q", got.Failure.Text)
	}
}

func TestTimesAddUpAndNamesAreDistinct(t *testing.T) {
	c := Case{Name: "P", Time: 1250 * time.Millisecond}
	got := written(t, Suite{Name: "a", Cases: []Case{c, c}}, Suite{Name: "b", Cases: []Case{c}})
	if got.Time != "3.750" || got.Cases[0].Name != "P" || got.Cases[1].Name != "P #2" || got.Cases[2].Name != "P" {
		t.Errorf("got %+v", got)
	}
}
