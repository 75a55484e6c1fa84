version: "2"
linters:
  default: standard
  exclusions:
    generated: lax # the ANTLR parsers
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
