//go:build js && wasm

// Checker is the WebAssembly of the static site. It runs in a web worker, and gives
// web/src/site/worker.js one function, which carries out an operation of the workbench:
//
//	work(operation, request, bytesOfMemory, milliseconds, onLine)
//
// One instance answers many requests, one at a time. It cannot be interrupted, since it has
// the worker's only thread. To cancel, the page ends the worker.
package main

import (
	"context"
	"io"
	"runtime/debug"
	"strings"
	"syscall/js"
	"time"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/text"
)

func main() {
	debug.SetGCPercent(200) // as in cmd/bisim
	js.Global().Set("work", js.FuncOf(work))
	select {}
}

func work(_ js.Value, args []js.Value) any {
	task := workbench.Task{
		Operation: args[0].String(),
		Memory:    int64(args[2].Float()),
		Timeout:   time.Duration(args[3].Int()) * time.Millisecond,
	}
	request := args[1].String()
	output := lineWriter{onLine: args[4]}
	// A function that JavaScript has called may not wait for a timer or for input.
	go answer(task, request, output)
	return nil
}

// answer writes the replies to a request. The last is a result or an error.
func answer(task workbench.Task, request string, output io.Writer) {
	refuse := func(message string) { _ = text.WriteJSON(output, workbench.Reply{Error: message}) }
	switch {
	case !workbench.IsOperation(task.Operation):
		refuse("There is no such operation.")
	case len(request) > workbench.MaxRequest:
		refuse(workbench.TooLarge)
	default:
		err := workbench.Work(context.Background(), task.Args(), strings.NewReader(request), output)
		if err != nil {
			refuse(err.Error())
		}
	}
}

// A lineWriter hands each write to JavaScript. A reply is always written in one piece.
type lineWriter struct{ onLine js.Value }

func (w lineWriter) Write(line []byte) (int, error) {
	w.onLine.Invoke(string(line))
	return len(line), nil
}
