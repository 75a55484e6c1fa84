#!/bin/sh
# Prints the licences of what a program holds: its modules, Go, and the page's packages.
# Usage: scripts/licences.sh PACKAGE    (from the root, with the GOOS and GOARCH of the build)
set -eu
modules=$(go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' "$1")
printf '%s\n' "$modules" | sort -u | while read -r module folder; do
	[ -n "$module" ] || continue
	printf '%s\n\n' "$module" && cat "$folder"/LICENSE* && echo
done
printf 'Go\n\n'
# Some distributions move Go's licence out of its folder. That of golang.org/x/sys is the same text.
cat "$(go env GOROOT)/LICENSE" 2>/dev/null || cat "$(go list -m -f '{{.Dir}}' golang.org/x/sys)/LICENSE"
echo
cat internal/app/workbench/dist/licences.txt
