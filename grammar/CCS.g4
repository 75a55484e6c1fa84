// CCS as CAAL and the Concurrency Workbench write it.
//
// The reader calls definition and setDefinition one statement at a time,
// so it can go on after a mistake and never holds a whole file's tree.
// Chains are loops: only parentheses make the parser recurse. CWB-NC has the
// same forms, but its restriction covers the prefixes too; the reader sees to that.
grammar CCS;

model: (definition | setDefinition | SEMI)* EOF;

definition: (AGENT | PROC)? NAME EQUALS choice;
setDefinition: SET NAME EQUALS labelSet;

choice: parallel (PLUS parallel)*;
parallel: prefixed (BAR prefixed)*;
prefixed
    : ((LABEL | COLABEL | AGENT | PROC | SET | NIL) DOT)*
      (ZERO | NIL | NAME | LPAREN choice RPAREN)
      (restriction | relabelling)*
    ;

restriction: BACKSLASH (labelSet | label | NAME);
relabelling: LBRACKET label SLASH label (COMMA label SLASH label)* RBRACKET;
labelSet: LBRACE (label (COMMA label)*)? RBRACE;
label: LABEL | AGENT | PROC | SET | NIL;

AGENT: 'agent';
PROC: 'proc';
SET: 'set';
NIL: 'nil';
NAME: [A-Z] REST*;
LABEL: WORD;
COLABEL: '\'' WORD;
ZERO: '0';
EQUALS: '=';
SEMI: ';';
PLUS: '+';
BAR: '|';
DOT: '.';
COMMA: ',';
SLASH: '/';
BACKSLASH: '\\';
LPAREN: '(';
RPAREN: ')';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';

// No rule takes these. They let the reader name the dialect that they belong to.
NUMBER: [0-9]+;
ASSIGN: ':=';

// Only Workbench commands hold strings. Neither kind goes past its line.
STRING: '"' QUOTED* '"';
OPENSTRING: '"' QUOTED*;

COMMENT: '*' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;

fragment QUOTED: ~["\\\n] | '\\' ~[\n];
fragment WORD: [a-z] REST* | '\u03C4';
fragment REST: [A-Za-z0-9_'?!#^\-];
