package project

import (
	"fmt"
	"slices"

	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/base/text"
	"github.com/localk-dev/bisim/internal/front/model"
)

// commandRelations says what the Concurrency Workbench's commands decide.
var commandRelations = map[string]check.Relation{
	"eq":       check.WeakBisim,
	"strongeq": check.StrongBisim,
	"cong":     check.WeakCongruence,
	"mayeq":    check.WeakTraceEq,
}

// parseScript reads CCS in which the Workbench's commands may stand.
func (f *File) parseScript(m *limit.Meter, content string) error {
	parsed, err := f.parseCCS(m, content)
	if err != nil {
		return err
	}
	for _, command := range parsed.Commands() {
		f.Checks = append(f.Checks, commandCheck(command))
	}
	slices.SortStableFunc(f.Checks, func(a, b Check) int { return a.Line - b.Line })
	return nil
}

// commandCheck returns a check for every command, so that none vanishes unseen.
func commandCheck(command model.Command) Check {
	c := Check{Line: command.Line}
	relation, known := commandRelations[command.Name]
	processes := command.Arguments
	written := text.Clip(command.Text, 80)
	switch {
	case !known:
		c.Skipped = written + " is not one of eq, strongeq, cong and mayeq"
	case len(processes) != 2 || processes[0] == "" || processes[1] == "":
		c.Skipped = fmt.Sprintf("%s does not have two processes, as in %s(P, Q)", written, command.Name)
	default:
		c.Relation = relation
		c.Left = processes[0]
		c.Right = processes[1]
	}
	return c
}
