package examples_test

import (
	"io/fs"
	"path"
	"strconv"
	"testing"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/check"
	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/naive"
)

func TestProtocolsMeetTheirSpecsUnlessBad(t *testing.T) {
	files := naive.Must(fs.Glob(examples.Protocols, "protocols/*.ccs"))
	if len(files) == 0 {
		t.Fatal("no protocols are embedded")
	}
	for _, file := range files {
		t.Run(path.Base(file), func(t *testing.T) {
			content := string(naive.Must(examples.Protocols.ReadFile(file)))
			for bad, want := range map[bool]check.Verdict{false: check.Holds, true: check.Fails} {
				constants := map[string]string{"Bad": strconv.FormatBool(bad)}
				model := naive.Must(ccs.ParseWith(t.Context(), file, content, constants))
				impl := naive.Must(model.Process("Impl"))
				spec := naive.Must(model.Process("Spec"))
				result := naive.Must(check.Compare(t.Context(), impl, spec, check.Options{}))
				if result.Verdict != want {
					t.Errorf("with Bad = %t the verdict is %v, want %v", bad, result.Verdict, want)
				}
				if bad && len(result.Runs) == 0 {
					t.Errorf("the fault has no run: %v", result.Notes)
				}
				if warnings := model.Warnings(); len(warnings) > 0 {
					t.Errorf("with Bad = %t there are warnings: %v", bad, warnings)
				}
			}
		})
	}
}
