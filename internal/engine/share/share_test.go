package share

import (
	"runtime"
	"testing"

	"github.com/localk-dev/bisim/internal/base/limit"
)

func wantAll(int) bool { return true }

func TestWorkIsKeptOnlyWhileItIsWanted(t *testing.T) {
	var p Pool
	for _, identity := range []any{"wanted", "unwanted", nil} {
		p.Join(identity).Keep("key", new(7))
	}
	p.Finish(func(process int) bool { return process != 1 })
	if Borrow[int](p.Join("unwanted"), "key") != nil || Borrow[int](p.Join(nil), "key") != nil || p.Lent() {
		t.Error("work was kept that nobody wants or can ask for")
	}
	if got := Borrow[int](p.Join("wanted"), "key"); got == nil || *got != 7 || !p.Lent() {
		t.Errorf("the work that was wanted is %v", got)
	}
}

func TestMemoryIsGivenBackBeforeItRunsOut(t *testing.T) {
	const megabyte = 1 << 20
	var p Pool
	p.Join("earlier").Keep("key", new(make([]byte, 60*megabyte)))
	p.Finish(wantAll)
	limits := limit.Limits{Memory: 100 * megabyte}
	reserve := func(m *limit.Meter, bytes int) error { return limit.Try(func() { m.Reserve(bytes) }) }

	if err := reserve(limit.New(t.Context(), limits), 50*megabyte); !limit.Reached(err, limit.Memory) {
		t.Errorf("a meter that knows no pool gives %v", err)
	}
	if err := reserve(p.Meter(t.Context(), limits), megabyte); err != nil || len(p.works) == 0 {
		t.Errorf("with room to spare it gives %v, and keeps %d processes", err, len(p.works))
	}
	if err := reserve(p.Meter(t.Context(), limits), 50*megabyte); err != nil || len(p.works) > 0 {
		t.Errorf("when short of room it gives %v, and keeps %d processes", err, len(p.works))
	}
	runtime.KeepAlive(&p)
}
