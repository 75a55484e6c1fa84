#!/bin/sh
# Writes the workbench as a static site, whose checker runs in the browser as WebAssembly.
# Usage: scripts/site.sh FOLDER    Needs only Go.
set -eu
case $#:${1-} in
1:[!-]*) ;;
*) echo "usage: scripts/site.sh FOLDER" >&2 && exit 2 ;;
esac
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
out=$(CDPATH='' cd "$1" && pwd)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
cd "$root"

checker=./internal/app/site/checker
(
	export GOOS=js GOARCH=wasm
	go build -trimpath -buildvcs=false -ldflags='-s -w' -o "$stage/checker.wasm" $checker
	printf 'bisim\n\n' && cat LICENSE && echo
	scripts/licences.sh $checker
) >"$stage/licences.txt"
go build -o "$stage/site" ./internal/app/site
"$stage/site" "$stage/checker.wasm" "$(go env GOROOT)/lib/wasm/wasm_exec.js" "$stage/licences.txt" "$out"
