// Hennessy-Milner logic with recursion, as CAAL writes it. A quoted action is
// our addition, for the labels of .aut files.
grammar HML;

query: (definition SEMI?)* disjunction SEMI?;
definition: NAME (MIN | MAX) disjunction;

disjunction: conjunction (OR conjunction)*;
conjunction: modal (AND modal)*;
modal: modality* (TT | FF | NAME | LPAREN disjunction RPAREN);

modality
    : LANGLE (actions | LANGLE actions RANGLE) RANGLE
    | LBRACKET (actions | LBRACKET actions RBRACKET) RBRACKET
    ;
actions: ANY | act (COMMA act)*;
act: LABEL | COLABEL | STRING | TT | FF | AND | OR;

MIN: [mM] [iI] [nN] [ \t]* '=';
MAX: [mM] [aA] [xX] [ \t]* '=';
TT: 'tt';
FF: 'ff';
AND: 'and';
OR: 'or';
NAME: [A-Z] REST*;
LABEL: WORD;
COLABEL: '\'' WORD;
STRING: '"' (~["\\\n] | '\\' ~[\n])* '"';
ANY: '-';
SEMI: ';';
COMMA: ',';
LPAREN: '(';
RPAREN: ')';
LANGLE: '<' | '\u27E8';
RANGLE: '>' | '\u27E9';
LBRACKET: '[';
RBRACKET: ']';

COMMENT: '*' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;

fragment WORD: [a-z] REST* | '\u03C4';
fragment REST: [A-Za-z0-9_'?!#^\-];
