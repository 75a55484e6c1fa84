// The .mu files of CWB-NC: the modal μ-calculus, with CTL's operators. A formula by
// itself at the start is our addition.
grammar MU;

file: (proposition+ | disjunction proposition*) EOF;
proposition: PROP name EQUALS disjunction;

disjunction: conjunction (OR conjunction)*;
conjunction: unary (AND unary)*;
unary: unaryOperator* (TT | FF | name | until | fixedPoint | LPAREN disjunction RPAREN);
unaryOperator
    : NOT
    | TEMPORAL
    | LANGLE (modality | LANGLE modality RANGLE) RANGLE
    | LBRACKET (modality | LBRACKET modality RBRACKET) RBRACKET
    ;
modality: MINUS? (act (COMMA act)*)?;
until: PATH LPAREN disjunction UNTIL disjunction RPAREN;

// The body reaches as far right as it can, since ANTLR stays in a loop when it can.
fixedPoint: (MIN | MAX) name EQUALS disjunction;

name: NAME | PATH | UNTIL;
act: name | CONAME | PROP | MIN | MAX | NOT | TT | FF | TEMPORAL;

PROP: 'prop';
MIN: 'min';
MAX: 'max';
NOT: 'not';
TT: 'tt';
FF: 'ff';
TEMPORAL: [AE] [GF];
PATH: [AE];
UNTIL: [UW];
NAME: WORD;
CONAME: '\'' WORD;
OR: '\\/';
AND: '/\\';
EQUALS: '=';
MINUS: '-';
COMMA: ',';
LPAREN: '(';
RPAREN: ')';
LBRACKET: '[';
RBRACKET: ']';
LANGLE: '<';
RANGLE: '>';

COMMENT: '*' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;

fragment WORD: [A-Za-z] [A-Za-z0-9_'?!#^\-]* | '\u03C4';
