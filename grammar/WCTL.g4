// Weighted CTL, as WKTool writes it.
//
// A formula is a flat chain, and a parenthesis may hold a formula or a number.
// That keeps the grammar LL(1). The reader applies the precedence of && over ||,
// lets a temporal operator take the rest of its chain, and tells numbers from
// truth values.
grammar WCTL;

property: operand ((AND | OR) operand)*;
operand: prefix* sum (COMPARE sum)?;
prefix
    : NOT
    | TEMPORAL bound?
    | QUANTIFIER property (UNTIL | WEAKUNTIL) bound?
    ;
bound: LBRACKET COMPARE (NUMBER | QUERY) RBRACKET;

sum: product ((PLUS | MINUS) product)*;
product: signed ((TIMES | DIVIDE) signed)*;
signed: MINUS? atom (POWER atom)?;
atom: NAME | NUMBER | LPAREN property RPAREN;

TEMPORAL: [EA] [XFG];
QUANTIFIER: [EA];
UNTIL: 'U';
WEAKUNTIL: 'W';
NAME: [A-Za-z] [A-Za-z0-9_]*;
NUMBER: [0-9]+;
COMPARE: '<' | '<=' | '==' | '!=' | '>=' | '>' | '\u2264' | '\u2265';
AND: '&&';
OR: '||';
NOT: '!';
QUERY: '?';
PLUS: '+';
MINUS: '-';
TIMES: '*';
DIVIDE: '/';
POWER: '^';
LPAREN: '(';
RPAREN: ')';
LBRACKET: '[';
RBRACKET: ']';

COMMENT: '#' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;
