package workbench

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"strconv"
	"time"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
)

// A reply is one line of an operation's response. The last has a result or an error.
type reply struct {
	Progress string `json:"progress,omitempty"`
	Result   any    `json:"result,omitempty"`
	Error    string `json:"error,omitempty"`
}

// Work carries out one operation. Its arguments are those that the server adds to its Worker.
func Work(ctx context.Context, args []string, input io.Reader, output io.Writer) error {
	if len(args) != 3 || operations[args[0]] == nil {
		return errors.New("a worker is started by bisim serve")
	}
	memory, memoryErr := strconv.ParseInt(args[1], 10, 64)
	timeout, timeErr := time.ParseDuration(args[2])
	if err := errors.Join(memoryErr, timeErr); err != nil {
		return err
	}
	debug.SetMemoryLimit(memory / 8 * 7)
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	j := &job{meter: limit.New(ctx, limit.Limits{States: mostShown, Memory: memory})}
	j.options = check.Options{MaxMemory: memory, Progress: func(activity string, states int) {
		if text.WriteJSON(output, reply{Progress: activity + ": " + text.Count(states, "state")}) != nil {
			cancel() // the server has gone
		}
	}}
	var last reply
	err := limit.Try(func() {
		if err := json.NewDecoder(input).Decode(&j.request); err != nil {
			limit.Throw(fmt.Errorf("the request is not valid: %w", err))
		}
		last.Result = operations[args[0]](j)
	})
	var reached *limit.Error
	if errors.As(err, &reached) {
		last.Error = fmt.Sprintf("This is too large to show: %v. This view takes up to %s states; checks have no such limit.", err, text.Number(mostShown))
	} else if err != nil {
		last.Error = err.Error()
	}
	return text.WriteJSON(output, last)
}
