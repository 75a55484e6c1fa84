package workbench

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/localk-dev/bisim/internal/naive"
)

const smallCheck = `{"model":"P = a.P;","left":"P","right":"P","relation":"weak-bisim"}`

// work carries out an operation in this process, and returns its last line.
func work(t *testing.T, operation, request string) (result json.RawMessage, failure string) {
	args := Task{Operation: operation, Memory: 1 << 30, Timeout: time.Minute}.Args()
	var output strings.Builder
	naive.Must(0, Work(t.Context(), args, strings.NewReader(request), &output))
	lines := strings.Split(strings.TrimSpace(output.String()), "\n")
	var last struct {
		Result json.RawMessage
		Error  string
	}
	naive.Must(0, json.Unmarshal([]byte(lines[len(lines)-1]), &last))
	return last.Result, last.Error
}
