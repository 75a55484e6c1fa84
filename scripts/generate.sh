#!/bin/sh
# Regenerates internal/front/parser from grammar/. Needs Java and npm. The tool is the
# jar in the npm package antlr4ng-cli, which matches the 4.13 runtime; set
# ANTLR_JAR to use a copy that you already have. Arguments name the only languages to do.
set -eu
cd "$(dirname "$0")/../grammar"
if [ -z "${ANTLR_JAR:-}" ]; then
	tools=$(mktemp -d)
	trap 'rm -rf "$tools"' EXIT
	npm install --silent --prefix "$tools" antlr4ng-cli@2.0.0
	ANTLR_JAR=$(echo "$tools"/node_modules/antlr4ng-cli/antlr4-*-complete.jar)
fi
# A language has one grammar, or a lexer's and a parser's if its lexer has modes.
for language in ${*:-CCS CWB Equations MU PseuCo WCCS WCTL WKS}; do
	package=$(echo "$language" | tr '[:upper:]' '[:lower:]')parser
	out=../internal/front/parser/$package
	rm -rf "$out"
	java -jar "$ANTLR_JAR" -Werror -Dlanguage=Go -no-listener -package "$package" -o "$out" "$language"*.g4
	rm "$out"/*.interp "$out"/*.tokens
	gofmt -w "$out"
done
