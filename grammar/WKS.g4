// A weighted Kripke structure in the part of Graphviz's language that WKTool
// reads. The reader calls header, and then statement for each state or edge.
grammar WKS;

structure: header (statement | SEMI)* RBRACE EOF;
header: DIGRAPH NAME? LBRACE;
statement: NAME (ARROW NAME)? (LBRACKET (attribute COMMA?)* RBRACKET)?;
attribute: NAME EQUALS (STRING | NAME);

DIGRAPH: 'digraph';
NAME: [A-Za-z0-9_]+;
STRING: '"' ~["\n]* '"';
ARROW: '->';
EQUALS: '=';
SEMI: ';';
COMMA: ',';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';

COMMENT: ('#' | '//') ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;
