#!/bin/sh
# Fails if the exported Go API has changed incompatibly since it was recorded in
# api/bisim.api. With --record, it then records the API as it is now, which needs zip.
#
# apidiff knows a type by its package. The lines of api/equivalent.txt are its reports
# of aliases whose type has moved out of internal/, where no program could name it.
# diag/released_test.go checks what a program could use of them.
set -eu
cd "$(dirname "$0")/.."
module=$(go list -m)
tool=golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
apidiff() { GOFLAGS=-trimpath go run "$tool" -m "$@"; }

# Only the first recording has nothing to be compared with.
if [ -f api/bisim.api ] || [ "${1:-}" != --record ]; then
	reported=$(apidiff -incompatible api/bisim.api "$module")
	broken=$(printf '%s\n' "$reported" | grep -vxFf api/equivalent.txt || true)
	if [ -n "$broken" ]; then
		printf 'Incompatible changes:\n%s\n' "$broken"
		exit 1
	fi
fi
if [ "${1:-}" = --record ]; then
	apidiff -w api/bisim.api "$module"
	zip -qd api/bisim.api '*/internal/*' # apidiff ignores them
	: >api/equivalent.txt
fi
