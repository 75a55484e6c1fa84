package lts_test

import (
	"bytes"
	"context"
	"fmt"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/localk-dev/bisim/internal/naive"
	"github.com/localk-dev/bisim/lts"
)

func readAut(content string) (*lts.Explicit, error) {
	return lts.ReadAut(context.Background(), "a.aut", strings.NewReader(content), new(lts.Alphabet))
}

func writeAut(e *lts.Explicit) string {
	var out bytes.Buffer
	naive.Must(0, e.WriteAut(&out))
	return out.String()
}

func TestAutAsPeopleWriteIt(t *testing.T) {
	const want = "des (0,3,3)\n(0,\"'a\",1)\n(1,\"tau\",2)\n(2,\"get(é, y)\",0)\n"
	for _, content := range []string{
		want,
		"\ufeff" + strings.ReplaceAll(want, "\n", "\r\n"),
		strings.ReplaceAll(strings.TrimSpace(want), "\n", "\r"),
		"\n des ( 2 , 5 , 9 ) \n( 2 , ’a , 4 )\n\n(4,\u00a0i,3)\n(4,τ,3)\n(3, get(é, y), 2)\n(8, b, 8)",
		"des (0,3,2000000000)\n(0,'a,1999999999)\n(1999999999,tau,5)\n(5,\"get(é, y)\",0)\n",
	} {
		slowly := iotest.OneByteReader(strings.NewReader(content))
		e, err := lts.ReadAut(t.Context(), "a.aut", slowly, new(lts.Alphabet))
		if err != nil || writeAut(naive.Must(lts.Explore(t.Context(), e))) != want {
			t.Errorf("%q: %v", content, err)
		}
	}
}

func TestLargeAutIsTheSameOnAnyNumberOfCores(t *testing.T) {
	const n = 60_000
	var content strings.Builder
	fmt.Fprintf(&content, "des (0,%d,%d)\r\n", n, n)
	for i := range n {
		fmt.Fprintf(&content, "(%d,\"l%d\",%d)\r\n", i*7%n, i*i%1009, i)
	}
	cores := runtime.GOMAXPROCS(1)
	defer runtime.GOMAXPROCS(cores)
	one := writeAut(naive.Must(readAut(content.String())))
	runtime.GOMAXPROCS(8)
	many := writeAut(naive.Must(readAut(content.String())))
	if one != many || strings.Count(one, "\n") != n+1 {
		t.Error("the systems differ")
	}
	_, err := readAut(content.String() + "oops")
	if !strings.HasPrefix(fmt.Sprint(err), fmt.Sprintf("a.aut:%d:", n+2)) {
		t.Errorf("the last line: %v", err)
	}
}

func FuzzReadAut(f *testing.F) {
	f.Add("des (1,2,3)\n(1,\"a, b\",0)\n(0,i,2)\n")
	f.Add("des (0,2,2)\r\n(0,a,1)\r\n(1,\"b")
	f.Add("des (0,1,2)\n(0,a,0 1/2 1)")
	f.Add("des (0,4000000000,4000000000)\n")
	f.Fuzz(func(t *testing.T, content string) {
		e, err := readAut(content)
		if err != nil {
			return
		}
		again, err := readAut(writeAut(e))
		if err != nil || again.Transitions() != e.Transitions() {
			t.Fatalf("%q does not read back: %v", writeAut(e), err)
		}
	})
}
