// Weighted CCS, as WKTool writes it. It is read a definition at a time, like CCS.
grammar WCCS;

model: (definition | SEMI)* EOF;
definition: NAME ASSIGN choice;

choice: parallel (PLUS parallel)*;
parallel: prefixed (BAR prefixed)*;
prefixed
    : (LANGLE NAME BANG? (COMMA (ZERO | NUMBER))? RANGLE DOT | NAME COLON)*
      (ZERO | NAME | LPAREN choice RPAREN)
      (restriction | renaming)*
    ;

restriction: BACKSLASH LBRACE (NAME (COMMA NAME)*)? RBRACE;
renaming: LBRACKET (change (COMMA change)*)? RBRACKET;
change: NAME (ARROW | DOUBLEARROW) NAME;

NAME: [A-Za-z] [A-Za-z0-9_]* | '\u03C4';
ZERO: '0';
NUMBER: [0-9]+;
ASSIGN: ':=';
ARROW: '->';
DOUBLEARROW: '=>';
COLON: ':';
SEMI: ';';
PLUS: '+';
BAR: '|';
BANG: '!';
DOT: '.';
COMMA: ',';
BACKSLASH: '\\';
LANGLE: '<';
RANGLE: '>';
LPAREN: '(';
RPAREN: ')';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';

COMMENT: '#' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;
