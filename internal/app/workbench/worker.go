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

// A Reply is one line of an operation's response. The last has a result or an error.
type Reply struct {
	Progress string `json:"progress,omitempty"`
	Result   any    `json:"result,omitempty"`
	Error    string `json:"error,omitempty"`

	// Mistake comes with an error if the operation ran into one, for the editor to mark.
	Mistake *text.Diagnostic `json:"mistake,omitempty"`
}

// A Task is what a worker is told in its arguments. The request comes on its input.
type Task struct {
	Operation string
	Memory    int64 // bytes
	Timeout   time.Duration
}

// Args returns the arguments for [Work].
func (t Task) Args() []string {
	return []string{t.Operation, strconv.FormatInt(t.Memory, 10), t.Timeout.String()}
}

func parseTask(args []string) (Task, error) {
	if len(args) != 3 || operations[args[0]] == nil {
		return Task{}, errors.New("a worker is started by bisim serve")
	}
	memory, memoryErr := strconv.ParseInt(args[1], 10, 64)
	timeout, timeoutErr := time.ParseDuration(args[2])
	return Task{Operation: args[0], Memory: memory, Timeout: timeout}, errors.Join(memoryErr, timeoutErr)
}

// Work carries out one operation. Its arguments are those that the server adds to
// its Worker. An operation's failure is a reply, and not an error of Work.
func Work(ctx context.Context, args []string, input io.Reader, output io.Writer) error {
	t, err := parseTask(args)
	if err != nil {
		return err
	}
	// The collector works harder near the limit, so that garbage does not reach it.
	debug.SetMemoryLimit(t.Memory / 8 * 7)
	ctx, cancel := context.WithTimeout(ctx, t.Timeout)
	defer cancel()

	progress := func(activity string, states int) {
		line := Reply{Progress: activity + ": " + text.Count(states, "state")}
		err := text.WriteJSON(output, line)
		if err != nil {
			cancel() // the server has gone
		}
	}
	j := &job{
		meter:   limit.New(ctx, limit.Limits{States: mostShown, Memory: t.Memory}),
		options: check.Options{MaxMemory: t.Memory, Progress: progress},
	}
	result, err := j.run(t.Operation, input)
	if err != nil {
		return text.WriteJSON(output, failure(err))
	}
	return text.WriteJSON(output, Reply{Result: result})
}

// run reads a request and answers it. Here a limit becomes an error.
func (j *job) run(operation string, input io.Reader) (result any, err error) {
	defer limit.Catch(&err)
	err = json.NewDecoder(input).Decode(&j.request)
	if err != nil {
		return nil, fmt.Errorf("the request is not valid: %w", err)
	}
	return operations[operation](j)
}

func failure(err error) Reply {
	mistake := mistakeIn(err)
	if mistake != nil {
		return Reply{Error: explainMistake(mistake), Mistake: mistake}
	}
	return Reply{Error: explain(err)}
}

// explain words an error for the page.
func explain(err error) string {
	var reached *limit.Error
	if !errors.As(err, &reached) {
		return withoutFileName.Replace(err.Error())
	}
	return fmt.Sprintf("This is too large to show: %v. This view takes up to %s states; "+
		"checks have no such limit.", err, text.Number(mostShown))
}
