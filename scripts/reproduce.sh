#!/bin/sh
# Repeats the paper's experiments and writes a report. It needs only Go.
# Usage: scripts/reproduce.sh [--quick] [--out DIR] [--only NAMES] [peers' paths; see --help]
# With --only, the other sections of the report in DIR are kept.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
tools=$(mktemp -d)
trap 'rm -rf "$tools"' EXIT
trap : INT # the report is finished before we leave
go build -C "$root" -o "$tools/reproduce" ./benchmarks/reproduce
"$tools/reproduce" --source "$root" "$@"
