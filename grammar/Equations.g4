// Systems of equations over the Booleans or over costs. Which operators and
// constants suit the file's domain is checked after parsing, for a better message.
grammar Equations;

system: (domain SEMI)? (equation | SEMI)* EOF;
domain: NAME NAME;
equation: NAME EQUALS disjunction;

disjunction: conjunction (OR conjunction)*;
conjunction: sum (AND sum)*;
sum: atom (PLUS atom)*;
atom
    : NAME (LPAREN disjunction (COMMA disjunction)* RPAREN)?
    | NUMBER
    | LPAREN disjunction RPAREN
    ;

NAME: [A-Za-z_] [A-Za-z0-9_']* | '\u221E';
NUMBER: [0-9]+;
OR: '|' | '||' | '\u2228';
AND: '&' | '&&' | '\u2227';
PLUS: '+';
EQUALS: '=';
SEMI: ';';
COMMA: ',';
LPAREN: '(';
RPAREN: ')';

COMMENT: '#' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;
